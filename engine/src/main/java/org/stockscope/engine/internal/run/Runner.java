package org.stockscope.engine.internal.run;

import java.util.Optional;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.internal.judging.Agreement;
import org.stockscope.engine.internal.judging.Guarantees;
import org.stockscope.engine.internal.judging.HeldGuesses;
import org.stockscope.engine.internal.judging.Judge;
import org.stockscope.engine.internal.judging.ResultShape;
import org.stockscope.engine.internal.judging.Scores;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.text.Words;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.OnlineObserver;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;

/** Checks and runs one observer on the evidence. */
public final class Runner {
    private final Plan.Estimator estimator;
    private final Plan.Evidence evidence;
    private final Problem problem;
    private final Verdict foreseen;
    private final boolean thorough;

    /** What one observer gave, judged and scored. */
    public record Run(String name, Problem problem, Result result, double seconds) {
        Run and(Verdict more) {
            return new Run(name, problem, result.withVerdict(result.verdict().and(more)), seconds);
        }

        /** The observer's own totals, or else those of its stock. They are made when asked for, to save memory. */
        public Estimates totals(Observations data) {
            return result.totals()
                    .orElseGet(() -> KnownTotals.of(problem, result.stock().values(), data));
        }
    }

    /** Refuses an observer that cannot use the model or the data. */
    public Runner(Plan.Estimator estimator, Plan.Evidence evidence) {
        this(estimator, evidence, true);
    }

    /** A run of which only the estimate and its status matter, not its k0. After an earlier result it needs no check either. */
    public static Run refit(Plan.Estimator estimator, Plan.Evidence evidence, Optional<Result> earlier) {
        return new Runner(
                        earlier.map(result -> estimator.withProblem(
                                        estimator.problem().withEarlier(result)))
                                .orElse(estimator),
                        evidence,
                        false)
                .run();
    }

    private Runner(Plan.Estimator estimator, Plan.Evidence evidence, boolean thorough) {
        this.thorough = thorough;
        this.estimator = estimator;
        this.evidence = evidence;
        problem = estimator
                .thirdParty()
                .guard(
                        () -> estimator.problemFor(
                                evidence.data().steps(), evidence.data().times().step()),
                        why -> estimator.problem());
        foreseen = problem.earlier().isPresent()
                ? Verdict.OK
                : estimator
                        .thirdParty()
                        .guard(
                                () -> estimator.placing(() -> estimator
                                        .observer()
                                        .check(problem, evidence.data())
                                        .and(estimator
                                                .observer()
                                                .guarantee(problem, evidence.data())
                                                .map(assumed -> Guarantees.of(assumed, evidence))
                                                .orElse(Verdict.OK))),
                                Runner::failed);
    }

    public static Verdict failed(String why) {
        return Verdict.OK.withStatus(Status.FAILED, why);
    }

    /** Results may be mailed, so the places in the reason lose their folders. */
    public static Verdict failed(BadInputException refusal) {
        return failed(refusal.getMessage().replaceAll("(?m)(?:^|(?<=: ))(?:(?!: ).)*?([^/\\\\\n]*:\\d+:\\d+: )", "$1"));
    }

    /** What can be said without long work. An observer that only looks back is quick enough to try. */
    public Verdict check() {
        return estimator.observer() instanceof OnlineObserver && foreseen.status() != Status.FAILED
                ? estimator.thirdParty().guard(() -> judged(estimate()), Runner::failed)
                : foreseen;
    }

    /** The run. A plugin that fails costs only this observer's estimate. */
    public Run run() {
        return foreseen.status() == Status.FAILED
                ? without(foreseen)
                : estimator.thirdParty().guard(this::unlessRefused, why -> without(failed(why)));
    }

    /** A refusal that the check did not foresee comes when other observers may have run, so it too costs only this estimate. */
    private Run unlessRefused() {
        try {
            return timed();
        } catch (BadInputException refusal) {
            return without(Judge.citing(failed(refusal), estimator.thirdParty()));
        }
    }

    private Run without(Verdict verdict) {
        return new Run(estimator.name(), problem, Result.none(problem, evidence.data(), verdict), 0);
    }

    private Run timed() {
        long started = System.nanoTime();
        Result result = estimate();
        double seconds = (System.nanoTime() - started) / 1e9;
        Verdict scores =
                evidence.truth().map(truth -> Scores.of(result.stock(), truth)).orElse(Verdict.OK);
        Verdict verdict = judged(result)
                .and(thorough ? HeldGuesses.of(problem, result) : Verdict.OK)
                .and(scores);
        return new Run(estimator.name(), problem, result.withVerdict(verdict), seconds);
    }

    private Result estimate() {
        return ResultShape.checked(
                estimator.placing(() -> estimator.observer().estimate(problem, evidence.data())),
                problem,
                evidence.data());
    }

    private Verdict judged(Result result) {
        TimeSeries stock = result.stock().values();
        Verdict verdict = Judge.citing(
                Judge.of(stock, growthInWords(result.verdict()).and(foreseen).and(result.verdict())),
                estimator.thirdParty());
        if (!thorough || !(estimator.observer() instanceof OnlineObserver)) {
            return verdict;
        }
        return verdict.status() == Status.DIVERGED
                ? verdict.withFigure(Verdict.K0, Double.NaN)
                : verdict.and(Agreement.of(
                        estimator.observer(), problem, evidence.data().first(Plan.QUICK_STEPS), stock));
    }

    private static Verdict growthInWords(Verdict own) {
        double growth = own.figure(Verdict.ERROR_GROWTH);
        if (!(growth < 1)) {
            return Verdict.OK;
        }
        double tenfold = Math.log(0.1) / Math.log(growth);
        return Verdict.OK.withNote("The error growth is " + Words.number(growth)
                + ", below 1, so it forgets its start: "
                + (growth == 0
                        ? "an error is gone once its cohorts have left the stock."
                        : "in the long run an error shrinks tenfold within "
                                + Words.count((long) Math.ceil(tenfold), "step") + "."));
    }
}
