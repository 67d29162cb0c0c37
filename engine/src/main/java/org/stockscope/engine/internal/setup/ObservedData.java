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
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;
import org.stockscope.stock.Efforts;
import org.stockscope.stock.ObservationModel;

/** Joins the tables under {@code data} by year. A year that a table lacks is a missing observation. */
final class ObservedData {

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
        DataTimes all = new DataTimes();
        for (Table table : catchTables) {
            TableChecks.refuseNegative(
                    table, () -> Message.of("error-observed-catch-negative", "a catch cannot be negative"));
            all.addCatch(table, warnings);
        }
        lengths.ifPresent(table -> all.addLengths(table, steps.step()));
        surveys.forEach(all::addIndex);
        times = all.joined();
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
        if (!DataTimes.isAlike(table.span(), caught.span())) {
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
}
