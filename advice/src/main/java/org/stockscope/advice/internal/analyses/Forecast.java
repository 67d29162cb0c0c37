package org.stockscope.advice.internal.analyses;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stockscope.advice.internal.points.ModelTraits;
import org.stockscope.advice.internal.points.Obstacles;
import org.stockscope.advice.internal.projection.Stepper;
import org.stockscope.analysis.Analysis;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Assessment;
import org.stockscope.analysis.Setup;
import org.stockscope.data.Observations;
import org.stockscope.data.Timeline;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;
import org.stockscope.spi.UnusedKeys;

@Type(name = "forecast", summary = "The stock and the catch of the coming years, under each of some options")
public record Forecast(
        @Param(doc = "years to forecast, from the one after the last catch", atLeast = 1, atMost = 200, orElse = "3")
        int years,

        @Param(doc = "an option for the first of them, shared by all others")
        Optional<Option> interim,

        @Param(doc = "a working group's method, in the place of the forecast that takes any model")
        Optional<Method> method,

        @Param(
                doc =
                        "the last years over which biology is averaged, and without a method selection too; by default 3, or 5 with a method",
                atLeast = 1)
        Optional<Integer> averageYears,

        @Param(doc = "the years whose recruitment is to go on; by default the law's, or without one the last ten")
        Optional<AgeRange> recruitmentYears,

        @Inline IcesKeys ices,

        @Param(
                doc = "how many futures the limits and the risk come from",
                atLeast = 100,
                atMost = 100_000,
                orElse = "1000")
        int futures,

        @Param(doc = "the catch that was advised for the year before the advice year", atLeast = 0)
        Optional<Double> lastAdvice,

        @Param(doc = "the TAC of that year", atLeast = 0) Optional<Double> lastTac,

        @Param(doc = "the seed of the draws behind the limits", orElse = "1")
        long seed,

        @Param(doc = "the options to compare", orElse = "[{f: 0}, {f_multiplier: 1}]", mostItems = 1000)
        List<Option> options)
        implements Analysis {

    private static final int USUAL_YEARS = 3;

    /** How a working group forecasts. */
    public enum Method {
        /** Medians over futures, as SAM does. */
        ICES,
        /** One future from the point estimates. */
        DETERMINISTIC
    }

    public Forecast {
        if (interim.flatMap(Option::table).isPresent()) {
            throw BadInputException.about(
                    "interim",
                    Message.of(
                            "error-interim-is-table",
                            "the interim is one option, not a table: write one, such as {f_multiplier: 1}"));
        }
        if (interim.isEmpty()
                && years > 1
                && options.stream().anyMatch(option -> option.table().isPresent())) {
            interim = Optional.of(IcesOptions.STATUS_QUO);
        }
        if (method.isEmpty() && !ices.given().isEmpty()) {
            throw BadInputException.about(
                    ices.given().get(0),
                    Message.of(
                                    "error-key-needs-forecast-method",
                                    "{key} belongs to a working group's method: add method: ices, or method: deterministic")
                            .with("key", ices.given().get(0)));
        }
        int free = years - (interim.isPresent() ? 1 : 0);
        if (free < 1 || options.isEmpty()) {
            throw BadInputException.about(
                    free < 1 ? "years" : "options",
                    free < 1
                            ? Message.of(
                                    "error-interim-takes-only-year", "the interim takes the only year: raise years")
                            : Message.of("error-no-forecast-option", "there is no option: add one, such as {f: 0.3}"));
        }
        if (options.stream().anyMatch(option -> option.years() > free)
                || interim.filter(option -> option.years() > 1).isPresent()) {
            throw BadInputException.about(
                    "options",
                    (interim.isPresent()
                                    ? Message.of(
                                            "error-more-values-than-years-after-interim",
                                            "a list has more values than years: the options have {years,whole}, after the interim's one. Shorten it, or raise years")
                                    : Message.of(
                                            "error-more-values-than-forecast-years",
                                            "a list has more values than years: the options have {years,whole}. Shorten it, or raise years"))
                            .with("years", free));
        }
        Set<String> labels = new HashSet<>();
        for (String label : options.stream()
                .flatMap(
                        option -> option.table().isPresent() ? IcesOptions.names().stream() : Stream.of(option.label()))
                .toList()) {
            if (!labels.add(label)) {
                throw BadInputException.about(
                        "options",
                        Message.of(
                                        "error-options-of-one-name",
                                        "two options would be called '{name}': give each a name of its own")
                                .with("name", label));
            }
        }
    }

    /** Refuses a forecast of which no observer's model can give any option. */
    @Override
    public List<Message> validate(Setup setup) {
        if (options.stream().allMatch(option -> option.empiricalRule().isPresent())) {
            return Stream.of("years", "method", "average_years", "recruitment_years")
                    .map(key -> UnusedKeys.warning(
                            key,
                            Message.of("nothing-is-projected", "a rule that works from indicators projects nothing")))
                    .toList();
        }
        if (setup.model().classes().isEmpty()) {
            throw new BadInputException(
                    Message.of(
                            "error-no-equations-to-forecast",
                            "this model has no equations to forecast with: give only options with a rule that works from indicators, as options: [{rule: rb}]"));
        }
        Obstacles.requireWhole(setup.model());
        List<Optional<Message>> reasons = setup.problems().stream()
                .filter(problem -> !problem.classes().isEmpty())
                .flatMap(problem -> options.stream()
                        .map(option -> obstacleTo(
                                option, step -> step.obstacle(problem, ReferencePoints.keysAmong(setup.analyses())))))
                .toList();
        if (!reasons.isEmpty() && reasons.stream().allMatch(Optional::isPresent)) {
            throw new BadInputException(
                    Message.of("error-no-option-can-be-forecast", "no option can be forecast, since {reason}")
                            .with("reason", reasons.get(0).orElseThrow()));
        }
        List<Message> unused = new ArrayList<>();
        unused.add(UnusedKeys.warning(
                "interim.name", Message.of("interim-not-shown", "results show only the options by name")));
        if (ReferencePoints.inAll(setup, problem -> !problem.dynamics().hasClasses())) {
            unused.add(UnusedKeys.warning(
                    "recruitment_years",
                    Message.of("biomass-without-recruits", "a stock of one biomass has no recruits")));
        } else if (ReferencePoints.inAll(setup, problem -> !ModelTraits.hasYearClasses(problem))) {
            unused.add(UnusedKeys.warning(
                    "recruitment_years",
                    Message.of("no-year-classes", "this model's first class is not one year's recruits")));
        }
        // A stored experiment of 0.1.0 has the usual number written out.
        if (yearsToAverage() != USUAL_YEARS
                && ReferencePoints.inAll(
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
                (recruitmentYears.isEmpty() && method.isEmpty())
                        || all.stream()
                                .anyMatch(option -> option.rule().isPresent()
                                        || option.table().isPresent()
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
        Message why = isDeterministic()
                ? Message.of("one-future", "the deterministic forecast draws nothing")
                : Message.of("no-uncertainty-to-draw", "no observer states an uncertainty to draw from");
        return isDeterministic() || isIgnored.test(Input.DRAWS)
                ? List.of(UnusedKeys.warning("seed", why), UnusedKeys.warning("futures", why))
                : List.of();
    }

    int yearsToAverage() {
        return averageYears.orElse(method.isPresent() ? 5 : USUAL_YEARS);
    }

    boolean isDeterministic() {
        return method.equals(Optional.of(Method.DETERMINISTIC));
    }

    /** Warns of each option that the model can never give. */
    @Override
    public Verdict check(Setup setup, Problem problem, Observations data) {
        if (problem.classes().isEmpty()
                || options.stream().allMatch(option -> option.empiricalRule().isPresent())) {
            return Verdict.OK;
        }
        if (method.isPresent()) {
            ices.require(problem, data);
        }
        Timeline times = data.times();
        boolean mayGoOn = times.size() >= Analysis.CHECKED_STEPS;
        if (recruitmentYears
                .filter(span -> span.last() < times.at(0) || (span.first() > times.last() && !mayGoOn))
                .isPresent()) {
            throw new BadInputException((mayGoOn
                            ? Message.of(
                                    "error-recruitment-years-before-data",
                                    "recruitment_years are outside the data: choose years of the data, from {first,time} on")
                            : Message.of(
                                            "error-recruitment-years-outside-data",
                                            "recruitment_years are outside the data: choose years of the data, from {first,time} to {last,time}")
                                    .with("last", times.last()))
                    .with("first", times.at(0)));
        }
        return Verdict.OK.withWarnings(options.stream()
                .flatMap(option ->
                        obstacleTo(option, step -> step.obstacle(problem, ReferencePoints.keysAmong(setup.analyses())))
                                .map(option::leftOut)
                                .stream())
                .toList());
    }

    @Override
    public AnalysisResult analyse(Assessment fit) {
        if (!fit.result().hasStock() && fit.result().verdict().status() == Status.OK) {
            return new EmpiricalAdvice(this, fit).result();
        }
        return ReferencePoints.isUsable(fit) ? new Projection(this, fit).result() : ReferencePoints.UNUSABLE;
    }

    @Override
    public boolean needsStock() {
        return false;
    }

    /** An option that is for the other kind of observer. That is a warning, unless the experiment has both kinds of option and several observers. */
    Verdict passingOver(Option option, Assessment fit) {
        Message why = option.leftOut(
                option.empiricalRule().isPresent()
                        ? Message.of("rule-needs-indicators", "its rule needs the observer indicators")
                        : Message.of(
                                "option-needs-stock",
                                "it needs an estimate of the stock's size. From indicators, use the rule rfb, rb or chr"));
        return fit.setup().problems().size() > 1
                        && options.stream()
                                        .map(each -> each.empiricalRule().isPresent())
                                        .distinct()
                                        .count()
                                > 1
                ? Verdict.OK.withNote(why)
                : Verdict.OK.withWarning(why);
    }

    /** What stands in the way of the interim, or else of the option itself. */
    Optional<Message> obstacleTo(Option option, Function<Option, Optional<Message>> obstacle) {
        return interim.flatMap(obstacle)
                .map(why ->
                        Message.of("in-the-interim", "in the interim, {why}").with("why", why))
                .or(() -> obstacle.apply(option));
    }
}
