package org.stockscope.engine.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stockscope.engine.internal.advice.Forecast;
import org.stockscope.engine.internal.run.Assessment;
import org.stockscope.data.ResultTable;
import org.stockscope.observer.Status;

/** The tables of refits and forecasts: each a column of its own, then those of the totals. */
final class AdviceTables {

    private AdviceTables() {}

    static Stream<ResultTable> of(List<Assessment> all) {
        return Stream.of(
                        refits("retrospective", "peel", all, Assessment::peels),
                        refits("leave_one_out", "without", all, Assessment::withoutSurveys),
                        forecasts(all))
                .flatMap(Optional::stream);
    }

    private static Optional<ResultTable> refits(
            String name, String first, List<Assessment> all, Function<Assessment, List<Assessment.Refit>> part) {
        return table(
                name,
                first,
                all,
                each -> !part.apply(each).isEmpty(),
                (cells, each) -> part.apply(each)
                        .forEach(refit -> refit.totals()
                                .ifPresent(totals -> ResultTables.rows(
                                        cells,
                                        List.of(refit.label(), each.run().name()),
                                        totals,
                                        refit.status().toString()))));
    }

    private static Optional<ResultTable> forecasts(List<Assessment> all) {
        return table(
                "forecast",
                "option",
                all,
                each -> !each.advice().forecasts().isEmpty(),
                (cells, each) -> each.advice()
                        .forecasts()
                        .forEach(forecast -> ResultTables.rows(
                                cells,
                                List.of(forecast.option(), each.run().name()),
                                forecast.asAsked(),
                                forecast.flaw().map(Forecast.Flaw::status).orElse(Status.OK.toString()))));
    }

    private static Optional<ResultTable> table(
            String name,
            String first,
            List<Assessment> all,
            Predicate<Assessment> hasRows,
            BiConsumer<ResultTable.Cells, Assessment> rows) {
        return all.stream().noneMatch(hasRows)
                ? Optional.empty()
                : Optional.of(new ResultTable(
                        name,
                        Stream.concat(Stream.of(first), ResultTables.header("quantity").stream())
                                .toList(),
                        cells -> all.forEach(each -> rows.accept(cells, each))));
    }
}
