package org.stockscope.engine.internal.judging;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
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
    /** A standard normal passes this once in a hundred times. */
    private static final double SIGNIFICANT = 2.576;

    private static final int FEWEST_TESTED = 15;
    private static final double WIDE = 3;
    private static final double ABSURD = 10;

    private static final Message OF_DATA = Message.of("the-residuals", "the residuals");
    private static final Message OF_PROCESS = Message.of("the-process-residuals", "the process residuals");

    private Checklist() {}

    /** The run with these checks before any that its verdict has. */
    public static Run addedTo(Run run, Timeline times) {
        Verdict verdict = run.verdict();
        Map<String, Residuals> residuals = testable(run.result().residuals());
        Message unjudged = Message.of("not-judged", "not judged, since the estimate cannot be used");
        return run.withVerdict(Stream.concat(
                        Stream.of(
                                convergence(verdict),
                                noises(verdict.figure(Names.NOISES_AT_LIMIT)),
                                bias(residuals, OF_DATA),
                                autocorrelation(residuals, OF_DATA),
                                normality(residuals, OF_DATA, hasHeavyTails(run.result())),
                                limits(run.result().totals(), times),
                                growth(
                                        verdict.figure(Verdict.ERROR_GROWTH),
                                        verdict.figure(Names.RECENT_ERROR_GROWTH))),
                        process(run.result().processResiduals()).stream())
                .map(check -> verdict.status() == Status.OK || check.grade() == Grade.FAIL
                        ? check
                        : new Check(check.subject(), Grade.NONE, unjudged))
                .reduce(Verdict.OK, Verdict::withCheck, Verdict::and)
                .and(verdict));
    }

    private static Map<String, Residuals> testable(List<Result.Residual> all) {
        Map<String, Residuals> bySeries = Residuals.bySeries(all);
        bySeries.values().removeIf(series -> series.count() < FEWEST_TESTED);
        return bySeries;
    }

    private static boolean hasHeavyTails(Result result) {
        return result.lastState().stream()
                .flatMap(last -> last.gauges().stream())
                .limit(1)
                .anyMatch(gauge -> !gauge.error().apply(Expr.ZERO).isNormal());
    }

    /** The first of the three tests that they fail. */
    private static Optional<Check> process(List<Result.Residual> all) {
        Map<String, Residuals> residuals = testable(all);
        Message subject = Message.of("process-as-modelled", "Process errors as the model says");
        return all.isEmpty()
                ? Optional.empty()
                : Stream.of(
                                bias(residuals, OF_PROCESS),
                                autocorrelation(residuals, OF_PROCESS),
                                normality(residuals, OF_PROCESS, false))
                        .filter(check -> check.grade() != Grade.PASS)
                        .findFirst()
                        .map(check -> new Check(subject, check.grade(), check.finding()))
                        .or(
                                () -> Optional.of(
                                        new Check(
                                                subject,
                                                Grade.PASS,
                                                Message.of(
                                                        "process-passes",
                                                        "no process residuals are biased, autocorrelated or far from normal at the 1% level"))));
    }

    private static Check convergence(Verdict verdict) {
        Message subject = Message.of("converged", "Converged");
        Double k0 = verdict.figures().get(Verdict.K0);
        if (verdict.status() != Status.OK) {
            return new Check(
                    subject,
                    Grade.FAIL,
                    Message.of("status-is", "its status is {status}")
                            .with("status", verdict.status().toString()));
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

    private static Check bias(Map<String, Residuals> all, Message which) {
        return test(
                which,
                Message.of("residuals-unbiased", "Residuals free of bias"),
                Message.of("biased", "biased"),
                all,
                each -> Math.abs(each.biasScore()) > SIGNIFICANT,
                each -> Message.of("series-mean", "{series} (mean {mean,2})").with("mean", each.mean()));
    }

    private static Check autocorrelation(Map<String, Residuals> all, Message which) {
        return test(
                which,
                Message.of("residuals-independent", "Residuals free of autocorrelation"),
                Message.of("autocorrelated", "autocorrelated"),
                all,
                each -> Math.abs(each.autocorrelationScore()) > SIGNIFICANT,
                each -> Message.of("series-correlation", "{series} (r\u00A0=\u00A0{r,2})")
                        .with("r", each.autocorrelation()));
    }

    private static Check normality(Map<String, Residuals> all, Message which, boolean heavyTailed) {
        Message subject = Message.of("residuals-normal", "Residuals normal");
        return heavyTailed
                ? new Check(subject, Grade.NONE, Message.of("tails-allowed", "the fit allows for heavy tails"))
                : test(
                        which,
                        subject,
                        Message.of("far-from-normal", "far from normal"),
                        all,
                        each -> each.normality() < 0.01,
                        each -> Message.of("series-chance", "{series} (p\u00A0=\u00A0{p,1})")
                                .with("p", each.normality()));
    }

    private static Check test(
            Message which,
            Message subject,
            Message fault,
            Map<String, Residuals> all,
            Predicate<Residuals> fails,
            Function<Residuals, Message> size) {
        if (all.isEmpty()) {
            return new Check(subject, Grade.NONE, Message.of("too-few-residuals", "it gives no residuals, or too few"));
        }
        List<Message> failing = all.entrySet().stream()
                .filter(series -> fails.test(series.getValue()))
                .map(series -> size.apply(series.getValue()).with("series", series.getKey()))
                .toList();
        return failing.isEmpty()
                ? new Check(
                        subject,
                        Grade.PASS,
                        Message.of("residuals-pass", "no series is {fault} at the 1% level")
                                .with("fault", fault))
                : new Check(
                        subject,
                        Grade.CAUTION,
                        Message.of("residuals-fail", "{which} are {fault} in {series}")
                                .with("which", which)
                                .with("fault", fault)
                                .with("series", failing.stream()));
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
