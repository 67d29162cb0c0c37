package org.stockscope.observers.internal.feedback;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stockscope.data.Observations;
import org.stockscope.observer.Problem;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.stock.Efforts;
import org.stockscope.stock.Equilibrium;
import org.stockscope.text.Words;

/** The box in which the stock is assumed to stay. */
final class Box {
    /** J can be singular at the origin, so the box stays clear of it. */
    private static final double LOWER_SHARE = 0.02;

    private final double[] lower;
    private final double[] upper;

    Box(double[] upper) {
        this(Arrays.stream(upper).map(top -> LOWER_SHARE * top).toArray(), upper);
    }

    private Box(double[] lower, double[] upper) {
        this.lower = lower;
        this.upper = upper;
    }

    Box above(double[] corner) {
        if (IntStream.range(0, upper.length).anyMatch(i -> corner[i] >= upper[i])) {
            throw BadInputException.about(
                    "domain_lower", "domain_lower must lie below the domain, " + Words.vector(upper) + ": lower it");
        }
        return new Box(corner, upper);
    }

    boolean exceededBy(double[] stock) {
        return IntStream.range(0, upper.length).anyMatch(i -> stock[i] > upper[i]);
    }

    /** The box up to twice the equilibrium at the lowest effort. Nothing unless every class is above zero there. */
    static Optional<Box> aroundEquilibrium(Problem problem, Observations data) {
        return Equilibrium.of(
                        problem,
                        data.times().at(0),
                        Efforts.of(problem, data).min().orElseThrow())
                .filter(rest -> Arrays.stream(rest)
                        .allMatch(fish -> fish > 1e-9 * Arrays.stream(rest).sum()))
                .map(rest -> new Box(Arrays.stream(rest).map(fish -> 2 * fish).toArray()));
    }

    /** The nearest point of the box. */
    double[] clamp(double[] stock) {
        double[] clamped = new double[upper.length];
        for (int i = 0; i < clamped.length; i++) {
            clamped[i] = Math.max(lower[i], Math.min(upper[i], stock[i]));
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
        return point;
    }

    /** The box as a phrase for other messages. */
    Message inWords() {
        return Message.of("box", "the box from {lower} to {upper}")
                .with("lower", lower)
                .with("upper", upper);
    }
}
