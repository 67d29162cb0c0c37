package org.stockscope.engine.internal.binding;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Plugin;
import org.stockscope.spi.Type;

/**
 * The types that the plugins offer, by name. A third party's type may have the name of a built-in one that came after the first
 * release, since it may be the older of the two. It then shadows that one, and takes its place if they are of one kind.
 */
public final class Registry {
    /** The names of the first release's types, one to a line. No plugin that ever worked has one of them. */
    private static final String RESERVED = "reserved-names.txt";

    private final List<Spec> types = new ArrayList<>();
    private final Map<Spec, Message> shadowing = new LinkedHashMap<>();

    public Registry(Collection<? extends Plugin> plugins) {
        for (Plugin plugin : plugins) {
            try {
                plugin.types().forEach(this::add);
            } catch (BadInputException refusal) {
                throw refusal;
            } catch (RuntimeException | LinkageError broken) {
                throw new BadInputException(Message.of(
                                "error-plugin-not-loaded",
                                "the plugin {plugin} cannot be loaded ({failure}): correct it, or build it again for this version of stockscope")
                        .with("plugin", whereIs(plugin.getClass()))
                        .with("failure", broken.toString()));
            }
        }
    }

    public List<Spec> all() {
        return types.stream().map(Registry::checked).toList();
    }

    public List<Spec> ofKind(Kind kind) {
        return types.stream()
                .filter(spec -> spec.kind() == kind)
                .map(Registry::checked)
                .toList();
    }

    /** The analyses in the order in which they run: a third party's come last, and so see the figures of the built-in ones. */
    public List<Spec> analyses() {
        return types.stream()
                .filter(spec -> spec.kind() == Kind.ANALYSIS)
                .sorted(Comparator.comparing(ThirdPartyPlugins::includes))
                .toList();
    }

    /** A note for each of these types that shadows a built-in one. */
    public List<Message> notesOn(List<Spec> used) {
        return used.stream()
                .flatMap(spec -> Stream.ofNullable(shadowing.get(spec)))
                .toList();
    }

    /** The type of any kind with this name. */
    public Spec named(String name) {
        return checked(withName(name)
                .max(Comparator.comparing(ThirdPartyPlugins::includes))
                .orElseThrow(() -> new BadInputException(Message.of("error-unknown-type", "there is no type '{name}'.")
                        .with("name", name)
                        .followedBy(Nearest.suggestion(
                                name,
                                types.stream().map(spec -> spec.type().name()).toList())))));
    }

    /** The type that a node names, by its {@code type} key or by being the name itself. */
    public Spec typeOf(Node node, Kind kind) {
        List<String> names = types.stream()
                .filter(spec -> spec.kind() == kind)
                .map(spec -> spec.type().name())
                .toList();
        Node named = node instanceof Node.Mapping keys ? keys.get("type").orElse(keys) : node;
        if (!(named instanceof Node.Scalar name)) {
            throw node.place()
                    .fault(Message.of(
                                    "error-type-missing", "the {kind} needs a type: add type: with one of {types,all}")
                            .with("kind", kind.phrase())
                            .with("types", names));
        }
        if (!names.contains(name.text())) {
            throw name.place()
                    .fault(Message.of("error-unknown-type-of-kind", "there is no {kind} {name}.")
                            .with("kind", kind.phrase())
                            .with("name", name.phrase())
                            .followedBy(Nearest.suggestion(name.text(), names)));
        }
        return typeOf(name.text(), kind);
    }

    /** The type of a kind with a name that is known to be there. */
    public Spec typeOf(String name, Kind kind) {
        return checked(
                withName(name).filter(spec -> spec.kind() == kind).findFirst().orElseThrow());
    }

    /** Those that the types came from, each once. */
    public List<ClassLoader> loaders() {
        return types.stream()
                .map(spec -> spec.record().getClassLoader())
                .distinct()
                .toList();
    }

    private void add(Class<? extends Record> record) {
        if (!record.isAnnotationPresent(Type.class) || Kind.of(record).isEmpty()) {
            throw new BadInputException(Message.of(
                            "error-plugin-of-no-kind",
                            "the plugin {plugin} must have @Type and be a Model, RecruitmentLaw, Observer, Solver, HarvestRule or Analysis: correct it, or leave it out")
                    .with("plugin", whereIs(record)));
        }
        Spec spec = new Spec(record);
        String name = spec.type().name();
        List<Spec> namesakes = withName(name).toList();
        types.add(spec);
        for (Spec earlier : namesakes) {
            if (ThirdPartyPlugins.includes(earlier) == ThirdPartyPlugins.includes(spec) || isReserved(name)) {
                throw new BadInputException(Message.of(
                                "error-plugins-share-name",
                                "two plugins are named '{name}', {first} and {second}: rename one, or leave it out")
                        .with("name", name)
                        .with("first", whereIs(earlier.record()))
                        .with("second", whereIs(record)));
            }
            shadow(
                    ThirdPartyPlugins.includes(spec) ? earlier : spec,
                    ThirdPartyPlugins.includes(spec) ? spec : earlier);
        }
    }

    private void shadow(Spec builtIn, Spec thirdParty) {
        boolean replaces = builtIn.kind() == thirdParty.kind();
        if (replaces) {
            types.remove(builtIn);
        }
        Message note = replaces
                ? Message.of(
                        "shadows-built-in",
                        "stockscope now has its own {kind} {name}, but {plugin} takes its place. To use the built-in one, rename the plugin or leave it out.")
                : Message.of(
                        "shares-name-with-built-in",
                        "stockscope now has its own {kind} {name}, and {plugin} has the same name. Both work, but describe shows only the plugin.");
        shadowing.put(
                thirdParty,
                note.with("kind", builtIn.kind().phrase())
                        .with("name", builtIn.type().name())
                        .with("plugin", ThirdPartyPlugins.named(thirdParty)));
    }

    private Stream<Spec> withName(String name) {
        return types.stream().filter(spec -> spec.type().name().equals(name));
    }

    private static boolean isReserved(String name) {
        try (InputStream names = requireNonNull(Registry.class.getResourceAsStream(RESERVED))) {
            return new String(names.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .anyMatch(name::equals);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Keys are read only of the types in use: reading them all would slow every start. */
    private static Spec checked(Spec spec) {
        for (Key key : spec.keys()) {
            if (key.name().equals("type") || !key.hasKnownShape()) {
                throw new BadInputException((key.hasKnownShape()
                                ? Message.of(
                                        "error-plugin-key-reserved",
                                        "the plugin {plugin} cannot have the key {key}: rename it")
                                : Message.of(
                                                "error-plugin-key-of-unknown-type",
                                                "the plugin {plugin} cannot have the key {key}, of the type {type}: see @Param for the types that a key can have")
                                        .with("type", key.type().type().getTypeName()))
                        .with("plugin", whereIs(spec.record()))
                        .with("key", key.name()));
            }
        }
        return spec;
    }

    private static Message whereIs(Class<?> type) {
        return ThirdPartyPlugins.sourceOf(type)
                .map(path -> Message.of("error-class-in-jar", "{class} in {jar}")
                        .with("class", type.getName())
                        .with("jar", path.toString()))
                .orElseGet(() -> Message.ofText(type.getName()));
    }
}
