package org.stockscope.engine.internal.refits;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.analysis.Assessment;
import org.stockscope.analysis.Refit;
import org.stockscope.data.ResultTable;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.stock.Quantities;

/** A refit on the scale of the fit's own objective. */
record Peak(Result result, double objective, double lastSize) {
    /** Two values of a fit's objective that are closer than this are the same, for all that its search can tell. */
    static final double TOLERANCE = 0.05;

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
