package org.stockscope.observers.internal.interval;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.stockscope.internal.math.LinearSystem;
import org.stockscope.math.Interval;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;

/** Whether two different stocks can give the same exact catches. The bounds hold either way, but close in only if none can. */
final class Distinguishability {
    private static final int MOST_CLASSES = 12;
    private static final Message OTHERWISE =
            Message.of("bounds-may-stay-wide", "The bounds hold all the same, but need not close in.");

    private Distinguishability() {}

    static Verdict of(Assumptions assumed) {
        int classes = assumed.domain().length;
        if (assumed.law(0).isEmpty()
                || classes > MOST_CLASSES
                || assumed.times().size() < classes) {
            return Verdict.OK.withNote(Message.of(
                            "observability-untested",
                            "The paper's observability test needs a recruitment law, at most {most,whole} classes, and as many catches as classes. {consequence}")
                    .with("most", MOST_CLASSES)
                    .with("consequence", OTHERWISE));
        }
        YearEquations first = assumed.year(0);
        Interval slopes = assumed.law(0).orElseThrow().slopes(first.newborns().over(assumed.domain()));
        return Verdict.OK.withNote(
                isThePapersCase(assumed) ? inThePapersTerms(first, slopes) : byRank(assumed, slopes));
    }

    /** Three ages without a plus group, of which the first is caught and spawns, under steady fishing. */
    private static boolean isThePapersCase(Assumptions assumed) {
        if (assumed.domain().length != 3) {
            return false;
        }
        Matrices first = Matrices.of(assumed.year(0));
        boolean ages = IntStream.range(0, 3)
                .allMatch(i -> IntStream.range(0, 3).allMatch(j -> (first.a()[i][j] > 0) == (i == j + 1)));
        return ages
                && first.c()[0] > 0
                && first.b()[0] > 0
                && IntStream.range(1, Math.min(5, assumed.times().size()))
                        .allMatch(k -> first.sameAs(Matrices.of(assumed.year(k))));
    }

    /** The determinant (21) of the system (19), whose entries are each p + q G. */
    private static Message inThePapersTerms(YearEquations year, Interval slopes) {
        Matrices matrices = Matrices.of(year);
        double[][] m = matrices.a();
        double[] c = matrices.c();
        double[] b = matrices.b();
        double a1 = c[1] * m[1][0] / c[0];
        double a2 = c[2] * m[2][1] * m[1][0] / c[0];
        double second = m[1][0] * b[1] / b[0];
        double third = m[1][0] * m[2][1] * b[2] / b[0];
        DoubleBinaryOperator determinant = (g, gBar) ->
                ((third - a2) * g - a1 * a2) * (a1 * (a1 * a1 - 2 * a2) + (a1 * a1 - a2 - a1 * second + third) * gBar)
                        - ((second - a1) * g - a1 * a1 + a2) * ((a1 * a2 - a2 * second) * gBar - a2 * (a2 - a1 * a1));
        double constant = determinant.applyAsDouble(0, 0);
        double ofG = determinant.applyAsDouble(1, 0) - constant;
        double ofGBar = determinant.applyAsDouble(0, 1) - constant;
        double ofBoth = determinant.applyAsDouble(1, 1) - constant - ofG - ofGBar;
        Interval range = slopes.times(Interval.of(b[0]));
        boolean holds = keepsSign(2, range, at -> determinant.applyAsDouble(at[0], at[1]));
        return Message.of(
                        "observability-test",
                        "The paper's observability test (21) is {constant,6} {g} G {gBar} Ḡ {both} G Ḡ ≠ 0, for slopes G and Ḡ of the law from {lowest,2} to {highest,2}. {outcome}")
                .with("constant", constant)
                .with("g", term(ofG))
                .with("gBar", term(ofGBar))
                .with("both", term(ofBoth))
                .with("lowest", range.lo())
                .with("highest", range.hi())
                .with(
                        "outcome",
                        holds
                                ? Message.of("observability-test-holds", "It holds, so exact catches fix the stock.")
                                : Message.of("observability-test-can-fail", "It can fail in the domain. {consequence}")
                                        .with("consequence", OTHERWISE));
    }

    /** The same question for any classes: a difference z of two stocks follows z(k+1) = (A + G e₁ bᵀ) z(k), and must show in C z. */
    private static Message byRank(Assumptions assumed, Interval slopes) {
        int classes = assumed.domain().length;
        List<Matrices> years = IntStream.range(0, classes)
                .mapToObj(k -> Matrices.of(assumed.year(k)))
                .toList();
        boolean holds = keepsSign(classes - 1, slopes, at -> {
            RealMatrix carried = MatrixUtils.createRealIdentityMatrix(classes);
            double[][] seen = new double[classes][];
            for (int k = 0; k < classes; k++) {
                seen[k] = carried.preMultiply(years.get(k).c());
                RealMatrix step = MatrixUtils.createRealMatrix(years.get(k).a());
                for (int j = 0; k < classes - 1 && j < classes; j++) {
                    step.addToEntry(0, j, at[k] * years.get(k).b()[j]);
                }
                carried = step.multiply(carried);
            }
            return new LinearSystem(seen).sign();
        });
        return Message.of(
                        "observability-by-rank",
                        "The paper's observability test (21) is for three ages, no plus group and steady fishing. Its analogue, the determinant of {catches,count,catch} in a row, {outcome}")
                .with("catches", classes)
                .with(
                        "outcome",
                        holds
                                ? Message.of(
                                        "determinant-keeps-sign",
                                        "keeps its sign for every slope of the law, so exact catches fix the stock.")
                                : Message.of("determinant-can-vanish", "can vanish in the domain. {consequence}")
                                        .with("consequence", OTHERWISE));
    }

    /** A function that is linear in each slope keeps its sign if it does so at the corners. */
    private static boolean keepsSign(int count, Interval slopes, ToDoubleFunction<double[]> function) {
        double[] signs = IntStream.range(0, 1 << count)
                .mapToDouble(corner -> Math.signum(function.applyAsDouble(IntStream.range(0, count)
                        .mapToDouble(i -> (corner >> i & 1) == 0 ? slopes.lo() : slopes.hi())
                        .toArray())))
                .distinct()
                .toArray();
        return signs.length == 1 && Math.abs(signs[0]) == 1;
    }

    /** A year's survivors A x, catch C x and newborns bᵀ x, as plain numbers. */
    @SuppressWarnings("ArrayRecordComponent") // Compared only by sameAs.
    private record Matrices(double[][] a, double[] c, double[] b) {
        static Matrices of(YearEquations year) {
            int classes = year.survivors().size();
            return new Matrices(
                    year.survivors().stream().map(row -> row.dense(classes)).toArray(double[][]::new),
                    year.caught().dense(classes),
                    year.newborns().dense(classes));
        }

        boolean sameAs(Matrices other) {
            return Arrays.deepEquals(a, other.a) && Arrays.equals(c, other.c) && Arrays.equals(b, other.b);
        }
    }

    /** A coefficient with the operator that joins it to a sum. */
    private static Message term(double coefficient) {
        Message term = coefficient < 0 ? Message.of("minus-term", "− {size,6}") : Message.of("plus-term", "+ {size,6}");
        return term.with("size", Math.abs(coefficient));
    }
}
