package org.stockscope.engine.internal.setup;

import java.nio.file.Files;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.engine.internal.binding.Key;
import org.stockscope.engine.internal.binding.Kind;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.lowestoft.LowestoftFile;
import org.stockscope.io.internal.lowestoft.LowestoftSet;
import org.stockscope.io.internal.lowestoft.Role;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Rewrites an experiment that names Lowestoft files as one that names each table, so that nothing after it knows the format. */
public final class LowestoftKeys {
    /** The model's key for each role. */
    public static final Map<Role, String> MODEL_KEYS = Collections.unmodifiableMap(new EnumMap<>(Map.of(
            Role.NATURAL_MORTALITY,
            "natural_mortality",
            Role.STOCK_WEIGHT,
            "stock_weight",
            Role.CATCH_WEIGHT,
            "catch_weight",
            Role.MATURITY,
            "maturity",
            Role.F_BEFORE_SPAWNING,
            "f_before_spawning",
            Role.M_BEFORE_SPAWNING,
            "m_before_spawning")));

    private static final String KEY = "lowestoft";
    static final String PATH = "data." + KEY;

    private LowestoftKeys() {}

    static Node.Mapping expanded(
            Node.Mapping root, Registry registry, Binder binder, InputTables tables, Set<Message> warnings) {
        if (root.map("data").isEmpty() || root.get("model").isEmpty()) {
            return root;
        }
        Node.Mapping data = root.map("data").orElseThrow();
        Place place = data.get(KEY).orElse(data).place();
        Optional<LowestoftSet> set = data.get(KEY).map(unused -> setOf(data, tables, place));
        set.ifPresent(found -> warnings.addAll(found.warnings()));
        Node.Mapping withSurveys = new LowestoftSurveys(set, binder, tables, warnings, place).addedTo(data);
        if (set.isEmpty()) {
            return root.with("data", withSurveys);
        }
        Node given = root.get("model").orElseThrow();
        Node.Mapping written = binder.keysOf(given);
        Set<String> modelKeys = registry.typeOf(given, Kind.MODEL).keys().stream()
                .map(Key::name)
                .collect(Collectors.toSet());
        LowestoftTables files = new LowestoftTables(set.get(), tables, warnings, place);
        LowestoftCatches catches = new LowestoftCatches(files, binder, root, data);
        Node.Mapping model =
                binder.supplied(written, catches.inModel(files.withBiology(written, modelKeys), modelKeys));
        Node.Mapping expanded = catches.withFleets(written)
                .with("model", model)
                .with(
                        "data",
                        binder.supplied(data, catches.inData(withSurveys, model))
                                .without(KEY));
        catches.warnOfFilesLeftOut();
        return expanded;
    }

    /** Keeps the files of an experiment's set in a folder of their own among the results, and gives that folder's name. */
    static Node copied(Node.Mapping root, InputTables tables) {
        Node.Mapping data = root.map("data").orElseThrow();
        Place place = data.get(KEY).orElse(data).place();
        LowestoftSet set = setOf(data, tables, place);
        List<InputFile> files = Stream.of(
                        set.index().stream(),
                        set.files().values().stream(),
                        set.fleets().stream().flatMap(fleet -> fleet.files().values().stream()),
                        set.surveyFiles().stream())
                .flatMap(part -> part)
                .map(LowestoftFile::file)
                .toList();
        return new Node.Scalar(tables.keepTogether(files), false, place);
    }

    private static LowestoftSet setOf(Node.Mapping data, InputTables tables, Place place) {
        return data.text(KEY)
                .map(name -> tables.pathOf(name, place))
                .filter(Files::exists)
                .flatMap(LowestoftSet::at)
                .orElseThrow(
                        () -> place.fault(
                                data.text(KEY)
                                        .map(name -> Message.of(
                                                        "error-no-lowestoft-set-at",
                                                        "no Lowestoft set was found at {path}: name its folder or its index file, relative to the experiment")
                                                .with("path", name))
                                        .orElseGet(
                                                () -> Message.of(
                                                        "error-no-lowestoft-set-there",
                                                        "no Lowestoft set was found there: name its folder or its index file, relative to the experiment"))));
    }

    /** Whether a file in a role suits a key. Only the keys that a set fills are judged. */
    static boolean fits(Role role, String path) {
        List<String> words = Pattern.compile("\\.").splitAsStream(path).toList();
        return words.contains("catch_at_age")
                ? role.tableName().equals(Role.CATCH_NUMBERS.tableName())
                : MODEL_KEYS.entrySet().stream()
                        .filter(key -> words.contains(key.getValue()))
                        .allMatch(key -> key.getKey() == role
                                || (key.getValue().endsWith("_weight")
                                        && role.tableName().endsWith("_wt")));
    }
}
