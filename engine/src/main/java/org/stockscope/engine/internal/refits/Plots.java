package org.stockscope.engine.internal.refits;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.stockscope.analysis.Assessment;
import org.stockscope.model.Totals;
import org.stockscope.observer.Plot;
import org.stockscope.spi.Message;

/** The parts that the plots of several checks share. */
final class Plots {
    static final Message FIT = Message.of("the-fit", "the fit");
    static final Message AGAINST_FIT = Message.of("against-fit", "Log-likelihood less the fit's");

    private Plots() {}

    static Plot.Panel lastSizePanel(Assessment fit, Optional<Message> across, List<Plot.Curve> curves) {
        Message size = titleOf(FitCheck.sizeName(fit));
        return new Plot.Panel(Message.of("last-size", "Last {size}").with("size", size), across, size, curves);
    }

    /** A reference, then a value of the refits that are ok, then that of the others. */
    static List<Plot.Curve> curves(
            Plot.Curve reference,
            Message label,
            Plot.Style style,
            double[] x,
            List<Peak> peaks,
            ToDoubleFunction<Peak> value) {
        Function<Boolean, double[]> where = ok -> peaks.stream()
                .mapToDouble(peak -> peak.isOk() == ok ? value.applyAsDouble(peak) : Double.NaN)
                .toArray();
        return List.of(
                reference,
                new Plot.Curve(label, style, x, where.apply(true)),
                new Plot.Curve(Message.of("refits-not-ok", "not ok"), Plot.Style.DOTS, x, where.apply(false)));
    }

    static Message titleOf(String quantity) {
        return switch (quantity) {
            case Totals.SSB -> Message.of("title-ssb", "SSB");
            case Totals.FBAR -> Message.of("title-fbar", "Mean F");
            case Totals.RECRUITMENT -> Message.of("title-recruits", "Recruits");
            default -> Message.ofText(quantity);
        };
    }
}
