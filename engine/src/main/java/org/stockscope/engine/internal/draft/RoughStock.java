package org.stockscope.engine.internal.draft;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.lowestoft.LowestoftSet;
import org.stockscope.io.internal.lowestoft.Role;
import org.stockscope.spi.Labels;

/** A stock's typical size from Pope's cohort analysis of its catches, which is near enough for a fit to start from. */
final class RoughStock {
    /** The F of the last year and of the oldest age. */
    private static final double LAST_F = 0.3;

    private static final double USUAL_M = 0.2;

    private final Table caught;
    private final Optional<Table> mortality;
    private final Optional<Table> weight;
    private final Optional<Table> maturity;

    /** By the catch's rows and columns. */
    private final double[][] numbers;

    RoughStock(LowestoftSet set, Table caught) {
        this.caught = caught;
        mortality = set.table(Role.NATURAL_MORTALITY);
        weight = set.table(Role.STOCK_WEIGHT);
        maturity = set.table(Role.MATURITY);
        int ages = caught.columns().size();
        numbers = new double[caught.rows()][ages];
        for (int row = caught.rows() - 1; row >= 0; row--) {
            for (int column = 0; column < ages; column++) {
                double m = known(mortality, row, ageOf(column), USUAL_M);
                double fish = caught.get(row, column) > 0 ? caught.get(row, column) : 0;
                // The oldest age may be a plus group, so the one before it does not lead into it alone.
                numbers[row][column] = row == caught.rows() - 1 || column >= ages - 2
                        ? fish * (LAST_F + m) / (LAST_F * -Math.expm1(-LAST_F - m))
                        : numbers[row + 1][column + 1] * Math.exp(m) + fish * Math.exp(m / 2);
            }
        }
    }

    /** The median number of fish of an age, which may be below the catch's first. */
    double recruits(int age) {
        return median(IntStream.range(0, numbers.length)
                .mapToDouble(row -> numbers[row][0]
                        * Math.exp(IntStream.range(age, ageOf(0))
                                .mapToDouble(younger -> known(mortality, row, younger, USUAL_M))
                                .sum())));
    }

    /** The median SSB. */
    double spawners() {
        return median(IntStream.range(0, numbers.length)
                .mapToDouble(row -> IntStream.range(0, numbers[row].length)
                        .mapToDouble(column -> numbers[row][column]
                                * known(weight, row, ageOf(column), 1)
                                * known(maturity, row, ageOf(column), 1))
                        .sum()));
    }

    private int ageOf(int column) {
        return Labels.ageOf(caught.columns().get(column)).orElseThrow();
    }

    private double known(Optional<Table> table, int row, int age, double otherwise) {
        return table.map(values -> values.at(caught.year(row), Integer.toString(age)))
                .filter(Double::isFinite)
                .orElse(otherwise);
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.filter(value -> value > 0 && Double.isFinite(value))
                .sorted()
                .toArray();
        return sorted.length == 0 ? 1 : sorted[sorted.length / 2];
    }
}
