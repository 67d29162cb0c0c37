package org.stockscope.advice.internal.analyses;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stockscope.advice.internal.eqsim.StochasticPoints;
import org.stockscope.advice.internal.points.ModelTraits;
import org.stockscope.advice.internal.points.Obstacles;
import org.stockscope.advice.internal.points.PointKeys;
import org.stockscope.advice.internal.points.StochasticKeys;
import org.stockscope.advice.internal.projection.Basis;
import org.stockscope.advice.internal.projection.Stepper;
import org.stockscope.analysis.Analysis;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Assessment;
import org.stockscope.analysis.Chart;
import org.stockscope.analysis.Scenario;
import org.stockscope.analysis.Setup;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;
import org.stockscope.spi.Type;
import org.stockscope.spi.UnusedKeys;

@Type(
        name = PointKeys.KEY,
        summary = "Reference points from yield and spawners per recruit, and from the recruitment law")
public record ReferencePoints(@Inline PointKeys keys) implements Analysis {
    static final AnalysisResult UNUSABLE = AnalysisResult.of(Verdict.OK.withWarning(
            Message.of("no-advice", "It gets no reference points or forecast, since its estimate cannot be used.")));

    /** The points of a model that has its own are the purpose of its fit, so it gets them without asking. */
    public static Optional<Analysis> impliedBy(Problem problem) {
        return problem.dynamics().referencePoints().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        fit -> isUsable(fit) ? new ReferencePoints(PointKeys.USUAL).analyse(fit) : AnalysisResult.NONE);
    }

    /** Those that each case of a study on real data gets without asking, if its model has any. */
    public static Optional<Analysis> usualFor(Problem problem) {
        try {
            Obstacles.requireWhole(problem);
            return Optional.of(new ReferencePoints(PointKeys.USUAL));
        } catch (BadInputException withoutPoints) {
            return Optional.empty();
        }
    }

    @Override
    public boolean runsInStudies() {
        return true;
    }

    static boolean isUsable(Assessment fit) {
        return fit.result().verdict().status() == Status.OK && fit.data().lastCatch() >= 0;
    }

    /** The keys under {@code reference_points}, which a forecast and a closed loop use too. */
    public static PointKeys keysAmong(Collection<Analysis> analyses) {
        return analyses.stream()
                .filter(ReferencePoints.class::isInstance)
                .map(own -> ((ReferencePoints) own).keys())
                .findFirst()
                .orElse(PointKeys.USUAL);
    }

    @Override
    public List<Message> validate(Setup setup) {
        Obstacles.requireWhole(setup.model());
        if (keys.stochastic().isPresent()
                && inAll(setup, problem -> Obstacles.toStochastic(problem).isPresent())) {
            throw new BadInputException(Message.of(
                            "error-no-stochastic-points",
                            "there are no stochastic points, since {reason}: remove stochastic")
                    .with(
                            "reason",
                            Obstacles.toStochastic(setup.problems().get(0)).orElseThrow()));
        }
        if (inAll(
                setup,
                problem -> problem.dynamics().referencePoints().isEmpty() && !ModelTraits.hasPerRecruit(problem))) {
            return List.of(UnusedKeys.warning("spr", Obstacles.ONLY_MSY));
        }
        if (keys.stochastic().isPresent()) {
            return idleStochasticKeys(setup);
        }
        return Stream.of("average_years", "spr")
                .filter(key -> inAll(
                        setup, problem -> !problem.dynamics().referencePoints().isEmpty()))
                .map(key -> UnusedKeys.warning(
                        key, Message.of("points-from-parameters", "this model's points follow from its parameters")))
                .toList();
    }

    private List<Message> idleStochasticKeys(Setup setup) {
        List<Message> idle = new ArrayList<>();
        if (keys.bpa().isPresent()) {
            idle.add(UnusedKeys.warning("stochastic.ssb_noise", Message.of("bpa-agreed", "bpa is agreed")));
        }
        if (inAll(setup, problem -> !Stepper.totalsOf(problem).contains(Totals.LANDINGS))) {
            idle.add(UnusedKeys.warning(
                    "stochastic.maximise", Message.of("all-is-landed", "the model lands the whole catch")));
        }
        return idle;
    }

    @Override
    public Verdict check(Setup setup, Problem problem, Observations data) {
        keys.stochastic().ifPresent(own -> own.require(data));
        return Verdict.OK.withWarnings(keys
                .stochastic()
                .flatMap(unused -> Obstacles.toStochastic(problem))
                .map(why -> Message.of("no-stochastic-points", "It gets no stochastic points, since {why}.")
                        .with("why", why))
                .stream()
                .toList());
    }

    /** After closed years, the selection is the one that the model gives. */
    @Override
    public boolean uses(Input input, Setup setup) {
        return input == Input.LAW || (input == Input.FISHING && hasClosures(setup));
    }

    static boolean hasClosures(Setup setup) {
        return setup.series().stream().anyMatch(series -> series.kind() == Series.Kind.CLOSED);
    }

    /** Whether some observer is analysed, and something holds for the problem of each. */
    static boolean inAll(Setup setup, Predicate<Problem> holds) {
        return !setup.problems().isEmpty() && setup.problems().stream().allMatch(holds);
    }

    @Override
    public AnalysisResult analyse(Assessment fit) {
        if (!isUsable(fit)) {
            return UNUSABLE;
        }
        Basis steady = Basis.steady(fit.problem(), fit.data(), fit.result(), keys.averageYears());
        PointSearch points = new PointSearch(steady, keys);
        AnalysisResult stochastic = keys.stochastic().isPresent()
                        && Obstacles.toStochastic(fit.problem()).isEmpty()
                ? StochasticPoints.of(fit, steady, keys)
                : AnalysisResult.NONE;
        Verdict found = points.verdict().and(stochastic.verdict());

        boolean ofLandings = !stochastic.charts().isEmpty()
                && keys.stochastic().orElseThrow().maximise() == StochasticKeys.Yield.LANDINGS;
        AnalysisResult result = AnalysisResult.of(points.verdict())
                .and(stochastic)
                .and(AnalysisResult.of(new StockStatus(fit, steady, keys.forAdvice(found), ofLandings).verdict()));
        return points.curves(steady)
                .map(curves -> result.withChart(Chart.of(
                                Chart.PER_RECRUIT,
                                Message.of("report-totals-one-recruit", "The totals of one recruit."),
                                List.of(Scenario.of("steady", Estimates.of(curves), Status.OK)))
                        .against(Message.of("report-mean-f", "Mean F"))))
                .orElse(result);
    }
}
