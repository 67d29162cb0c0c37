package org.stockscope.report.internal.run;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.stockscope.data.TimeSeries;
import org.stockscope.report.internal.chart.Amounts;
import org.stockscope.report.internal.chart.Axis;
import org.stockscope.report.internal.chart.Mark;
import org.stockscope.report.internal.chart.Panel;
import org.stockscope.report.internal.chart.Pen;
import org.stockscope.report.internal.chart.Points;
import org.stockscope.spi.Message;

/** One column of a table whose rows are levels of F, from 0. */
record CurveOverF(TimeSeries byF, int column) {
    OptionalDouble most() {
        return line().values().max();
    }

    /** The curve, with a word at each of some levels of F. One beyond its end is left out. */
    Panel panel(Message title, Axis up, Collection<Map.Entry<Double, Message>> words) {
        double last = byF.times().last();
        List<Mark.Label> labels = words.stream()
                .filter(word -> word.getKey() < last)
                .map(word -> label(word.getKey(), word.getValue()))
                .toList();
        return new Panel(
                title,
                Axis.of(Message.of("report-mean-f-per-year", "Mean F (per year)"), 0, last),
                up,
                List.of(Mark.line(line(), Pen.number(0).solid()), Mark.labels(labels)),
                Message.of("report-against-f", "{title} against mean F, at most {most}.")
                        .with("title", title)
                        .with("most", Amounts.of(most().orElse(Double.NaN))));
    }

    private Points line() {
        return Points.of(byF.times(), k -> byF.get(k, column));
    }

    private Mark.Label label(double fishing, Message word) {
        int k = (int) (fishing / byF.times().step());
        double share = fishing / byF.times().step() - k;
        return new Mark.Label(fishing, (1 - share) * byF.get(k, column) + share * byF.get(k + 1, column), word);
    }
}
