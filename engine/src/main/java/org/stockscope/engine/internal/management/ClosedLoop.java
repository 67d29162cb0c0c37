package org.stockscope.engine.internal.management;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.stockscope.advice.internal.analyses.Controller;
import org.stockscope.advice.internal.analyses.LazyPoints;
import org.stockscope.advice.internal.analyses.ReferencePoints;
import org.stockscope.advice.internal.points.PointKeys;
import org.stockscope.advice.internal.projection.Basis;
import org.stockscope.advice.internal.projection.DrawnFutures;
import org.stockscope.advice.internal.projection.Steering;
import org.stockscope.advice.internal.projection.Stepper;
import org.stockscope.data.CatchKind;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.judging.Run;
import org.stockscope.engine.internal.judging.Runner;
import org.stockscope.engine.internal.plan.Estimator;
import org.stockscope.engine.internal.plan.Management;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.simulation.ChosenEfforts;
import org.stockscope.engine.internal.simulation.Evidence;
import org.stockscope.engine.internal.simulation.ScaledFishing;
import org.stockscope.engine.internal.simulation.World;
import org.stockscope.engine.internal.tasks.Tasks;
import org.stockscope.internal.stock.Steps;
import org.stockscope.model.Totals;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.rule.EmpiricalRule;
import org.stockscope.rule.HarvestRule;
import org.stockscope.rule.Level;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.stock.ObservationModel;
import org.stockscope.stock.StockTape;

/** A simulated stock under a rule that sees only one observer's estimates. */
public final class ClosedLoop {
    public static final String MEAN_CATCH = "mean_catch";
    public static final String CATCH_VARIATION = "catch_variation";
    public static final String LOWEST_SSB = "lowest_ssb";
    public static final String YEARS_BELOW_BLIM = "years_below_blim";
    public static final String FAILED_ASSESSMENTS = "failed_assessments";
    public static final String YEARS_CAPPED = "years_capped";

    /** The last years over which a rule's biology and selection are averaged. */
    private static final int AVERAGE_YEARS = 3;

    private final Plan plan;
    private final PointKeys points;
    private final World world;
    private final UnaryOperator<Problem> steered;
    private final int history;
    private final int samples;
    private final List<ManagedYear> years = new ArrayList<>();

    private int yearsCapped;
    private Evidence observed;

    private final Assessments assessments = new Assessments();

    /** Runs all the years, unless the tasks are cancelled between two of them. */
    public ClosedLoop(Plan plan, World world, Estimator given, Tasks tasks) {
        this.plan = plan;
        Management management = plan.requests().management().orElseThrow();
        points = ReferencePoints.keysAmong(plan.requests().analyses().values());
        this.world = world;
        observed = world.evidence();
        Observations past = observed.data();
        history = past.times().size();
        double lastEffort = past.at(history - 1).effort();
        samples = Stepper.samplesPerYear(past.times().step()).orElse(1);
        Optional<EmpiricalManager> empirical = management.rule() instanceof EmpiricalRule rule
                ? Optional.of(new EmpiricalManager(rule))
                : Optional.empty();
        steered = problem -> empirical.isPresent()
                ? empirical.get().holding(problem)
                : informed(ScaledFishing.after(
                        past.times().last(), lastEffort > 0 && plan.problem().needsEffort() ? lastEffort : 1, problem));

        Optional<Result> earlier = Optional.empty();
        double lastCatch = lastObservedCatch(past);
        Controller.Quota advice = new Controller.Quota(HarvestRule.Advice.ofCatch(lastCatch), lastCatch);
        for (int year = 0; year < management.years(); year++) {
            tasks.checkpoint();

            Run run = assessed(given.withProblem(steered.apply(given.problem()).wanting()), observed, earlier);
            Result result = run.result();
            if (result.verdict().status() == Status.OK) {
                earlier = Optional.of(result);
                try {
                    advice = empirical.isPresent()
                            ? empirical.get().quota(result)
                            : adviceOf(management.rule(), run, observed.data());
                } catch (BadInputException none) {
                    result = result.withVerdict(Runner.failed(plan.thirdParty()
                            .citedIn(Message.of("year-without-advice", "There is no advice, since {why}.")
                                    .with("why", none.asMessage()))));
                }
            }
            assessments.add(
                    Result.of(result.stock().from(observed.data().times().last()), result.verdict()));
            fish(advice);
            observed = world.evidence();
        }
    }

    /** The problem with the efforts of the managed years so far, which are among the data. */
    private Problem informed(Problem problem) {
        Observations data = observed.data();
        Timeline times = data.times();
        return ChosenEfforts.from(times.at(history), problem, fleet -> {
            double[] effort = data.series(Series.Kind.EFFORT).stream()
                    .filter(series -> series.fleet().equals(fleet))
                    .findFirst()
                    .map(series -> series.values().column(0))
                    .orElse(new double[times.size()]);
            return time -> effort[Steps.during(times, time)];
        });
    }

    /** The plan as an ordinary one, to be run on what happened here. */
    public Plan played() {
        return plan.afterManagement(steered);
    }

    public Evidence evidence() {
        return observed;
    }

    public List<ManagedYear> years() {
        return List.copyOf(years);
    }

    /** How the stock, the catch and the assessments fared. */
    public Verdict verdict() {

        DoubleSummaryStatistics caught =
                years.stream().mapToDouble(ManagedYear::caught).summaryStatistics();
        double change = IntStream.range(1, years.size())
                .mapToDouble(
                        k -> Math.abs(years.get(k).caught() - years.get(k - 1).caught()))
                .average()
                .orElse(Double.NaN);
        TimeSeries truth = observed.truth().orElseThrow();
        Verdict figures = assessments
                .ownFigures()
                .and(assessments.scores(truth.columns(), year -> truth.row(history - 1 + year * samples)))
                .withFigure(MEAN_CATCH, caught.getAverage())
                .withFigure(CATCH_VARIATION, change == 0 ? 0 : change / caught.getAverage())
                .withFigure(
                        LOWEST_SSB,
                        years.stream().mapToDouble(ManagedYear::size).min().orElseThrow())
                .withFigure(
                        YEARS_BELOW_BLIM,
                        points.blim()
                                .map(blim -> (double) years.stream()
                                        .filter(year -> year.size() < blim)
                                        .count())
                                .orElse(Double.NaN))
                .withFigure(FAILED_ASSESSMENTS, assessments.failures().size())
                .withFigure(YEARS_CAPPED, yearsCapped);
        return assessments.withFailures(figures);
    }

    private static Run assessed(Estimator estimator, Evidence evidence, Optional<Result> earlier) {
        try {
            return Runner.refit(estimator, evidence, earlier);
        } catch (BadInputException refusal) {
            return Runner.refused(estimator, evidence.data(), refusal);
        }
    }

    /** What the rule allows in the year after the data, from an estimate alone.
     *
     * @throws BadInputException with the reason, if it gives no advice
     */
    private Controller.Quota adviceOf(HarvestRule rule, Run run, Observations data) {
        Basis basis = new Basis(run.problem(), data, run.result(), AVERAGE_YEARS);
        DrawnFutures futures = new DrawnFutures(basis, Optional.empty(), 0, 0);
        futures.flaw().ifPresent(flaw -> {
            throw BadInputException.of(
                    List.of(Message.of("estimate-not-projectable", "the estimate cannot be run on: {why}")
                            .with("why", flaw.why())));
        });
        LazyPoints perceived = new LazyPoints(run.problem(), data, run.result(), points, Map.of());
        Controller.Quota allowed = new Controller(basis, futures, perceived, List.of()).quotaUnder(rule);
        if (!(allowed.caught() >= 0)) {
            throw BadInputException.of(
                    List.of(perceived.obstacleTo(Level.allIn(rule)).orElse(Controller.NO_ADVICE)));
        }
        return allowed;
    }

    /** In the unit of advice: a weight where there are weights. */
    private double lastObservedCatch(Observations past) {
        Problem problem = plan.problem();
        int last = Math.max(0, past.lastCatch());
        Stepper.State now = world.state();
        StockTape weighed = new StockTape(
                problem.classes().size(),
                (caught, unused) ->
                        List.of(ObservationModel.yieldOf(problem, caught), ObservationModel.totalOf(problem, caught)));
        double[] units = weighed.at(
                now.time(),
                world.stepper().year(now, world.steering().most() / 20).caught(),
                0);
        double amount = IntStream.rangeClosed(Math.max(0, last + 1 - samples), last)
                        .mapToDouble(k -> past.at(k).totalCatch())
                        .sum()
                * (problem.catchKind() == CatchKind.RATE ? past.times().step() : 1)
                * (units[0] == units[1] ? 1 : units[0] / units[1]);
        return amount >= 0 ? amount : 0;
    }

    private void fish(Controller.Quota quota) {
        Stepper.State state = world.state();
        Steering steering = world.steering();
        double[] levels = steering.levels(state, quota.advice());
        yearsCapped += quota.caught() > 0 && steering.isCapped(state, quota.advice(), levels) ? 1 : 0;
        Stepper.ProjectedYear year = world.stepper().year(state, levels);
        years.add(new ManagedYear(
                state.time(), year.size(), year.total(Totals.FBAR), quota.caught(), world.fish(levels)));
    }
}
