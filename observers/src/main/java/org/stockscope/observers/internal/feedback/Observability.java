package org.stockscope.observers.internal.feedback;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;
import org.stockscope.data.Observations;
import org.stockscope.internal.math.LinearSystem;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;
import org.stockscope.stock.Efforts;

/** Whether a continuous model's state can be told from its catch, by the Jacobian J of {@link CatchDerivatives}. */
public final class Observability {
    private static final int SAMPLES = 100;
    private static final int MOST_CLASSES_SHOWN = 4;
    private static final double ILL_CONDITIONED = 100;
    private static final double SINGULAR = 1e14;
    private static final Message INSTEAD = Message.of(
            "use-kalman-without-inverse",
            "Use kalman, which needs no inverse of J, and shows by its limits what the catch leaves open.");

    private Observability() {}

    /** The findings as notes, for an observer that can work in spite of them. */
    public static Verdict asNotes(Problem problem, Observations data) {
        if (!problem.dynamics().isContinuous() || problem.classes().size() > CatchDerivatives.MOST_CLASSES) {
            return Verdict.OK;
        }
        Verdict found = Box.aroundEquilibrium(problem, data)
                .map(box -> of(problem, data, box, UnaryOperator.identity()))
                .orElse(Verdict.OK);
        return Stream.concat(found.warningMessages().stream(), found.noteMessages().stream())
                .reduce(Verdict.OK, Verdict::withNote, Verdict::and);
    }

    static Verdict of(Problem problem, Observations data, Box box) {
        return of(problem, data, box, finding -> finding.followedBy(INSTEAD));
    }

    /** The ratio of a matrix's largest singular value to its smallest. */
    static double condition(double[][] matrix) {
        boolean finite = Arrays.stream(matrix).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
        return finite
                ? new SingularValueDecomposition(MatrixUtils.createRealMatrix(matrix)).getConditionNumber()
                : Double.NaN;
    }

    private static Verdict of(Problem problem, Observations data, Box box, UnaryOperator<Message> withRemedy) {
        CatchDerivatives derivatives = new CatchDerivatives(problem);
        double time = data.times().at(0);
        DoubleSummaryStatistics efforts =
                Efforts.of(problem, data).filter(effort -> effort != 0).summaryStatistics();
        if (efforts.getCount() == 0) {
            return Verdict.OK.withStatus(
                    Status.UNIDENTIFIABLE,
                    Message.of(
                            "no-effort-to-observe",
                            "With no effort there is no catch, and nothing to observe the stock by."));
        }
        int corners = 1 << problem.classes().size();
        Random sample = new Random(0);
        Set<Double> signs = new HashSet<>();
        for (int k = 0; k < corners + SAMPLES; k++) {
            int bits = k;
            double[] stock = box.point(i -> bits < corners ? bits >> i & 1 : sample.nextDouble());
            for (double effort : new double[] {efforts.getMin(), efforts.getMax()}) {
                // Adding 0.0 turns −0.0 into 0.0, which a set would tell apart.
                signs.add(new LinearSystem(derivatives.at(time, stock, effort).jacobian()).sign() + 0.0);
            }
        }
        double[][] atCentre =
                derivatives.at(time, box.point(i -> 0.5), efforts.getAverage()).jacobian();
        double condition = condition(atCentre);
        // J may be singular at the centre by chance, so a random point must confirm it.
        if (!(condition < SINGULAR)
                && !(condition(derivatives
                                .at(time, box.point(i -> sample.nextDouble()), efforts.getAverage())
                                .jacobian())
                        < SINGULAR)) {
            return Verdict.OK.withStatus(
                    Status.UNIDENTIFIABLE,
                    withRemedy.apply(
                            Message.of(
                                    "not-observable",
                                    "The stock is not observable from the catch: J, the Jacobian of the catch's derivatives, is singular, as when a class has no effect on those that are fished.")));
        }
        Verdict verdict = Verdict.OK.withFigure("condition_number", condition);
        verdict = signs.size() > 1
                ? verdict.withWarning(withRemedy.apply(Message.of(
                                "determinant-changes-sign",
                                "det J, of the catch's derivatives, changes sign in {box}. Some stocks there cannot be told apart by their catch, so high-gain has no guarantee; a smaller domain may help.")
                        .with("box", box.inWords())))
                : verdict.withNote(Message.of(
                                "observable",
                                "The stock is observable from the catch in {box}: det J keeps its sign at every corner, and at {points,whole} points inside.")
                        .with("box", box.inWords())
                        .with("points", SAMPLES));
        Message conditioning = conditioning(atCentre, condition);
        return condition < ILL_CONDITIONED
                ? verdict.withNote(
                        Message.of("well-conditioned", "At the centre of the box, {conditioning}, which is mild.")
                                .with("conditioning", conditioning))
                : verdict.withWarning(withRemedy.apply(Message.of(
                                "ill-conditioned",
                                "At the centre of the box, {conditioning}, so small errors in the catch make large ones in some classes.")
                        .with("conditioning", conditioning)));
    }

    /** The clause that gives J's condition number, and J itself if it is small enough to read. */
    private static Message conditioning(double[][] jacobian, double condition) {
        Message clause = jacobian.length > MOST_CLASSES_SHOWN
                ? Message.of("jacobian-condition", "J's condition number is {condition,2}")
                : Message.of(
                                "jacobian-rows-and-condition",
                                "J has the rows {rows,all}, and its condition number is {condition,2}")
                        .with(
                                "rows",
                                Arrays.stream(jacobian)
                                        .map(row -> Message.of("jacobian-row", "{row}")
                                                .with("row", row)));
        return clause.with("condition", condition);
    }
}
