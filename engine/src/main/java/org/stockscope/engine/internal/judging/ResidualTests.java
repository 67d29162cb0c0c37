package org.stockscope.engine.internal.judging;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.stockscope.observer.Check;
import org.stockscope.observer.Result;
import org.stockscope.spi.Message;

/** The tests of residuals for bias, autocorrelation and normality, at one level. */
record ResidualTests(
        double level,
        int fewest,
        Predicate<Residuals> isBiased,
        Predicate<Residuals> isAutocorrelated,
        Function<Residuals, Message> ofCorrelation) {
    /** A standard normal passes this once in a hundred times. */
    private static final double SIGNIFICANT = 2.576;

    static final ResidualTests USUAL = new ResidualTests(
            0.01,
            15,
            each -> Math.abs(each.biasScore()) > SIGNIFICANT,
            each -> Math.abs(each.autocorrelationScore()) > SIGNIFICANT,
            each -> Message.of("series-correlation", "{series} (r\u00A0=\u00A0{r,2})")
                    .with("r", each.autocorrelation()));

    /** Those by which ICES accepts a production model. */
    static final ResidualTests OF_PRODUCTION = new ResidualTests(
            0.05,
            6,
            each -> each.biasPValue() < 0.05,
            each -> each.autocorrelationPValue() < 0.05,
            each -> withPValue(each.autocorrelationPValue()));

    private static Message withPValue(double p) {
        return Message.of("series-chance", "{series} (p\u00A0=\u00A0{p,1})").with("p", p);
    }

    /** The three checks. {@code which} names the residuals in a finding. */
    List<Check> of(List<Result.Residual> residuals, Message which, boolean heavyTailed) {
        Map<String, Residuals> all = Residuals.bySeries(residuals);
        all.values().removeIf(series -> series.count() < fewest);
        Message normal = Message.of("residuals-normal", "Residuals normal");
        return List.of(
                test(
                        which,
                        Message.of("residuals-unbiased", "Residuals free of bias"),
                        Message.of("biased", "biased"),
                        all,
                        isBiased,
                        each -> Message.of("series-mean", "{series} (mean {mean,2})")
                                .with("mean", each.mean())),
                test(
                        which,
                        Message.of("residuals-independent", "Residuals free of autocorrelation"),
                        Message.of("autocorrelated", "autocorrelated"),
                        all,
                        isAutocorrelated,
                        ofCorrelation),
                heavyTailed
                        ? new Check(
                                normal, Check.Grade.NONE, Message.of("tails-allowed", "the fit allows for heavy tails"))
                        : test(
                                which,
                                normal,
                                Message.of("far-from-normal", "far from normal"),
                                all,
                                each -> each.normalityPValue() < level,
                                each -> withPValue(each.normalityPValue())));
    }

    private Check test(
            Message which,
            Message subject,
            Message fault,
            Map<String, Residuals> all,
            Predicate<Residuals> fails,
            Function<Residuals, Message> size) {
        if (all.isEmpty()) {
            return new Check(
                    subject, Check.Grade.NONE, Message.of("too-few-residuals", "it gives no residuals, or too few"));
        }
        List<Message> failing = all.entrySet().stream()
                .filter(series -> fails.test(series.getValue()))
                .map(series -> size.apply(series.getValue()).with("series", series.getKey()))
                .toList();
        return failing.isEmpty()
                ? new Check(
                        subject,
                        Check.Grade.PASS,
                        Message.of("residuals-pass", "no series is {fault} at the {level,percent} level")
                                .with("fault", fault)
                                .with("level", level))
                : new Check(
                        subject,
                        Check.Grade.CAUTION,
                        Message.of("residuals-fail", "{which} are {fault} in {series}")
                                .with("which", which)
                                .with("fault", fault)
                                .with("series", failing.stream()));
    }
}
