package org.stockscope.engine.internal.judging;

import java.util.Map;
import java.util.Optional;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.internal.binding.GivenKeys;
import org.stockscope.engine.internal.estimation.Estimation;
import org.stockscope.engine.internal.plan.Estimator;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.simulation.Evidence;
import org.stockscope.observer.OnlineObserver;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Has one observer estimate from the evidence, and judges what it gives. */
public final class Runner {
    private final Estimator estimator;
    private final Evidence evidence;
    private final Estimation estimation;
    private final Problem problem;

    /** What the observer's check said before the estimate. */
    private final Verdict foreseen;

    /** False for a refit, which skips k0, the rescue, and the warnings about an unused start and held guesses. */
    private final boolean thorough;

    /** Refuses an observer that cannot use the model or the data. */
    public Runner(Estimator estimator, Evidence evidence) {
        this(estimator, evidence, true);
    }

    /** A run of which only the estimate and its status matter, not its k0. After an earlier result it needs no check either. */
    public static Run refit(Estimator estimator, Evidence evidence, Optional<Result> earlier) {
        return new Runner(
                        earlier.map(result -> estimator.withProblem(
                                        estimator.problem().withEarlier(result)))
                                .orElse(estimator),
                        evidence,
                        false)
                .run();
    }

    private Runner(Estimator estimator, Evidence evidence, boolean thorough) {
        this.thorough = thorough;
        this.estimator = estimator;
        this.evidence = evidence;
        estimation = Estimation.of(estimator, evidence.data());
        problem = estimation.problem();
        foreseen = problem.earlier().isPresent()
                ? Verdict.OK
                : estimator
                        .thirdParty()
                        .guard(
                                () -> estimator.placing(() -> estimator
                                        .observer()
                                        .check(problem, evidence.data())
                                        .and(thorough ? estimation.ofUnusedStart() : Verdict.OK)
                                        .and(ofFleets())
                                        .and(estimator
                                                .observer()
                                                .guarantee(problem, evidence.data())
                                                .map(assumed -> Guarantees.of(assumed, evidence))
                                                .orElse(Verdict.OK))),
                                Runner::failed);
    }

    /** The run of an observer that refused the model or the data. */
    public static Run refused(Estimator estimator, Observations data, BadInputException refusal) {
        return new Run(
                estimator.name(), estimator.problem(), Result.none(estimator.problem(), data, failed(refusal)), 0);
    }

    public static Verdict failed(Message why) {
        return Verdict.OK.withStatus(Status.FAILED, why);
    }

    /** Results may be mailed, so the places in the reason lose their folders. */
    public static Verdict failed(BadInputException refusal) {
        return failed(refusal.asMessage().withPlaces(Place::withoutFolders));
    }

    /** What can be said without long work. An observer that only looks back is quick enough to try. */
    public Verdict check() {
        return estimator.observer() instanceof OnlineObserver && foreseen.status() != Status.FAILED
                ? estimator.thirdParty().guard(() -> judged(estimation.estimate()), Runner::failed)
                : withGivenKeys(foreseen);
    }

    private Verdict ofFleets() {
        return problem.fleets().size() < 2
                        || estimator.observer().readsFleets()
                        || estimator
                                .observer()
                                .ignoredInputs(problem, evidence.data().series())
                                .contains(Input.TOTAL_CATCH)
                ? Verdict.OK
                : Verdict.OK.withNote(Message.of(
                                "fleets-added-up",
                                "It reads the sum of the catches of {fleets,all}, since its method is for one observed catch. The observers smoother and kalman read each on its own.")
                        .with("fleets", problem.fleetNames()));
    }

    /** Keeps the warnings about unused keys only for those that the user wrote. */
    private Verdict withGivenKeys(Verdict verdict) {
        // One case of a sweep cannot tell whether another has a use for a key.
        boolean swept =
                estimator.keys().stream().anyMatch(keys -> keys.get("sweep").isPresent());
        return verdict.withOnlyWarnings(
                GivenKeys.among(verdict.warningMessages(), swept ? Map.of() : estimator.given()));
    }

    private Verdict withRescue(Verdict verdict) {
        return !thorough || verdict.status() == Status.OK
                ? verdict
                : estimator
                        .observer()
                        .rescue(problem, evidence.data())
                        .map(remedy -> verdict.withReason(
                                verdict.warningMessages().get(0).followedBy(remedy)))
                        .orElse(verdict);
    }

    /** The run. A plugin that fails costs only this observer's estimate. */
    public Run run() {
        return foreseen.status() == Status.FAILED
                ? without(withGivenKeys(foreseen))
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
        Result result = estimation.estimate();
        double seconds = (System.nanoTime() - started) / 1e9;
        Verdict scores = evidence.truth()
                .filter(truth -> result.hasStock())
                .map(truth -> Scores.of(result.stock(), truth))
                .orElse(Verdict.OK);
        Verdict verdict = Scores.addedTo(
                withRescue(judged(result))
                        .and(thorough && result.hasStock() ? HeldGuesses.of(problem, result) : Verdict.OK),
                scores);
        return new Run(estimator.name(), problem, result.withVerdict(verdict), seconds);
    }

    private Verdict judged(Result result) {
        TimeSeries stock = result.stock().values();
        Verdict verdict = Judge.citing(
                Judge.of(
                        stock,
                        withGivenKeys(
                                growthInWords(result.verdict()).and(foreseen).and(result.verdict()))),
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
        Message note = growth == 0
                ? Message.of(
                        "errors-vanish",
                        "The error growth is {growth}, below 1, so it forgets its start: an error is gone once its cohorts have left the stock.")
                : Message.of(
                                "errors-shrink",
                                "The error growth is {growth}, below 1, so it forgets its start: in the long run an error shrinks tenfold within {steps,count,step}.")
                        .with("steps", Math.ceil(tenfold));
        return Verdict.OK.withNote(note.with("growth", growth));
    }
}
