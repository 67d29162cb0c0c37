package org.stockscope.advice.internal.analyses;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.stockscope.analysis.Chart;
import org.stockscope.analysis.Scenario;
import org.stockscope.data.ResultTable;
import org.stockscope.data.TimeSeries;
import org.stockscope.model.Totals;
import org.stockscope.observer.Verdict;
import org.stockscope.stock.Names;
import org.stockscope.stock.Quantities;

/**
 * Each option in the advice year, as an advice sheet has it. Changes are in percent, and nothing is rounded.
 *
 * @param year the index of the advice year among the options' times
 */
record CatchOptions(List<Scenario> options, int year, Optional<Double> lastAdvice, Optional<Double> lastTac) {
    ResultTable table(String observer) {
        Map<String, ToDoubleFunction<Scenario>> columns = new LinkedHashMap<>();
        columns.put("catch", option -> option.at(year, Totals.CATCH));
        columns.put("landings", option -> landed(option, Totals.LANDINGS, Totals.CATCH));
        columns.put("discards", option -> discarded(option, Totals.LANDINGS, Totals.CATCH));
        columns.put("fbar", option -> option.at(year, Totals.FBAR));
        columns.put("f_landings", option -> landed(option, Names.FBAR_LANDINGS, Totals.FBAR));
        columns.put("f_discards", option -> discarded(option, Names.FBAR_LANDINGS, Totals.FBAR));
        columns.put("ssb_next", option -> size(option, year + 1));
        columns.put("ssb_change", option -> change(size(option, year + 1), size(option, year)));
        columns.put("advice_change", option -> change(option.at(year, Totals.CATCH), lastAdvice.orElse(Double.NaN)));
        columns.put(Names.RISK, option -> option.at(year + 1, Names.RISK));
        List<String> header = Stream.of(
                        Stream.of("option", "observer", "year"),
                        columns.keySet().stream(),
                        Stream.of("status"),
                        lastTac.map(unused -> "tac_change").stream())
                .flatMap(part -> part)
                .toList();
        return new ResultTable(
                Chart.CATCH_OPTIONS,
                header,
                cells -> options.forEach(option -> {
                    cells.text(option.label())
                            .text(observer)
                            .time(option.totals().values().times().at(year));
                    columns.values().forEach(column -> cells.number(column.applyAsDouble(option)));
                    cells.text(option.status());
                    lastTac.ifPresent(tac -> cells.number(change(option.at(year, Totals.CATCH), tac)));
                    cells.endRow();
                }));
    }

    /** The advised option's figures. Its change is against the last advice, else the last TAC, else the catch of the year before. */
    Verdict figuresOf(Scenario advised, boolean lowered, double lastCatch) {
        double caught = advised.at(year, Totals.CATCH);
        return Verdict.OK
                .withFigure(
                        Verdict.ADVICE + "year",
                        advised.totals().values().times().at(year))
                .withFigure(Verdict.ADVICE + "catch", caught)
                .withFigure(
                        Verdict.ADVICE
                                + (lastAdvice.isPresent()
                                        ? "advice_change"
                                        : lastTac.isPresent() ? "tac_change" : "catch_change"),
                        change(
                                caught,
                                lastAdvice
                                        .or(() -> lastTac)
                                        .orElse(year > 0 ? advised.at(year - 1, Totals.CATCH) : lastCatch)))
                .withFigure(Verdict.ADVICE + "lowered", lowered ? 1 : 0)
                .withFigure(Verdict.ADVICE + Names.RISK, advised.at(year + 1, Names.RISK));
    }

    /** Where landings are not told from discards, the whole catch is landed. */
    private double landed(Scenario option, String part, String whole) {
        return option.at(year, option.totals().values().columns().contains(part) ? part : whole);
    }

    private double discarded(Scenario option, String part, String whole) {
        return Math.max(0, option.at(year, whole) - landed(option, part, whole));
    }

    private static double size(Scenario option, int k) {
        TimeSeries totals = option.totals().values();
        return totals.columns().contains(Quantities.sizeAmong(totals.columns()))
                ? totals.get(k, Quantities.sizeIn(totals))
                : Double.NaN;
    }

    private static double change(double value, double before) {
        return before > 0 ? 100 * (value / before - 1) : Double.NaN;
    }
}
