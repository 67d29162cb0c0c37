package org.stockscope.engine.internal.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Series;
import org.stockscope.data.Survey;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.engine.internal.binding.Faults;
import org.stockscope.engine.internal.binding.Site;
import org.stockscope.engine.internal.binding.TreeEdits;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Place;
import org.stockscope.text.Labels;
import org.stockscope.text.Words;

/** The keys of one survey under {@code data}. */
record SurveyKeys(@Inline InputTables.Pick table, @Inline Use use) {
    /** The keys that say what a survey is, and how much of it to use. */
    record Use(
            @Param(
                    doc = "the fraction of the year that has passed when it is taken; a Lowestoft file gives its own",
                    atLeast = 0,
                    atMost = 1)
            double timing,

            @Param(doc = "what results call it") Optional<String> name,

            @Param(doc = "the ages to use; for an index of biomass, those that it counts")
            Optional<AgeRange> ages,

            @Param(doc = "the years to use") Optional<AgeRange> years,

            @Param(key = "use", doc = "false leaves the survey out", orElse = "true")
            boolean wanted,

            @Param(doc = "what the index is proportional to")
            Optional<Survey.Measure> measures,

            @Param(doc = "true if its oldest age counts all older fish too, as it does under a heading such as 8+")
            Optional<Boolean> plusGroup) {}

    /** A survey whose table has been read. */
    record Read(Use keys, String name, Table table, Place place) {
        /** Each column of CPUE is an index of the fishable stock in mid-year, named cpue if it is the only one, else by its heading. */
        static List<Read> ofCatchRates(List<Table> tables, List<String> otherNames) {
            Use use = new Use(
                    0.5,
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    true,
                    Optional.of(Survey.Measure.FISHABLE_BIOMASS),
                    Optional.empty());
            Set<String> taken = new HashSet<>(otherNames);
            return tables.stream()
                    .map(table -> {
                        ObservedData.refuseNegative(ObservedData.oneColumn(table, "cpue"), "CPUE");
                        String base =
                                tables.size() == 1 ? "cpue" : table.columns().get(0);
                        String name = base;
                        for (int repeat = 2; !taken.add(name); repeat++) {
                            name = base + "-" + repeat;
                        }
                        return new Read(use, name, table, Place.of(table.source()));
                    })
                    .toList();
        }

        /** From the first to the last wanted time with an index above zero, if there is one. */
        Optional<Timeline> span() {
            int[] wanted = IntStream.range(0, table.rows())
                    .filter(row -> isWanted(table.year(row)))
                    .toArray();
            Timeline all = table.span();
            if (wanted.length == 0) {
                throw place.fault("years leaves nothing of " + table.source() + ", which runs from "
                        + Words.time(all.at(0)) + " to " + Words.time(all.last()) + ": widen it, or set use: false");
            }
            int[] used = Arrays.stream(wanted)
                    .filter(row ->
                            IntStream.range(0, table.columns().size()).anyMatch(column -> table.get(row, column) > 0))
                    .map(row -> all.indexOf(table.year(row)))
                    .toArray();
            return used.length == 0
                    ? Optional.empty()
                    : Optional.of(Timeline.of(all.at(used[0]), all.step(), used[used.length - 1] - used[0] + 1));
        }

        /** This survey on the catch's whole years, if it is yearly too but dated within each year. */
        Read inWholeYears(Set<Message> warnings) {
            double offset = table.year(0) - Math.floor(table.year(0));
            if (offset == 0 || Math.abs(table.span().step() - 1) > 1e-6) {
                return this;
            }
            boolean isCatchRate = keys.measures().equals(Optional.of(Survey.Measure.FISHABLE_BIOMASS));
            if (Math.abs(offset - keys.timing()) > 0.01) {
                Message taken = isCatchRate
                        ? Message.of("taken-as-whole-year", "as that of the whole year")
                        : Message.of("taken-at-timing", "at its timing, {timing}")
                                .with("timing", keys.timing());
                warnings.add(Message.of(
                                "index-dated-within-year",
                                "{place} is dated {offset} into each year. Each value is joined to its year, and taken {how}.")
                        .at(table.place())
                        .with("offset", offset)
                        .with("how", taken));
            }
            int width = table.columns().size();
            return new Read(
                    keys,
                    name,
                    new Table(
                            new Table.Origin(
                                    table.source(),
                                    table.title(),
                                    cell -> table.placeOf(cell / width, cell % width),
                                    table.warnings()),
                            table.columns(),
                            IntStream.range(0, table.rows())
                                    .mapToDouble(row -> Math.rint(table.year(row) - offset))
                                    .toArray(),
                            1,
                            table.values().toArray()),
                    place);
        }

        Series over(ClassLayout layout, Timeline times) {
            return valuesOver(layout, times).withRowsAt(time -> table.span().indexOf(time) >= 0 && isWanted(time));
        }

        private boolean isWanted(double time) {
            return keys.years()
                    .map(years -> years.contains((int) Math.floor(time + 1e-9)))
                    .orElse(true);
        }

        private Series valuesOver(ClassLayout layout, Timeline times) {
            String header = table.columns().get(0);
            boolean byClass = table.columns().size() > 1
                    || layout.classOf(header) >= 0
                    || Labels.ageOf(header).isPresent();
            Survey.Measure measure = keys.measures().orElse(byClass ? Survey.Measure.NUMBERS : Survey.Measure.SSB);
            if (measure != Survey.Measure.NUMBERS) {
                ObservedData.oneColumn(table, "a survey of " + Words.of(measure));
                if (keys.plusGroup().orElse(false)) {
                    throw place.fault("the survey " + name + " has no ages, and so no plus group: remove plus_group");
                }
                Series index = Series.of(
                        new Survey(name, keys.timing(), measure, index(times, List.of(header), List.of(List.of(0)))));
                return keys.ages()
                        .map(ages -> index.withClasses(some(
                                layout.labels().stream().filter(ages::contains).toList(), layout)))
                        .orElse(index);
            }
            List<List<Integer>> all = layout.columnsIn(table);
            List<Integer> seen = IntStream.range(0, layout.size())
                    .filter(i -> !all.get(i).isEmpty())
                    .filter(i -> keys.ages()
                            .map(ages -> ages.contains(layout.labels().get(i)))
                            .orElse(true))
                    .boxed()
                    .toList();
            int oldest = some(seen, layout).get(seen.size() - 1);
            List<List<Integer>> groups =
                    new ArrayList<>(seen.stream().map(all::get).toList());
            for (int i : seen.subList(0, seen.size() - 1)) {
                if (isOpenEnded(all.get(i))) {
                    throw place.fault("the survey's column '"
                            + table.columns().get(all.get(i).get(0))
                            + "' is a plus group, but it has older ages too: correct the heading");
                }
            }
            boolean plusGroup = keys.plusGroup().orElse(isOpenEnded(all.get(oldest)));
            if (plusGroup) {
                groups.set(
                        seen.size() - 1,
                        all.subList(oldest, all.size()).stream()
                                .flatMap(List::stream)
                                .toList());
            }
            Series index = Series.of(new Survey(
                    name,
                    keys.timing(),
                    measure,
                    index(times, seen.stream().map(layout.labels()::get).toList(), groups)));
            return plusGroup ? index.withPlusGroup() : index;
        }

        private boolean isOpenEnded(List<Integer> columns) {
            return table.columns().get(columns.get(0)).endsWith("+");
        }

        private <T> List<T> some(List<T> classes, ClassLayout layout) {
            if (classes.isEmpty()) {
                throw place.fault("the survey " + name + " has none of " + layout.described()
                        + ": correct ages, or set use: false");
            }
            return classes;
        }

        private TimeSeries index(Timeline times, List<String> labels, List<List<Integer>> groups) {
            Timeline used = span().orElse(times.first(0));
            return TimeSeries.of(
                    times,
                    labels,
                    k -> groups.stream()
                            .mapToDouble(group -> used.indexOf(times.at(k)) < 0 ? Double.NaN : sum(times.at(k), group))
                            .toArray());
        }

        /** A negative value marks a missing one, and must not be added to the others. */
        private double sum(double year, List<Integer> columns) {
            double[] values = columns.stream()
                    .mapToDouble(column -> table.at(year, column))
                    .toArray();
            return Arrays.stream(values)
                    .filter(value -> value < 0)
                    .findFirst()
                    .orElse(Arrays.stream(values).sum());
        }
    }

    /** The surveys that are to be used, after the catch rates. */
    static List<Read> all(DataKeys data, Binder binder, InputTables tables) {
        List<Site> sites = data.surveys().orElse(List.of());
        List<String> names = TreeEdits.uniqueNames(sites);
        List<Read> surveys = Faults.each(
                        IntStream.range(0, sites.size()).boxed().toList(), i -> {
                            Node node = sites.get(i).node();
                            SurveyKeys keys = binder.record(SurveyKeys.class, node, "", List.of());
                            return new Read(keys.use(), names.get(i), tables.read(keys.table()), node.place());
                        })
                .stream()
                .filter(survey -> survey.keys().wanted())
                .toList();
        return Stream.concat(Read.ofCatchRates(data.cpue().orElse(List.of()), names).stream(), surveys.stream())
                .toList();
    }
}
