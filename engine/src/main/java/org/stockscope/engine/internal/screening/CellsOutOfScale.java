package org.stockscope.engine.internal.screening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.TimeSeries;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;

/**
 * Finds single cells of a table by class that are out of scale with all their neighbours: the years before and after, in the same class and in the
 * same cohort. A strong year class differs from its class but not from its cohort, and so is not one of them.
 */
final class CellsOutOfScale {
    private static final int MOST_CELLS = 12;
    /** A cell is out of scale beyond this factor, and beyond so many usual scatters. */
    private static final double LEAST_FACTOR = Math.log(4);

    private static final double SCATTERS = 4;

    /** The same for a cell that is plainly a slip. */
    private static final double PLAIN_FACTOR = Math.log(6);

    private static final double PLAIN_SCATTERS = 14;

    /** Real catches of the rarest ages do stray a hundredfold, but hardly further. */
    private static final double HUGE_FACTOR = Math.log(300);

    /** An older cell counts only if it is plain, or too large by this much. */
    private static final double LARGE_FACTOR = Math.log(30);

    private final InputTable table;
    private final TimeSeries values;
    private final Logs logs;
    private final double[] jumps;

    private record Cell(int row, int column, double logFactor, double scatters) {
        boolean isPlain() {
            double size = Math.abs(logFactor);
            return (size > PLAIN_FACTOR && scatters > PLAIN_SCATTERS) || size > HUGE_FACTOR;
        }
    }

    CellsOutOfScale(InputTable table, TimeSeries values, Logs logs, double[] jumps) {
        this.table = table;
        this.values = values;
        this.logs = logs;
        this.jumps = jumps;
    }

    /** The cells that are plainly slips make one suspect together. Each doubtful cell is a suspect of its own. */
    List<Suspect> all() {
        List<Cell> found = new ArrayList<>();
        // A slip makes its neighbours look odd too, so the worst is left out before the others are looked at again.
        for (Cell cell : IntStream.range(0, logs.rows.length)
                .boxed()
                .flatMap(row ->
                        IntStream.range(0, logs.columns).boxed().flatMap(column -> outOfScale(row, column).stream()))
                .sorted(Comparator.comparingDouble(Cell::scatters).reversed())
                .limit(MOST_CELLS)
                .toList()) {
            outOfScale(cell.row(), cell.column()).ifPresent(still -> {
                found.add(still);
                logs.leaveOut(still.row(), still.column());
            });
        }
        List<Cell> plain = found.stream().filter(Cell::isPlain).toList();
        return Stream.concat(
                        Stream.of(plain).filter(cells -> !cells.isEmpty()),
                        found.stream()
                                .filter(cell -> !cell.isPlain()
                                        && (cell.row() >= logs.rows.length - Suspect.RECENT_TIMES
                                                || cell.logFactor() > LARGE_FACTOR))
                                .map(List::of))
                .map(this::suspect)
                .toList();
    }

    private Optional<Cell> outOfScale(int row, int column) {
        double[] differences = new double[2 * logs.shifts()];
        double[] scatters = new double[differences.length];
        double sum = 0;
        double weights = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < differences.length; i++) {
            int shift = i / 2;
            // Even neighbours are the cell's predecessors, and odd ones those whose predecessor it is.
            int later = row + i % 2;
            int laterColumn = column + shift * (i % 2);
            double excessChange = logs.excessChange(later, laterColumn, shift);
            differences[i] =
                    Double.isNaN(excessChange) ? excessChange : (excessChange - jumps[later]) * (i % 2 == 0 ? 1 : -1);
            if (!Double.isNaN(differences[i])) {
                scatters[i] = logs.scatter(laterColumn, shift);
                sum += differences[i] / (scatters[i] * scatters[i]);
                weights += 1 / (scatters[i] * scatters[i]);
                least = Math.min(least, scatters[i]);
            }
        }
        double factor = sum / weights;
        if (!(Math.abs(factor) > LEAST_FACTOR && Math.abs(factor) > SCATTERS * least)) {
            return Optional.empty();
        }
        boolean allAgree = IntStream.range(0, differences.length)
                .noneMatch(i -> Math.abs(differences[i] - factor) > Math.max(Math.abs(factor) / 2, 2.5 * scatters[i]));
        boolean matters = table.observed() || logs.matters(row, column, factor);
        return Optional.of(new Cell(row, column, factor, Math.abs(factor) / least))
                .filter(cell -> allAgree && matters);
    }

    private Suspect suspect(List<Cell> cells) {
        ToDoubleFunction<Cell> time = cell -> values.times().at(logs.rows[cell.row()]);
        Function<Cell, String> label = cell -> values.columns().get(cell.column());
        Message warning = cells.size() == 1
                ? Message.of(
                                "cell-out-of-scale",
                                "In {place}, {cell} is about {factor,2} times what its neighbours suggest. Look there for a slip.")
                        .with("cell", Names.cell(time.applyAsDouble(cells.get(0)), label.apply(cells.get(0))))
                        .with("factor", Math.exp(cells.get(0).logFactor()))
                : Message.of(
                                "cells-out-of-scale",
                                "In {place}, these cells are out of scale with their neighbours: {cells,all}. Look there for slips.")
                        .with(
                                "cells",
                                cells.stream()
                                        .map(cell -> Suspect.cell(
                                                time.applyAsDouble(cell),
                                                label.apply(cell),
                                                Math.exp(cell.logFactor()))));
        return new Suspect(
                table,
                cells.stream()
                        .collect(Collectors.groupingBy(
                                label, Collectors.mapping(time::applyAsDouble, Collectors.toSet()))),
                warning.at(table.place()),
                cells.get(0).isPlain());
    }
}
