package org.stockscope.engine.internal.refits;

import java.util.Optional;
import org.stockscope.analysis.Analysis;
import org.stockscope.analysis.Assessment;
import org.stockscope.analysis.Setup;
import org.stockscope.data.TimeSeries;
import org.stockscope.observer.Search;
import org.stockscope.observer.Status;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;
import org.stockscope.stock.Quantities;

/** A built-in check on a fit. */
interface FitCheck extends Analysis {
    /** A check reads only what the observer does. */
    @Override
    default boolean uses(Input input, Setup setup) {
        return false;
    }

    static Optional<Message> unless(boolean holds, Message obstacle) {
        return holds ? Optional.empty() : Optional.of(obstacle);
    }

    static Optional<Message> unlessUsable(Assessment fit) {
        return unless(
                fit.result().verdict().status() == Status.OK,
                Message.of("estimate-unusable", "the estimate cannot be used"));
    }

    static Optional<Message> unlessSearched(Assessment fit) {
        return unless(
                !fit.result().search().equals(Search.NONE),
                Message.of("no-search", "the observer does not search for the peak of a likelihood"));
    }

    /** The total by which the checks measure the stock. */
    static String sizeName(Assessment fit) {
        TimeSeries totals = fit.totals().values();
        return totals.columns().get(Quantities.sizeIn(totals));
    }
}
