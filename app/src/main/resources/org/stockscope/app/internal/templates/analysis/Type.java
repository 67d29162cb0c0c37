package __package__;

import java.util.List;
import org.stockscope.analysis.Analysis;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Assessment;
import org.stockscope.data.ResultTable;
import org.stockscope.data.TimeSeries;
import org.stockscope.observer.Check;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;
import org.stockscope.stock.Quantities;

/**
 * An analysis to start from: how far the stock has fallen from its peak. An experiment asks for it by a top-level key.
 * Assessment.refit would run the observer again, on other data or with a parameter held.
 */
@Type(name = "__name__", summary = "The stock's size as a share of its greatest so far")
public record __Class__(
        @Param(doc = "the share below which the check warns", above = 0, below = 1, orElse = "0.4") double threshold)
        implements Analysis {

    @Override
    public AnalysisResult analyse(Assessment fit) {
        // It is called whatever the status, and must not dress up an estimate that cannot be used.
        if (fit.result().verdict().status() != Status.OK) {
            return AnalysisResult.NONE;
        }
        TimeSeries totals = fit.totals().values();
        double[] shares = totals.column(Quantities.sizeIn(totals));
        double peak = 0;
        for (int k = 0; k < shares.length; k++) {
            peak = Math.max(peak, shares[k]);
            shares[k] /= peak;
        }
        double last = shares[shares.length - 1];
        Check check = new Check(
                Message.of("near-peak", "Stock near its peak"),
                last >= threshold ? Check.Grade.PASS : Check.Grade.CAUTION,
                Message.of("share-of-peak", "the stock ends at {share,percent} of its peak").with("share", last));
        ResultTable table = new ResultTable("share_of_peak", List.of("observer", "time", "share"), cells -> {
            for (int k = 0; k < shares.length; k++) {
                cells.text(fit.observer()).time(totals.times().at(k)).number(shares[k]).endRow();
            }
        });
        return AnalysisResult.of(Verdict.OK.withFigure("__name__.last", last).withCheck(check)).withTable(table);
    }
}
