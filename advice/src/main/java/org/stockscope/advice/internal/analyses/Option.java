package org.stockscope.advice.internal.analyses;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.advice.internal.points.Obstacles;
import org.stockscope.advice.internal.points.PointKeys;
import org.stockscope.internal.text.Words;
import org.stockscope.observer.Problem;
import org.stockscope.rule.EmpiricalRule;
import org.stockscope.rule.HarvestRule;
import org.stockscope.rule.Level;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.ByName;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;

/** One way to fish in a forecast. Each value may be a list by year, whose last goes on, and all but an SSB a map of those by fleet. */
public record Option(
        @Param(doc = "what results call it") Optional<String> name,
        @Param(doc = "a mean F", atLeast = 0) Optional<ByName<List<Level>>> f,

        @Param(doc = "a multiple of the last year's fishing", atLeast = 0)
        Optional<ByName<List<Level>>> fMultiplier,

        @Param(key = "catch", doc = "a catch; a weight where there are weights", atLeast = 0)
        Optional<ByName<List<Level>>> caught,

        @Param(doc = "an effort; for several fleets their sum", atLeast = 0)
        Optional<ByName<List<Level>>> effort,

        @Param(doc = "the SSB, or else the biomass, to leave for the next year", above = 0)
        Optional<List<Level>> ssb,

        @Param(doc = "a harvest rule, such as {type: hockey-stick, f: fmsy, trigger: btrigger}")
        Optional<HarvestRule> rule,

        @Param(doc = "the part of the catch that is landed", atLeast = 0)
        Optional<ByName<List<Level>>> landings,

        @Param(doc = "the least SSB to leave for the next year; fishing is lowered for it, down to none", above = 0)
        Optional<Level> minSsb,

        @Param(doc = "stands for the rows of a standard table; the word alone will do", standsAlone = true)
        Optional<Table> table) {
    enum Target {
        F,
        F_MULTIPLIER,
        CATCH,
        EFFORT,
        SSB,
        RULE,
        LANDINGS,
        TABLE
    }

    /** A standard set of options. */
    public enum Table {
        ICES
    }

    public Option {
        if (Stream.of(f, fMultiplier, caught, effort, ssb, rule, landings, table)
                                .filter(Optional::isPresent)
                                .count()
                        != 1
                || ssb.filter(List::isEmpty).isPresent()
                || Stream.of(f, fMultiplier, caught, effort, landings)
                        .flatMap(Optional::stream)
                        .anyMatch(values ->
                                listsIn(values).isEmpty() || listsIn(values).contains(List.of()))) {
            throw new BadInputException(
                    Message.of(
                            "error-option-needs-one-target",
                            "an option needs exactly one of f, f_multiplier, catch, landings, effort, ssb and rule: make an option of each"));
        }
        if (rule.filter(EmpiricalRule.class::isInstance).isPresent() && minSsb.isPresent()) {
            throw BadInputException.about(
                    "min_ssb",
                    Message.of(
                            "error-min-ssb-with-indicators",
                            "a rule that works from indicators knows no SSB: remove min_ssb"));
        }
        if (table.isPresent() && (name.isPresent() || minSsb.isPresent())) {
            throw new BadInputException(Message.of(
                    "error-table-with-name-or-target",
                    "the rows of a table have their own names and targets: write ices alone"));
        }
    }

    static Option ofFishing(String name, Level f) {
        return of(name, Optional.of(forAll(f)), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    static Option ofMultiple(String name, Level times) {
        return of(
                name,
                Optional.empty(),
                Optional.of(forAll(times)),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    static Option ofSize(String name, Level size) {
        return of(
                name,
                Optional.empty(),
                Optional.empty(),
                Optional.of(List.of(size)),
                Optional.empty(),
                Optional.empty());
    }

    static Option ofRule(String name, HarvestRule rule, Optional<Level> leastSize) {
        return of(name, Optional.empty(), Optional.empty(), Optional.empty(), Optional.of(rule), leastSize);
    }

    private static Option of(
            String name,
            Optional<ByName<List<Level>>> f,
            Optional<ByName<List<Level>>> times,
            Optional<List<Level>> size,
            Optional<HarvestRule> rule,
            Optional<Level> leastSize) {
        return new Option(
                Optional.of(name),
                f,
                times,
                Optional.empty(),
                Optional.empty(),
                size,
                rule,
                Optional.empty(),
                leastSize,
                Optional.empty());
    }

    private static ByName<List<Level>> forAll(Level level) {
        return new ByName<>(Optional.of(List.of(level)), Map.of());
    }

    private static List<List<Level>> listsIn(ByName<List<Level>> values) {
        return Stream.concat(values.all().stream(), values.named().values().stream())
                .toList();
    }

    Target target() {
        return Target.values()[
                Stream.of(f, fMultiplier, caught, effort, ssb, rule, landings, table)
                        .map(Optional::isPresent)
                        .toList()
                        .indexOf(true)];
    }

    /** Its values by year, for all fleets or for some. A rule has none. */
    ByName<List<Level>> values() {
        return Stream.of(f, fMultiplier, caught, effort, landings)
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(new ByName<>(ssb, Map.of()));
    }

    List<Level> levels() {
        return listsIn(values()).stream().flatMap(List::stream).toList();
    }

    /** For how many years it has values of their own. */
    int years() {
        return listsIn(values()).stream().mapToInt(List::size).max().orElse(0);
    }

    /** Whether it is a rule of ICES's table. */
    boolean isStandard() {
        return rule.filter(IcesOptions.AdviceRule.class::isInstance).isPresent();
    }

    Optional<EmpiricalRule> empiricalRule() {
        return rule.filter(EmpiricalRule.class::isInstance).map(EmpiricalRule.class::cast);
    }

    String label() {
        return name.orElseGet(() -> targetInWords()
                + minSsb.map(level -> " min_ssb=" + level.text()).orElse(""));
    }

    private String targetInWords() {
        return table.map(Words::of)
                .orElseGet(() -> target().name().toLowerCase(Locale.ROOT) + "="
                        + rule.map(plugin -> plugin.getClass()
                                        .getAnnotation(Type.class)
                                        .name())
                                .or(() -> values().all().map(Option::textOf))
                                .orElseGet(() -> values().named().entrySet().stream()
                                        .map(fleet -> fleet.getKey() + ": " + textOf(fleet.getValue()))
                                        .collect(Collectors.joining(", ", "{", "}"))));
    }

    private static String textOf(List<Level> byYear) {
        return byYear.size() == 1
                ? byYear.get(0).text()
                : byYear.stream().map(Level::text).toList().toString();
    }

    /** Its own, or its rule's. */
    List<Level> allLevels() {
        return Stream.concat(rule.map(Level::allIn).orElseGet(this::levels).stream(), minSsb.stream())
                .toList();
    }

    /** Why a model can never give this option. */
    Optional<Message> obstacle(Problem problem, PointKeys keys) {
        Obstacles obstacles = new Obstacles(problem, keys);
        // Any model can be told a catch, and so a multiplier, an SSB or an F of 0.
        HarvestRule.Measure measure = table.isPresent()
                        || (f.isPresent()
                                && !levels().stream()
                                        .allMatch(level -> level.number().orElse(1) == 0))
                ? HarvestRule.Measure.FISHING
                : effort.isPresent() ? HarvestRule.Measure.EFFORT : HarvestRule.Measure.CATCH;
        return obstacles
                .to(measure, values().named().keySet())
                .or(() -> rule.flatMap(obstacles::to))
                .or(() -> allLevels().stream()
                        .flatMap(level -> obstacles.to(level).stream())
                        .findFirst());
    }

    Message leftOut(Message why) {
        return (why.code().equals(Controller.NO_ADVICE.code())
                        ? Message.of("option-without-advice", "The option {option} is left out: {why,sentence}")
                        : Message.of("option-left-out", "The option {option} is left out: {why,sentence}"))
                .with("option", label())
                .with("why", why);
    }
}
