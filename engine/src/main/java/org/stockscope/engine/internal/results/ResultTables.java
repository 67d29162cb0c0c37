package org.stockscope.engine.internal.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stockscope.data.Observations;
import org.stockscope.data.ResultTable;
import org.stockscope.engine.internal.analysis.Analysed;
import org.stockscope.engine.internal.execution.Results;
import org.stockscope.engine.internal.judging.Run;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;

/** The tables of a run. */
public final class ResultTables {
    /** A workbook's sheets keep their released order, and new tables follow them. */
    private static final List<String> FIRST_ANALYSES = List.of("retrospective", "leave_one_out", "forecast");

    private ResultTables() {}

    /** Those of the estimates, of the analyses, and of a simulation. */
    public static List<ResultTable> of(Results results) {
        return Stream.of(
                        ofEstimates(results.runs(), results.evidence().data()),
                        ofAnalyses(results.analysed()),
                        results.evidence().simulated()
                                ? SimulatedTables.of(results.evidence())
                                : List.<ResultTable>of())
                .flatMap(List::stream)
                .toList();
    }

    /** The observers' tables of one name are joined. */
    private static List<ResultTable> ofAnalyses(List<Analysed> all) {
        Map<String, List<ResultTable>> byName = new LinkedHashMap<>();
        FIRST_ANALYSES.forEach(name -> byName.put(name, new ArrayList<>()));
        all.stream()
                .flatMap(each -> each.analyses().values().stream())
                .flatMap(result -> result.tables().stream())
                .forEach(table -> byName.computeIfAbsent(table.name(), name -> new ArrayList<>())
                        .add(table));
        return byName.values().stream()
                .filter(parts -> !parts.isEmpty())
                .map(ResultTables::joined)
                .toList();
    }

    /** The observers' parts may have different columns. A row is then empty in those that its own part lacks. */
    private static ResultTable joined(List<ResultTable> parts) {
        List<String> header = parts.stream()
                .flatMap(part -> part.header().stream())
                .distinct()
                .toList();
        return new ResultTable(
                parts.get(0).name(),
                header,
                cells -> parts.forEach(part -> part.rows()
                        .accept(part.header().equals(header) ? cells : new Rearranged(part.header(), header, cells))));
    }

    private static List<ResultTable> ofEstimates(List<Run> runs, Observations data) {
        List<ResultTable> tables = new ArrayList<>();
        tables.add(estimates(
                "estimates", "class", runs, run -> Optional.of(run.result().stock())));
        tables.add(estimates("totals", "quantity", runs, run -> Optional.of(run.totals(data))));
        if (runs.stream().anyMatch(run -> ClassBiomass.weightsOf(run.problem()).isPresent())) {
            tables.add(estimates(
                    "biomass",
                    "class",
                    runs,
                    run -> run.result().hasStock()
                            ? ClassBiomass.of(run.problem(), run.result().stock())
                            : Optional.empty()));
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
        if (runs.stream().anyMatch(run -> !run.fleetTotals(data).isEmpty())) {
            tables.add(fleets(runs, data));
        }
        if (runs.stream().anyMatch(run -> !run.result().series().isEmpty())) {
            tables.add(new ResultTable(
                    "observer_series",
                    Estimates.header("quantity"),
                    cells -> runs.forEach(run -> run.result()
                            .series()
                            .forEach(own -> own.writeRows(
                                    cells,
                                    List.of(run.name()),
                                    run.verdict().status().toString())))));
        }
        return tables;
    }

    /** What the summary says in words, for a workbook, which may travel without it. */
    static ResultTable verdicts(List<Run> runs, List<Message> shared) {
        return new ResultTable(
                "status",
                List.of("observer", "status", "warning"),
                cells -> runs.forEach(run -> {
                    Verdict verdict = run.result().verdict();
                    List<String> warnings = Stream.concat(
                                    verdict.warnings().stream(), shared.stream().map(Message::text))
                            .toList();
                    (warnings.isEmpty() ? List.of("") : warnings)
                            .forEach(warning -> cells.text(run.name())
                                    .text(verdict.status().toString())
                                    .text(warning)
                                    .endRow());
                }));
    }

    private static ResultTable estimates(
            String name, String column, List<Run> runs, Function<Run, Optional<Estimates>> part) {
        return new ResultTable(
                name,
                Estimates.header(column),
                cells -> runs.forEach(run -> part.apply(run)
                        .ifPresent(estimates -> estimates.writeRows(
                                cells,
                                List.of(run.name()),
                                run.verdict().status().toString()))));
    }

    private static ResultTable fleets(List<Run> runs, Observations data) {
        return new ResultTable(
                "fleets",
                Stream.concat(Stream.of("fleet"), Estimates.header("quantity").stream())
                        .toList(),
                cells -> runs.forEach(run -> run.fleetTotals(data)
                        .forEach((fleet, totals) -> totals.writeRows(
                                cells,
                                List.of(fleet, run.name()),
                                run.verdict().status().toString()))));
    }

    private static ResultTable parameters(List<Run> runs) {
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

    private static ResultTable residuals(List<Run> runs) {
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
