package org.stockscope.advice.internal.analyses;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stockscope.advice.internal.points.Obstacles;
import org.stockscope.advice.internal.points.PointKeys;
import org.stockscope.advice.internal.projection.Basis;
import org.stockscope.advice.internal.projection.Stepper;
import org.stockscope.analysis.Analysis;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Assessment;
import org.stockscope.analysis.Chart;
import org.stockscope.analysis.Scenario;
import org.stockscope.analysis.Setup;
import org.stockscope.data.Observations;
import org.stockscope.data.Timeline;
import org.stockscope.math.Unknown;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;
import org.stockscope.spi.UnusedKeys;
import org.stockscope.text.Words;

@Type(name = "forecast", summary = "The stock and the catch of the coming years, under each of some options")
public record Forecast(
        @Param(doc = "years to forecast, from the one after the last catch", atLeast = 1, atMost = 200, orElse = "3")
        int years,

        @Param(doc = "an option for the first of them, shared by all others")
        Optional<Option> interim,

        @Param(doc = "the last years over which biology and selection are averaged", atLeast = 1, orElse = "3")
        int averageYears,

        @Param(doc = "the years whose recruitment is to go on; by default the law's, or without one the last ten")
        Optional<AgeRange> recruitmentYears,

        @Param(doc = "the seed of the draws behind the limits", orElse = "1")
        long seed,

        @Param(doc = "the options to compare", orElse = "[{f: 0}, {f_multiplier: 1}]", mostItems = 1000)
        List<Option> options)
        implements Analysis {

    public Forecast {
        int free = years - (interim.isPresent() ? 1 : 0);
        if (free < 1 || options.isEmpty()) {
            throw BadInputException.about(
                    free < 1 ? "years" : "options",
                    free < 1
                            ? "the interim takes the only year: raise years"
                            : "there is no option: add one, such as {f: 0.3}");
        }
        if (options.stream().anyMatch(option -> option.years() > free)
                || interim.filter(option -> option.years() > 1).isPresent()) {
            throw BadInputException.about(
                    "options",
                    "a list has more values than years: the options have " + free
                            + (interim.isPresent() ? ", after the interim's one" : "")
                            + ". Shorten it, or raise years");
        }
        Set<String> labels = new HashSet<>();
        for (Option option : options) {
            if (!labels.add(option.label())) {
                throw BadInputException.about(
                        "options", "two options would be called '" + option.label() + "': give each a name of its own");
            }
        }
    }

    /** Refuses a forecast of which no observer's model can give any option. */
    @Override
    public List<Message> validate(Setup setup) {
        Obstacles.requireWhole(setup.model());
        List<Optional<Message>> reasons = setup.problems().stream()
                .flatMap(problem -> options.stream()
                        .map(option ->
                                obstacleTo(option, step -> step.obstacle(problem, ReferencePoints.keysIn(setup)))))
                .toList();
        if (!reasons.isEmpty() && reasons.stream().allMatch(Optional::isPresent)) {
            throw new BadInputException("no option can be forecast, since "
                    + reasons.get(0).orElseThrow().text());
        }
        List<Message> unused = new ArrayList<>();
        unused.add(UnusedKeys.warning(
                "interim.name", Message.of("interim-not-shown", "results show only the options by name")));
        if (ReferencePoints.inAll(setup, problem -> !problem.dynamics().hasClasses())) {
            unused.add(UnusedKeys.warning(
                    "recruitment_years",
                    Message.of("biomass-without-recruits", "a stock of one biomass has no recruits")));
        } else if (ReferencePoints.inAll(setup, problem -> !Obstacles.hasYearClasses(problem))) {
            unused.add(UnusedKeys.warning(
                    "recruitment_years",
                    Message.of("no-year-classes", "this model's first class is not one year's recruits")));
        }
        if (ReferencePoints.inAll(
                setup, problem -> problem.classes().size() == 1 && !Stepper.changesWithTime(problem))) {
            unused.add(UnusedKeys.warning(
                    "average_years",
                    Message.of(
                            "nothing-to-average", "there is no selection, and the biology is the same in every year")));
        }
        return unused;
    }

    @Override
    public int yearsAhead() {
        return years;
    }

    /** A reference point may rest on the law, and an effort needs the model's fishing. */
    @Override
    public boolean uses(Input input, Setup setup) {
        List<Option> all = Stream.concat(interim.stream(), options.stream()).toList();
        return switch (input) {
            case LAW ->
                recruitmentYears.isEmpty()
                        || all.stream()
                                .anyMatch(option -> option.rule().isPresent()
                                        || option.levels().stream()
                                                .anyMatch(
                                                        level -> level.number().isEmpty()));
            case FISHING ->
                ReferencePoints.hasClosures(setup)
                        || all.stream().anyMatch(option -> option.effort().isPresent());
            default -> false;
        };
    }

    @Override
    public List<Message> unusedKeys(Predicate<Input> isIgnored) {
        return isIgnored.test(Input.DRAWS)
                ? List.of(UnusedKeys.warning(
                        "seed", Message.of("no-uncertainty-to-draw", "no observer states an uncertainty to draw from")))
                : List.of();
    }

    /** Warns of each option that the model can never give. */
    @Override
    public Verdict check(Setup setup, Problem problem, Observations data) {
        Timeline times = data.times();
        boolean mayGoOn = times.size() >= Analysis.CHECKED_STEPS;
        if (recruitmentYears
                .filter(span -> span.last() < times.at(0) || (span.first() > times.last() && !mayGoOn))
                .isPresent()) {
            throw new BadInputException("recruitment_years are outside the data: choose years of the data, from "
                    + Words.time(times.at(0)) + (mayGoOn ? " on" : " to " + Words.time(times.last())));
        }
        return Verdict.OK.withWarnings(options.stream()
                .flatMap(option ->
                        obstacleTo(option, step -> step.obstacle(problem, ReferencePoints.keysIn(setup)))
                                .map(option::leftOut)
                                .stream())
                .toList());
    }

    @Override
    public AnalysisResult analyse(Assessment fit) {
        if (!ReferencePoints.isUsable(fit)) {
            return ReferencePoints.UNUSABLE;
        }
        PointKeys keys = ReferencePoints.keysIn(fit.setup());
        LazyPoints points = new LazyPoints(
                fit.problem(),
                fit.data(),
                fit.result(),
                keys,
                fit.setup().analysis(ReferencePoints.class).isPresent()
                        ? fit.result().verdict().figuresUnder(Verdict.REFERENCE_POINTS)
                        : Map.of());
        Basis basis = new Basis(fit.problem(), fit.data(), fit.result(), averageYears);
        Verdict verdict = caveats(basis, fit.result());
        List<Scenario> scenarios = new ArrayList<>();
        for (Option option : options) {
            Optional<OptionPath> path =
                    OptionPath.of(basis, this, option, points, keys.blim().orElse(Double.NaN));
            path.map(OptionPath::scenario).ifPresent(scenarios::add);
            verdict = verdict.withWarnings(path.map(OptionPath::warnings)
                    .orElseGet(() -> List.of(option.leftOut(whyLeftOut(option, basis, keys, points)))));
        }
        List<Scenario> asAsked = scenarios.stream()
                .map(each -> new Scenario(each.label(), each.totals().first(years), each.status()))
                .toList();
        return scenarios.isEmpty()
                ? AnalysisResult.of(verdict)
                : AnalysisResult.of(verdict)
                        .withTable(Scenario.table("forecast", "option", fit.observer(), asAsked))
                        .withChart(Chart.of(Chart.CATCH_OPTIONS, "The last years, then each option.", scenarios)
                                .withMarks(Map.of(
                                        Chart.INTERIM_YEARS,
                                        interim.isPresent() ? 1.0 : 0.0,
                                        Chart.LAST_CATCH,
                                        basis.lastAmount())));
    }

    private static Verdict caveats(Basis basis, Result result) {
        List<String> held = basis.openParameters().stream().map(Unknown::name).toList();
        Verdict verdict = held.isEmpty()
                ? Verdict.OK
                : Verdict.OK.withWarning(Message.of(
                                "forecast-holds-parameters",
                                "The forecast holds {parameters} at the estimate, which the data leave open. Its limits and risk leave that doubt out: trust them only while the stock stays within its past sizes.")
                        .with("parameters", held));
        return result.lastState().isPresent()
                ? verdict
                : verdict.withNote(
                        Message.of(
                                "forecast-without-limits",
                                "The forecast runs the model on from the last estimate (2008, section 4). This observer states no uncertainty to carry, so it has no limits and no risk."));
    }

    private Message whyLeftOut(Option option, Basis basis, PointKeys keys, LazyPoints points) {
        return obstacleTo(
                        option,
                        step -> step.obstacle(basis.problem(), keys)
                                .or(() -> points.obstacleTo(step.allLevels()))
                                .or(() -> Optional.of(Obstacles.NO_LINK)
                                        .filter(why -> step.target() == Option.Target.EFFORT
                                                && Double.isNaN(basis.levelOfEffort(1)))))
                .orElse(Controller.NO_ADVICE);
    }

    /** What stands in the way of the interim, or else of the option itself. */
    private Optional<Message> obstacleTo(Option option, Function<Option, Optional<Message>> obstacle) {
        return interim.flatMap(obstacle)
                .map(why ->
                        Message.of("in-the-interim", "in the interim, {why}").with("why", why))
                .or(() -> obstacle.apply(option));
    }
}
