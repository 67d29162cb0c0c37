package org.stockscope.observers.internal.statespace;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stockscope.internal.math.Vectors;

/** The information that the data hold on the parameters: the curvature by which the search steps, and from which the limits come. */
final class Information {
    private static final double STEP = 1e-4;
    private static final double ACCURACY = 1e-10;

    private final Laplace search;
    private final int variances;

    /** The parameters that do not follow a variance parameter when it moves. */
    private final boolean[] still;

    /** For differences. It is not the search's own, which must stay at its point. */
    private final Supplier<Laplace> probe;

    private final Method method;

    /** The last step, the limits and a finer fit may all ask for it where a search ends. */
    private Optional<double[][]> observed = Optional.empty();

    private Optional<Laplace.Point> observedAt = Optional.empty();

    Information(StateSpace model, JointDensity density, Laplace search, Method method) {
        this.method = method;
        this.search = search;
        variances = model.freeVariances().size();
        still = model.allButFreeEffects();
        probe = () -> new Laplace(density, model.times());
    }

    /** At the point where the search stands. The average information is cheap, but holds only for normal errors. Any others need the gradient's differences. */
    double[][] at(Laplace.Point point) {
        if (method.guide().isPresent()) {
            return Dense.copy(method.guide().get());
        }
        return (isCareful() || search.density.heavyTailed ? observed(point) : Optional.<double[][]>empty())
                .orElseGet(() -> average(search.curvature()));
    }

    boolean isGuided() {
        return method.guide().isPresent();
    }

    boolean isCareful() {
        return method.pace() == Method.Pace.CAREFUL;
    }

    /** What the search for a mode may leave to gain, far from the optimum. */
    double roughest() {
        return method.pace().roughest;
    }

    /** The likelihood's own curvature, which costs a gradient for each parameter. */
    Optional<double[][]> observed(Laplace.Point point) {
        if (!observedAt.equals(Optional.of(point))) {
            observedAt = Optional.of(point);
            observed = byDifferences(probe.get(), point);
        }
        return observed.map(Dense::copy);
    }

    /** The curvature, changed so that what is left for the variance parameters once the fixed effects follow them is the average information. */
    private double[][] average(double[][] curvature) {
        double[][] information = Dense.copy(curvature);
        double[][] ofEffects =
                Dense.inverseWithout(still, information).orElseGet(() -> new double[still.length][still.length]);
        for (int i = 0; i < variances; i++) {
            double[] followed = Dense.times(ofEffects, curvature[i]);
            for (int j = 0; j < variances; j++) {
                information[i][j] = (information[i][j] + Vectors.dot(followed, curvature[j])) / 2;
            }
        }
        return information;
    }

    private static Optional<double[][]> byDifferences(Laplace laplace, Laplace.Point rough) {
        return laplace.at(rough.parameters(), rough.path(), ACCURACY).flatMap(point -> {
            int count = point.parameters().length;
            double[][] information = new double[count][count];
            // Each mode is foreseen to first order, and then needs no step of its own.
            List<double[][]> shifts = IntStream.range(0, count)
                    .mapToObj(i -> laplace.shiftFor(IntStream.range(0, count)
                            .mapToDouble(j -> i == j ? STEP : 0)
                            .toArray()))
                    .toList();
            for (int i = 0; i < count; i++) {
                double[] moved = point.parameters().clone();
                moved[i] += STEP;
                Optional<Laplace.Point> near = laplace.at(moved, Mode.moved(point.path(), 1, shifts.get(i)), ACCURACY);
                if (near.isEmpty()) {
                    return Optional.empty();
                }
                for (int j = 0; j < count; j++) {
                    double half = (near.get().gradient()[j] - point.gradient()[j]) / (2 * STEP);
                    information[i][j] += half;
                    information[j][i] += half;
                }
            }
            return Optional.of(information);
        });
    }
}
