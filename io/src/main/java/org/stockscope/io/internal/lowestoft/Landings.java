package org.stockscope.io.internal.lowestoft;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** The share of a fleet's catch that is landed, and its weight. No fit needs them, so a fault in them stops no run. */
public final class Landings {
    public static final List<Role> ROLES = List.of(Role.LANDED_SHARE, Role.LANDED_WEIGHT);

    /** A share is often a ratio of rounded numbers, and may then lie a little above 1. */
    private static final double MOST_SHARE = 1.001;

    private final Table caught;
    private final int firstYear;
    private final int lastYear;

    private Landings(LowestoftFleet fleet) {
        caught = fleet.numbers();
        // A run may start before the catch, as far back as the weights go.
        firstYear = (int) Stream.concat(Stream.of(caught), fleet.table(Role.CATCH_WEIGHT).stream())
                .mapToDouble(table -> table.year(0))
                .min()
                .orElseThrow();
        lastYear = (int) caught.span().last();
    }

    /** The tables by role, with a value for every cell of the catch; none, and a warning, if they cannot be made so. */
    public static Map<Role, Table> of(LowestoftFleet fleet, Consumer<Message> warn) {
        try {
            return fleet.table(Role.LANDED_SHARE)
                    .filter(shares -> fleet.files().containsKey(Role.CATCH_NUMBERS))
                    .map(shares -> new Landings(fleet).tables(shares, fleet.table(Role.LANDED_WEIGHT)))
                    .orElse(Map.of());
        } catch (BadInputException fault) {
            Message warning = Message.of(
                            "landings-left-out",
                            "The landed shares and weights are left out, so landings and discards are not told apart. {fault}.")
                    .with("fault", fault.asMessage());
            warn.accept(fault.faults().get(0).place().map(warning::at).orElse(warning));
            return Map.of();
        }
    }

    private Map<Role, Table> tables(Table givenShares, Optional<Table> weights) {
        Table shares = completed(
                        givenShares,
                        caught,
                        share -> share <= MOST_SHARE,
                        1,
                        Message.of("error-landed-share-needed", "a share from 0 to 1"))
                .changed((year, label, share) -> Math.min(1, share));
        Table landed = caught.changed((year, label, number) -> number * shares.at(year, label));
        Map<Role, Table> tables = new EnumMap<>(Map.of(Role.LANDED_SHARE, shares));
        weights.ifPresent(given -> tables.put(
                Role.LANDED_WEIGHT,
                completed(given, landed, Double::isFinite, 0, Message.of("error-landed-weight-needed", "a weight"))));
        return tables;
    }

    /** Where there are no fish any value is harmless, and the nearest year's suits a forecast best. */
    private Table completed(Table given, Table fish, DoublePredicate valid, double otherwise, Message what) {
        int last = Math.max(lastYear, (int) given.span().last());
        Table filled = Gaps.over(given, firstYear, last, caught.columns()).changed((year, label, value) -> {
            if (valid.test(value)) {
                return value;
            }
            if (fish.at(year, label) > 0) {
                throw given.placeOf(Math.max(0, given.rowAtOrBefore(year)), 0)
                        .fault(Message.of(
                                        "error-landed-value-lacking",
                                        "age {age} needs {what} in {year,whole}: correct the file")
                                .with("age", label)
                                .with("what", what)
                                .with("year", (int) year));
            }
            return Gaps.nearest(given, year, label, valid).orElse(otherwise);
        });
        long count = given.values().filter(value -> !valid.test(value)).count();
        return count == 0
                ? filled
                : filled.warning(Message.of(
                                "landings-filled",
                                "{place} lacks {count,count,value} where nothing is landed. Each takes that age's value in the nearest year.")
                        .at(given.place())
                        .with("count", (double) count));
    }
}
