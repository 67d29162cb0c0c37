package org.stockscope.engine.internal.binding;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.stockscope.analysis.Analysis;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.io.internal.yaml.YamlReader;
import org.stockscope.math.Expr;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.ByName;
import org.stockscope.spi.Expression;
import org.stockscope.spi.Message;
import org.stockscope.spi.PerClass;
import org.stockscope.spi.UnusedKeys;

/** Builds records from maps of keys. Values are untyped only here, on their way through reflection. */
public final class Binder {
    private final Registry registry;
    private final AsRun asRun;
    private final Map<Class<?>, Function<Site, ?>> readers;
    private final List<Spec> thirdParty = new ArrayList<>();
    private final GivenKeys given = new GivenKeys();

    private final Formulas formulas = new Formulas();

    /** Values that take the place of a plugin's own keys of those names. */
    private Map<String, PerClass> standIns = Map.of();

    /** Whether a plugin that is to be fitted is being built. */
    private boolean fitting;

    public Binder(Registry registry, AsRun asRun) {
        this.registry = registry;
        this.asRun = asRun;
        readers = new HashMap<>();

        readers.put(Double.class, Shapes::number);

        readers.put(Integer.class, site -> (int) Shapes.whole(site, Integer.MAX_VALUE));

        readers.put(Long.class, site -> Shapes.whole(site, (1L << 53) - 1));

        readers.put(Boolean.class, Shapes::truth);
        readers.put(String.class, Shapes::text);
        readers.put(AgeRange.class, Shapes::range);
        readers.put(Expr.class, this::parameter);
        readers.put(Expression.class, formulas::expression);
        readers.put(Site.class, site -> site);
    }

    public Formulas formulas() {
        return formulas;
    }

    /** Builds a plugin with a value in the place of one of its keys. A key that is one number takes the first class's. */
    public <T> T with(String key, PerClass value, Supplier<T> building) {
        standIns = Map.of(key, value);
        try {
            return building.get();
        } finally {
            standIns = Map.of();
        }
    }

    /** Teaches the binder one more shape of value. */
    public <T> void learn(Class<T> shape, Function<Site, T> reader) {
        readers.put(shape, reader);
    }

    /** A record from a map that has its keys and no others, but for those ignored. */
    public <T> T record(Class<T> type, Node node, String path, Collection<String> ignored) {
        if (!(node instanceof Node.Mapping map)) {
            String example =
                    new Spec(type).keys().stream().findFirst().map(Key::name).orElse("key");
            throw node.place()
                    .fault(Message.of(
                                    "error-keys-expected",
                                    "expected keys with values here, such as '{example}: ...', not {given}")
                            .with("example", example)
                            .with("given", node.phrase()));
        }
        List<Node.Entry> others = otherEntries(type, map, ignored);
        T built = type.cast(build(type, map, path, others));
        given.bound(
                new Spec(type).keys(),
                map,
                Spec.withInlined(built)
                        .filter(UnusedKeys.class::isInstance)
                        .flatMap(part -> ((UnusedKeys) part).unusedKeys().stream())
                        .toList());
        return built;
    }

    /** Notes that the program has added keys to a map, for which the user earns no warning. */
    public Node.Mapping supplied(Node.Mapping written, Node.Mapping filled) {
        given.supplied(written, filled);
        asRun.used(given);
        return filled;
    }

    /** Whether this reading still counts towards the experiment's warnings. Those of a study's cases do not. */
    public boolean isNoting() {
        return asRun.isOpen();
    }

    /** The keys that have been read so far. */
    public GivenKeys given() {
        return given;
    }

    /** The entries that a record does not declare. They are refused, unless it takes any key. */
    public List<Node.Entry> otherEntries(Class<?> type, Node.Mapping map, Collection<String> ignored) {
        List<Key> keys = new Spec(type).keys();
        List<String> known = Stream.concat(
                        keys.stream().filter(key -> !key.open()).map(Key::name), ignored.stream())
                .toList();
        List<Node.Entry> others = map.entries().stream()
                .filter(entry -> !known.contains(entry.key()))
                .toList();
        Faults faults = new Faults();
        if (keys.stream().noneMatch(Key::open)) {
            others.forEach(entry -> faults.add(unknown(entry, known)));
        }
        faults.throwAny();
        return others;
    }

    /** A record from those keys of a map that it declares. */
    public <T> T part(Class<T> type, Node.Mapping map) {
        return type.cast(build(type, map, "", List.of()));
    }

    /** The plugin that a node names, with the node's other keys as its parameters. */
    public <T> T plugin(Class<T> contract, Node node, String path, Collection<String> ignored) {
        Spec spec = registry.typeOf(node, Kind.of(contract).orElseThrow());
        note(spec);
        List<String> notItsOwn =
                Stream.concat(Stream.of("type"), ignored.stream()).toList();
        return contract.cast(record(spec.record(), keysOf(node), path, notItsOwn));
    }

    /** The analysis that a top-level key asks for with this value; nothing if the value turns it off. */
    public Optional<Analysis> analysis(Spec spec, Node given) {
        Key key = Key.ofAnalysis(spec);
        boolean isSwitch = spec.ownKey().isPresent()
                ? given instanceof Node.Scalar word && word.text().matches("(?i)true|false")
                : !(given instanceof Node.Mapping);
        if (key.mayBeTrue() && isSwitch && !Shapes.truth(new Site(given, key, key.name()))) {
            return Optional.empty();
        }
        Node value = spec.routine()
                .filter(usual -> isSwitch && key.mayBeTrue())
                .map(usual -> YamlReader.value(usual, given.place().toString()))
                .orElse(given);
        note(spec);
        Object built = spec.ownKey().isPresent()
                ? record(
                        spec.record(),
                        Node.Mapping.of(spec.ownKey().get().name(), value),
                        "",
                        List.of())
                : record(spec.record(), mapOf(value), key.name(), List.of());
        return Optional.of((Analysis) built).filter(Analysis::isWanted);
    }

    /** The third parties' plugins that have been built so far. */
    public ThirdPartyPlugins thirdParty() {
        return thirdPartySince(0);
    }

    /** Some reading, in which the failure of a plugin that it has built is refused by name. */
    public <T> T guard(Supplier<T> reading) {
        return new ThirdPartyPlugins(thirdParty).guard(reading);
    }

    /** A mark for {@link #thirdPartySince}. */
    public int mark() {
        return thirdParty.size();
    }

    public ThirdPartyPlugins thirdPartySince(int mark) {
        return new ThirdPartyPlugins(thirdParty.stream().skip(mark).distinct().toList());
    }

    /** A plugin's node as a map: its name alone stands for {@code {type: name}}. */
    public Node.Mapping keysOf(Node plugin) {
        if (plugin instanceof Node.Mapping map) {
            return map;
        }
        Node.Mapping map = Node.Mapping.of("type", plugin);
        asRun.replace(plugin, map);
        return map;
    }

    /** A section's keys: {@code true} stands for none, and so for all their defaults. */
    public Node.Mapping mapOf(Node section) {
        Node.Mapping map = section instanceof Node.Mapping keys ? keys : Node.Mapping.empty(section.place());
        asRun.replace(section, map);
        return map;
    }

    /** A number, a formula of the time and the covariates, or {@code {estimate: GUESS}}. */
    public Expr parameter(Site site) {
        Map<String, Double> words = site.key().words();
        if (!words.isEmpty()
                && site.node() instanceof Node.Scalar word
                && Shapes.numberIn(word).isEmpty()) {
            return Optional.ofNullable(words.get(word.text()))
                    .map(Expr::of)
                    .orElseThrow(() -> site.expected(
                            Message.of("error-shape-word-or-number", "{words}, a number, or {estimate: GUESS}")
                                    .with("words", Shapes.oneOf(words.keySet()))));
        }
        if (site.node() instanceof Node.Mapping) {
            return record(ToEstimate.class, site.node(), site.path(), List.of())
                    .at(site)
                    .value();
        }
        if (site.key().holds(Map.class)
                && !formulas.isMeant(site.node())
                && Shapes.numberIn(site.node()).isEmpty()) {
            throw site.fault(Message.of(
                            "error-neither-number-nor-formula",
                            "{key} must be a number, {estimate: GUESS}, or a formula in t and the covariates, not {given}")
                    .with("key", site.path())
                    .with("given", site.node().phrase()));
        }
        return formulas.isMeant(site.node()) ? formulas.value(site) : Expr.of(Shapes.number(site));
    }

    private void note(Spec plugin) {
        if (ThirdPartyPlugins.includes(plugin)) {
            thirdParty.add(plugin);
        }
    }

    private Object build(Class<?> type, Node.Mapping map, String path, List<Node.Entry> others) {
        List<RecordComponent> components = List.of(type.getRecordComponents());
        Node.Mapping preset = Presets.chosenIn(components, map);
        List<Object> values = Faults.each(
                components,
                component -> Spec.isInline(component)
                        ? build(component.getType(), map, path, others)
                        : valueOf(Key.of(component), map, preset, path.isEmpty() ? "" : path + ".", others));
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(
                    components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(values.toArray());
        } catch (ReflectiveOperationException failure) {
            if (failure.getCause() instanceof BadInputException fault) {
                throw Faults.placed(fault, List.of(map));
            }
            if (thirdParty.isEmpty()) {
                throw new IllegalStateException(type.getName() + " could not be built", failure);
            }
            throw map.place().fault(thirdParty().blame(failure.getCause() == null ? failure : failure.getCause()));
        }
    }

    private Object valueOf(Key key, Node.Mapping map, Node.Mapping preset, String prefix, List<Node.Entry> others) {
        if (key.open()) {
            return named(others, entry -> {
                Key itsOwn = key.named(entry.key());
                return read(new Site(entry.value(), itsOwn, prefix + entry.key()), itsOwn.type());
            });
        }
        PerClass standIn = standIns.get(prefix + key.name());
        if (standIn != null) {
            Object value = key.holds(PerClass.class) ? standIn : standIn.get(0);
            return key.type().is(Optional.class) ? Optional.of(value) : value;
        }
        Optional<Node> given = Presets.valueOf(key.name(), map, preset, asRun);
        if (given.isEmpty() && fitting && key.type().is(Expr.class)) {
            return ToEstimate.unguessed(key, prefix + key.name()).value();
        }
        if (given.isEmpty() && !key.param().orElse().isEmpty()) {
            given = Optional.of(asRun.fillIn(map, key.name(), key.param().orElse()));
        }
        if (given.isEmpty() && key.required()) {
            throw map.place().fault(key.missing());
        }
        try {
            return given.isEmpty()
                    ? Optional.empty()
                    : read(new Site(given.get(), key, prefix + key.name()), key.type());
        } catch (BadInputException fault) {
            throw map.get(key.name()).isPresent() || thirdParty.isEmpty()
                    ? fault
                    : new BadInputException(thirdParty()
                            .citedIn(Message.of(
                                            "error-default-of-plugin",
                                            "{fault}. That is the default which a plugin declares.")
                                    .with("fault", fault.asMessage())));
        }
    }

    private Object read(Site site, ValueType type) {
        Function<Site, ?> reader = readers.get(type.raw());
        if (reader != null) {
            return reader.apply(site);
        }
        if (type.is(Optional.class)) {
            if (site.key().mayBeTrue() && !(site.node() instanceof Node.Mapping)) {
                return Shapes.truth(site)
                        ? Optional.of(record(type.item().raw(), mapOf(site.node()), site.path(), List.of()))
                        : Optional.empty();
            }
            return Optional.of(read(site, type.item()));
        }
        if (type.is(List.class)) {
            return Shapes.items(site, item -> read(item, type.item()));
        }
        if (type.is(Map.class) || type.is(ByName.class)) {
            return byName(site, type);
        }
        if (type.raw().isEnum()) {
            return Shapes.choice(site, type);
        }
        if (Kind.ofValue(type.raw()).isPresent()) {
            boolean before = fitting;
            fitting |= site.key().param().fitted();
            try {
                return plugin(type.raw(), site.node(), site.path(), List.of());
            } finally {
                fitting = before;
            }
        }
        if (type.raw().isRecord() && !Shapes.isPlain(type.raw())) {
            return record(type.raw(), inFull(type.raw(), site.node()), site.path(), List.of());
        }
        throw site.fault(thirdParty().citedIn(site.key().misplaced(type)));
    }

    /** A word that stands for a record's map, as that map. */
    private static Node inFull(Class<?> record, Node node) {
        return new Spec(record)
                .keyAlone()
                .filter(unused ->
                        node instanceof Node.Scalar word && word.text().matches("[A-Za-z-]+"))
                .<Node>map(key -> Node.Mapping.of(key.name(), node))
                .orElse(node);
    }

    private Object byName(Site site, ValueType type) {
        if (site.node() instanceof Node.Mapping map && map.get("estimate").isEmpty()) {
            Map<String, Object> values =
                    named(map.entries(), entry -> read(site.part(entry.value(), entry.key()), type.item()));
            return type.is(Map.class) ? values : new ByName<>(Optional.empty(), values);
        }
        if (type.is(Map.class)) {
            throw site.expected(Message.of("error-shape-map-by-name", "a map of names to values"));
        }
        return new ByName<>(Optional.of(read(site, type.item())), Map.of());
    }

    private static <T> Map<String, T> named(List<Node.Entry> entries, Function<Node.Entry, T> reader) {
        Map<String, T> values = new LinkedHashMap<>();
        Faults.each(entries, entry -> Map.entry(entry.key(), reader.apply(entry)))
                .forEach(value -> values.put(value.getKey(), value.getValue()));
        return Collections.unmodifiableMap(values);
    }

    private static BadInputException unknown(Node.Entry entry, List<String> known) {
        return entry.place()
                .fault(Message.of("error-unknown-key", "unknown key '{key}'.")
                        .with("key", entry.key())
                        .followedBy(Nearest.suggestion(entry.key(), known)));
    }
}
