package org.stockscope.io.internal.sam;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stockscope.spi.Place;
import org.stockscope.text.Words;

/** Matches the rows of the matrices with the fleets of the data, and refuses the kinds of fleet that are not supported. */
final class FleetRows {
    private static final List<String> BY_FLEET = List.of(
            "maxAgePlusGroup", "obsCorStruct", "keyBiomassTreat", "obsLikelihoodFlag", "fixVarToWeight", "fracMixObs");

    private final SamFile file;
    private final List<SamFleet> fleets;
    private final Objections objections;
    private final List<SamKey> matrices;
    private final int count;

    FleetRows(SamFile file, List<SamFleet> fleets, Objections objections) {
        this.file = file;
        this.fleets = fleets;
        this.objections = objections;
        matrices = Arrays.stream(Matrix.values())
                .flatMap(matrix -> file.key(matrix.key()).stream())
                .toList();
        List<Integer> counts =
                matrices.stream().map(key -> key.rows().size()).distinct().toList();
        count = counts.size() == 1 && matrices.size() > 1 ? counts.get(0) : fleets.size();
    }

    /** How many fleets the configuration was written for. */
    int count() {
        return count;
    }

    /** What a key with a value or a row for each fleet must have. */
    String expected() {
        return "one for each of the " + Words.count(count, "fleet") + " (" + names(fleets) + ")";
    }

    /** The rows that are those of a supported fleet, from 0. There are none if it is not known which row is whose. */
    List<Integer> usable(List<Path> summedCatches) {
        if (!areMatched(summedCatches)) {
            return List.of();
        }
        List<Integer> larval = larvalComponents();
        return IntStream.range(0, fleets.size())
                .boxed()
                .filter(row -> !larval.contains(row))
                .toList();
    }

    private boolean areMatched(List<Path> summedCatches) {
        List<Integer> surplus = IntStream.range(fleets.size(), count).boxed().toList();
        for (Path sum : summedCatches) {
            objections.refuse(
                    Place.of(sum.toString()),
                    "summed fleets (fleet type 7) are not supported: to go on without them, move this file away"
                            + (surplus.isEmpty() ? "" : ", and in the configuration remove its row of each matrix"));
        }
        if (count == fleets.size()) {
            return true;
        }
        // Tags have parameters of their own, which no matrix numbers.
        boolean tags = !surplus.isEmpty()
                && matrices.stream()
                        .flatMap(key -> key.rows().get(count - 1).stream())
                        .allMatch(SamKey.Value::isNone);
        if (tags) {
            objections.refuse(
                    matrices.get(0).rows().get(count - 1).get(0).place(),
                    "the last row of the matrices has no catch or survey, so it is that of tags (fleet type 5), which are not supported: to go on without them, "
                            + removalOf(List.of(count - 1)));
        }
        int left = count - (tags ? 1 : 0);
        if (left != fleets.size() && summedCatches.isEmpty()) {
            objections.refuse(
                    matrices.get(0).place(),
                    "the matrices have rows for " + Words.count(left, "fleet") + ", but the data have "
                            + fleets.size() + " (" + names(fleets) + "): "
                            + (left > fleets.size()
                                    ? "add the catch or survey that is lacking, or remove its row and its value from every key"
                                    : "remove from the data the survey that the assessment leaves out, or give it a row and a value in every key"));
        }
        return left == fleets.size();
    }

    private List<Integer> larvalComponents() {
        if (file.values("keyVarLogP").stream().allMatch(SamKey.Value::isNone)) {
            return List.of();
        }
        List<Integer> rows =
                IntStream.range(0, fleets.size()).filter(this::isLarval).boxed().toList();
        objections.refuse(
                file.placeOf("keyVarLogP"),
                "keyVarLogP asks for larval components (fleet type 6), which are not supported: to go on without them, remove its values"
                        + (rows.isEmpty()
                                ? ", and the components' surveys from the survey file and from every key"
                                : "; remove "
                                        + names(rows.stream().map(fleets::get).toList())
                                        + " from the survey file, and lower the count on its second line by "
                                        + rows.size() + "; and here " + removalOf(rows)));
        return rows;
    }

    /** A component's columns are weeks and not ages, so it has one entry for them all. */
    private boolean isLarval(int row) {
        SamFleet fleet = fleets.get(row);
        Optional<List<SamKey.Value>> noises = file.key(Matrix.NOISE.key())
                .filter(key -> row < key.rows().size())
                .map(key -> key.rows().get(row));
        return !fleet.isCatch()
                && (fleet.name().toUpperCase(Locale.ROOT).startsWith("LAI")
                        || (fleet.ages().size() > 1
                                && noises.filter(values ->
                                                values.stream().skip(1).allMatch(SamKey.Value::isNone))
                                        .isPresent()));
    }

    private String removalOf(List<Integer> rows) {
        boolean last = rows.get(0) == count - rows.size();
        String which = last
                ? "the last " + (rows.size() == 1 ? "value" : rows.size() + " values")
                : (rows.size() == 1 ? "value " : "values ")
                        + rows.stream().map(row -> Integer.toString(row + 1)).collect(Collectors.joining(", "));
        String lines = matrices.stream()
                .flatMap(key -> rows.stream()
                        .filter(row -> row < key.rows().size())
                        .map(row -> key.rows().get(row).get(0).place().line()))
                .sorted()
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
        List<String> lists = BY_FLEET.stream()
                .filter(name -> file.values(name).size() == count)
                .toList();
        return "remove lines " + lines + (lists.isEmpty() ? "" : ", and " + which + " of " + String.join(", ", lists));
    }

    private static String names(List<SamFleet> some) {
        return some.stream().map(SamFleet::name).collect(Collectors.joining(", "));
    }
}
