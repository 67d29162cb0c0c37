package org.stockscope.observers.internal.feedback;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;
import org.stockscope.data.Observations;
import org.stockscope.text.Words;
import org.stockscope.math.LinearSystem;
import org.stockscope.stock.Efforts;
import org.stockscope.model.Flow;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;

/** Whether a continuous model's state can be told from its catch, by the Jacobian J of {@link CatchDerivatives}. */
public final class Observability {
    private static final int SAMPLES = 100;
    private static final int MOST_CLASSES_SHOWN = 4;
    private static final double ILL_CONDITIONED = 100;
    private static final double SINGULAR = 1e14;
    private static final String INSTEAD =
            " Use kalman, which needs no inverse of J, and shows by its limits what the catch leaves open.";

    private Observability() {}

    /** The findings as notes, for an observer that can work in spite of them. */
    public static Verdict inWords(Problem problem, Observations data) {
        if (problem.find(Flow.class).isEmpty() || problem.classes().size() > CatchDerivatives.MOST_CLASSES) {
            return Verdict.OK;
        }
        Verdict found = Box.aroundEquilibrium(problem, data)
                .map(box -> of(problem, data, box, ""))
                .orElse(Verdict.OK);
        return Stream.concat(found.warnings().stream(), found.notes().stream())
                .reduce(Verdict.OK, Verdict::withNote, Verdict::and);
    }

    static Verdict of(Problem problem, Observations data, Box box) {
        return of(problem, data, box, INSTEAD);
    }

    /** The ratio of a matrix's largest singular value to its smallest. */
    static double condition(double[][] matrix) {
        boolean finite = Arrays.stream(matrix).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
        return finite
                ? new SingularValueDecomposition(MatrixUtils.createRealMatrix(matrix)).getConditionNumber()
                : Double.NaN;
    }

    private static Verdict of(Problem problem, Observations data, Box box, String remedy) {
        CatchDerivatives derivatives = new CatchDerivatives(problem);
        double time = data.times().at(0);
        DoubleSummaryStatistics efforts =
                Efforts.of(problem, data).filter(effort -> effort != 0).summaryStatistics();
        if (efforts.getCount() == 0) {
            return Verdict.OK.withStatus(
                    Status.UNIDENTIFIABLE, "With no effort there is no catch, and nothing to observe the stock by.");
        }
        int corners = 1 << problem.classes().size();
        Random sample = new Random(0);
        Set<Double> signs = new HashSet<>();
        for (int k = 0; k < corners + SAMPLES; k++) {
            int bits = k;
            double[] stock = box.point(i -> bits < corners ? bits >> i & 1 : sample.nextDouble());
            for (double effort : new double[] {efforts.getMin(), efforts.getMax()}) {
                signs.add(new LinearSystem(derivatives.at(time, stock, effort).jacobian()).sign() + 0.0);
            }
        }
        double[][] atCentre =
                derivatives.at(time, box.point(i -> 0.5), efforts.getAverage()).jacobian();
        double condition = condition(atCentre);
        if (!(condition < SINGULAR)
                && !(condition(derivatives
                                .at(time, box.point(i -> sample.nextDouble()), efforts.getAverage())
                                .jacobian())
                        < SINGULAR)) {
            return Verdict.OK.withStatus(
                    Status.UNIDENTIFIABLE,
                    "The stock is not observable from the catch: J, the Jacobian of the catch's"
                            + " derivatives, is singular, as when a class has no effect on those that are fished."
                            + remedy);
        }
        Verdict verdict = Verdict.OK.withFigure("condition_number", condition);
        String conditioning = "At the centre of the box, "
                + (atCentre.length > MOST_CLASSES_SHOWN
                        ? "J's"
                        : Arrays.stream(atCentre)
                                .map(Words::vector)
                                .collect(Collectors.joining(", ", "J has the rows ", ", and its")))
                + " condition number is " + Words.number(condition, 2);
        verdict = signs.size() > 1
                ? verdict.withWarning("det J, of the catch's derivatives, changes sign in " + box
                        + ". Some stocks there cannot be told apart by"
                        + " their catch, so high-gain has no guarantee; a smaller domain may help." + remedy)
                : verdict.withNote("The stock is observable from the catch in " + box
                        + ": det J keeps its sign at every corner, and at " + SAMPLES + " points inside.");
        return condition < ILL_CONDITIONED
                ? verdict.withNote(conditioning + ", which is mild.")
                : verdict.withWarning(
                        conditioning + ", so small errors in the catch make large ones in some classes." + remedy);
    }
}
