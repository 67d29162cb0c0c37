package org.stockscope.io.internal.sam;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Matches the rows of the matrices with the fleets of the data, and refuses the kinds of fleet that are not supported. */
final class FleetRows {
    private static final List<String> BY_FLEET = List.of(
            "maxAgePlusGroup", "obsCorStruct", "keyBiomassTreat", "obsLikelihoodFlag", "fixVarToWeight", "fracMixObs");
    private static final Message SUMMED = Message.of(
            "error-sam-summed-fleets",
            "summed fleets (fleet type 7) are not supported: to go on without them, move this file away");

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
    Message expected() {
        return Message.of("error-sam-one-for-each-fleet", "one for each of the {count,count,fleet} ({fleets,all})")
                .with("count", count)
                .with("fleets", names(fleets));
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
                    surplus.isEmpty()
                            ? SUMMED
                            : Message.of(
                                            "error-sam-summed-fleets-with-rows",
                                            "{problem}, and in the configuration remove its row of each matrix")
                                    .with("problem", SUMMED));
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
                    Message.of(
                                    "error-sam-tags",
                                    "the last row of the matrices has no catch or survey, so it is that of tags (fleet type 5), which are not supported: to go on without them, {removal}")
                            .with("removal", removalOf(List.of(count - 1))));
        }
        int left = count - (tags ? 1 : 0);
        if (left != fleets.size() && summedCatches.isEmpty()) {
            objections.refuse(
                    matrices.get(0).place(),
                    Message.of(
                                    "error-sam-fleets-unlike-data",
                                    "the matrices have rows for {rows,count,fleet}, but the data have {count,whole} ({fleets,all}): {remedy}")
                            .with("rows", left)
                            .with("count", fleets.size())
                            .with("fleets", names(fleets))
                            .with(
                                    "remedy",
                                    left > fleets.size()
                                            ? Message.of(
                                                    "error-sam-add-fleet",
                                                    "add the catch or survey that is lacking, or remove its row and its value from every key")
                                            : Message.of(
                                                    "error-sam-remove-survey",
                                                    "remove from the data the survey that the assessment leaves out, or give it a row and a value in every key")));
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
                Message.of(
                                "error-sam-larval-components",
                                "keyVarLogP asks for larval components (fleet type 6), which are not supported: to go on without them, {remedy}")
                        .with("remedy", removalOfLarvae(rows)));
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

    private Message removalOf(List<Integer> rows) {
        List<String> lines = matrices.stream()
                .flatMap(key -> rows.stream()
                        .filter(row -> row < key.rows().size())
                        .map(row -> key.rows().get(row).get(0).place().line()))
                .sorted()
                .map(String::valueOf)
                .toList();
        List<String> lists = BY_FLEET.stream()
                .filter(name -> file.values(name).size() == count)
                .toList();
        Message removal =
                Message.of("error-sam-remove-lines", "remove lines {lines,all}").with("lines", lines);
        return lists.isEmpty()
                ? removal
                : Message.of("error-sam-remove-lines-and-values", "{lines}, and {values} of {keys,all}")
                        .with("lines", removal)
                        .with("values", valuesAt(rows))
                        .with("keys", lists);
    }

    private Message valuesAt(List<Integer> rows) {
        if (rows.get(0) != count - rows.size()) {
            return Message.of("error-sam-values-at", "{positions,plural,value|values} {positions,all}")
                    .with(
                            "positions",
                            rows.stream().map(row -> Integer.toString(row + 1)).toList());
        }
        return rows.size() == 1
                ? Message.of("error-sam-last-value", "the last value")
                : Message.of("error-sam-last-values", "the last {count,whole} values")
                        .with("count", rows.size());
    }

    private Message removalOfLarvae(List<Integer> rows) {
        return rows.isEmpty()
                ? Message.of(
                        "error-sam-remove-unknown-larvae",
                        "remove its values, and the components' surveys from the survey file and from every key")
                : Message.of(
                                "error-sam-remove-larvae",
                                "remove its values; remove {surveys,all} from the survey file, and lower the count on its second line by {count,whole}; and here {removal}")
                        .with("surveys", names(rows.stream().map(fleets::get).toList()))
                        .with("count", rows.size())
                        .with("removal", removalOf(rows));
    }

    private static List<String> names(List<SamFleet> some) {
        return some.stream().map(SamFleet::name).toList();
    }
}
