package org.stockscope.engine.internal.analysis;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Chart;
import org.stockscope.data.ResultTable;
import org.stockscope.engine.internal.estimation.ResultShape;
import org.stockscope.internal.text.Words;
import org.stockscope.observer.Verdict;

/** Holds an analysis' result against what the writers rely on, so that its mistake is told as its own and loses no other result. */
final class AnalysisShape {
    /** The tables that a run, a simulation or a study writes. */
    private static final Pattern TAKEN = Pattern.compile(
            "status|estimates|totals|biomass|fishing_mortality|parameters|residuals|truth|catch|first_class_catch|catch_at_age|survey_\\d+|study|paths");

    private AnalysisShape() {}

    static AnalysisResult checked(@Nullable AnalysisResult result, Verdict before, Collection<AnalysisResult> earlier) {
        if (result == null) {
            throw new IllegalStateException("the result is null");
        }
        for (String name : result.verdict().figures().keySet()) {
            if (!name.contains(".") || name.startsWith("checks.")) {
                throw new IllegalStateException("a figure cannot be named " + name
                        + ": give it a group of the analysis' own, as in mine." + name);
            }
        }
        Verdict all = before.and(result.verdict());
        ResultShape.checkNames(all.figures().keySet());
        ResultShape.checkMessages(result.verdict());
        Set<String> names = earlier.stream()
                .flatMap(each -> each.tables().stream())
                .map(ResultTable::name)
                .collect(Collectors.toCollection(HashSet::new));
        for (ResultTable table : result.tables()) {
            if (!table.name().matches("[a-z][a-z0-9_]{0,25}")
                    || TAKEN.matcher(table.name()).matches()
                    || !names.add(table.name())) {
                throw new IllegalStateException(
                        "a table cannot be named '" + table.name()
                                + "': it needs a name that no other table has, of up to 26 small letters, digits and underscores");
            }
            if (!table.header().contains("observer")
                    || Set.copyOf(table.header()).size() < table.header().size()) {
                throw new IllegalStateException(
                        "the table " + table.name() + " needs a column observer, and no heading twice");
            }
            long rows = Widths.rowsOf(table);
            if (rows != Widths.rowsOf(table)) {
                throw new IllegalStateException(
                        "the table " + table.name() + " must give its rows each time that they are asked for");
            }
        }
        for (Chart chart : result.charts()) {
            if (chart.scenarios().stream()
                    .anyMatch(each -> each.totals().values().columns().isEmpty())) {
                throw new IllegalStateException("a scenario of the chart " + chart.name() + " has no quantity");
            }
        }
        return result;
    }

    /** Counts the cells of each row. */
    private static final class Widths implements ResultTable.Cells {
        private final ResultTable table;
        private int cells;
        private long rows;

        static long rowsOf(ResultTable table) {
            Widths counted = new Widths(table);
            table.rows().accept(counted);
            if (counted.cells > 0) {
                throw new IllegalStateException("the last row of the table " + table.name() + " lacks its endRow()");
            }
            return counted.rows;
        }

        Widths(ResultTable table) {
            this.table = table;
        }

        @Override
        public ResultTable.Cells text(String text) {
            return number(text.length());
        }

        @Override
        public ResultTable.Cells number(double value) {
            cells++;
            return this;
        }

        @Override
        public ResultTable.Cells time(double time) {
            return number(time);
        }

        @Override
        public void endRow() {
            if (cells != table.header().size()) {
                throw new IllegalStateException(
                        "a row of the table " + table.name() + " has " + Words.count(cells, "cell") + " for "
                                + Words.count(table.header().size(), "heading"));
            }
            cells = 0;
            rows++;
        }
    }
}
