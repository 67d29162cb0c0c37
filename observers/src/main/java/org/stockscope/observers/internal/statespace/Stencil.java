package org.stockscope.observers.internal.statespace;

/**
 * The states that one time step's equations can use: this time's, the next one's, then the earlier ones, each a block of
 * {@code size} variables. A time before the first stands for the first.
 */
record Stencil(int size, int lags) {
    int variables() {
        return (2 + lags) * size;
    }

    int stateOf(int variable) {
        return variable % size;
    }

    /** How many times after its step a variable lies: 0, 1, −1, −2 and so on. */
    int offsetOf(int variable) {
        int block = variable / size;
        return block < 2 ? block : 1 - block;
    }

    /** Fills a column over the steps for each variable, from a path with a row for each time. */
    void scatter(double[][] path, double[][] columns) {
        for (int variable = 0; variable < variables(); variable++) {
            int state = stateOf(variable);
            int offset = offsetOf(variable);
            for (int step = 0; step < Math.min(path.length, path.length - offset); step++) {
                columns[variable][step] = path[Math.max(0, step + offset)][state];
            }
        }
    }

    /** The derivatives in each time's states, from what each step contributes. The variables' columns start at {@code first}. */
    double[][] gathered(double[][] columns, int first, int times) {
        double[][] rows = BlockSkyline.blocks(1, times, size)[0];
        for (int variable = 0; variable < variables(); variable++) {
            int state = stateOf(variable);
            int offset = offsetOf(variable);
            double[] column = columns[first + variable];
            for (int step = 0; step < Math.min(times, times - offset); step++) {
                rows[Math.max(0, step + offset)][state] += column[step];
            }
        }
        return rows;
    }

    /** The sum of a column over the steps at which a variable of this offset is the state of a time. */
    static double gathered(double[] column, int offset, int time) {
        int step = time - offset;
        double sum = step >= 0 && step < column.length ? column[step] : 0;
        if (time == 0) {
            for (int early = 0; early < Math.min(step, column.length); early++) {
                sum += column[early];
            }
        }
        return sum;
    }
}
