package org.stockscope.engine.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.internal.run.Runner;
import org.stockscope.data.ResultTable;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Verdict;

/** The tables of a run's estimates. */
final class ResultTables {
    private ResultTables() {}

    static List<ResultTable> of(List<Runner.Run> runs, Observations data) {
        List<ResultTable> tables = new ArrayList<>();
        tables.add(estimates(
                "estimates", "class", runs, run -> Optional.of(run.result().stock())));
        tables.add(estimates("totals", "quantity", runs, run -> Optional.of(run.totals(data))));
        if (runs.stream().anyMatch(run -> ClassBiomass.weightsOf(run.problem()).isPresent())) {
            tables.add(estimates(
                    "biomass",
                    "class",
                    runs,
                    run -> ClassBiomass.of(run.problem(), run.result().stock())));
        }
        if (runs.stream().anyMatch(run -> run.result().fishing().isPresent())) {
            tables.add(estimates(
                    "fishing_mortality", "class", runs, run -> run.result().fishing()));
        }
        if (runs.stream().anyMatch(run -> !run.result().parameters().isEmpty())) {
            tables.add(parameters(runs));
        }
        if (runs.stream().anyMatch(run -> !run.result().residuals().isEmpty())) {
            tables.add(residuals(runs));
        }
        return tables;
    }

    /** What the summary says in words, for a workbook, which may travel without it. */
    static ResultTable verdicts(List<Runner.Run> runs, List<String> shared) {
        return new ResultTable(
                "status",
                List.of("observer", "status", "warning"),
                cells -> runs.forEach(run -> {
                    Verdict verdict = run.result().verdict();
                    List<String> warnings = Stream.concat(verdict.warnings().stream(), shared.stream())
                            .toList();
                    (warnings.isEmpty() ? List.of("") : warnings)
                            .forEach(warning -> cells.text(run.name())
                                    .text(verdict.status().toString())
                                    .text(warning)
                                    .endRow());
                }));
    }

    private static ResultTable estimates(
            String name, String column, List<Runner.Run> runs, Function<Runner.Run, Optional<Estimates>> part) {
        return new ResultTable(
                name,
                header(column),
                cells -> runs.forEach(run -> part.apply(run)
                        .ifPresent(estimates -> rows(
                                cells,
                                List.of(run.name()),
                                estimates,
                                run.result().verdict().status().toString()))));
    }

    static List<String> header(String column) {
        return List.of("observer", "time", column, "estimate", "lower", "upper", "status");
    }

    /** A row for each time and column, each after the same first cells. */
    static void rows(ResultTable.Cells cells, List<String> first, Estimates estimates, String word) {
        TimeSeries values = estimates.values();

        for (int k = 0; k < values.times().size(); k++) {
            for (int i = 0; i < values.columns().size(); i++) {
                first.forEach(cells::text);
                cells.time(values.times().at(k))
                        .text(values.columns().get(i))
                        .number(values.get(k, i))
                        .number(estimates.lower(k, i))
                        .number(estimates.upper(k, i))
                        .text(word)
                        .endRow();
            }
        }
    }

    private static ResultTable parameters(List<Runner.Run> runs) {
        return new ResultTable(
                "parameters",
                List.of("observer", "parameter", "estimate", "lower", "upper", "fixed"),
                cells -> runs.forEach(run -> run.result()
                        .parameters()
                        .forEach(each -> cells.text(run.name())
                                .text(each.name())
                                .number(each.estimate())
                                .number(each.lower())
                                .number(each.upper())
                                .text(Boolean.toString(each.fixed()))
                                .endRow())));
    }

    private static ResultTable residuals(List<Runner.Run> runs) {
        return new ResultTable(
                "residuals",
                List.of("observer", "series", "time", "class", "observed", "predicted", "residual"),
                cells -> runs.forEach(run -> run.result()
                        .residuals()
                        .forEach(each -> cells.text(run.name())
                                .text(each.series())
                                .time(each.time())
                                .text(each.label())
                                .number(each.observed())
                                .number(each.predicted())
                                .number(each.standardised())
                                .endRow())));
    }
}
