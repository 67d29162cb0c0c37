package org.stockscope.engine.internal.judging;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.data.Timeline;
import org.stockscope.math.Expr;
import org.stockscope.observer.Check;
import org.stockscope.observer.Check.Grade;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;
import org.stockscope.stock.Quantities;

/** Whether one observer's estimate can be trusted, check by check. */
public final class Checklist {

    private static final double WIDE = 3;
    private static final double ABSURD = 10;

    private static final Message OF_DATA = Message.of("the-residuals", "the residuals");
    private static final Message OF_PROCESS = Message.of("the-process-residuals", "the process residuals");

    private Checklist() {}

    /** The run with these checks before any that its verdict has. */
    public static Run addedTo(Run run, Timeline times) {
        Verdict verdict = run.verdict();
        if (!run.result().hasStock()) {
            return run;
        }
        boolean production = !run.problem().dynamics().hasClasses();
        Message unjudged = Message.of("not-judged", "not judged, since the estimate cannot be used");
        // A production model is judged by its ratios.
        boolean judgedBySize = !has(verdict, "ratios-narrow");
        Stream<Check> ofStock = Stream.of(
                        Stream.of(noises(verdict.figure(Names.NOISES_AT_LIMIT))),
                        (production ? ResidualTests.OF_PRODUCTION : ResidualTests.USUAL)
                                .of(run.result().residuals(), OF_DATA, hasHeavyTails(run.result())).stream(),
                        Stream.of(limits(run.result().totals(), times)).filter(check -> judgedBySize),
                        Stream.of(growth(
                                verdict.figure(Verdict.ERROR_GROWTH), verdict.figure(Names.RECENT_ERROR_GROWTH))),
                        process(run.result().processResiduals()).stream(),
                        untried(verdict).filter(check -> production))
                .flatMap(part -> part);
        return run.withVerdict(Stream.concat(Stream.of(convergence(verdict)), ofStock)
                .map(check -> verdict.status() == Status.OK || check.grade() == Grade.FAIL
                        ? check
                        : new Check(check.subject(), Grade.NONE, unjudged))
                .reduce(Verdict.OK, Verdict::withCheck, Verdict::and)
                .and(verdict));
    }

    /** ICES accepts a production model only after these refits too. */
    private static Stream<Check> untried(Verdict verdict) {
        return Stream.of(Map.entry(Names.SAME_FROM_ANY_START, "jitter"), Map.entry(Names.STABLE, "retrospective"))
                .filter(wanted -> !has(verdict, wanted.getKey().code()))
                .map(wanted -> new Check(
                        wanted.getKey(),
                        Grade.NONE,
                        Message.of("check-not-run", "not tried; the key {key} would try it")
                                .with("key", wanted.getValue())));
    }

    private static boolean has(Verdict verdict, String subject) {
        return verdict.checks().stream()
                .anyMatch(check -> check.subject().code().equals(subject));
    }

    private static boolean hasHeavyTails(Result result) {
        return result.lastState().stream()
                .flatMap(last -> last.gauges().stream())
                .limit(1)
                .anyMatch(gauge -> !gauge.error().apply(Expr.ZERO).isNormal());
    }

    /** One check of the process residuals, with the finding of the first test that they do not pass. */
    private static Optional<Check> process(List<Result.Residual> all) {

        Message subject = Message.of("process-as-modelled", "Process errors as the model says");
        if (all.isEmpty()) {
            return Optional.empty();
        }
        Message passes = Message.of(
                "process-passes", "no process residuals are biased, autocorrelated or far from normal at the 1% level");
        return Optional.of(ResidualTests.USUAL.of(all, OF_PROCESS, false).stream()
                .filter(check -> check.grade() != Grade.PASS)
                .findFirst()
                .map(check -> new Check(subject, check.grade(), check.finding()))
                .orElse(new Check(subject, Grade.PASS, passes)));
    }

    private static Check convergence(Verdict verdict) {
        Message subject = Message.of("converged", "Converged");
        Double k0 = verdict.figures().get(Verdict.K0);
        if (verdict.status() != Status.OK) {
            return new Check(
                    subject,
                    Grade.FAIL,
                    Message.of("status-is", "its status is {status}")
                            .with("status", verdict.status().word()));
        }
        if (k0 == null) {
            return new Check(
                    subject,
                    Grade.PASS,
                    Double.isNaN(verdict.figure(Verdict.LOG_LIKELIHOOD))
                            ? Message.of("ran-to-the-end", "it ran to the end, and agrees with the catches")
                            : Message.of("reached-optimum", "the fit reached its optimum"));
        }
        return k0.isNaN()
                ? new Check(
                        subject,
                        Grade.CAUTION,
                        Message.of("depends-on-start", "the estimate still depends on its start"))
                : new Check(
                        subject,
                        Grade.PASS,
                        Message.of("agrees-from", "estimates from different starts agree from time {time,time}")
                                .with("time", k0));
    }

    private static Check noises(double atLimit) {
        Message subject = Message.of("noises-off-limits", "No noise at its floor");
        if (Double.isNaN(atLimit)) {
            return new Check(subject, Grade.NONE, Message.of("no-noise-estimated", "it estimates no noise"));
        }
        return atLimit == 0
                ? new Check(subject, Grade.PASS, Message.of("no-noise-at-limit", "no estimated noise ran to a limit"))
                : new Check(
                        subject,
                        Grade.CAUTION,
                        Message.of(
                                        "noises-at-limit",
                                        "{count,count,noise parameter} ran to a limit, so the limits may be too narrow")
                                .with("count", atLimit));
    }

    /** Of the best measure of size, at the last time with data. Only an observer's own totals can have limits. */
    private static Check limits(Optional<Estimates> own, Timeline times) {
        Message subject = Message.of("limits-narrow", "Limits not absurdly wide");
        Check none = new Check(subject, Grade.NONE, Message.of("no-limits", "it gives no limits"));
        if (own.filter(totals ->
                        totals.hasLimits() && !totals.values().columns().isEmpty())
                .isEmpty()) {
            return none;
        }
        Estimates totals = own.get();
        int column = Quantities.sizeIn(totals.values());
        int last = Quantities.lastFinite(totals.values(), column, times.size());
        double lower = last < 0 ? Double.NaN : totals.lower(last, column);
        double upper = last < 0 ? Double.NaN : totals.upper(last, column);
        double factor = lower <= 0 && upper > lower ? Double.POSITIVE_INFINITY : upper / lower;
        Message finding = factor < 1.01
                ? Message.of("limits-within-a-percent", "the last limits of {quantity} are within 1% of each other")
                : factor < 1e6
                        ? Message.of("limits-span", "the last limits of {quantity} span a factor of {factor,3}")
                                .with("factor", factor)
                        : Message.of("limits-reach-zero", "the last limits of {quantity} reach down to nothing");
        return Double.isNaN(factor)
                ? none
                : new Check(
                        subject,
                        factor <= WIDE ? Grade.PASS : factor <= ABSURD ? Grade.CAUTION : Grade.FAIL,
                        finding.with(
                                "quantity",
                                Quantities.phraseOf(totals.values().columns().get(column))));
    }

    private static Check growth(double growth, double recent) {
        Message subject = Message.of("errors-decay", "Errors shrink");
        if (recent > 1) {
            return new Check(
                    subject,
                    Grade.CAUTION,
                    Message.of("errors-grew", "errors grew by a factor of {factor,2} over the last steps")
                            .with("factor", recent));
        }
        return Double.isNaN(growth)
                ? new Check(subject, Grade.NONE, Message.of("no-error-growth", "it has no fixed error growth"))
                : new Check(
                        subject,
                        growth < 1 ? Grade.PASS : Grade.FAIL,
                        Message.of("error-multiplied", "an error is multiplied by {growth,3} in each step")
                                .with("growth", growth));
    }
}
