package org.stockscope.io.internal.sam;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stockscope.io.internal.input.Limits;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** The rows of each matrix: those of the file, or SAM's default where the key is absent or its shape is at fault. */
final class Matrices {
    private final SamFile file;
    private final AgeRange ages;
    private final Objections objections;
    private final Map<Matrix, List<Coupling>> given = new EnumMap<>(Matrix.class);

    Matrices(SamFile file, AgeRange ages, FleetRows rows, Objections objections) {
        this.file = file;
        this.ages = ages;
        this.objections = objections;
        for (Matrix matrix : Matrix.values()) {
            file.key(matrix.key())
                    .filter(key -> hasRows(key, rows) && hasColumns(key, matrix == Matrix.STEPS))
                    .ifPresent(key -> given.put(
                            matrix,
                            key.rows().stream().map(row -> byAge(key, row)).toList()));
        }
    }

    private boolean hasRows(SamKey key, FleetRows rows) {
        if (key.rows().size() != rows.count()) {
            objections.refuse(
                    key.place(),
                    Message.of("error-sam-count-of-rows", "{key} has {rows,count,row}: give {expected}")
                            .with("key", key.name())
                            .with("rows", key.rows().size())
                            .with("expected", rows.expected()));
        }
        return key.rows().size() == rows.count();
    }

    /** Whether each row has a value for every age, or for every step between two. */
    boolean hasColumns(SamKey key, boolean steps) {
        Optional<List<SamKey.Value>> odd = key.rows().stream()
                .filter(row -> row.size() != ages.size() - (steps ? 1 : 0))
                .findFirst();
        odd.ifPresent(row -> objections.refuse(
                row.get(0).place(),
                (steps
                                ? Message.of(
                                        "error-sam-row-of-steps",
                                        "this row of {key} has {values,count,value}: give one for each step between ages {first,whole} and {last,whole}")
                                : Message.of(
                                        "error-sam-row-of-ages",
                                        "this row of {key} has {values,count,value}: give one for each age from {first,whole} to {last,whole}"))
                        .with("key", key.name())
                        .with("values", row.size())
                        .with("first", ages.first())
                        .with("last", ages.last())));
        return odd.isEmpty();
    }

    Coupling byAge(SamKey key, List<SamKey.Value> row) {
        return Coupling.of(
                IntStream.range(ages.first(), ages.first() + row.size()).boxed().toList(),
                age -> file.entry(key.name(), row.get(age - ages.first())));
    }

    Coupling row(Matrix matrix, int row, SamFleet fleet) {
        List<Coupling> rows = given.get(matrix);
        return rows != null ? rows.get(row) : usual(matrix, row, fleet);
    }

    Place placeOf(Matrix matrix, int row) {
        return file.key(matrix.key())
                .filter(key -> given.containsKey(matrix))
                .map(key -> key.rows().get(row).get(0).place())
                .orElse(file.placeOf(matrix.key()));
    }

    /** A fleet shares nothing with another. It has one noise, and its two oldest ages share an F or a catchability. */
    private Coupling usual(Matrix matrix, int row, SamFleet fleet) {
        List<Integer> own = fleet.kind() == SamFleet.Kind.INDEX ? List.of(ages.first()) : fleet.ages();
        int plateau = own.get(Math.max(0, own.size() - 2));
        return switch (matrix) {
            case F_STATES, CATCHABILITY ->
                Coupling.of(own, age -> row * Limits.CLASSES + Math.min(age, plateau) - own.get(0));
            case F_NOISE ->
                Coupling.of(
                        IntStream.rangeClosed(ages.first(), ages.last()).boxed().toList(), age -> row);
            case NOISE -> Coupling.of(own, age -> row);
            case POWER, STEPS, LINK -> Coupling.NONE;
        };
    }

    /** Notes the parameters that the file numbers, but that nothing depends on. */
    void noteIdleEntries(List<SamSeries> series) {
        given.forEach((matrix, rows) -> {
            Set<Integer> used = series.stream()
                    .flatMap(each -> each.coupling(matrix).entries().values().stream())
                    .collect(Collectors.toSet());
            int[] idle = rows.stream()
                    .flatMap(row -> row.entries().values().stream())
                    .filter(entry -> !used.contains(entry))
                    .mapToInt(Integer::intValue)
                    .distinct()
                    .sorted()
                    .toArray();
            if (idle.length > 0) {
                objections.idle(Message.of(
                                "init-sam-idle-entries",
                                "{key} {entries,plural,entry|entries} {entries,all}, on which no observation depends")
                        .with("key", matrix.key())
                        .with(
                                "entries",
                                Arrays.stream(idle).mapToObj(Integer::toString).toList()));
            }
        });
    }
}
