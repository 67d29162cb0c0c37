package org.stockscope.engine.internal.judging;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.engine.internal.screening.InputTable;
import org.stockscope.engine.internal.screening.Suspect;
import org.stockscope.internal.math.Median;
import org.stockscope.observer.Result;
import org.stockscope.spi.Message;

/** Finds the observations that a fit did not expect, by their residuals. */
public final class Outliers {
    /** In units of the series' usual residual. A normal error is so far out once in 16,000 times. */
    private static final double FAR = 4;

    private static final double PLAINLY_FAR = 7;
    private static final double NEAR = 3;
    private static final double LEAST_USUAL = 0.5;
    private static final int FEWEST = 10;

    private Outliers() {}

    /** For each table, one suspect for the outliers beyond doubt, and one for the milder ones of its last years. */
    public static List<Suspect> in(Result result, List<InputTable> tables) {
        double step = result.stock().values().times().step();
        return tables.stream()
                .flatMap(table -> in(table, residualsOf(table, result), step))
                .map(suspect -> suspect.among(tables))
                .toList();
    }

    private static Stream<Suspect> in(InputTable table, List<Result.Residual> own, double step) {
        if (own.size() < FEWEST) {
            return Stream.empty();
        }
        double usual = usualOf(own);
        // The youngest and the oldest ages are often noisier than the rest of their series.
        Map<String, Double> ofClass = own.stream()
                .collect(Collectors.groupingBy(
                        Result.Residual::label, Collectors.collectingAndThen(Collectors.toList(), Outliers::usualOf)));
        double recent =
                own.stream().mapToDouble(Result.Residual::time).max().orElseThrow() - Suspect.RECENT_TIMES * step;
        ToDoubleFunction<Result.Residual> size = each -> Math.abs(each.standardised())
                / Math.max(LEAST_USUAL, Math.max(usual, ofClass.getOrDefault(each.label(), usual)));
        List<Result.Residual> far = own.stream()
                .filter(each -> size.applyAsDouble(each) > FAR)
                .sorted(Comparator.comparingDouble(size).reversed())
                .toList();
        List<Result.Residual> plain = far.stream()
                .filter(each -> size.applyAsDouble(each) > PLAINLY_FAR)
                .toList();
        List<Result.Residual> late = far.stream()
                .filter(each -> size.applyAsDouble(each) <= PLAINLY_FAR && each.time() > recent)
                .toList();
        return Stream.concat(suspect(table, plain, true).stream(), suspect(table, late, false).stream());
    }

    /** An outlier inflates the estimated noise, and would hide behind it. The median shows the size of the usual residual. */
    private static double usualOf(List<Result.Residual> residuals) {
        return Median.sd(residuals.stream().mapToDouble(Result.Residual::standardised));
    }

    /** Whether the fit expected a suspect's values, from the earlier years and the other series. */
    public static boolean clears(Result result, Suspect suspect) {
        List<Result.Residual> own = residualsOf(suspect.table(), result).stream()
                .filter(each -> suspect.covers(each.time(), each.label()))
                .toList();
        return !own.isEmpty()
                && own.stream()
                        .collect(Collectors.groupingBy(
                                Result.Residual::time,
                                Collectors.summingDouble(each -> Math.pow(each.standardised(), 2))))
                        .values()
                        .stream()
                        .allMatch(squares -> squares < NEAR * NEAR);
    }

    private static List<Result.Residual> residualsOf(InputTable table, Result result) {
        return result.residuals().stream()
                .filter(each -> table.observed()
                        && each.series().equals(table.name())
                        && each.label().isEmpty() != table.byClass())
                .filter(each -> Double.isFinite(each.standardised()))
                .toList();
    }

    private static Optional<Suspect> suspect(InputTable table, List<Result.Residual> outliers, boolean plain) {
        if (outliers.isEmpty()) {
            return Optional.empty();
        }
        Message warning = Message.of(
                        "outliers",
                        "In {place}, the fit finds {count,count,outlier}, far from what the earlier data led it to expect: {cells}. Look there for a slip.")
                .at(table.place())
                .with("count", outliers.size())
                .with(
                        "cells",
                        outliers.stream()
                                .map(each ->
                                        Suspect.cell(each.time(), each.label(), each.observed() / each.predicted())));
        return Optional.of(new Suspect(
                table,
                outliers.stream()
                        .collect(Collectors.groupingBy(
                                Result.Residual::label, Collectors.mapping(Result.Residual::time, Collectors.toSet()))),
                warning,
                plain));
    }
}
