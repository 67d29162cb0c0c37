package org.stockscope.report.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.internal.text.Words;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
import org.stockscope.report.internal.chart.Amounts;
import org.stockscope.report.internal.chart.Axis;
import org.stockscope.report.internal.chart.Figure;
import org.stockscope.report.internal.chart.LegendKey;
import org.stockscope.report.internal.chart.Panel;
import org.stockscope.report.internal.chart.Pen;
import org.stockscope.report.internal.chart.Scale;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.report.internal.findings.ComparisonFindings;
import org.stockscope.report.internal.findings.Statuses;
import org.stockscope.report.internal.findings.Units;
import org.stockscope.report.internal.page.Grid;
import org.stockscope.report.internal.page.Page;
import org.stockscope.report.internal.page.Section;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;
import org.stockscope.stock.Quantities;
import org.stockscope.text.Language;

/** Several runs on one page. */
public record ComparisonReport(ComparisonFindings all) {
    /** The text of each file, by name. */
    public Map<String, String> files(Language language) {
        Stream<Section> sections = Stream.of(
                Section.of("totals", Message.of("report-stock-in-total", "The stock in total"))
                        .withFigures(totals().stream().toList()),
                Section.warnings(all.warnings()),
                Section.of(
                                "fits",
                                Message.of("report-runs-side-by-side", "The runs side by side"),
                                Message.of(
                                        "report-about-delta-aic",
                                        "ΔAIC is how far a run's AIC lies above the lowest among the runs that fit the same data, which share a letter; up to 2 is about as good. A run has none if no other is comparable with it. Mohn's rho is that of the stock's size."))
                        .withGrids(List.of(Grid.withStatusIn(1, all.table()))),
                Section.of("advice", Message.of("report-catch-options", "Catch options"))
                        .withGrids(options().stream().toList()),
                Section.of(
                                "differences",
                                Message.of("report-where-experiments-differ", "Where the experiments differ"),
                                Message.of(
                                        "report-tables-count-as-same",
                                        "Tables count as the same if their contents are, whatever their names."))
                        .withGrids(differences().stream().toList()));
        return new Page(
                        Message.of("report-comparison-runs", "Comparison of {runs}")
                                .with("runs", all.runs()),
                        alarms(),
                        answer(),
                        sections.toList(),
                        all.version())
                .files(language);
    }

    private List<Page.Alarm> alarms() {
        return all.fits().stream()
                .filter(fit -> !fit.isOk())
                .map(fit -> new Page.Alarm(
                        Statuses.alarm(Statuses.wordOf(fit.status()), fit.label()),
                        Message.of(
                                "report-estimates-cannot-be-used",
                                "Its estimates cannot be used. Its own report says why.")))
                .toList();
    }

    private List<Message> answer() {
        List<Message> sentences = new ArrayList<>();
        List<ComparisonFindings.Fit> usable = all.fits().stream()
                .filter(fit -> fit.isOk() && Double.isFinite(fit.figure(Names.LAST_SIZE)))
                .sorted(Comparator.comparingDouble(fit -> fit.figure(Names.LAST_SIZE)))
                .toList();
        if (usable.size() > 1
                && usable.stream()
                                .map(fit -> List.of(fit.size(), Words.time(fit.figure(Names.LAST_YEAR))))
                                .distinct()
                                .count()
                        == 1) {
            ComparisonFindings.Fit least = usable.get(0);
            ComparisonFindings.Fit most = usable.get(usable.size() - 1);
            sentences.add(Message.of(
                            "report-sizes-between",
                            "In {year,time}, {quantity} is between {least} ({lowest}) and {most} ({highest}).")
                    .with("year", least.figure(Names.LAST_YEAR))
                    .with("quantity", Quantities.phraseOf(least.size()))
                    .with("least", Amounts.of(least.figure(Names.LAST_SIZE)))
                    .with("lowest", least.label())
                    .with("most", Amounts.of(most.figure(Names.LAST_SIZE)))
                    .with("highest", most.label()));
        }
        List<String> best = all.fits().stream()
                .filter(fit -> all.deltaAic(fit) <= 2)
                .map(ComparisonFindings.Fit::label)
                .toList();
        sentences.add(
                best.isEmpty()
                        ? Message.of("report-no-two-runs-can", "No two runs can be compared by their AIC.")
                        : Message.of(
                                        "report-lowest-aic",
                                        "Among runs that fit the same data, the lowest AIC, or one within 2 of it, is that of {runs,all}.")
                                .with("runs", best));
        sentences.add(
                all.differences().isEmpty()
                        ? Message.of("report-experiments-do-not-differ", "The experiments do not differ in any key.")
                        : Message.of("report-experiments-differ-in-keys", "The experiments differ in {keys,count,key}.")
                                .with("keys", all.differences().size()));
        return sentences;
    }

    private Optional<Figure> totals() {
        List<ComparisonFindings.Fit> fits = all.fits();
        Map<Message, LegendKey> legend = new LinkedHashMap<>();
        List<Panel> panels = new ArrayList<>();
        List<String> quantities = Stream.concat(
                        fits.stream().map(ComparisonFindings.Fit::size),
                        Stream.of(Totals.FBAR, Totals.RECRUITMENT, Totals.CATCH))
                .distinct()
                .toList();
        for (String name : quantities) {
            // More than one band of limits would hide the lines.
            List<Trace> traces = IntStream.range(0, fits.size())
                    .boxed()
                    .filter(i -> fits.get(i).totals().values().columns().contains(name))
                    .flatMap(i -> {
                        ComparisonFindings.Fit fit = fits.get(i);
                        return Trace.of(
                                Statuses.label(Message.ofText(fit.label()), fit.status()),
                                fit.isOk(),
                                i == 0 ? Pen.number(0).solid() : Pen.number(i),
                                i == 0
                                        ? fit.totals()
                                        : Estimates.of(fit.totals().values()),
                                fit.totals().values().columns().indexOf(name))
                                .map(trace -> fit.isOk() ? trace.whole() : trace)
                                .stream();
                    })
                    .toList();
            if (!traces.isEmpty()) {
                traces.forEach(trace -> legend.putIfAbsent(trace.key().label(), trace.key()));
                panels.add(panelOf(name, traces));
            }
        }
        return Optional.of(new Figure(
                        "totals",
                        Message.of("report-band-holds-limits-first", "The band holds the limits of the first run."),
                        Panel.Size.LARGE,
                        panels,
                        List.copyOf(legend.values()),
                        List.of()))
                .filter(figure -> !panels.isEmpty());
    }

    private Panel panelOf(String name, List<Trace> traces) {
        Units.Quantity quantity = Units.Quantity.of(name);
        Scale scale = new Scale();
        traces.forEach(trace -> trace.scaling().accept(scale));
        DoubleSummaryStatistics span = traces.stream()
                .flatMapToDouble(trace -> trace.points().places())
                .summaryStatistics();
        Message title = name.equals(Totals.CATCH) ? Message.of("report-catch", "Catch") : quantity.title();
        return new Panel(
                title,
                Axis.ofTime(Message.of("report-year", "Year"), span.getMin(), span.getMax(), 1),
                scale.axis(name.equals(Totals.CATCH) ? title : quantity.axisTitle(all.units())),
                Stream.concat(
                                traces.stream().flatMap(trace -> trace.bands().stream()),
                                traces.stream().map(Trace::line))
                        .toList(),
                Texts.labelled(title, Trace.inWords(traces)));
    }

    private Optional<Grid> options() {
        List<List<Grid.Cell>> rows = all.fits().stream()
                .flatMap(fit -> fit.options().stream()
                        .map(option -> List.of(
                                Grid.text(Message.ofText(fit.label())),
                                Grid.text(Statuses.label(Message.ofText(option.label()), option.status())),
                                Grid.number(Amounts.time(option.year())),
                                Grid.number(Amounts.of(option.caught())))))
                .toList();
        return Optional.of(new Grid(
                        Texts.NONE,
                        List.of(
                                Message.of("report-run", "Run"),
                                Message.of("report-option", "Option"),
                                Message.of("report-year", "Year"),
                                Message.of("report-catch", "Catch")),
                        rows))
                .filter(grid -> !rows.isEmpty());
    }

    private Optional<Grid> differences() {
        List<List<Grid.Cell>> rows = all.differences().entrySet().stream()
                .map(key -> Stream.concat(
                                Stream.of(key.getKey()),
                                key.getValue().stream().map(value -> value.isEmpty() ? "–" : value))
                        .map(text -> new Grid.Cell(Message.ofText(text), text.length() < 25 ? "text short" : "text"))
                        .toList())
                .toList();
        return Optional.of(new Grid(
                        Texts.NONE,
                        Stream.concat(
                                        Stream.of(Message.of("report-key", "Key")),
                                        all.runs().stream().map(Message::ofText))
                                .toList(),
                        rows))
                .filter(grid -> !rows.isEmpty());
    }
}
