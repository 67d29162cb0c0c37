package org.stockscope.math;

import java.util.Arrays;
import org.stockscope.data.Timeline;

/**
 * A {@link Tape} evaluated at many times at once, one instruction after the other over whole columns. That is several
 * times faster than time by time. It keeps its working memory, so it belongs to one thread.
 */
public final class Batch {
    private final Tape tape;
    private final double[][] columns;
    private final Schedule schedule;
    private final double[][] results;

    /** Works out at once whatever does not depend on a variable. */
    public Batch(Tape tape, Timeline times) {
        this.tape = tape;
        int size = times.size();
        schedule = tape.schedule();
        columns = new double[schedule.width][];
        results = new double[tape.outputs.length][];
        for (int column = tape.variables; column < columns.length; column++) {
            columns[column] = new double[size];
        }
        for (int slot = tape.variables; slot <= tape.firstResult; slot++) {
            Arrays.fill(columns[slot], slot < tape.firstResult ? tape.blank[slot] : 1);
        }
        for (int i = 0; i < tape.knownSlots.length; i++) {
            for (int k = 0; k < size; k++) {
                columns[tape.knownSlots[i]][k] = tape.knownValues[i].applyAsDouble(times.at(k));
            }
        }
        for (Pass pass : schedule.constant) {
            pass.run(columns);
        }
    }

    /**
     * The equations' values, a column over the times for each. They hold until the next call, and must not be changed.
     *
     * @param values a column over the times for each variable; any further columns are ignored
     */
    public double[][] at(double[][] values) {
        System.arraycopy(values, 0, columns, 0, tape.variables);
        for (Pass pass : schedule.varying) {
            pass.run(columns);
        }
        for (int i = 0; i < results.length; i++) {
            results[i] = columns[schedule.outputs[i]];
        }
        return results;
    }
}
