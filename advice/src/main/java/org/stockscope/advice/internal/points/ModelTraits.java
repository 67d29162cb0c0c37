package org.stockscope.advice.internal.points;

import java.util.List;
import java.util.stream.IntStream;
import org.stockscope.math.Expr;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Recruitment;
import org.stockscope.model.Totals;
import org.stockscope.observer.Problem;
import org.stockscope.stock.ObservationModel;

/** What the form of a model allows advice to do. */
public final class ModelTraits {
    private ModelTraits() {}

    /** Whether the model's first class is each year's recruits, so that past year classes can stand for future ones. */
    public static boolean hasYearClasses(Problem problem) {
        return problem.dynamics().hasClasses()
                && !problem.dynamics().isContinuous()
                && problem.stepsPerYear() == 1
                && problem.find(Recruitment.class).isEmpty();
    }

    /** Whether its points follow from the life of one recruit. Those of any other model without its own are found by running it on. */
    public static boolean hasPerRecruit(Problem problem) {
        return problem.find(Cohorts.class).isPresent() && hasYearClasses(problem);
    }

    /** Whether each of its year classes moves up every year, with an F of its own. */
    public static boolean hasAges(Problem problem) {
        if (!hasPerRecruit(problem)) {
            return false;
        }
        List<Expr> stock = Expr.variables("x", problem.classes().size());
        List<Expr> left = problem.get(Cohorts.class).survivors(stock, Expr.variables("F", stock.size()));
        return stock.size() > 1
                && IntStream.range(0, stock.size() - 1)
                        .noneMatch(i -> left.get(i).dependsOn(stock.get(i)));
    }

    static boolean hasSpawners(Problem problem) {
        List<Expr> stock = Expr.variables("x", problem.classes().size());
        return ObservationModel.underFishing(problem, stock, Expr.variables("F", stock.size()))
                .totals()
                .containsKey(Totals.SSB);
    }

    /** Whether the model makes its F depend on the effort. */
    public static boolean isDrivenByEffort(Problem problem) {
        Expr effort = Expr.variable("effort");
        return problem.get(Cohorts.class)
                .knownFishing(effort)
                .filter(f -> Expr.sum(f).dependsOn(effort))
                .isPresent();
    }
}
