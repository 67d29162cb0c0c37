package org.stockscope.engine.internal.refits;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.stockscope.analysis.Assessment;
import org.stockscope.analysis.Refit;
import org.stockscope.data.ResultTable;
import org.stockscope.data.TimeSeries;
import org.stockscope.model.Totals;
import org.stockscope.observer.Plot;
import org.stockscope.observer.Result;
import org.stockscope.observer.Search;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;
import org.stockscope.stock.Quantities;

/** What the checks on a fit have in common. */
final class Checks {
    /** Two values of a fit's objective that are closer than this are the same, for all that its search can tell. */
    static final double SAME_PEAK = 0.05;

    static final Message FIT = Message.of("the-fit", "the fit");
    static final Message AGAINST_FIT = Message.of("against-fit", "Log-likelihood less the fit's");

    private Checks() {}

    static Optional<Message> unlessUsable(Assessment fit) {
        return Optional.of(Message.of("estimate-unusable", "the estimate cannot be used"))
                .filter(why -> fit.result().verdict().status() != Status.OK);
    }

    static Optional<Message> unlessSearched(Assessment fit) {
        return Optional.of(Message.of("no-search", "the observer does not search for the peak of a likelihood"))
                .filter(why -> fit.result().search().equals(Search.NONE));
    }

    static String sizeName(Assessment fit) {
        TimeSeries totals = fit.totals().values();
        return totals.columns().get(Quantities.sizeIn(totals));
    }

    static Plot.Panel lastSizePanel(Assessment fit, Optional<Message> across, List<Plot.Curve> curves) {
        Message size = titleOf(sizeName(fit));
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

    /** A refit on the scale of the fit's own objective. */
    record Peak(Result result, double objective, double lastSize) {
        static Peak of(Assessment fit) {
            return of(fit, new Refit.Outcome(fit.result(), Optional.of(fit.totals()), Optional.empty()));
        }

        static Peak of(Assessment fit, Refit.Outcome refit) {
            return new Peak(
                    refit.result(),
                    fit.result().search().objectiveAt(refit.result()),
                    refit.totals()
                            .map(totals -> Quantities.lastSize(
                                    totals.values(), fit.data().times().size()))
                            .orElse(Double.NaN));
        }

        static List<String> header(String... leading) {
            return Stream.concat(Stream.of(leading), Stream.of("log_likelihood", "status", "last_size", "objective"))
                    .toList();
        }

        boolean isOk() {
            return result.verdict().status() == Status.OK;
        }

        void endRow(ResultTable.Cells cells) {
            cells.number(result.verdict().figure(Verdict.LOG_LIKELIHOOD))
                    .text(result.verdict().status().toString())
                    .number(lastSize)
                    .number(objective)
                    .endRow();
        }
    }
}
