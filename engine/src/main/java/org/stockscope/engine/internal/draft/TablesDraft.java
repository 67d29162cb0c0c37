package org.stockscope.engine.internal.draft;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.Message;

/** Chooses the experiment for tables in text files or workbooks, by the richest data among them. */
final class TablesDraft {

    private final Draft draft;
    private final Inventory found;
    private final Path source;
    private final ClassTables tables;
    private final SeriesFinder series;
    private final Entries entries;
    private final LengthLines lengths;

    TablesDraft(Draft draft, Inventory found, Path source) {
        this.draft = draft;
        this.found = found;
        this.source = source;
        tables = new ClassTables(found);
        series = new SeriesFinder(found);
        entries = new Entries(draft);
        lengths = new LengthLines(draft, entries, found.lengths());
    }

    void write() {
        List<ClassTable> unnamed = tables.unnamed();
        List<SeriesColumn> catches = series.of(Vocabulary.CATCH);
        Optional<ClassTable> atAge = tables.first(TableKind.CATCH_AT_AGE)
                .or(() -> unnamed.stream()
                        .findFirst()
                        .filter(only -> unnamed.size() == 1 && catches.stream().allMatch(SeriesColumn::isFaint)));
        Optional<TableKind> fishing = Stream.of(TableKind.FISHING_MORTALITY, TableKind.HARVEST_FRACTION)
                .filter(kind -> tables.first(kind).isPresent())
                .findFirst();
        StructuredDraft structured = new StructuredDraft(draft, entries, tables, series, lengths);
        BiomassDraft biomass = new BiomassDraft(draft, entries, series, lengths, catches);
        if (atAge.isPresent()) {
            structured.withCatchAtAge(atAge.get());
        } else if (!catches.isEmpty() && fishing.isPresent()) {
            structured.withKnownFishing(catches, fishing.get());
        } else if (biomass.hasData()) {
            biomass.write();
        } else if (lengths.any()) {
            withLengths();
        } else {
            throw new NothingToFit(source, found, series).fault(!catches.isEmpty(), unused());
        }
        Stream.of(unused(), found.others(), found.faults())
                .flatMap(List::stream)
                .forEach(draft::leftOut);
    }

    private void withLengths() {
        draft.line("model:");
        lengths.lifeHistory("  ");
        draft.line("data:");
        lengths.data();
        draft.line("observers:");
        draft.line(
                "  - type: lbspr",
                Message.of("init-lbspr-alone", "there are lengths, but no ages, and no catch with an index"));
    }

    private List<Message> unused() {
        return new UnusedTables(found, entries, series).all();
    }
}
