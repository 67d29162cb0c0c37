package org.stockscope.engine.internal.setup;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.engine.internal.binding.Key;
import org.stockscope.engine.internal.binding.Kind;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.engine.internal.binding.Spec;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.lowestoft.Conversion;
import org.stockscope.io.internal.lowestoft.LowestoftFile;
import org.stockscope.io.internal.lowestoft.LowestoftSet;
import org.stockscope.io.internal.lowestoft.LowestoftSurvey;
import org.stockscope.io.internal.lowestoft.Role;
import org.stockscope.io.internal.output.Csv;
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
    private static final String SURVEYS = "surveys";

    private final Binder binder;
    private final InputTables tables;
    private final Set<Message> warnings;
    private final Place place;
    private final Optional<LowestoftSet> set;

    private LowestoftKeys(Binder binder, InputTables tables, Set<Message> warnings, Node.Mapping data) {
        this.binder = binder;
        this.tables = tables;
        this.warnings = warnings;
        place = data.get(KEY).orElse(data).place();
        set = data.get(KEY)
                .map(
                        unused -> data.text(KEY)
                                .map(name -> tables.pathOf(name, place))
                                .filter(Files::exists)
                                .flatMap(LowestoftSet::at)
                                .orElseThrow(
                                        () -> place.fault(
                                                "no Lowestoft set was found there: name its folder or its index file, relative to the experiment")));
        set.ifPresent(found -> warnings.addAll(found.warnings()));
    }

    static Node.Mapping expanded(
            Node.Mapping root, Registry registry, Binder binder, InputTables tables, Set<Message> warnings) {
        if (!(root.get("data").orElse(root) instanceof Node.Mapping data)
                || root.get("data").isEmpty()
                || root.get("model").isEmpty()) {
            return root;
        }
        LowestoftKeys keys = new LowestoftKeys(binder, tables, warnings, data);
        Node.Mapping withSurveys = keys.withSurveys(data);
        if (keys.set.isEmpty()) {
            return root.with("data", withSurveys);
        }
        Node given = root.get("model").orElseThrow();
        Node.Mapping written = binder.keysOf(given);
        Node.Mapping model = binder.supplied(written, keys.withBiology(written, registry.typeOf(given, Kind.MODEL)));
        return root.with("model", model)
                .with(
                        "data",
                        binder.supplied(data, keys.withCatches(withSurveys, model))
                                .without(KEY));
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

    private Node.Mapping withBiology(Node.Mapping given, Spec spec) {
        Node.Mapping model = given;
        for (Map.Entry<Role, String> each : MODEL_KEYS.entrySet()) {
            if (spec.keys().stream().map(Key::name).anyMatch(each.getValue()::equals)) {
                model = filled(model, each.getValue(), each.getKey());
            }
        }
        return model;
    }

    private Node.Mapping withCatches(Node.Mapping given, Node.Mapping model) {
        Node.Mapping data = filled(given, "catch_at_age", Role.CATCH_NUMBERS);
        boolean weighed =
                model.get("catch_weight").or(() -> model.get("stock_weight")).isPresent();
        if (given.get("catch").isPresent()
                || !weighed
                || given.text("catch_unit").filter("numbers"::equals).isPresent()) {
            return data;
        }
        Node.Mapping total = filled(data, "catch", Role.TOTAL_CATCH);
        return total.get("catch").isEmpty() ? data : total.with("catch_unit", new Node.Scalar("biomass", false, place));
    }

    private Node.Mapping filled(Node.Mapping map, String key, Role role) {
        LowestoftSet files = set.orElseThrow();
        return map.get(key).isPresent()
                ? map
                : files.table(role)
                        .map(table -> {
                            files.sourcesOf(role).forEach(this::keep);
                            return map.with(
                                    key,
                                    tables.provide(
                                            role == Role.STOCK_WEIGHT || role == Role.CATCH_WEIGHT
                                                    ? measured(table)
                                                    : table,
                                            role.tableName(),
                                            place));
                        })
                        .orElse(map);
    }

    /** A weight of 0 where nothing is caught means that none was measured. */
    private Table measured(Table weights) {
        Optional<Table> caught = set.orElseThrow().table(Role.CATCH_NUMBERS);
        Table filled = weights.changed((year, label, weight) -> weight != 0
                        || caught.filter(numbers -> numbers.at(year, label) == 0)
                                .isEmpty()
                ? weight
                : IntStream.range(0, weights.rows())
                        .boxed()
                        .filter(row -> weights.get(row, weights.columnOf(label)) > 0)
                        .min(Comparator.comparingDouble(row -> Math.abs(weights.year(row) - year)))
                        .map(row -> weights.get(row, weights.columnOf(label)))
                        .orElse(0.0));
        long count = weights.values().filter(weight -> weight == 0).count()
                - filled.values().filter(weight -> weight == 0).count();
        return count == 0
                ? weights
                : filled.warning(Message.of(
                                "weights-filled",
                                "{place} has {count,count,weight} of 0 where nothing is caught. Each takes that age's weight in the nearest year.")
                        .at(weights.place())
                        .with("count", (double) count));
    }

    private Node.Mapping withSurveys(Node.Mapping data) {
        Optional<Node> given = data.get(SURVEYS);
        List<Node> items = given.map(node -> node instanceof Node.Sequence list ? list.items() : List.of(node))
                .orElse(List.of());
        if (items.size() > DataKeys.MOST_SURVEYS) {
            // The list is refused when it is bound, and no file need be opened for that.
            return data;
        }
        List<Node.Mapping> adjustments = items.stream()
                .flatMap(item -> item instanceof Node.Mapping keys
                                && keys.get("file").isEmpty()
                                && keys.get("name").isPresent()
                                && set.isPresent()
                        ? Stream.of(keys)
                        : Stream.empty())
                .toList();
        List<Node> all = new ArrayList<>();
        if (given.isEmpty() || !adjustments.isEmpty()) {
            set.ifPresent(files -> all.addAll(surveysOf(files, adjustments)));
        } else if (!items.isEmpty()
                && set.filter(files -> !files.surveyFiles().isEmpty()).isPresent()) {
            warnings.add(Message.of(
                            "surveys-replaced",
                            "surveys takes the place of those in the Lowestoft set. To keep them, add an item with the name of one and no file.")
                    .at(given.get().place()));
        }
        items.stream()
                .filter(item -> !adjustments.contains(item))
                .flatMap(this::inOwnFile)
                .forEach(all::add);
        return all.isEmpty()
                ? data.without(SURVEYS)
                : data.with(SURVEYS, new Node.Sequence(all, given.orElse(data).place()));
    }

    private List<Node> surveysOf(LowestoftSet files, List<Node.Mapping> adjustments) {
        files.surveyFiles().forEach(this::keep);
        List<LowestoftSurvey> surveys = files.surveys();
        Map<String, Node.Mapping> byName = new HashMap<>();
        for (Node.Mapping keys : adjustments) {
            String name = LowestoftSurvey.named(surveys, keys.text("name"), keys.place())
                    .name();
            if (byName.put(name, keys) != null) {
                throw keys.place().fault("the survey '" + name + "' is listed twice: put its keys in one item");
            }
        }
        return surveys.stream()
                .map(survey -> itemOf(survey, byName.getOrDefault(survey.name(), new Node.Mapping(List.of(), place))))
                .toList();
    }

    /** An item whose file is a tuning file stands for the survey after its #, or for all of them. */
    private Stream<Node> inOwnFile(Node item) {
        Node.Mapping keys =
                item instanceof Node.Mapping map ? map : new Node.Mapping(List.of(), item.place()).with("file", item);
        Optional<InputTables.Named> named = keys.text("file")
                .map(name -> tables.open(name, keys.get("file").orElseThrow().place()));
        Optional<List<LowestoftSurvey>> surveys = named.flatMap(
                        file -> LowestoftFile.of(file.input().file()))
                .filter(LowestoftFile::hasSurveys)
                .map(LowestoftFile::surveys);
        if (surveys.isEmpty()) {
            return Stream.of(keys);
        }
        Optional<String> wanted = named.orElseThrow()
                .part()
                .or(() -> keys.text("name").filter(name -> surveys.get().size() > 1));
        return (wanted.isPresent()
                        ? Stream.of(LowestoftSurvey.named(surveys.get(), wanted, keys.place()))
                        : surveys.get().stream())
                .map(survey -> itemOf(survey, keys));
    }

    private Node itemOf(LowestoftSurvey survey, Node.Mapping own) {
        Node.Mapping item =
                own.with("file", tables.provide(survey.table(), Conversion.tableNameOf(survey), own.place()));
        item = own.get("name").isPresent()
                ? item
                : item.with("name", new Node.Scalar(survey.name(), true, own.place()));
        if (own.get("timing").isPresent()) {
            return item;
        }
        if (survey.timing().isEmpty()
                && own.text("measures")
                        .filter(measure -> !measure.equals("ssb"))
                        .isPresent()) {
            throw own.place().fault("the file does not say when '" + survey.name() + "' is taken: add timing");
        }
        // SSB is counted at spawning, whatever the survey's timing.
        return binder.supplied(
                item,
                item.with("timing", new Node.Scalar(Csv.digits(survey.timing().orElse(0)), false, own.place())));
    }

    private void keep(LowestoftFile file) {
        tables.keep(file.name(), file.file());
    }
}
