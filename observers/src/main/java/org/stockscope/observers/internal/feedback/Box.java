package org.stockscope.observers.internal.feedback;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.stockscope.data.Observations;
import org.stockscope.observer.Problem;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.stock.Efforts;
import org.stockscope.stock.Equilibrium;

/** The box in which the stock is assumed to stay. A bound on the total may cut off its upper corner, as in the 2009 paper's triangle. */
final class Box {
    /** J can be singular at the origin, so the box stays clear of it. */
    private static final double LOWER_SHARE = 0.02;

    private final double[] lower;
    private final double[] upper;
    private final double total;

    Box(double[] upper) {
        this(Arrays.stream(upper).map(top -> LOWER_SHARE * top).toArray(), upper, Double.POSITIVE_INFINITY);
    }

    private Box(double[] lower, double[] upper, double total) {
        this.total = total;
        this.lower = lower;
        this.upper = upper;
    }

    Box withLower(double[] corner) {
        if (IntStream.range(0, upper.length).anyMatch(i -> corner[i] >= upper[i])) {
            throw BadInputException.about(
                    "domain_lower",
                    Message.of(
                                    "error-lower-corner-above-domain",
                                    "domain_lower must lie below the domain, {upper}: lower it")
                            .with("upper", upper));
        }
        return new Box(corner, upper, total);
    }

    Box withTotal(double most) {
        if (Arrays.stream(lower).sum() >= most) {
            throw BadInputException.about(
                    "domain_total",
                    Message.of(
                                    "error-domain-total-below-corner",
                                    "domain_total must lie above the sum of the lower corner, {lower}: raise it, or lower domain_lower")
                            .with("lower", lower));
        }
        return new Box(lower, upper, most);
    }

    boolean exceededBy(double[] stock) {
        return Arrays.stream(stock).sum() > total
                || IntStream.range(0, upper.length).anyMatch(i -> stock[i] > upper[i]);
    }

    /** The box up to twice the equilibrium at the lowest effort. Nothing unless every class is above zero there. */
    static Optional<Box> aroundEquilibrium(Problem problem, Observations data) {
        return Equilibrium.of(
                        problem,
                        data.times().at(0),
                        Efforts.of(problem, data).min().orElseThrow())
                .filter(equilibrium -> Arrays.stream(equilibrium)
                        .allMatch(
                                fish -> fish > 1e-9 * Arrays.stream(equilibrium).sum()))
                .map(equilibrium ->
                        new Box(Arrays.stream(equilibrium).map(fish -> 2 * fish).toArray()));
    }

    /** The nearest point of the box. */
    double[] clamp(double[] stock) {
        double[] inBox = clamp(stock, 0);
        if (!(Arrays.stream(inBox).sum() > total)) {
            return inBox;
        }
        // The nearest point with the highest total lies equally far down in every class that is not at a bound.
        double furthest = IntStream.range(0, upper.length)
                .mapToDouble(i -> stock[i] - lower[i])
                .max()
                .orElseThrow();
        return !Double.isFinite(furthest)
                ? inBox
                : clamp(
                        stock,
                        new BrentSolver(1e-15, 1e-300, 0)
                                .solve(
                                        10_000,
                                        shift -> Arrays.stream(clamp(stock, shift))
                                                        .sum()
                                                - total,
                                        0,
                                        2 * furthest));
    }

    private double[] clamp(double[] stock, double shift) {
        double[] clamped = new double[upper.length];
        for (int i = 0; i < clamped.length; i++) {
            clamped[i] = Math.max(lower[i], Math.min(upper[i], stock[i] - shift));
        }
        return clamped;
    }

    boolean contains(double[] stock) {
        return Arrays.equals(stock, clamp(stock));
    }

    /** The point that lies, in each class, a share of the way from the lower corner to the upper. */
    double[] point(IntToDoubleFunction share) {
        double[] point = new double[upper.length];
        Arrays.setAll(point, i -> lower[i] + (upper[i] - lower[i]) * share.applyAsDouble(i));
        return Double.isFinite(total) ? clamp(point) : point;
    }

    /** The box as a phrase for other messages. */
    Message inWords() {
        return (Double.isFinite(total)
                        ? Message.of("box-below-total", "the box from {lower} to {upper}, up to a total of {total}")
                                .with("total", total)
                        : Message.of("box", "the box from {lower} to {upper}"))
                .with("lower", lower)
                .with("upper", upper);
    }
}
