package org.stockscope.io.internal.lowestoft;

import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.Message;

/** Some sets split the catch into landings and discards. The stock loses both. */
record WholeCatch(Function<Role, Optional<Table>> own) {
    Optional<Table> table(Role role) {
        return switch (role) {
            case TOTAL_CATCH -> filled(Role.WHOLE_TOTAL).or(() -> sum(Role.TOTAL_CATCH, Role.TOTAL_DISCARDS));
            case CATCH_NUMBERS -> filled(Role.WHOLE_NUMBERS).or(() -> sum(Role.CATCH_NUMBERS, Role.DISCARD_NUMBERS));
            case CATCH_WEIGHT -> filled(Role.WHOLE_WEIGHT).or(this::meanWeight);
            default -> own.apply(role);
        };
    }

    /** The sum of two fleets' numbers, over the years and ages of either. */
    static Table ofFleets(Table one, Table other) {
        IntSummaryStatistics ages = Stream.concat(one.columns().stream(), other.columns().stream())
                .mapToInt(Integer::parseInt)
                .summaryStatistics();
        return Gaps.over(
                        one,
                        (int) Math.min(one.year(0), other.year(0)),
                        (int) Math.max(one.span().last(), other.span().last()),
                        IntStream.rangeClosed(ages.getMin(), ages.getMax())
                                .mapToObj(Integer::toString)
                                .toList())
                .changed((year, label, value) ->
                        Double.isNaN(value) ? other.at(year, label) : value + amount(other, year, label));
    }

    private Optional<Table> filled(Role role) {
        return own.apply(role).filter(table -> table.values().anyMatch(value -> value > 0));
    }

    private Optional<Table> sum(Role landed, Role discarded) {
        return own.apply(landed)
                .map(landings -> filled(discarded)
                        .map(discards -> landings.changed((year, label, value) -> value + amount(discards, year, label))
                                .warning(Message.of(
                                                "discards-added",
                                                "The discards in {discards} are added to the landings in {place}; where they are missing they count as 0.")
                                        .with("discards", discards.place())
                                        .at(landings.place())))
                        .orElse(landings));
    }

    private Optional<Table> meanWeight() {
        Optional<Table> landings = own.apply(Role.CATCH_NUMBERS);
        Optional<Table> discards = filled(Role.DISCARD_NUMBERS);
        Optional<Table> weights = discards.flatMap(unused -> filled(Role.DISCARD_WEIGHT));
        return own.apply(Role.CATCH_WEIGHT)
                .map(landed -> landings.isEmpty() || discards.isEmpty() || weights.isEmpty()
                        ? landed
                        : landed.changed((year, label, weight) -> {
                            double thrown =
                                    amount(weights.get(), year, label) > 0 ? amount(discards.get(), year, label) : 0;
                            double kept = amount(landings.get(), year, label);
                            return thrown > 0
                                    ? ((kept > 0 ? kept * weight : 0) + thrown * amount(weights.get(), year, label))
                                            / (kept + thrown)
                                    : weight;
                        }));
    }

    private static double amount(Table table, double year, String label) {
        double value = table.at(year, label);
        return value > 0 ? value : 0;
    }
}
