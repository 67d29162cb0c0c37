package org.stockscope.io.internal.sam;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Limits;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.lowestoft.LowestoftSet;
import org.stockscope.io.internal.lowestoft.Role;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;

/** Reads the ages. SAM never trims or folds data, so files with other ages are not those that it was given. */
record AgeCheck(SamFile file, Objections objections) {
    private static final List<Role> BIOLOGY = List.of(Role.NATURAL_MORTALITY, Role.STOCK_WEIGHT, Role.MATURITY);

    AgeRange ages(LowestoftSet set, List<SamFleet> fleets) {
        AgeRange found = agesOf(fleets.stream().map(SamFleet::table));
        int first = bound(
                "minAge", found.first(), Message.of("error-sam-youngest-age", "the youngest age in the data"), fleets);
        int last =
                bound("maxAge", found.last(), Message.of("error-sam-oldest-age", "the oldest age in the data"), fleets);
        AgeRange ages =
                first >= 0 && first <= last && last - first < Limits.CLASSES ? new AgeRange(first, last) : found;
        if (ages.equals(found)) {
            BIOLOGY.forEach(role -> set.table(role).ifPresent(table -> check(table, ages, ages)));
            set.catches()
                    .forEach(fleet -> fleet.table(Role.CATCH_WEIGHT)
                            .ifPresent(table -> check(table, agesOf(Stream.of(fleet.numbers())), ages)));
        }
        return ages;
    }

    private int bound(String key, int found, Message which, List<SamFleet> fleets) {
        int given = file.single(key).orElse(found);
        if (given != found) {
            String owner = fleets.stream()
                    .filter(fleet -> fleet.ages().contains(found))
                    .findFirst()
                    .orElseThrow()
                    .name();
            objections.refuse(
                    file.placeOf(key),
                    Message.of(
                                    "error-sam-age-unlike-data",
                                    "{key} is {given,whole}, but {extreme} is {found,whole} (in {fleet}), and SAM neither trims nor folds them: give the files the assessment's ages, or set {key} to {found,whole} and give each matrix a column for each age")
                            .with("key", key)
                            .with("given", given)
                            .with("extreme", which)
                            .with("found", found)
                            .with("fleet", owner));
        }
        return given;
    }

    private void check(Table table, AgeRange least, AgeRange most) {
        AgeRange own = agesOf(Stream.of(table));
        if (!(own.contains(least.first())
                && own.contains(least.last())
                && most.contains(own.first())
                && most.contains(own.last()))) {
            objections.refuse(
                    table.place(),
                    Message.of(
                                    "error-sam-ages-of-table",
                                    "this table has ages {first,whole} to {last,whole}, and SAM neither trims nor folds them: give it ages {youngest,whole} to {oldest,whole}")
                            .with("first", own.first())
                            .with("last", own.last())
                            .with("youngest", most.first())
                            .with("oldest", most.last()));
        }
    }

    Optional<AgeRange> fbar(AgeRange ages) {
        int[] ends =
                file.exactly("fbarRange", 2, Message.of("error-sam-two-ages", "the first and the last age")).stream()
                        .flatMapToInt(value -> file.whole("fbarRange", value).stream())
                        .toArray();
        if (ends.length < 2) {
            return Optional.empty();
        }
        if (ends[0] <= ends[1] && ages.contains(ends[0]) && ages.contains(ends[1])) {
            return Optional.of(new AgeRange(ends[0], ends[1]));
        }
        objections.refuse(
                file.placeOf("fbarRange"),
                Message.of(
                                "error-sam-fbar-range",
                                "fbarRange is {first,whole} to {last,whole}: give two ages in order, from {youngest,whole} to {oldest,whole}")
                        .with("first", ends[0])
                        .with("last", ends[1])
                        .with("youngest", ages.first())
                        .with("oldest", ages.last()));
        return Optional.empty();
    }

    private static AgeRange agesOf(Stream<Table> tables) {
        IntSummaryStatistics ages = tables.flatMap(table -> table.columns().stream())
                .flatMapToInt(label -> Labels.ageOf(label).stream())
                .summaryStatistics();
        return new AgeRange(ages.getMin(), ages.getMax());
    }
}
