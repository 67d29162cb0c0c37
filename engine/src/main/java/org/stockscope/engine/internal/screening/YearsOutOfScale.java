package org.stockscope.engine.internal.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stockscope.data.TimeSeries;
import org.stockscope.spi.Message;

/** Finds a year, or a run of years, that stands at another level than the rest of its table. */
record YearsOutOfScale(InputTable table, TimeSeries values, Logs logs) {
    /** A slip of a decimal place is a factor of 10, which the usual changes may shrink to about this. */
    private static final double LEAST_JUMP = Math.log(4);

    private static final double SCATTERS = 3;
    private static final double PLAIN_JUMP = Math.log(6);
    private static final double PLAIN_SCATTERS = 10;

    /** A fit without a run of years says little of what a change of units does to it, so such a change is told sooner than a single year. */
    private static final double PLAIN_SCATTERS_OF_RUN = 5;

    private static final double HUGE_JUMP = Math.log(200);

    /** In its first years, a fishery does grow by leaps. */
    private static final int YOUNG_ROWS = 5;

    List<Suspect> all(double[] jumps) {
        double scatter = logs.scatterOfRows();
        List<Suspect> found = new ArrayList<>();
        int free = 1;
        for (int row = 1; row < jumps.length; row++) {
            double size = Math.abs(jumps[row]);
            // Over a gap, a stock has had longer to change.
            double usual = scatter * Math.sqrt(logs.rows[row] - logs.rows[row - 1]);
            if (row >= free && size > LEAST_JUMP && size > SCATTERS * usual) {
                int back = wayBack(jumps, row, free, usual);
                int years = back < 0 ? Math.min(row, jumps.length - row) : Math.abs(back - row);
                boolean plain = size > HUGE_JUMP
                        || (size > PLAIN_JUMP && size > usual * (years > 1 ? PLAIN_SCATTERS_OF_RUN : PLAIN_SCATTERS));
                found.add(
                        back < 0
                                ? oneSide(row, jumps[row], plain)
                                : between(Math.min(row, back), Math.max(row, back), jumps, plain));
                free = Math.max(row, back) + 1;
            }
        }
        return found;
    }

    /** The row whose jump undoes this one: a neighbour, or a later one that is as unusual. -1 if there is none. */
    private static int wayBack(double[] jumps, int row, int first, double usual) {
        IntPredicate undoes = other -> other >= first
                && other < jumps.length
                && Math.abs(jumps[other] + jumps[row]) < Math.abs(jumps[row]) / 2;
        return IntStream.concat(
                        IntStream.of(row + 1, row - 1),
                        IntStream.range(row + 2, jumps.length)
                                .filter(other -> Math.abs(jumps[other]) > Math.max(LEAST_JUMP, SCATTERS * usual)))
                .filter(undoes)
                .findFirst()
                .orElse(-1);
    }

    private Suspect between(int from, int end, double[] jumps, boolean plain) {
        Message warning = end == from + 1
                ? Message.of(
                        "year-out-of-scale",
                        "In {place}, {from,time} is about {factor,2} times the years around it. Look there for a slip, or other units.")
                : Message.of(
                        "years-out-of-scale",
                        "In {place}, the years from {from,time} to {until,time} are about {factor,2} times those around them. Look there for other units.");
        return suspect(from, end, warning, (jumps[from] - jumps[end]) / 2, plain);
    }

    /** The level changes for good. Either side may be the wrong one, and the shorter is the suspect. */
    private Suspect oneSide(int row, double jump, boolean plain) {
        int count = logs.rows.length;
        if (2 * row >= count) {
            Message warning = row == count - 1
                    ? Message.of(
                            "last-year-out-of-scale",
                            "In {place}, the last year, {from,time}, is about {factor,2} times the year before. Look there for a slip, or other units.")
                    : Message.of(
                            "last-years-out-of-scale",
                            "In {place}, the years from {from,time} on are about {factor,2} times those before. Look there for other units.");
            return suspect(row, count, warning, jump, plain);
        }
        Message warning = Message.of(
                        "first-years-out-of-scale",
                        "In {place}, the values up to {until,time} are about {factor,2} times those from {next,time} on. Look there for a slip, or other units.")
                .with("next", timeOf(row));
        boolean growing = table.observed() && row <= YOUNG_ROWS && jump > 0 && jump < HUGE_JUMP;
        return suspect(0, row, warning, -jump, plain && !growing);
    }

    private Suspect suspect(int from, int end, Message warning, double logFactor, boolean plain) {
        Set<Double> times = IntStream.range(from, end).mapToObj(this::timeOf).collect(Collectors.toSet());
        return new Suspect(
                table,
                values.columns().stream().collect(Collectors.toMap(label -> label, label -> times)),
                warning.at(table.place())
                        .with("from", timeOf(from))
                        .with("until", timeOf(end - 1))
                        .with("factor", Math.exp(logFactor)),
                plain);
    }

    private double timeOf(int row) {
        return values.times().at(logs.rows[row]);
    }
}
