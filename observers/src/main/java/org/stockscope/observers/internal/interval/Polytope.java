package org.stockscope.observers.internal.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stockscope.internal.math.Vectors;
import org.stockscope.math.Interval;

/**
 * Unknowns in a box, none negative, with rows lo ≤ g·v ≤ hi. Its bounds hold whatever the solver does (Neumaier and
 * Shcherbina 2004): for any multipliers λ, c·v = λ·(G v) + (c − Gᵀλ)·v, and each of those terms has known limits.
 */
final class Polytope {
    /** A bound that falls short of the solver's minimum by this share of the cost's range is tried again from a fresh basis. */
    private static final double SHORTFALL = 1e-3;

    /** The solver's tolerance at each try. It grows, because pivoting on nearly parallel rows makes the basis ill-conditioned. */
    private static final double[] TOLERANCES = {1e-9, 1e-8, 1e-6};

    private final Interval[] box;
    private final double[] middle;
    private final double[] largest;
    private final List<Row> rows = new ArrayList<>();
    private final DualSimplex solver;

    /** The statement that weights·v lies in a range. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Cut(double[] weights, Interval range) {}

    /** A cut that excludes part of the box, with its length once the box is scaled to a cube, and the size of its terms. */
    private record Row(Cut cut, double length, double size) {}

    Polytope(Interval[] box, List<Cut> cuts) {
        this.box = box;
        middle = Arrays.stream(box).mapToDouble(Interval::middle).toArray();
        largest = Arrays.stream(box).mapToDouble(Interval::hi).toArray();
        for (Cut cut : cuts) {
            Interval reach = overBox(cut.weights());
            Interval range = NoBounds.intersect(cut.range(), reach);
            double length = length(cut.weights());
            if (length > 0 && !range.equals(reach)) {
                rows.add(new Row(new Cut(cut.weights(), range), length, sizeOf(cut.weights()) + range.magnitude()));
            }
        }
        Function<ToDoubleFunction<Interval>, double[]> ends = end -> rows.stream()
                .mapToDouble(row -> (end.applyAsDouble(row.cut().range())
                                - Vectors.dot(row.cut().weights(), middle))
                        / row.length())
                .toArray();
        solver = new DualSimplex(
                box.length,
                rows.stream()
                        .map(row -> scaled(row.cut().weights(), row.length()))
                        .toArray(double[][]::new),
                ends.apply(Interval::lo),
                ends.apply(Interval::hi));
    }

    /** The range of each form. All minima are found before the maxima, so that each program starts near its solution. */
    List<Interval> ranges(List<LinearForm> forms) {
        double[] least =
                forms.stream().mapToDouble(form -> least(form.weights())).toArray();
        double[] most = forms.stream()
                .mapToDouble(form -> -least(Vectors.times(form.weights(), -1)))
                .toArray();
        return IntStream.range(0, forms.size())
                .mapToObj(i -> {
                    Interval roundingBound = forms.get(i).roundingBound(box);
                    return NoBounds.intersect(
                            new Interval(least[i], Double.POSITIVE_INFINITY).plus(roundingBound),
                            new Interval(Double.NEGATIVE_INFINITY, most[i]).plus(roundingBound));
                })
                .toList();
    }

    private double least(double[] cost) {
        double best = overBox(cost).lo();
        double length = length(cost);
        for (int attempt = 0; attempt < TOLERANCES.length && length > 0 && !rows.isEmpty(); attempt++) {
            DualSimplex.Proposal proposal = solver.minimise(scaled(cost, length), TOLERANCES[attempt]);
            if (proposal.ray()
                    .filter(ray -> bound(new double[cost.length], ray, length) > 0)
                    .isPresent()) {
                throw NoBounds.empty();
            }
            double bound = bound(cost, proposal.multipliers(), length);
            best = bound > best ? bound : best;
            double claimed = Vectors.dot(cost, middle) + length * proposal.minimum();
            if (proposal.ray().isEmpty()
                    && claimed - best
                            <= SHORTFALL * Math.abs(claimed - Vectors.dot(cost, middle))
                                    + 10 * Rounding.RELATIVE * sizeOf(cost)) {
                break;
            }
            solver.restart();
        }
        return best;
    }

    /** A number that cost·v is never below. */
    private double bound(double[] cost, double[] scaledMultipliers, double length) {
        double[] rest = cost.clone();
        double sum = 0;
        double size = sizeOf(cost);
        int terms = box.length;
        for (int i = 0; i < scaledMultipliers.length; i++) {
            if (scaledMultipliers[i] != 0) {
                Row row = rows.get(i);
                double multiplier = scaledMultipliers[i] * (length / row.length());
                sum += multiplier
                        * (multiplier > 0
                                ? row.cut().range().lo()
                                : row.cut().range().hi());
                Vectors.add(rest, -multiplier, row.cut().weights());
                size += Math.abs(multiplier) * row.size();
                terms++;
            }
        }
        return sum + atBestCorner(rest) - margin(terms, size);
    }

    private Interval overBox(double[] weights) {
        double margin = margin(box.length, sizeOf(weights));
        return new Interval(atBestCorner(weights) - margin, margin - atBestCorner(Vectors.times(weights, -1)));
    }

    /** A bound on the rounding error of a sum of {@code terms} products whose absolute values add up to {@code size}. */
    private static double margin(int terms, double size) {
        return (terms + 4) * Math.ulp(1.0) * size + Rounding.ABSOLUTE;
    }

    private double atBestCorner(double[] weights) {
        double sum = 0;
        for (int j = 0; j < box.length; j++) {
            sum += weights[j] * (weights[j] > 0 ? box[j].lo() : box[j].hi());
        }
        return sum;
    }

    private double sizeOf(double[] weights) {
        double size = 0;
        for (int j = 0; j < box.length; j++) {
            size += Math.abs(weights[j]) * largest[j];
        }
        return size;
    }

    private double[] scaled(double[] weights, double length) {
        double[] scaled = new double[box.length];
        for (int j = 0; j < scaled.length; j++) {
            scaled[j] = weights[j] * box[j].width() / 2 / length;
        }
        return scaled;
    }

    private double length(double[] weights) {
        // Squares of the sizes themselves could underflow.
        double unit = sizeOf(weights);
        double[] shares = scaled(weights, unit);
        return unit > 0 ? unit * Math.sqrt(Vectors.dot(shares, shares)) : 0;
    }
}
