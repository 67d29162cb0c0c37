package org.stockscope.engine.internal.draft;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.Message;

/** The experiment for tables in text files or workbooks. The richest data that are there choose the model. */
final class TablesDraft {
    private static final Pattern UNIT = Pattern.compile(".*\\((.+)\\)");

    /** With fewer years of an index, a production model seldom ends ok. */
    private static final int FEWEST_FOR_A_FIT = 8;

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
        List<Item> unnamed = tables.unnamed();
        List<Series> catches = series.of(Vocabulary.CATCH);
        Optional<Item> atAge = tables.first(TableKind.CATCH_AT_AGE)
                .or(() -> unnamed.stream()
                        .findFirst()
                        .filter(only -> unnamed.size() == 1 && catches.stream().allMatch(Series::isFaint)));
        Optional<TableKind> fishing = Stream.of(TableKind.FISHING_MORTALITY, TableKind.HARVEST_FRACTION)
                .filter(kind -> tables.first(kind).isPresent())
                .findFirst();
        if (atAge.isPresent()) {
            withCatchAtAge(atAge.get());
        } else if (!catches.isEmpty() && fishing.isPresent()) {
            withKnownFishing(catches, fishing.get());
        } else if (!catches.isEmpty()
                && !(rates(catches).isEmpty() && series.of(Vocabulary.EFFORT).isEmpty())) {
            if (isShort(rates(catches), catches)) {
                withIndicators(catches);
            } else {
                withCatchRates(catches);
            }
        } else if (lengths.any()) {
            withLengths();
        } else {
            throw new NothingToFit(source, found, series).fault(!catches.isEmpty(), unused());
        }
        Stream.of(unused(), found.others(), found.faults())
                .flatMap(List::stream)
                .forEach(draft::leftOut);
    }

    private void withCatchAtAge(Item caught) {
        String key = "  catch_at_age: ";
        List<Item> fleets = tables.fleetsOf(caught);
        Table whole =
                fleets.size() > 1 ? Sums.of(fleets.stream().map(Item::table).toList(), label -> label) : caught.table();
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

    private void withKnownFishing(List<Series> catches, TableKind kind) {
        Item fishing = tables.first(kind).orElseThrow();
        model(fishing, fishing.table());
        table("  " + kind.key() + ": ", kind);
        draft.line("data:");
        totalCatch(catches);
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

    /** An index that is long enough for a trend, and too short for a fit. */
    private static boolean isShort(List<Series> rates, List<Series> catches) {
        long years = rates.stream()
                .flatMapToDouble(rate -> IntStream.range(0, rate.table().rows())
                        .filter(row -> rate.table().get(row, 0) > 0)
                        .mapToDouble(rate.table()::year))
                .map(Math::floor)
                .distinct()
                .count();
        return years >= 5
                && years < FEWEST_FOR_A_FIT
                && catches.get(0).table().span().step() == 1;
    }

    private void withIndicators(List<Series> catches) {
        draft.line("model:");
        lengths.lifeHistory("  ");
        draft.line("data:");
        totalCatch(catches);
        new CatchRateLines(draft, entries, rates(catches), List.of()).write(catches, false);
        lengths.data();
        draft.line("observers:");
        draft.line(
                "  - type: indicators",
                Message.of("init-indicators", "the index has too few years for a production model"));
        if (lengths.any()) {
            draft.line("  - type: lbspr");
        }
        draft.guess(
                "forecast: {options: [{rule: " + (lengths.any() ? "rfb" : "rb") + "}]}",
                Message.of(
                        "init-empirical-rule",
                        "it starts from the recent catch; if a catch was advised, add last_advice"));
    }

    private void withCatchRates(List<Series> catches) {
        List<Series> rates = rates(catches);
        draft.line("model:");
        draft.line(
                "  type: surplus-production",
                rates.isEmpty()
                        ? Message.of("init-catch-and-effort", "there are no ages, only a catch and its effort")
                        : Message.of("init-catch-and-rate", "there are no ages, only a catch and a catch rate"));
        draft.guess(
                "  shape: schaefer",
                Message.of("init-schaefer", "the stock grows fastest at half its unfished size; with fox, at 37%"));
        long steps = Math.round(1 / catches.get(0).table().span().step());
        if (steps > 1) {
            draft.line("  steps_per_year: " + steps, Message.of("init-steps-per-year", "as the catch has"));
        }
        draft.offer("conventions: spict");
        draft.comment(
                " ",
                Message.of(
                        "init-initial-depletion",
                        "If the stock was already fished down in the first year, add its share: initial_depletion: {estimate: 0.5, prior_sd: 0.3}"));
        if (rates.isEmpty()) {
            entries.series(
                    "effort: ",
                    series.of(Vocabulary.EFFORT),
                    Message.of("init-effort", "the effort that took the catch"),
                    series.lacks(Vocabulary.EFFORT));
        }
        draft.line("data:");
        totalCatch(catches);
        if (!rates.isEmpty()) {
            new CatchRateLines(draft, entries, rates, series.errors(found).toList()).write(catches, true);
        }
        lengths.data();
        Matcher unit = UNIT.matcher(catches.get(0).column().heading());
        if (unit.matches()) {
            draft.line(
                    "units: {weight: " + Draft.quoted(unit.group(1)) + "}",
                    Message.of("init-unit-from-heading", "from the catch's heading; only a label"));
        }
        UsualLines.smoother(
                draft,
                Message.of("init-smoother-for-catch-rates", "it allows for noise, and gives MSY with limits"),
                lengths);
    }

    /** A faint sign of an index does not outweigh an effort, and the fleets that make up the catch are no indices. */
    private List<Series> rates(List<Series> catches) {
        List<Series> rates = series.of(Vocabulary.CPUE, Vocabulary.INDEX);
        boolean faint = rates.stream().allMatch(Series::isFaint);
        return faint
                        && (!series.of(Vocabulary.EFFORT).isEmpty()
                                || Sums.isSum(
                                        catches.get(0).table(),
                                        rates.stream().map(Series::table).toList()))
                ? List.of()
                : rates;
    }

    /** One fleet's catch is not the stock's, so fleets are added up, unless one column is the sum of the rest. */
    private void totalCatch(List<Series> catches) {
        String key = "  catch: ";
        Series first = catches.get(0);
        List<Series> fleets = catches.stream()
                .filter(other -> first.isPart()
                        && other.isPart()
                        && Hint.LANDINGS.in(other.name()) == Hint.LANDINGS.in(first.name())
                        && (other.column().heading().equals(first.column().heading())
                                || other.column().key().isEmpty()))
                .toList();
        Optional<Series> sum = fleets.stream()
                .filter(total -> fleets.size() > 2
                        && Sums.isSum(
                                total.table(),
                                fleets.stream()
                                        .filter(other -> !other.equals(total))
                                        .map(Series::table)
                                        .toList()))
                .findFirst();
        if (sum.isPresent()) {
            entries.guess(
                    key + "{" + entries.keys(sum.get(), key) + "}",
                    Message.of("init-sum-of-columns", "it is the sum of the columns beside it"),
                    sum.get().isLanded());
        } else if (fleets.size() > 1) {
            entries.sumOfSeries(key, fleets);
        } else {
            entries.series(key, catches, UsualLines.TOTAL_CATCH, series.lacks(Vocabulary.CATCH));
        }
    }

    /** {@code classes} is the table whose columns are the model's classes. */
    private Optional<AgeChoices> model(Item byClass, Table classes) {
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
        List<Item> byAge = tables.holding(TableKind.SURVEY);
        Map<Boolean, List<Series>> indices = series.of(Vocabulary.INDEX, Vocabulary.CPUE).stream()
                .filter(index -> !index.isFaint()
                        && !entries.isUsed(index.column().rows())
                        && byAge.stream()
                                .noneMatch(item ->
                                        item.source().equals(index.column().rows())))
                .collect(Collectors.partitioningBy(index -> hasWeights()));
        indices.getOrDefault(false, List.of())
                .forEach(index -> series.passOver(
                        index.column(),
                        Message.of("init-index-needs-weights", "an index without ages needs a table of weights")));
        List<Series> weighed = indices.getOrDefault(true, List.of());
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

    private List<Message> unused() {
        return entries.unused(found, series::reasonFor);
    }
}
