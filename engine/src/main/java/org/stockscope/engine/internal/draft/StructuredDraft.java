package org.stockscope.engine.internal.draft;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.Message;

/** The experiment of a stock by age or stage. */
record StructuredDraft(Draft draft, Entries entries, ClassTables tables, SeriesFinder series, LengthLines lengths) {
    void withCatchAtAge(ClassTable caught) {
        String key = "  catch_at_age: ";
        List<ClassTable> fleets = tables.fleetsOf(caught);
        Table whole = fleets.size() > 1
                ? Sums.of(fleets.stream().map(ClassTable::table).toList(), label -> label)
                : caught.table();
        Optional<AgeChoices> ages = model(caught, whole);
        draft.line("data:");
        if (fleets.size() > 1) {
            entries.sumOfTables(key, fleets, whole);
        } else if (tables.first(TableKind.CATCH_AT_AGE).isPresent()) {
            table(key, TableKind.CATCH_AT_AGE);
        } else {
            draft.guess(
                    key + entries.reference(caught, key),
                    Message.of("init-only-table-by-age", "the only table by age, taken for the catch in numbers"));
        }
        boolean surveyed = surveys(ages);
        lengths.data();
        table("reference: ", TableKind.REFERENCE);
        UsualLines.smoother(draft, UsualLines.ofCatchAtAge(surveyed), lengths);
    }

    void withKnownFishing(List<SeriesColumn> catches, TableKind kind) {
        ClassTable fishing = tables.first(kind).orElseThrow();
        model(fishing, fishing.table());
        table("  " + kind.key() + ": ", kind);
        draft.line("data:");
        entries.totalCatch(catches, series.lacks(Vocabulary.CATCH));
        boolean weighed =
                hasWeights() && Vocabulary.MASS.matches(catches.get(0).column().heading());
        draft.guess(
                "  catch_unit: " + (weighed ? "biomass" : "numbers"),
                Message.of("init-catch-unit", "numbers (the stock's own unit) or biomass, which needs weights"));
        surveys(Optional.empty());
        lengths.data();
        table("reference: ", TableKind.REFERENCE);
        UsualLines.smoother(
                draft,
                Message.of(
                        "init-smoother-for-known-fishing",
                        "it fits a total catch under known fishing, and gives limits"),
                lengths);
    }

    /** The columns of {@code classes} are the model's classes, and {@code byClass} is the table to name for them. */
    private Optional<AgeChoices> model(ClassTable byClass, Table classes) {
        Optional<AgeChoices> ages = AgeChoices.of(classes);
        draft.line("model:");
        entries.line(
                "  type: " + (ages.isPresent() ? "age" : "stage") + "-structured",
                (ages.isPresent()
                                ? Message.of("init-table-by-age", "{table} is by age")
                                : Message.of("init-table-by-stage", "{table} is by stage"))
                        .with("table", byClass.source().shown()),
                Optional.of(Message.of(
                                "init-columns-may-be-fleets",
                                "if its columns are fleets, add a table named cpue or effort"))
                        .filter(doubt ->
                                (ages.isEmpty() || !tables.letteredIn(byClass).isEmpty())
                                        && tables.first(TableKind.CATCH_AT_AGE).equals(Optional.of(byClass))
                                        && !tables.isSurelyByClass(byClass)));
        ages.ifPresentOrElse(
                choices -> choices.write(draft),
                () -> draft.guess(
                        "  transition: 0.3",
                        Message.of(
                                        "init-transition",
                                        "the share of each stage's survivors that moves up in a year, in the order {stages,all}")
                                .with("stages", classes.columns())));
        if (tables.first(TableKind.NATURAL_MORTALITY).isEmpty()) {
            UsualLines.naturalMortality(draft);
        }
        Stream.of(
                        TableKind.NATURAL_MORTALITY,
                        TableKind.STOCK_WEIGHT,
                        TableKind.CATCH_WEIGHT,
                        TableKind.MATURITY,
                        TableKind.F_BEFORE_SPAWNING,
                        TableKind.M_BEFORE_SPAWNING)
                .forEach(kind -> table("  " + kind.key() + ": ", kind));
        if (tables.first(TableKind.STOCK_WEIGHT).isEmpty()) {
            String key = "  stock_weight: ";
            tables.first(TableKind.CATCH_WEIGHT)
                    .ifPresent(weights -> draft.guess(
                            key + entries.reference(weights, key),
                            Message.of(
                                    "init-catch-weights-stand-in",
                                    "no weights in the stock were found, so those in the catch stand in")));
        }
        return ages;
    }

    /** Says whether there are any. An index without ages needs weights, and for SSB maturity too. */
    private boolean surveys(Optional<AgeChoices> ages) {
        List<ClassTable> byAge = tables.holding(TableKind.SURVEY);
        List<SeriesColumn> indices = series.of(Vocabulary.INDEX, Vocabulary.CPUE).stream()
                .filter(index -> !index.isFaint()
                        && !entries.isUsed(index.column().rows())
                        && byAge.stream()
                                .noneMatch(item ->
                                        item.source().equals(index.column().rows())))
                .toList();
        if (!hasWeights()) {
            indices.forEach(index -> series.passOver(
                    index.column(),
                    Message.of("init-index-needs-weights", "an index without ages needs a table of weights")));
        }
        List<SeriesColumn> weighed = hasWeights() ? indices : List.of();
        if (byAge.isEmpty() && weighed.isEmpty()) {
            return false;
        }
        draft.line("  surveys:");
        SurveyLines lines = new SurveyLines(
                draft, entries, ages, tables.first(TableKind.MATURITY).isPresent());
        byAge.forEach(survey -> lines.write(survey, tables.letteredIn(survey)));
        weighed.forEach(lines::write);
        return true;
    }

    private void table(String key, TableKind kind) {
        entries.table(key, kind, tables.holding(kind));
    }

    private boolean hasWeights() {
        return tables.first(TableKind.STOCK_WEIGHT)
                .or(() -> tables.first(TableKind.CATCH_WEIGHT))
                .isPresent();
    }
}
