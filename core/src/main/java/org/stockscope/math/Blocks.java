package org.stockscope.math;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Evaluates a tape at many points of one time, a block of points after the other, so that the work stays inside the processor's cache. */
final class Blocks {
    private static final int SIZE = 250;

    private Blocks() {}

    /** {@code slots} holds the constants and the known values. What depends on those alone is worked out once. */
    static double[][] evaluate(Tape tape, double[] slots, int count, double[][] values) {
        int size = Math.min(SIZE, count);
        double[][] columns = new double[slots.length][];
        boolean[] varies = new boolean[slots.length];
        Arrays.fill(varies, 0, tape.variables, true);
        IntConsumer need = slot -> {
            if (columns[slot] == null) {
                columns[slot] = new double[size];
                Arrays.fill(columns[slot], slots[slot]);
            }
        };
        for (int i = 0; i < tape.operations.length; i++) {
            int slot = tape.firstResult + i;
            varies[slot] = varies[tape.lefts[i]] || varies[tape.rights[i]];
            if (varies[slot]) {
                IntStream.of(slot, tape.lefts[i], tape.rights[i]).forEach(need);
            } else {
                slots[slot] = tape.operations[i].apply(slots[tape.lefts[i]], slots[tape.rights[i]]);
            }
        }
        Arrays.stream(tape.outputs).forEach(need);
        double[][] results = new double[tape.outputs.length][count];
        for (int from = 0; from < count; from += size) {
            int length = Math.min(size, count - from);
            for (int variable = 0; variable < tape.variables; variable++) {
                if (columns[variable] != null) {
                    System.arraycopy(values[variable], from, columns[variable], 0, length);
                }
            }
            for (int i = 0; i < tape.operations.length; i++) {
                if (varies[tape.firstResult + i]) {
                    execute(
                            tape.operations[i],
                            columns[tape.lefts[i]],
                            columns[tape.rights[i]],
                            columns[tape.firstResult + i]);
                }
            }
            for (int i = 0; i < results.length; i++) {
                System.arraycopy(columns[tape.outputs[i]], 0, results[i], from, length);
            }
        }
        return results;
    }

    /** Most of the time goes to these two. Unlike times, points seldom repeat their neighbours' values, so no repeat is looked for. */
    private static void execute(Operation operation, double[] left, double[] right, double[] result) {
        switch (operation) {
            case EXP -> {
                for (int p = 0; p < result.length; p++) {
                    result[p] = Math.exp(left[p]);
                }
            }
            case LOG -> {
                for (int p = 0; p < result.length; p++) {
                    result[p] = Math.log(left[p]);
                }
            }
            default -> operation.apply(left, right, result);
        }
    }
}
