package org.stockscope.analysis;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.data.ResultTable;
import org.stockscope.observer.Plot;
import org.stockscope.observer.Verdict;

/** What an analysis found for one observer. */
public final class AnalysisResult {
    /** Nothing at all. */
    public static final AnalysisResult NONE = of(Verdict.OK);

    private final Verdict verdict;
    private final List<ResultTable> tables;
    private final List<Chart> charts;

    private final List<Plot> plots;

    private AnalysisResult(Verdict verdict, List<ResultTable> tables, List<Chart> charts, List<Plot> plots) {
        this.plots = plots;
        this.verdict = verdict;
        this.tables = tables;
        this.charts = charts;
    }

    /** Figures, warnings, notes and checks, which join the observer's own. A figure's name must start with a group, as in {@code profile.best}. */
    public static AnalysisResult of(Verdict verdict) {
        return new AnalysisResult(verdict, List.of(), List.of(), List.of());
    }

    /**
     * Adds a table, which is written as {@code NAME.csv} and as a sheet of the workbook. The rows of all observers go into one file, so it needs
     * a column {@code observer}. Its name may have small letters, digits and underscores.
     */
    public AnalysisResult withTable(ResultTable table) {
        return and(new AnalysisResult(Verdict.OK, List.of(table), List.of(), List.of()));
    }

    /** Adds a figure to the report. */
    public AnalysisResult withChart(Chart chart) {
        return and(new AnalysisResult(Verdict.OK, List.of(), List.of(chart), List.of()));
    }

    /** Adds a figure of any shape to the report. */
    public AnalysisResult withPlot(Plot plot) {
        return and(new AnalysisResult(Verdict.OK, List.of(), List.of(), List.of(plot)));
    }

    /** Both results in one. */
    public AnalysisResult and(AnalysisResult other) {
        return new AnalysisResult(
                verdict.and(other.verdict),
                Stream.concat(tables.stream(), other.tables.stream()).toList(),
                Stream.concat(charts.stream(), other.charts.stream()).toList(),
                Stream.concat(plots.stream(), other.plots.stream()).toList());
    }

    /** Its figures, messages and checks. */
    public Verdict verdict() {
        return verdict;
    }

    /** Its tables. */
    public List<ResultTable> tables() {
        return tables;
    }

    /** Its charts. */
    public List<Chart> charts() {
        return charts;
    }

    /** Its plots. */
    public List<Plot> plots() {
        return plots;
    }

    /** The first chart of a name among some results. */
    public static Optional<Chart> chartIn(Collection<AnalysisResult> results, String name) {
        return results.stream()
                .flatMap(result -> result.charts.stream())
                .filter(chart -> chart.name().equals(name))
                .findFirst();
    }
}
