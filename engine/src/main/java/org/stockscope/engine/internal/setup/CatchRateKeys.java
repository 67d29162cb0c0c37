package org.stockscope.engine.internal.setup;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.stockscope.data.Survey;
import org.stockscope.engine.internal.binding.Faults;
import org.stockscope.engine.internal.binding.Site;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.input.UniqueNames;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;

/** The keys of one CPUE under {@code data}. */
record CatchRateKeys(
        @Inline InputTables.Pick table,

        @Param(doc = "what results call it") Optional<String> name,

        @Param(
                doc =
                        "the fraction of the year that has passed when it is taken; by default it is that of the whole year",
                atLeast = 0,
                atMost = 1)
        Optional<Double> timing,

        @Param(key = "use", doc = "false leaves the CPUE out")
        Optional<Boolean> wanted,

        @Inline SurveyKeys.Reading reading) {

    /** Each is an index of the fishable stock. Without a name it is cpue if it is the only one, and else goes by the rows or the column that hold it. */
    static List<Index> all(List<Site> sites, List<String> otherNames, InputTables tables) {
        List<CatchRateKeys> all = Faults.each(sites, site -> tables.keysIn(CatchRateKeys.class, site));
        Set<String> taken = new HashSet<>(otherNames);
        IntStream.range(0, all.size())
                .forEach(i -> all.get(i)
                        .name()
                        .filter(name -> name.isBlank() || !taken.add(name))
                        .ifPresent(name -> {
                            throw sites.get(i)
                                    .fault(Message.of(
                                                    "error-index-name-taken",
                                                    "the name '{name}' is empty or taken: give each index a name of its own")
                                            .with("name", name));
                        }));
        return Faults.each(all, keys -> {
            Table table = keys.reading().read(keys.table(), tables);
            TableChecks.refuseNegative(
                    TableChecks.oneColumn(table, "cpue"),
                    () -> Message.of("error-cpue-negative", "a CPUE cannot be negative"));
            String name =
                    keys.name().orElseGet(() -> UniqueNames.take(all.size() == 1 ? "cpue" : keys.nameIn(table), taken));
            return new Index(
                    keys.use(), name, table, table.place(), keys.timing().map(at -> time -> at));
        });
    }

    /** In a long table all indices stand under one heading. */
    private String nameIn(Table read) {
        return table.where()
                .map(rows -> String.join("-", rows.values()))
                .filter(picked -> !picked.isBlank())
                .orElse(read.columns().get(0));
    }

    private SurveyKeys.Use use() {
        return new SurveyKeys.Use(
                timing,
                name,
                Optional.empty(),
                Optional.empty(),
                wanted.orElse(true),
                Optional.of(Survey.Measure.FISHABLE_BIOMASS),
                Optional.empty());
    }
}
