package org.stockscope.observers.internal.feedback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.stockscope.internal.math.LinearSystem;
import org.stockscope.math.Expr;
import org.stockscope.model.Step;
import org.stockscope.observer.Problem;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.stock.Equilibrium;
import org.stockscope.stock.StockTape;

/**
 * The gain L for which A − L C has the wanted poles, with A and C the model's slopes at its equilibrium.
 *
 * @param poles each complex one beside its conjugate
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record PolePlacement(double[] equilibrium, List<Complex> poles, double[] gain) {
    private static final double SINGULAR = 1e12;

    /** The model's change or next stock, then its total catch. */
    static List<Expr> equations(Problem problem, List<Expr> stock, Expr effort) {
        List<Expr> equations = new ArrayList<>(
                problem.dynamics().rightHandSide(stock, effort).orElseThrow(() -> problem.lacking(Step.class)));
        equations.add(PredictedCatch.of(problem, stock, effort));
        return equations;
    }

    /**
     * Ackermann's formula: L = p(A) O⁻¹ (0, ..., 0, 1), where p has the poles as roots and O's rows are C, CA, CA²...
     *
     * @param wanted the poles, given the model's own
     */
    static PolePlacement of(Problem problem, double time, double effort, UnaryOperator<List<Complex>> wanted) {
        int size = problem.classes().size();
        StockTape slopes = new StockTape(
                size,
                (stock, e) -> equations(problem, stock, e).stream()
                        .flatMap(each -> each.gradient(stock).stream())
                        .toList());
        double[] equilibrium = Equilibrium.of(problem, time, effort)
                .orElseThrow(
                        () -> new BadInputException(
                                Message.of(
                                        "error-no-equilibrium-for-poles",
                                        "from its start the model finds no equilibrium above zero to place the poles at: give a larger initial_state, or use kalman")));
        double[] values = slopes.at(time, equilibrium, effort);
        RealMatrix a = MatrixUtils.createRealMatrix(LinearSystem.matrix(values, 0, size));
        double[][] observability = Stream.iterate(
                        Arrays.copyOfRange(values, size * size, values.length), a::preMultiply)
                .limit(size)
                .toArray(double[][]::new);
        if (!(Observability.condition(observability) < SINGULAR)) {
            throw new BadInputException(
                    Message.of(
                            "error-unobservable-at-equilibrium",
                            "at the equilibrium the stock is not observable from the catch, so no gain places every pole: use kalman"));
        }
        double[] last = new double[size];
        last[size - 1] = 1;
        double[] gain = new LinearSystem(observability).solve(last);
        List<Complex> poles = wanted.apply(List.of(new EigenDecompositionNonSymmetric(a).getEigenvalues()));
        for (Complex pole : poles) {
            RealMatrix identity = MatrixUtils.createRealIdentityMatrix(size);
            RealMatrix factor = a.subtract(identity.scalarMultiply(pole.getReal()));
            if (pole.getImaginary() == 0) {
                gain = factor.operate(gain);
            } else if (pole.getImaginary() > 0) {
                gain = factor.power(2)
                        .add(identity.scalarMultiply(Math.pow(pole.getImaginary(), 2)))
                        .operate(gain);
            }
        }
        return new PolePlacement(equilibrium, poles, gain);
    }
}
