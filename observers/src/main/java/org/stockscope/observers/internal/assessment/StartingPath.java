package org.stockscope.observers.internal.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stockscope.data.Observations;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.observer.Problem;
import org.stockscope.stock.ObservationModel;

/** A first guess at every year's states, from the catches alone. The fit's result does not depend on it, only its speed. */
final class StartingPath {
    /** The F that is assumed where a cohort leaves the data. */
    static final double USUAL_FISHING = 0.3;

    private static final int YEARS_TO_SETTLE = 50;

    private final Problem problem;
    private final Observations data;
    private final StateEquations equations;
    private final int classes;
    private final Tape caught;
    private final Tape next;

    StartingPath(Problem problem, Observations data, StateEquations equations) {
        this.problem = problem;
        this.data = data;
        this.equations = equations;
        classes = problem.classes().size();
        caught = new Tape(
                equations.states(),
                data.catchAtAge().isPresent()
                        ? equations.seen().caught()
                        : List.of(ObservationModel.totalOf(
                                problem, equations.seen().caught())));
        // A law is left out: with parameters that are only guessed, it could lead far from the data.
        List<Expr> expected = new ArrayList<>(equations.survivors().orElseGet(equations::next));
        equations
                .survivors()
                .ifPresent(survivors -> expected.set(0, equations.stock().get(0)));
        next = new Tape(equations.states(), expected);
    }

    /** The user's guess as states. An empty class, which has no log, is given the size of the smallest other. */
    static double[] guess(Problem problem, StateEquations equations) {
        double[] stock = problem.initialState();
        double least = Arrays.stream(stock).filter(fish -> fish > 0).min().orElse(1);
        return IntStream.range(0, equations.states().size())
                .mapToDouble(i -> i < stock.length
                        ? Math.log(Math.max(stock[i], least))
                        : i < stock.length + equations.logFishing().size() ? Math.log(USUAL_FISHING) : 0)
                .toArray();
    }

    /** The states of the first year: a steady stock, or else the shape of the user's guess, at the size of the first catch. */
    double[] first() {
        double[] state = guess(problem, equations);
        boolean settles = equations.survivors().isPresent();
        Arrays.fill(state, 0, settles ? classes : 0, 0);
        for (int year = 0; settles && year < YEARS_TO_SETTLE + classes; year++) {
            advance(state, 0);
        }
        for (int k = 0; k < data.times().size(); k++) {
            if (rescale(state, k)) {
                break;
            }
        }
        return state;
    }

    /** That first year, run on and scaled to each year's catch. */
    double[][] followingCatch() {
        double[][] path = new double[data.times().size()][];
        path[0] = first();
        for (int k = 1; k < path.length; k++) {
            path[k] = path[k - 1].clone();
            advance(path[k], k - 1);
            rescale(path[k], k);
        }
        return path;
    }

    private void advance(double[] state, int k) {
        double[] stock = next.at(data.times().at(k), state);
        for (int i = 0; i < classes; i++) {
            state[i] = stock[i] > 0 && Double.isFinite(stock[i]) ? Math.log(stock[i]) : state[i];
        }
    }

    /** Scales the stock to give that year's catch, if there is one. */
    private boolean rescale(double[] state, int k) {
        double[] expected = caught.at(data.times().at(k), state);
        double[] observed = data.catchAtAge()
                .map(numbers -> numbers.row(k))
                .orElse(new double[] {data.at(k).totalCatch()});
        double sum = 0;
        int count = 0;
        for (int i = 0; i < observed.length; i++) {
            double ratio = Math.log(observed[i] / expected[i]);
            sum += Double.isFinite(ratio) ? ratio : 0;
            count += Double.isFinite(ratio) ? 1 : 0;
        }
        double shift = count == 0 ? Double.NaN : sum / count;
        for (int i = 0; Double.isFinite(shift) && i < classes; i++) {
            state[i] += shift;
        }
        return Double.isFinite(shift);
    }
}
