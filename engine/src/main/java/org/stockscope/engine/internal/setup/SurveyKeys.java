package org.stockscope.engine.internal.setup;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Survey;
import org.stockscope.engine.internal.binding.Faults;
import org.stockscope.engine.internal.binding.ItemNames;
import org.stockscope.engine.internal.binding.Site;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;

/** The keys of one survey under {@code data}. */
record SurveyKeys(
        @Inline InputTables.Pick table,
        @Inline Use use,
        @Inline Reading reading) {

    /** The keys that say how the table of any index is to be taken. */
    record Reading(
            @Param(doc = "true to take each value at its own day, where the table has dates")
            Optional<Boolean> dated,

            @Param(
                    doc =
                            "the yearly gain in fishing power, as 0.02; each value is divided by the gain since the first",
                    above = -1,
                    below = 1)
            Optional<Double> creep) {

        Table read(InputTables.Pick pick, InputTables tables) {
            Table table = tables.index(pick, dated.orElse(false));
            double first = IntStream.range(0, table.rows())
                    .filter(row -> !table.isEmpty(row))
                    .mapToDouble(table::year)
                    .findFirst()
                    .orElse(0);
            return creep.map(gain -> table.changed((time, label, value) -> value / Math.pow(1 + gain, time - first)))
                    .orElse(table);
        }
    }
    /** The keys that say what a survey is, and how much of it to use. */
    record Use(
            @Param(
                    doc =
                            "the fraction of the year that has passed when it is taken; a Lowestoft file gives its own, and so do times such as 2001.25",
                    atLeast = 0,
                    atMost = 1)
            Optional<Double> timing,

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

    /** The surveys that are to be used, after the catch rates. */
    static List<Index> all(DataKeys data, InputTables tables) {
        List<Site> sites = data.surveys().orElse(List.of());
        List<String> names = ItemNames.unique(sites);
        List<Index> surveys =
                Faults.each(IntStream.range(0, sites.size()).boxed().toList(), i -> {
                    SurveyKeys keys = tables.keysIn(SurveyKeys.class, sites.get(i));
                    Table table = keys.reading().read(keys.table(), tables);
                    if (keys.use().timing().isEmpty() && Index.isInWholeYears(table)) {
                        throw sites.get(i)
                                .fault(
                                        Message.of(
                                                "error-timing-missing",
                                                "the key timing is missing: add it (the fraction of the year that has passed when it is taken)"));
                    }
                    return new Index(
                            keys.use(), names.get(i), table, sites.get(i).node().place(), Optional.empty());
                });
        return Stream.concat(CatchRateKeys.all(data.cpue().orElse(List.of()), names, tables).stream(), surveys.stream())
                .filter(index -> index.keys().wanted())
                .toList();
    }
}
