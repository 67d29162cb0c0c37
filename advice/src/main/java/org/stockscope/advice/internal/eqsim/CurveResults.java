package org.stockscope.advice.internal.eqsim;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.analysis.Chart;
import org.stockscope.analysis.Scenario;
import org.stockscope.data.ResultTable;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Status;
import org.stockscope.spi.Message;

/** The fitted curves, as a table and as a chart. */
final class CurveResults {
    private static final int STEPS = 100;

    private CurveResults() {}

    /** Each curve's fit to the chosen pairs, with the share of the replicates in which it was the best. */
    static ResultTable table(String observer, List<Curve> curves, Replicates replicates) {
        return new ResultTable(
                "stock_recruit",
                List.of("observer", "curve", "parameter", "estimate"),
                cells -> curves.forEach(curve -> {
                    BiConsumer<String, Double> row = (name, value) -> cells.text(observer)
                            .text(curve.name())
                            .text(name)
                            .number(value)
                            .endRow();
                    curve.best().parameters().forEach(row);
                    row.accept("sigma", curve.best().sigma());
                    row.accept("share", replicates.shareOf(curve));
                }));
    }

    static Chart chart(Pairs pairs, List<Curve> curves, Replicates replicates) {
        Timeline sizes =
                Timeline.of(0, 1.1 * Arrays.stream(pairs.spawners()).max().orElseThrow() / STEPS, STEPS + 1);
        return Chart.of(
                        Chart.STOCK_RECRUIT,
                        Message.of(
                                "report-chart-stock-recruit",
                                "Each year's SSB and the recruits that it left, with the curves fitted to them."),
                        Stream.concat(
                                        Stream.of(Scenario.of("estimates", pairs.estimates(), Status.OK)),
                                        curves.stream()
                                                .map(curve -> Scenario.of(
                                                        curve.name(),
                                                        Estimates.of(TimeSeries.of(
                                                                sizes, List.of(Totals.RECRUITMENT), k -> new double[] {
                                                                    curve.best().recruits(sizes.at(k))
                                                                })),
                                                        Status.OK)))
                                .toList())
                .withMarks(curves.stream().collect(Collectors.toMap(Curve::name, replicates::shareOf)));
    }
}
