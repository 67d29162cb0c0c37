package org.stockscope.engine.internal.setup;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.binding.Faults;
import org.stockscope.engine.internal.screening.Screening;
import org.stockscope.io.internal.input.Table;
import org.stockscope.observer.Problem;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;
import org.stockscope.stock.Efforts;
import org.stockscope.stock.ObservationModel;
import org.stockscope.text.Labels;

/** Joins the tables under {@code data} by year. A year that a table lacks is a missing observation. */
final class ObservedData {
    /** A gap longer than this, and than the table itself, is taken for a mistyped year. */
    private static final int LONGEST_GAP = 50;

    private final DataKeys keys;
    private final List<Index> surveys;
    private final Optional<Table> lengths;
    private final InputTables tables;
    private final Catches catches;
    private final Timeline times;

    ObservedData(DataKeys keys, Catches catches, InputTables tables, Set<Message> warnings) {
        List<Index> dated = SurveyKeys.all(keys, tables);
        lengths =
                keys.lengths().map(site -> tables.keysIn(LengthKeys.class, site).read(tables));
        this.tables = tables;
        this.keys = keys;
        this.catches = catches;
        List<Table> catchTables = Stream.of(
                        keys.catchTables(), catches.tables(), catches.totals().values())
                .flatMap(Collection::stream)
                .distinct()
                .toList();
        Timeline steps = catchTables.stream()
                .map(Table::span)
                .min(Comparator.comparingDouble(Timeline::step))
                .orElse(Timeline.years(0, 0));
        surveys = dated.stream().map(survey -> survey.on(steps, warnings)).toList();
        keys.discards()
                .ifPresent(table -> TableChecks.refuseNegative(
                        TableChecks.oneColumn(table, "discards"),
                        () -> Message.of("error-discard-negative", "a discard cannot be negative")));
        keys.totalCatch().ifPresent(table -> TableChecks.oneColumn(table, "catch"));
        keys.firstClassCatch().ifPresent(table -> TableChecks.oneColumn(table, "first_class_catch"));
        catches.tables().forEach(TableChecks::refuseSeries);
        List<Timeline> spans = new ArrayList<>();
        List<Table> sources = new ArrayList<>(catchTables);
        for (Table table : catchTables) {
            TableChecks.refuseNegative(
                    table, () -> Message.of("error-observed-catch-negative", "a catch cannot be negative"));
            List<Double> skipped = skippedYears(table);
            if (!skipped.isEmpty()) {
                warnings.add(Message.of(
                                "years-skipped",
                                "{place} has no row for {times,time}: the catch there is taken as missing.")
                        .at(table.place())
                        .with("times", skipped.stream().mapToDouble(Double::doubleValue)));
            }
            int last = table.rows() - 1;
            while (last > 0 && table.isEmpty(last)) {
                last--;
            }
            if (last < table.rows() - 1) {
                warnings.add(Message.of(
                                "table-ends-early",
                                "{place} has no value after {time,time}, so it is taken to end there.")
                        .at(table.place())
                        .with("time", table.year(last)));
            }
            spans.add(table.span().first(table.span().indexOf(table.year(last)) + 1));
        }
        lengths.ifPresent(table -> {
            skippedYears(table);
            // A year's sample stands at its first step.
            spans.add(Timeline.of(
                    table.year(0), steps.step(), (int) Math.rint((table.span().size() - 1) / steps.step()) + 1));
            sources.add(table);
        });
        for (Index survey : surveys) {
            skippedYears(survey.table());
            survey.span().ifPresent(span -> {
                spans.add(span);
                sources.add(survey.table());
            });
        }
        double step = spans.stream().mapToDouble(Timeline::step).min().orElseThrow();
        double first = spans.stream().mapToDouble(span -> span.at(0)).min().orElseThrow();
        times = Timeline.of(
                first,
                step,
                (int) Math.rint((spans.stream()
                                                .mapToDouble(Timeline::last)
                                                .max()
                                                .orElseThrow()
                                        - first)
                                / step)
                        + 1);
        for (int i = 0; i < spans.size(); i++) {
            if (times.indexOf(spans.get(i).at(0)) < 0
                    || (spans.get(i).size() > 1 && Math.abs(spans.get(i).step() / step - 1) > 1e-6)) {
                int other = i > 0
                        ? 0
                        : IntStream.range(1, spans.size())
                                .filter(j -> !isAlike(spans.get(0), spans.get(j)))
                                .findFirst()
                                .orElse(1);
                throw sources.get(Math.max(i, other))
                        .place()
                        .fault(Message.of(
                                        "error-tables-spaced-otherwise",
                                        "the tables under data are not spaced alike: this one has {spacing}, and {file} has {other}. Give them all the same times, with empty cells where needed")
                                .with("spacing", spacingOf(spans.get(Math.max(i, other))))
                                .with("file", sources.get(0).source())
                                .with("other", spacingOf(spans.get(0))));
            }
        }
        if (times.size() > spans.stream().mapToLong(Timeline::size).sum() + LONGEST_GAP) {
            throw sources.get(0).place()
                    .fault(Message.of(
                                    "error-tables-far-apart",
                                    "the tables' years lie far apart, from {first,time} to {last,time}: write them the same way in every table")
                            .with("first", times.at(0))
                            .with("last", times.last()));
        }
    }

    private static boolean isAlike(Timeline one, Timeline other) {
        double apart = (other.at(0) - one.at(0)) / one.step();
        return Math.abs(one.step() / other.step() - 1) < 1e-6 && Math.abs(apart - Math.rint(apart)) < 1e-6;
    }

    private static Message spacingOf(Timeline span) {
        return Message.of("error-spacing-of-table", "times {step} apart from {first,time}")
                .with("step", span.step())
                .with("first", span.at(0));
    }

    Timeline times() {
        return times;
    }

    /** The observations. A total or first-class catch that is not given is worked out from the catch at age. */
    Observations read(ClassLayout layout, Problem problem, Screening screening, Set<Message> warnings) {
        keys.totalCatch()
                .filter(table -> layout.dropsClasses())
                .ifPresent(table -> warnings.add(Message.of(
                                "total-catch-of-dropped-ages",
                                "ages leaves out some classes, but the total catch in {place} is used as it is. It must not include them.")
                        .at(table.place())));
        keys.firstClassCatch().ifPresent(table -> {
            String header = table.columns().get(0);
            if (layout.found().stream().map(Labels::keyOf).anyMatch(Labels.keyOf(header)::equals)
                    && layout.classOf(header) != 0) {
                throw table.place()
                        .fault(Message.of(
                                        "error-first-class-catch-of-other-class",
                                        "first_class_catch is the column '{column}', but the first class is {class}: pick that column")
                                .with("column", header)
                                .with("class", layout.labels().get(0)));
            }
        });
        List<Series> efforts = Efforts.series(problem, times);
        Function<String, IntPredicate> idle = fleet -> k -> efforts.stream()
                        .filter(effort -> List.of(Series.ALL_FLEETS, fleet).contains(effort.fleet())
                                || fleet.equals(Series.ALL_FLEETS))
                        .allMatch(effort -> effort.values().get(k, 0) == 0)
                || Stream.of(keys.closed().orElse(List.of()), catches.closed().getOrDefault(fleet, List.of()))
                        .anyMatch(years -> years.contains((int) Math.floor(times.at(k) + 1e-9)));
        IntPredicate unfished = idle.apply(Series.ALL_FLEETS);
        BiFunction<Series, Table, Series> screened =
                (series, table) -> screening.observed(series, table.place(), idle.apply(series.fleet()));
        List<Series> byFleet = catches.withClosures(
                Stream.concat(
                                catches.totalsOver(times, screened).stream(),
                                catches.over(layout, times, screened).stream())
                        .toList(),
                times);
        Optional<TimeSeries> atAge = Observations.ofSeries(times, byFleet).catchAtAge();
        BiFunction<Series.Kind, Optional<Table>, Series> caught = (kind, given) -> given.map(table ->
                        screening.observed(series(kind, k -> table.at(times.at(k), 0)), table.place(), unfished))
                .orElseGet(() -> series(
                        kind,
                        atAge.map(numbers -> ObservationModel.summed(kind, problem, times, numbers::row))
                                .orElse(k -> Double.NaN)));
        List<Series> all = new ArrayList<>(efforts);
        if (catches.totals().isEmpty()) {
            all.add(caught.apply(Series.Kind.CATCH, keys.totalCatch()));
        }
        all.add(caught.apply(Series.Kind.FIRST_CLASS_CATCH, keys.firstClassCatch()));
        all.addAll(byFleet);
        all.addAll(Faults.each(
                surveys,
                survey -> screening.observed(
                        survey.over(layout, times), survey.table().place(), unfished)));
        lengths.ifPresent(table -> all.add(Series.planned("lengths", Series.Kind.LENGTHS, table.columns())
                .withValues(
                        times,
                        k -> IntStream.range(0, table.columns().size())
                                .mapToDouble(column -> table.span().indexOf(times.at(k)) < 0
                                        ? Double.NaN
                                        : table.at(times.at(k), column))
                                .toArray())));
        keys.discards().ifPresent(table -> all.add(discards(table)));
        return Observations.ofSeries(times, new ObservationErrors(keys, layout, tables, warnings).addedTo(all));
    }

    private Series discards(Table table) {
        Table caught = keys.totalCatch().orElseThrow();
        if (!isAlike(table.span(), caught.span())) {
            throw table.place()
                    .fault(Message.of(
                            "error-discards-spaced-otherwise",
                            "the discards are not spaced like the catch: give both the same times"));
        }
        IntStream.range(0, table.rows())
                .filter(row -> table.get(row, 0) > caught.at(table.year(row), 0))
                .findFirst()
                .ifPresent(row -> {
                    throw table.fault(
                            row,
                            0,
                            Message.of(
                                    "error-discards-above-catch",
                                    "the discards are more than the catch, which must hold them: give landings plus discards as the catch"));
                });
        return series(Series.Kind.DISCARDS, k -> table.at(times.at(k), 0));
    }

    private Series series(Series.Kind kind, IntToDoubleFunction values) {
        return Series.planned(kind, List.of()).withValues(times, k -> new double[] {values.applyAsDouble(k)});
    }

    private static List<Double> skippedYears(Table table) {
        List<Double> skipped = new ArrayList<>();
        for (int row = 1; row < table.rows(); row++) {
            double before = table.year(row - 1);
            double step = table.span().step();
            int steps = (int) Math.rint((table.year(row) - before) / step);
            if (steps > Math.max(LONGEST_GAP, table.rows())) {
                throw table.placeOf(row == 1 ? 0 : row, 0)
                        .fault(Message.of(
                                        "error-year-mistyped",
                                        "the years jump from {before,time} to {after,time}: correct the year")
                                .with("before", before)
                                .with("after", table.year(row)));
            }
            IntStream.range(1, steps).mapToObj(k -> before + k * step).forEach(skipped::add);
        }
        return skipped;
    }
}
