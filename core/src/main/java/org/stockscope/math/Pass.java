package org.stockscope.math;

/**
 * One loop over whole columns. It is an operation, or else up to three products with their signs. A short loop costs mostly its
 * start, so three in one take little longer than one. The numbers are those of the single operations to the last bit, but for the sign of a zero.
 */
final class Pass {
    /** The length of a term in an array of them: a sign, and the two columns whose product it is. */
    static final int TERM = 3;

    static final int[] NO_TERMS = {};

    private final Operation operation;
    private final int terms;
    private final double first;
    private final double second;
    private final double third;

    /** The column of the result, then those of the operands. */
    final int[] columns;

    private Pass(Operation operation, int[] terms, int... columns) {
        this.operation = operation;
        this.terms = terms.length / TERM;
        first = this.terms > 0 ? terms[0] : 0;
        second = this.terms > 1 ? terms[TERM] : 0;
        third = this.terms > 2 ? terms[2 * TERM] : 0;
        this.columns = columns;
    }

    static Pass of(int result, Operation operation, int left, int right) {
        return new Pass(operation, NO_TERMS, result, left, right);
    }

    static Pass product(int result, int[] term, int factor) {
        return new Pass(Operation.TIMES, term, result, term[1], term[2], factor);
    }

    /** Of two or three terms. */
    static Pass sum(int result, int[] terms) {
        int[] columns = new int[1 + 2 * terms.length / TERM];
        columns[0] = result;
        for (int i = 0; i < terms.length / TERM; i++) {
            columns[1 + 2 * i] = terms[TERM * i + 1];
            columns[2 + 2 * i] = terms[TERM * i + 2];
        }
        return new Pass(Operation.PLUS, terms, columns);
    }

    void run(double[][] all) {
        int[] at = columns;
        switch (terms) {
            case 0 -> operation.apply(all[at[1]], all[at[2]], all[at[0]]);
            case 1 -> multiply(all[at[0]], first, all[at[1]], all[at[2]], all[at[3]]);
            case 2 -> add(all[at[0]], first, all[at[1]], all[at[2]], second, all[at[3]], all[at[4]]);
            default -> addThree(all);
        }
    }

    private static void multiply(double[] result, double sign, double[] a, double[] b, double[] c) {
        for (int k = 0; k < result.length; k++) {
            result[k] = sign * a[k] * b[k] * c[k];
        }
    }

    private static void add(double[] result, double s, double[] a, double[] b, double t, double[] c, double[] d) {
        for (int k = 0; k < result.length; k++) {
            result[k] = s * a[k] * b[k] + t * c[k] * d[k];
        }
    }

    private void addThree(double[][] all) {
        double[] result = all[columns[0]];
        double[] a = all[columns[1]], b = all[columns[2]], c = all[columns[3]];
        double[] d = all[columns[4]], e = all[columns[5]], f = all[columns[6]];
        double s = first, t = second, u = third;
        for (int k = 0; k < result.length; k++) {
            result[k] = s * a[k] * b[k] + t * c[k] * d[k] + u * e[k] * f[k];
        }
    }
}
