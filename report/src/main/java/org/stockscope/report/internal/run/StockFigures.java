package org.stockscope.report.internal.run;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.TimeSeries;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Result;
import org.stockscope.report.internal.chart.Axis;
import org.stockscope.report.internal.chart.Figure;
import org.stockscope.report.internal.chart.LegendKey;
import org.stockscope.report.internal.chart.Mark;
import org.stockscope.report.internal.chart.Panel;
import org.stockscope.report.internal.chart.Points;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.findings.Units;
import org.stockscope.spi.Message;
import org.stockscope.stock.Quantities;

/** The stock through time: in total, by class, and against the truth. */
record StockFigures(Findings findings) {
    /** Below this an error is rounding, and above this it is no longer worth a scale. */
    private static final double LEAST_ERROR = 1e-16;

    private static final double MOST_ERROR = 1e3;

    /** Catch, recruitment, F and the stock's size, as far as the model gives them. */
    List<Figure> totals() {
        Map<String, List<Optional<Trace>>> traces = new LinkedHashMap<>();
        Function<String, List<Optional<Trace>>> tracesOf =
                quantity -> traces.computeIfAbsent(quantity, unused -> new ArrayList<>());
        Findings.Landings landings = findings.landings();
        tracesOf.apply(Totals.CATCH).add(Trace.ofObserved(findings.data().times(), landings.values()));
        Set<String> sizes = new LinkedHashSet<>();
        findings.truth().ifPresent(truth -> {
            TimeSeries totals = truth.totals();
            totals.columns()
                    .forEach(quantity -> tracesOf.apply(quantity)
                            .add(known(truth.label(), totals, totals.columns().indexOf(quantity))));
            if (findings.runs().stream().noneMatch(Findings.Run::isOk)) {
                sizes.add(totals.columns().get(Quantities.sizeIn(totals)));
            }
        });
        for (Findings.Run run : findings.runs()) {
            Estimates totals = run.totals().get();
            List<String> names = totals.values().columns();
            boolean givenF = run.result().fishing().isEmpty() && names.contains(Totals.FBAR);
            if (givenF && tracesOf.apply(Totals.FBAR).isEmpty()) {
                tracesOf.apply(Totals.FBAR)
                        .add(known(
                                Message.of("report-as-given", "as given"),
                                totals.values(),
                                names.indexOf(Totals.FBAR)));
            }
            names.stream()
                    .filter(quantity -> quantity.equals(Totals.CATCH)
                            ? landings.asEstimated()
                            : !(givenF && quantity.equals(Totals.FBAR)))
                    .forEach(quantity -> tracesOf.apply(quantity)
                            .add(Trace.of(run, findings.penOf(run), totals, names.indexOf(quantity))));
            sizes.add(names.get(Quantities.sizeIn(totals.values())));
        }
        Optional<Message> catchUnit = (landings.inWeight()
                        ? findings.units().biomass()
                        : findings.units().numbers())
                .map(unit -> landings.isRate()
                        ? Message.of("report-unit-per-year", "{unit} per year").with("unit", unit)
                        : unit);
        boolean discards = tracesOf.apply(Totals.DISCARDS).stream()
                .flatMap(Optional::stream)
                .anyMatch(trace -> trace.points().values().anyMatch(weight -> weight > 0));
        Stream<Optional<Figure>> others = Stream.of(
                        Stream.of(Totals.RECRUITMENT, Totals.FBAR),
                        sizes.stream(),
                        Stream.of(Totals.LANDINGS, Totals.DISCARDS).filter(name -> discards))
                .flatMap(names -> names)
                .map(name -> {
                    Units.Quantity quantity = Units.Quantity.of(name);
                    return new TimeFigure(findings)
                            .panel(
                                    quantity.title(),
                                    quantity.axisTitle(findings.units()),
                                    tracesOf.apply(name).stream())
                            .figure(name, Texts.NONE);
                });
        return Stream.concat(
                        Stream.of(new TimeFigure(findings)
                                .panel(
                                        landings.isRate()
                                                        || findings.data()
                                                                        .times()
                                                                        .step()
                                                                == 1
                                                ? Message.of("report-catch", "Catch")
                                                : Message.of("report-catch-in-each-period", "Catch in each period"),
                                        Units.titled(
                                                landings.inWeight()
                                                        ? Message.of("report-catch-weight", "Catch weight")
                                                        : Message.of("report-catch", "Catch"),
                                                catchUnit),
                                        tracesOf.apply(Totals.CATCH).stream())
                                .figure("catch", Texts.NONE)),
                        others)
                .flatMap(Optional::stream)
                .toList();
    }

    Optional<Figure> stockByClass() {
        return byClass(
                        findings.truth().map(Findings.Truth::stock),
                        findings.truth().map(Findings.Truth::label).orElse(Texts.NONE),
                        result -> Optional.of(result.stock()),
                        Units.titled(
                                Message.of("report-stock", "Stock"),
                                findings.units().numbers()))
                .figure(
                        "stock-by-class",
                        Message.of(
                                "report-stock-each-class-before",
                                "The stock of each class, before the catch of its time is taken."));
    }

    Optional<Figure> fishingByClass() {
        return byClass(
                        findings.fishing(),
                        findings.isSimulated()
                                ? Message.of("report-truth", "truth")
                                : Message.of("report-as-given", "as given"),
                        Result::fishing,
                        Message.of("report-f-per-year", "F (per year)"))
                .figure(
                        "fishing-by-class",
                        Message.of("report-fishing-mortality-each-class", "The fishing mortality of each class."));
    }

    /** The mean F and the catch, with a panel for each fleet. */
    List<Figure> fleets() {
        List<String> names = findings.runs().stream()
                .flatMap(run -> run.result().fleets().stream())
                .map(Result.OfFleet::fleet)
                .distinct()
                .toList();
        return Stream.of(Totals.FBAR, Totals.CATCH)
                .flatMap(name -> {
                    Units.Quantity quantity = name.equals(Totals.CATCH)
                            ? new Units.Quantity(
                                    Message.of("report-catch", "Catch"),
                                    Message.of("report-catch", "Catch"),
                                    findings.landings().inWeight() ? Units::biomass : Units::numbers)
                            : Units.Quantity.of(name);
                    TimeFigure figure = new TimeFigure(findings);
                    names.forEach(fleet -> figure.panel(
                            Texts.labelled(quantity.title(), Message.ofText(fleet)),
                            quantity.axisTitle(findings.units()),
                            findings.runs().stream().map(run -> ofFleet(run, fleet, name))));
                    return figure.figure(name + "-by-fleet", Texts.NONE).stream();
                })
                .toList();
    }

    private Optional<Trace> ofFleet(Findings.Run run, String fleet, String quantity) {
        return run.result().fleets().stream()
                .filter(each -> each.fleet().equals(fleet)
                        && each.totals().values().columns().contains(quantity))
                .findFirst()
                .flatMap(each -> Trace.of(
                        run,
                        findings.penOf(run),
                        each.totals(),
                        each.totals().values().columns().indexOf(quantity)));
    }

    /** A panel for each series that an observer gives of its own accord. */
    Optional<Figure> ownSeries() {
        Map<String, List<Optional<Trace>>> byName = new LinkedHashMap<>();
        for (Findings.Run run : findings.runs()) {
            for (Estimates own : run.result().series()) {
                List<String> names = own.values().columns();
                IntStream.range(0, names.size())
                        .forEach(i -> byName.computeIfAbsent(names.get(i), name -> new ArrayList<>())
                                .add(Trace.of(run, findings.penOf(run), own, i).map(Trace::whole)));
            }
        }
        TimeFigure figure = new TimeFigure(findings);
        byName.forEach((name, traces) ->
                figure.panel(Message.ofText(name), Message.ofText(name.replace('_', ' ')), traces.stream()));
        return figure.figure("observer-series", Texts.NONE);
    }

    /** Each observer's largest relative error among the classes, on a log axis. */
    Optional<Figure> errors(TimeSeries truth) {
        Map<Findings.Run, Points> errors = new LinkedHashMap<>();
        for (Findings.Run run : findings.runs()) {
            TimeSeries stock = run.result().stock().values();
            errors.put(run, Points.of(stock.times().first(truth.times().size()), k -> largestError(stock, truth, k)));
        }
        errors.values().removeIf(Points::isEmpty);
        if (errors.isEmpty()) {
            return Optional.empty();
        }
        DoubleSummaryStatistics range =
                errors.values().stream().flatMapToDouble(Points::values).summaryStatistics();
        Panel panel = new Panel(
                Message.of("report-error-worst-class", "Error of the worst class"),
                findings.timeAxis(),
                Axis.ofDecades(
                        Message.of("report-estimate-truth-1", "|estimate ÷ truth − 1|"),
                        Math.min(range.getMin(), 1),
                        Math.min(range.getMax(), MOST_ERROR)),
                errors.entrySet().stream()
                        .map(error -> Mark.line(error.getValue(), findings.penOf(error.getKey())))
                        .toList(),
                Message.of("report-relative-error-courses", "Relative error: {courses}")
                        .with(
                                "courses",
                                Texts.spaced(errors.entrySet().stream()
                                        .map(error -> error.getValue()
                                                .inWords(error.getKey().label())))));
        return Optional.of(new Figure(
                "error",
                Message.of(
                        "report-largest-relative-error-among",
                        "The largest relative error among the classes, on a log axis. A straight fall is exponential convergence."),
                Panel.Size.LARGE,
                List.of(panel),
                errors.keySet().stream()
                        .map(run -> LegendKey.line(run.label(), findings.penOf(run)))
                        .toList(),
                TimeFigure.condensed(errors.keySet().stream()
                        .flatMap(run -> run.alarm().stream())
                        .toList())));
    }

    static Message classTitle(String label) {
        return label.matches("\\d+\\+?")
                ? Message.of("report-class-label", "Class {label}").with("label", label)
                : Message.ofText(label);
    }

    private static double largestError(TimeSeries stock, TimeSeries truth, int k) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < truth.columns().size(); i++) {
            if (truth.get(k, i) > 0) {
                largest = Math.max(largest, Math.max(LEAST_ERROR, Math.abs(stock.get(k, i) / truth.get(k, i) - 1)));
            }
        }
        return largest;
    }

    private TimeFigure byClass(
            Optional<TimeSeries> known,
            Message knownLabel,
            Function<Result, Optional<Estimates>> part,
            Message axisTitle) {
        List<String> classes = known.or(() -> findings.runs().stream()
                        .findFirst()
                        .map(run -> run.result().stock().values()))
                .map(TimeSeries::columns)
                .orElse(List.of());
        TimeFigure figure = new TimeFigure(findings);
        // The only class is the total, which has a figure already.
        IntStream.range(0, classes.size() > 1 ? classes.size() : 0)
                .forEach(i -> figure.panel(
                        classTitle(classes.get(i)),
                        axisTitle,
                        Stream.concat(
                                Stream.of(known.flatMap(table -> known(knownLabel, table, i))),
                                findings.runs().stream()
                                        .map(run -> part.apply(run.result())
                                                .flatMap(estimates ->
                                                        Trace.of(run, findings.penOf(run), estimates, i))))));
        return figure;
    }

    private Optional<Trace> known(Message label, TimeSeries table, int column) {
        return Trace.ofKnown(label, findings.penOfKnown(), table.times(), k -> table.get(k, column));
    }
}
