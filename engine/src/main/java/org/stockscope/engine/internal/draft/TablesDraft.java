package org.stockscope.engine.internal.draft;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.BadInputException;
import org.stockscope.text.Words;

/** The experiment for tables in text files or workbooks. The richest data that are there choose the model. */
final class TablesDraft {
    private final Draft draft;
    private final Inventory found;
    private final Path source;
    private final Set<String> used = new HashSet<>();

    TablesDraft(Draft draft, Inventory found, Path source) {
        this.draft = draft;
        this.found = found;
        this.source = source;
    }

    void write() {

        List<Inventory.Item> unnamed = found.items().stream()
                .filter(item -> item.isByClass()
                        && !item.table().isYearless()
                        && item.kind().isEmpty())
                .toList();
        List<Inventory.Series> catches = found.series(Vocabulary.CATCH);
        Optional<Inventory.Item> atAge = first(TableKind.CATCH_AT_AGE)
                .or(() -> unnamed.stream().findFirst().filter(only -> unnamed.size() == 1 && catches.isEmpty()));
        Optional<Inventory.Item> fishing =
                first(TableKind.FISHING_MORTALITY).or(() -> first(TableKind.HARVEST_FRACTION));
        if (atAge.isPresent()) {
            withCatchAtAge(atAge.get());
        } else if (!catches.isEmpty() && fishing.isPresent()) {
            withKnownFishing(catches, fishing.get());
        } else if (!catches.isEmpty()
                && Stream.of(Vocabulary.CPUE, Vocabulary.EFFORT, Vocabulary.INDEX)
                        .anyMatch(kind -> !found.series(kind).isEmpty())) {
            withCatchRates(catches);
        } else {
            throw nothingToFit(!catches.isEmpty());
        }
        found.items().stream().filter(item -> !used.contains(item.shown())).forEach(item -> {
            List<String> left = item.table().columns().stream()
                    .filter(column -> !used.contains(item.shown() + "/" + column))
                    .toList();
            if (!left.isEmpty()) {
                draft.leftOut(item.shown() + " (" + Words.some(left) + ")");
            }
        });
        found.faults().forEach(draft::leftOut);
    }

    private void withCatchAtAge(Inventory.Item caught) {
        Optional<AgeChoices> ages = model(caught);
        draft.line("data:", "");
        if (caught.kind().isPresent()) {
            table("  catch_at_age: ", TableKind.CATCH_AT_AGE);
        } else {
            draft.guess(
                    "  catch_at_age: " + reference(caught), "the only table by age, taken for the catch in numbers");
        }
        boolean surveyed = surveys(ages);
        table("reference: ", TableKind.REFERENCE);
        UsualLines.smoother(
                draft,
                surveyed
                        ? "it fits catch at age and surveys, and gives limits"
                        : "there is no survey, so its last years are weakly known");
    }

    private void withKnownFishing(List<Inventory.Series> catches, Inventory.Item fishing) {
        model(fishing);
        TableKind kind = fishing.kind().orElseThrow();
        table("  " + kind.key() + ": ", kind);
        draft.line("data:", "");
        series("  catch: ", catches, "the total catch");

        draft.guess(
                "  catch_unit: "
                        + (hasWeights()
                                        && Vocabulary.MASS.matches(
                                                catches.get(0).column())
                                ? "biomass"
                                : "numbers"),
                "numbers (the stock's own unit) or biomass, which needs weights");
        surveys(Optional.empty());
        table("reference: ", TableKind.REFERENCE);
        UsualLines.smoother(draft, "it fits a total catch under known fishing, and gives limits");
    }

    private void withCatchRates(List<Inventory.Series> catches) {
        List<Inventory.Series> rates = Stream.of(Vocabulary.CPUE, Vocabulary.INDEX)
                .flatMap(kind -> found.series(kind).stream())
                .toList();
        draft.line("model:", "");
        draft.line(
                "  type: surplus-production",
                "there are no ages, only a catch and " + (rates.isEmpty() ? "its effort" : "a catch rate"));
        draft.guess("  shape: schaefer", "the stock grows fastest at half its unfished size; with fox, at 37%");
        draft.comment(
                " If the stock was already fished down in the first year, add its share: initial_depletion: {estimate: 0.5, prior_sd: 0.3}");
        if (rates.isEmpty()) {
            series("effort: ", found.series(Vocabulary.EFFORT), "the effort that took the catch");
        }
        draft.line("data:", "");
        series("  catch: ", catches, "the total catch");
        if (!rates.isEmpty()) {
            draft.line("  cpue:", "each is taken as proportional to the stock");
            rates.forEach(rate ->
                    draft.line("    - " + reference(rate), rate.item().table().extent()));
        }
        Matcher unit = Pattern.compile(".*\\((.+)\\)").matcher(catches.get(0).column());
        if (unit.matches()) {
            draft.line(
                    "units: {weight: " + Draft.quoted(unit.group(1)) + "}", "from the catch's heading; only a label");
        }
        UsualLines.smoother(draft, "it allows for noise, and gives MSY with limits");
    }

    private Optional<AgeChoices> model(Inventory.Item byClass) {
        Optional<AgeChoices> ages = AgeChoices.of(byClass.table());
        draft.line("model:", "");
        draft.line(
                "  type: " + (ages.isPresent() ? "age" : "stage") + "-structured",
                byClass.shown() + " is by " + (ages.isPresent() ? "age" : "stage"));
        ages.ifPresentOrElse(
                choices -> choices.write(draft),
                () -> draft.guess(
                        "  transition: 0.3",
                        "the share of each stage's survivors that moves up in a year, in the order "
                                + String.join(", ", byClass.table().columns())));
        if (first(TableKind.NATURAL_MORTALITY).isEmpty()) {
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
        if (first(TableKind.STOCK_WEIGHT).isEmpty()) {
            first(TableKind.CATCH_WEIGHT)
                    .ifPresent(weights -> draft.guess(
                            "  stock_weight: " + reference(weights),
                            "no weights in the stock were found, so those in the catch stand in"));
        }
        return ages;
    }

    /** Says whether there are any. An index without ages needs weights, and for SSB maturity too. */
    private boolean surveys(Optional<AgeChoices> ages) {
        List<Inventory.Item> byAge = found.holding(TableKind.SURVEY);

        List<Inventory.Series> indices = Stream.of(Vocabulary.INDEX, Vocabulary.CPUE)
                .flatMap(kind -> found.series(kind).stream())
                .filter(series -> hasWeights())
                .toList();
        if (byAge.isEmpty() && indices.isEmpty()) {
            return false;
        }
        draft.line("  surveys:", "");
        Function<Inventory.Item, String> keys = item -> ", timing: " + SurveyNames.timingOf(item.name())
                + ages.map(choices -> choices.yearsOf(item.table())).orElse("");
        byAge.forEach(item -> draft.guess(
                "    - {file: " + reference(item) + keys.apply(item) + "}",
                "timing is the share of the year that has passed when it is taken"));
        for (Inventory.Series index : indices) {
            String measure = SurveyNames.measureOf(index.item().name() + " " + index.column());
            draft.guess(
                    "    - " + reference(index).replaceFirst("}$", "") + ", name: "
                            + Draft.quoted(index.item().name() + " " + index.column()) + keys.apply(index.item())
                            + ", measures: "
                            + (measure.equals("ssb")
                                            && first(TableKind.MATURITY).isEmpty()
                                    ? "biomass"
                                    : measure)
                            + "}",
                    "its timing, and whether it follows ssb, biomass or fishable-biomass");
        }
        return true;
    }

    private void table(String key, TableKind kind) {
        List<Inventory.Item> all = found.holding(kind);
        if (all.size() == 1 && !kind.isPlainly(all.get(0).name())) {
            draft.guess(
                    key + reference(all.get(0)),
                    "by the words in its name or title; " + all.get(0).table().extent());
        } else if (all.size() == 1) {
            draft.line(
                    key + reference(all.get(0)),
                    "by its name; " + all.get(0).table().extent());
        } else if (all.size() > 1) {
            draft.guess(
                    key + reference(all.get(0)),
                    "it could also be "
                            + Words.some(all.stream()
                                    .skip(1)
                                    .map(Inventory.Item::shown)
                                    .toList()));
        }
    }

    private void series(String key, List<Inventory.Series> all, String what) {
        if (all.size() == 1) {
            draft.line(
                    key + reference(all.get(0)),
                    what + ", " + all.get(0).item().table().extent());
        } else {
            draft.guess(
                    key + reference(all.get(0)),
                    what + " could also be "
                            + Words.some(all.stream()
                                    .skip(1)
                                    .map(other -> "'" + other.column() + "' in "
                                            + other.item().shown())
                                    .toList())
                            + ", or their sum");
        }
    }

    private String reference(Inventory.Item item) {
        used.add(item.shown());
        String file = draft.path(item.file(), item.sheet());
        return item.column()
                .map(column -> "{file: " + file + ", column: " + Draft.quoted(column) + "}")
                .orElse(file);
    }

    private String reference(Inventory.Series series) {
        used.add(series.item().shown() + "/" + series.column());
        String file = draft.path(series.item().file(), series.item().sheet());
        return "{file: " + file
                + (series.item().table().columns().size() > 1 ? ", column: " + Draft.quoted(series.column()) : "")
                + "}";
    }

    private boolean hasWeights() {
        return first(TableKind.STOCK_WEIGHT)
                .or(() -> first(TableKind.CATCH_WEIGHT))
                .isPresent();
    }

    private Optional<Inventory.Item> first(TableKind kind) {
        return found.holding(kind).stream().findFirst();
    }

    private BadInputException nothingToFit(boolean hasCatch) {
        String seen = found.items().stream()
                .map(item -> item.shown() + " (" + Words.some(item.table().columns()) + ")")
                .collect(Collectors.joining("; "));
        String problem = source + ": "
                + (hasCatch
                        ? "a total catch alone cannot tell a stock's size. Add a column headed effort or cpue, or a table of the catch at age"
                        : "no catch was found. Give a table of the catch by year and age with catch in its name, or one with columns headed year, catch, and effort or cpue")
                + (seen.isEmpty() ? "." : ". Found: " + seen + ".");
        return new BadInputException(String.join(
                "\n",
                found.items().isEmpty() && !found.faults().isEmpty()
                        ? found.faults()
                        : Stream.concat(found.faults().stream(), Stream.of(problem))
                                .toList()));
    }
}
