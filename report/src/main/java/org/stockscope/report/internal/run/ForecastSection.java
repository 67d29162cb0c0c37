package org.stockscope.report.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.analysis.Chart;
import org.stockscope.analysis.Scenario;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.chart.Amounts;
import org.stockscope.report.internal.chart.Figure;
import org.stockscope.report.internal.chart.Pen;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.findings.Units;
import org.stockscope.report.internal.page.Grid;
import org.stockscope.report.internal.page.Section;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;
import org.stockscope.stock.Quantities;

/** One observer's catch options, as an advice sheet has them, and their futures. */
record ForecastSection(Findings findings, Findings.Run run, String suffix) {

    private static final int YEARS_BEFORE = 15;
    private static final int MOST_DRAWN = 8;
    private static final int MOST_COLUMNS = 9;

    Section section() {
        List<Scenario> options = run.scenarios(Chart.CATCH_OPTIONS);
        if (options.isEmpty()) {
            return Section.NONE;
        }
        TimeSeries first = options.get(0).totals().values();
        Units.Quantity size = Units.Quantity.of(first.columns().get(Quantities.sizeIn(first)));
        return Section.of(
                        "forecast" + suffix,
                        findings.titleFor(Message.of("report-catch-options", "Catch options"), run),
                        yearBefore(options, first).stream().toArray(Message[]::new))
                .withGrids(tables(options, first, size))
                .withFigures(figure(options, first, size).stream().toList());
    }

    /** What the options start from, unless the last advice is all that they are set against. */
    private Optional<Message> yearBefore(List<Scenario> options, TimeSeries first) {
        if (hasInterim()) {
            Scenario any = options.get(0);
            Message shared = (first.columns().contains(Totals.FBAR)
                            ? Message.of(
                                            "report-interim-with-f",
                                            "All options share {year,time}, with a catch of {catch} at a mean F of {fishing}.")
                                    .with("fishing", fishing(any.at(0, Totals.FBAR)))
                            : Message.of("report-interim", "All options share {year,time}, with a catch of {catch}."))
                    .with("year", first.times().at(0))
                    .with("catch", Amounts.of(any.at(0, Totals.CATCH)));
            return Optional.of(
                    leftByInterim(options, first).map(shared::followedBy).orElse(shared));
        }
        return Optional.of(Message.of(
                                "report-change-is-against",
                                "The change of catch is against the estimated catch in {year,time}, which is {catch}.")
                        .with("year", first.times().at(0) - 1)
                        .with("catch", Amounts.of(mark(Chart.LAST_CATCH))))
                .filter(unused -> Double.isNaN(mark(Chart.LAST_ADVICE)));
    }

    /** A table that is too wide for the page is cut where the catch ends and the stock begins. */
    private List<Grid> tables(List<Scenario> options, TimeSeries first, Units.Quantity size) {
        int k = hasInterim() ? 1 : 0;
        double year = first.times().at(k);
        double next = first.times().at(k + 1);
        Message sizeLeft = Message.of("report-size-in-year", "{size} {year,time}")
                .with("size", size.brief())
                .with("year", next);
        int column = Quantities.sizeIn(first);
        String name = first.columns().get(column);
        Map<Message, Function<Scenario, Message>> columns = new LinkedHashMap<>();
        columns.put(
                Message.of("report-catch-year", "Catch {year,time}").with("year", year),
                option -> Amounts.of(option.at(k, Totals.CATCH)));
        first.columns().stream()
                .filter(each -> each.startsWith(Totals.CATCH + "."))
                .forEach(each -> columns.put(
                        Message.of("report-by-fleet", "by {fleet}")
                                .with("fleet", each.substring(Totals.CATCH.length() + 1)),
                        option -> Amounts.of(option.at(k, each))));
        columns.put(Message.of("report-landings", "Landings"), option -> Amounts.of(option.at(k, Totals.LANDINGS)));
        columns.put(
                Message.of("report-discards", "Discards"),
                option -> Amounts.of(Math.max(0, option.at(k, Totals.CATCH) - option.at(k, Totals.LANDINGS))));
        columns.put(
                Message.of("report-mean-f-year", "Mean F {year,time}").with("year", year),
                option -> fishing(option.at(k, Totals.FBAR)));
        columns.put(
                Message.of("report-f-landings", "F of landings"), option -> fishing(option.at(k, Names.FBAR_LANDINGS)));
        columns.put(
                Message.of("report-f-discards", "F of discards"),
                option -> fishing(option.at(k, Totals.FBAR) - option.at(k, Names.FBAR_LANDINGS)));
        columns.put(sizeLeft, option -> Amounts.of(option.at(k + 1, name)));
        columns.put(
                Message.of("report-95-limits", "95% limits"),
                option -> Amounts.range(
                        option.totals().lower(k + 1, column), option.totals().upper(k + 1, column)));
        columns.put(
                Message.of("report-size-change", "{size} change").with("size", size.brief()),
                option -> change(option.at(k + 1, name), option.at(k, name)));
        columns.put(
                Message.of("report-tac-change", "TAC change"),
                option -> change(option.at(k, Totals.CATCH), mark(Chart.LAST_TAC)));
        if (Double.isNaN(mark(Chart.LAST_ADVICE))) {
            columns.put(
                    Message.of("report-catch-change", "Catch change"),
                    option -> change(
                            option.at(k, Totals.CATCH), k == 0 ? mark(Chart.LAST_CATCH) : option.at(0, Totals.CATCH)));
        } else {
            columns.put(
                    Message.of("report-advice-change", "Advice change"),
                    option -> change(option.at(k, Totals.CATCH), mark(Chart.LAST_ADVICE)));
        }
        columns.put(
                Message.of("report-risk-below-blim-year", "Risk below Blim {year,time}")
                        .with("year", next),
                option -> Amounts.percent(option.at(k + 1, Names.RISK)));
        columns.values().removeIf(cell -> options.stream().map(cell).allMatch(Texts.DASH::equals));
        Message caption = size.unit()
                .apply(findings.units())
                .map(unit -> Message.of("report-amounts-in-unit", "Amounts in {unit}")
                        .with("unit", unit))
                .orElse(Texts.NONE);
        List<Message> headings = List.copyOf(columns.keySet());
        int cut = headings.indexOf(sizeLeft);
        return (headings.size() <= MOST_COLUMNS || cut < 0
                        ? Stream.of(headings)
                        : Stream.of(headings.subList(0, cut), headings.subList(cut, headings.size())))
                .map(some -> grid(caption, some, columns, options))
                .toList();
    }

    private static Grid grid(
            Message caption,
            List<Message> headings,
            Map<Message, Function<Scenario, Message>> columns,
            List<Scenario> options) {
        return new Grid(
                caption,
                Stream.concat(Stream.of(Message.of("report-option", "Option")), headings.stream())
                        .toList(),
                options.stream()
                        .map(option -> Stream.concat(
                                        Stream.of(new Grid.Cell(
                                                Findings.labelOfOption(option), option.isOk() ? "text" : "fail")),
                                        headings.stream()
                                                .map(heading -> Grid.number(requireNonNull(columns.get(heading))
                                                        .apply(option))))
                                .toList())
                        .toList());
    }

    /** Where some fishing comes before spawning, that differs between the options. */
    private static Optional<Message> leftByInterim(List<Scenario> options, TimeSeries first) {
        String size = first.columns().get(Quantities.sizeIn(first));
        List<Message> amounts = options.stream()
                .map(option -> Amounts.of(option.at(1, size)))
                .distinct()
                .toList();
        return amounts.size() > 1
                ? Optional.empty()
                : Optional.of(Message.of("report-interim-leaves", "It leaves {quantity} at {amount}.")
                        .with("quantity", Quantities.phraseOf(size))
                        .with("amount", amounts.get(0)));
    }

    private static Message fishing(double mean) {
        return Amounts.of(Math.rint(1000 * mean) / 1000 + 0.0);
    }

    /** Of a long table, the advice and the options at both ends are drawn. */
    private List<Scenario> drawn(List<Scenario> all) {
        Comparator<Scenario> byCatch =
                Comparator.comparingDouble(option -> option.at(hasInterim() ? 1 : 0, Totals.CATCH));
        return all.size() <= MOST_DRAWN
                ? all
                : Stream.of(
                                all.get((int) mark(Chart.ADVISED)),
                                Collections.min(all, byCatch),
                                Collections.max(all, byCatch))
                        .distinct()
                        .toList();
    }

    private Optional<Figure> figure(List<Scenario> given, TimeSeries first, Units.Quantity size) {
        List<Scenario> options = drawn(given);
        double from = first.times().at(0) - YEARS_BEFORE;
        Estimates past = run.totals().get().from(from);
        Timeline steps = past.values().times();
        Estimates known =
                past.first(Math.min(steps.size(), (int) Math.rint((first.times().at(0) - steps.at(0)) / steps.step())));
        Timeline all = Timeline.of(
                known.values().times().at(0),
                first.times().last() - 1 - known.values().times().at(0),
                2);
        TimeFigure figure = new TimeFigure(findings);
        for (String name : List.of(first.columns().get(Quantities.sizeIn(first)), Totals.CATCH)) {
            boolean isCatch = name.equals(Totals.CATCH);
            double blim = isCatch ? Double.NaN : run.verdict().figure(Verdict.STOCK_STATUS + "blim");
            figure.panel(
                    isCatch ? Message.of("report-catch", "Catch") : size.title(),
                    isCatch
                            ? Units.titled(
                                    Message.of("report-catch", "Catch"),
                                    size.unit().apply(findings.units()))
                            : size.axisTitle(findings.units()),
                    Stream.of(
                                    Stream.of(
                                            !known.values().columns().contains(name)
                                                    ? Optional.<Trace>empty()
                                                    : isCatch
                                                                    && steps.step() != 1
                                                                    && !findings.landings()
                                                                            .isRate()
                                                            ? yearlyCatch(known.values())
                                                            : Trace.of(
                                                                    run,
                                                                    Pen.SOLID,
                                                                    known,
                                                                    known.values()
                                                                            .columns()
                                                                            .indexOf(name)),
                                            Trace.ofKnown(
                                                    Message.of("report-blim", "Blim"), Pen.DOTTED, all, k -> blim)),
                                    IntStream.range(0, options.size())
                                            .mapToObj(i -> Trace.of(
                                                    Findings.labelOfOption(options.get(i)),
                                                    true,
                                                    Pen.number(i),
                                                    options.get(i)
                                                            .totals()
                                                            .first(first.times().size() - 1),
                                                    first.columns().indexOf(name))))
                            .flatMap(traces -> traces));
        }
        return figure.figure(
                "forecast" + suffix,
                options.size() == given.size()
                        ? Message.of("report-last-years-then-each", "The last years, then each option.")
                        : Message.of(
                                "report-last-years-then-leading",
                                "The last years, then the leading option and those with the least and the most catch."),
                DoubleStream.empty());
    }

    /** A forecast's catch is a year's, so that of shorter steps is added up. The limits of the steps give none for their sum. */
    private Optional<Trace> yearlyCatch(TimeSeries past) {
        Timeline steps = past.times();
        int perYear = (int) Math.rint(1 / steps.step());
        int skipped = steps.size() % perYear;
        double[] caught = past.column(past.columns().indexOf(Totals.CATCH));
        return Trace.ofKnown(
                Message.of("report-observer-by-year", "{observer}, by year").with("observer", run.label()),
                Pen.SOLID,
                Timeline.of(steps.at(skipped), 1, steps.size() / perYear),
                k -> Arrays.stream(caught, skipped + k * perYear, skipped + (k + 1) * perYear)
                        .sum());
    }

    private boolean hasInterim() {
        return mark(Chart.INTERIM_YEARS) > 0;
    }

    private double mark(String name) {
        return run.chart(Chart.CATCH_OPTIONS).orElseThrow().marks().getOrDefault(name, Double.NaN);
    }

    private static Message change(double value, double before) {
        long percent = Math.round(100 * (value / before - 1));
        return before > 0 && Double.isFinite(value)
                ? Message.ofNumbers((percent > 0 ? "+" : percent < 0 ? "−" : "") + Math.abs(percent) + "%")
                : Texts.DASH;
    }
}
