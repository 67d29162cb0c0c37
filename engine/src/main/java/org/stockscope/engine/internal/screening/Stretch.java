package org.stockscope.engine.internal.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Rows that stand at another level than the rest.
 *
 * @param end the row after the last
 * @param plain whether the jump is far beyond the usual ones
 */
record Stretch(int from, int end, double logFactor, boolean plain) {
    /** A slip of a decimal place is a factor of 10, which the usual changes may shrink to about this. */
    static final double LEAST_JUMP = Math.log(4);

    static final double HUGE_JUMP = Math.log(200);

    private static final double SCATTERS = 3;
    static final double PLAIN_JUMP = Math.log(6);
    private static final double PLAIN_SCATTERS = 10;

    /** A fit without a run of years says little of what a change of units does to it, so such a change is told sooner than a single year. */
    private static final double PLAIN_SCATTERS_OF_RUN = 5;

    /** From the jumps into each row, whose usual size is {@code scatter}. Where the level changes for good, the shorter side is the suspect. */
    static List<Stretch> allIn(Logs logs, double[] jumps, double scatter) {
        List<Stretch> found = new ArrayList<>();
        int firstOpen = 1;
        for (int row = 1; row < jumps.length; row++) {
            double size = Math.abs(jumps[row]);
            // Over a gap, a stock has had longer to change.
            double usual = scatter * Math.sqrt(logs.rows[row] - logs.rows[row - 1]);
            if (row >= firstOpen && size > LEAST_JUMP && size > SCATTERS * usual) {
                int back = wayBack(jumps, row, firstOpen, usual);
                int other = back >= 0 ? back : 2 * row >= jumps.length ? jumps.length : 0;
                int from = Math.min(row, other);
                int end = Math.max(row, other);
                double factor = back >= 0 ? (jumps[from] - jumps[end]) / 2 : from == 0 ? -jumps[row] : jumps[row];
                boolean plain = size > HUGE_JUMP
                        || (size > PLAIN_JUMP
                                && size > usual * (end - from > 1 ? PLAIN_SCATTERS_OF_RUN : PLAIN_SCATTERS));
                found.add(new Stretch(from, end, factor, plain));
                firstOpen = Math.max(row, back) + 1;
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
}
