package org.stockscope.report.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Status;
import org.stockscope.report.internal.chart.Amounts;
import org.stockscope.report.internal.chart.Axis;
import org.stockscope.report.internal.chart.Figure;
import org.stockscope.report.internal.chart.LegendKey;
import org.stockscope.report.internal.chart.Panel;
import org.stockscope.report.internal.chart.Pen;
import org.stockscope.report.internal.chart.Scale;
import org.stockscope.report.internal.findings.ComparisonFindings;
import org.stockscope.report.internal.findings.Units;
import org.stockscope.report.internal.page.Grid;
import org.stockscope.report.internal.page.Page;
import org.stockscope.report.internal.page.Section;
import org.stockscope.stock.Names;
import org.stockscope.stock.Quantities;
import org.stockscope.text.Words;

/** Several runs on one page. */
public record ComparisonReport(ComparisonFindings all) {
    /** The text of each file, by name. */
    public Map<String, String> files() {
        Stream<Section> sections = Stream.of(
                Section.of("totals", "The stock in total")
                        .showing(totals().stream().toList()),
                Section.of("warnings", "Warnings").remarking(all.warnings()),
                Section.of(
                                "fits",
                                "The runs side by side",
                                "ΔAIC is how far a run's AIC lies above the lowest among the runs that fit the same data, which share a letter; up to 2 is about as good. A run has none if no other is comparable with it. Mohn's rho is that of the stock's size.")
                        .tabling(List.of(Grid.withStatusIn(1, all.table()))),
                Section.of("advice", "Catch options").tabling(options().stream().toList()),
                Section.of(
                                "differences",
                                "Where the experiments differ",
                                "Tables count as the same if their contents are, whatever their names.")
                        .tabling(differences().stream().toList()));
        return new Page(
                        "Comparison of " + Words.some(all.runs()),
                        alarms(),
                        answer(),
                        sections.filter(section -> !section.isEmpty()).toList(),
                        all.version())
                .files();
    }

    private List<Page.Alarm> alarms() {
        return all.fits().stream()
                .filter(fit -> !fit.isOk())
                .map(fit -> new Page.Alarm(
                        fit.status().toUpperCase(Locale.ROOT) + ": " + fit.label(),
                        "Its estimates cannot be used. Its own report says why."))
                .toList();
    }

    private List<String> answer() {
        List<String> sentences = new ArrayList<>();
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
            sentences.add("In " + Words.time(least.figure(Names.LAST_YEAR)) + ", "
                    + Quantities.phraseOf(least.size()).text() + " is between "
                    + Amounts.of(least.figure(Names.LAST_SIZE)) + " (" + least.label() + ") and "
                    + Amounts.of(most.figure(Names.LAST_SIZE)) + " (" + most.label() + ").");
        }
        List<String> best = all.fits().stream()
                .filter(fit -> all.deltaAic(fit) <= 2)
                .map(ComparisonFindings.Fit::label)
                .toList();
        sentences.add(
                best.isEmpty()
                        ? "No two runs can be compared by their AIC."
                        : "Among runs that fit the same data, the lowest AIC, or one within 2 of it, is that of "
                                + String.join(", ", best) + ".");
        sentences.add(
                all.differences().isEmpty()
                        ? "The experiments do not differ in any key."
                        : "The experiments differ in "
                                + Words.count(all.differences().size(), "key") + ".");
        return sentences;
    }

    private Optional<Figure> totals() {
        List<ComparisonFindings.Fit> fits = all.fits();
        Map<String, LegendKey> legend = new LinkedHashMap<>();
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
                                fit.isOk() ? fit.label() : fit.label() + " (" + fit.status() + ")",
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
                        "The band holds the limits of the first run.",
                        Panel.Size.LARGE,
                        panels,
                        List.copyOf(legend.values()),
                        List.of()))
                .filter(figure -> !panels.isEmpty());
    }

    private Panel panelOf(String name, List<Trace> traces) {
        Units.Quantity quantity = Units.Quantity.of(name);
        Scale scale = new Scale();
        traces.forEach(trace -> trace.claim().accept(scale));
        DoubleSummaryStatistics span = traces.stream()
                .flatMapToDouble(trace -> trace.points().places())
                .summaryStatistics();
        String title = name.equals(Totals.CATCH) ? "Catch" : quantity.title();
        return new Panel(
                title,
                Axis.ofTime("Year", span.getMin(), span.getMax(), 1),
                scale.axis(name.equals(Totals.CATCH) ? title : quantity.axisTitle(all.units())),
                Stream.concat(
                                traces.stream().flatMap(trace -> trace.behind().stream()),
                                traces.stream().map(Trace::line))
                        .toList(),
                title + ": "
                        + traces.stream()
                                .map(trace -> trace.points().inWords(trace.name()))
                                .collect(Collectors.joining(" ")));
    }

    private Optional<Grid> options() {
        List<List<Grid.Cell>> rows = all.fits().stream()
                .flatMap(fit -> fit.options().stream()
                        .map(option -> List.of(
                                Grid.text(fit.label()),
                                Grid.text(option.label()
                                        + (option.status().equals(Status.OK.toString())
                                                ? ""
                                                : " (" + option.status() + ")")),
                                Grid.number(Words.time(option.year())),
                                Grid.number(Amounts.of(option.caught())))))
                .toList();
        return Optional.of(new Grid("", List.of("Run", "Option", "Year", "Catch"), rows))
                .filter(grid -> !rows.isEmpty());
    }

    private Optional<Grid> differences() {
        List<List<Grid.Cell>> rows = all.differences().entrySet().stream()
                .map(key -> Stream.concat(
                                Stream.of(key.getKey()),
                                key.getValue().stream().map(value -> value.isEmpty() ? "–" : value))
                        .map(text -> new Grid.Cell(text, text.length() < 25 ? "text short" : "text"))
                        .toList())
                .toList();
        return Optional.of(new Grid(
                        "", Stream.concat(Stream.of("Key"), all.runs().stream()).toList(), rows))
                .filter(grid -> !rows.isEmpty());
    }
}
