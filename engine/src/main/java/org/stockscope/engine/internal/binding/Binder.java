package org.stockscope.engine.internal.binding;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.math.Expr;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.PerClass;
import org.stockscope.spi.UnusedKeys;

/** Builds records from maps of keys. Values are untyped only here and in its {@link ValueReader}, on their way through reflection. */
public final class Binder {
    private final Registry registry;
    private final AsRun asRun;
    private final ValueReader reader;
    private final List<Spec> thirdParty = new ArrayList<>();
    private final GivenKeys given = new GivenKeys();

    /** Values that take the place of a plugin's own keys of those names. */
    private Map<String, PerClass> standIns = Map.of();

    /** Whether the plugin being built is to be fitted, so that a parameter left out is estimated. */
    private boolean fitting;

    public Binder(Registry registry, AsRun asRun) {
        this.registry = registry;
        this.asRun = asRun;
        reader = new ValueReader(this);
    }

    public ValueReader reader() {
        return reader;
    }

    /** Builds a plugin with a value in the place of one of its keys. A key that is one number takes the first class's. */
    public <T> T replacing(String key, PerClass value, Supplier<T> building) {
        standIns = Map.of(key, value);
        try {
            return building.get();
        } finally {
            standIns = Map.of();
        }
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
        List<String> notItsOwn =
                Stream.concat(Stream.of("type"), ignored.stream()).toList();
        return plugin(contract, spec, keysOf(node), path, notItsOwn);
    }

    /** A plugin whose type is known. */
    public <T> T plugin(Class<T> contract, Spec spec, Node.Mapping keys, String path, Collection<String> ignored) {
        if (ThirdPartyPlugins.includes(spec)) {
            thirdParty.add(spec);
        }
        return contract.cast(record(spec.record(), keys, path, ignored));
    }

    /** A plugin that is the value of a key. */
    <T> T plugin(Class<T> contract, Site site) {
        boolean before = fitting;
        fitting |= site.key().param().fitted();
        try {
            return plugin(contract, site.node(), site.path(), List.of());
        } finally {
            fitting = before;
        }
    }

    /** The third parties' plugins that have been built so far. */
    public ThirdPartyPlugins thirdParty() {
        return thirdPartySince(0);
    }

    /** Runs a reading, and blames a failure in it on the plugins that were built by then. */
    public <T> T guard(Supplier<T> reading) {
        // The list is not copied, since it grows during the reading.
        return new ThirdPartyPlugins(thirdParty).guard(reading);
    }

    /** How many have been built so far, for {@link #thirdPartySince}. */
    public int thirdPartyCount() {
        return thirdParty.size();
    }

    public ThirdPartyPlugins thirdPartySince(int count) {
        return new ThirdPartyPlugins(thirdParty.stream().skip(count).distinct().toList());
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

    private Object build(Class<?> type, Node.Mapping map, String path, List<Node.Entry> others) {
        List<RecordComponent> components = new Spec(type).components();
        Node.Mapping preset = Presets.chosenIn(components, map);
        List<Object> values = Faults.each(
                components,
                component -> Spec.isInline(component)
                        ? build(component.getType(), map, path, others)
                        : valueOf(Spec.keyOf(component), map, preset, path.isEmpty() ? "" : path + ".", others));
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
            return ValueReader.named(others, entry -> {
                Key itsOwn = key.named(entry.key());
                return reader.read(new Site(entry.value(), itsOwn, prefix + entry.key()), itsOwn.type());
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
                    : reader.read(new Site(given.get(), key, prefix + key.name()), key.type());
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

    private static BadInputException unknown(Node.Entry entry, List<String> known) {
        return entry.place()
                .fault(Message.of("error-unknown-key", "unknown key '{key}'.")
                        .with("key", entry.key())
                        .followedBy(Nearest.suggestion(entry.key(), known)));
    }
}
