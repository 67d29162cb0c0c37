package org.stockscope.engine.internal.binding;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Plugin;
import org.stockscope.spi.Type;

/** The types that the plugins offer, by name. */
public final class Registry {
    private final Map<String, Spec> types = new LinkedHashMap<>();

    public Registry(Collection<? extends Plugin> plugins) {
        for (Plugin plugin : plugins) {
            try {
                plugin.types().forEach(this::add);
            } catch (BadInputException refusal) {
                throw refusal;
            } catch (RuntimeException | LinkageError broken) {
                throw new BadInputException("the plugin " + whereIs(plugin.getClass()) + " cannot be loaded (" + broken
                        + "): correct it, or build it again for this version of stockscope");
            }
        }
    }

    /** The plugins that a class loader's jars declare. */
    public static List<Plugin> pluginsOf(ClassLoader loader) {
        return ServiceLoader.load(Plugin.class, loader).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    public List<Spec> all() {
        return types.values().stream().map(Registry::checked).toList();
    }

    public List<Spec> ofKind(Kind kind) {
        return all().stream().filter(spec -> spec.kind() == kind).toList();
    }

    /** The type of any kind with this name. */
    public Spec named(String name) {
        Spec spec = types.get(name);
        if (spec == null) {
            throw new BadInputException("there is no type '" + name + "'. " + Nearest.advice(name, types.keySet()));
        }
        return checked(spec);
    }

    /** The type that a node names, by its {@code type} key or by being the name itself. */
    public Spec typeOf(Node node, Kind kind) {
        List<String> names = types.values().stream()
                .filter(spec -> spec.kind() == kind)
                .map(spec -> spec.type().name())
                .toList();
        Node named = node instanceof Node.Mapping keys ? keys.get("type").orElse(keys) : node;
        if (!(named instanceof Node.Scalar name)) {
            throw node.place()
                    .fault("the " + kind.noun() + " needs a type: add type: with one of " + String.join(", ", names));
        }
        if (!names.contains(name.text())) {
            throw name.place()
                    .fault("there is no " + kind.noun() + " " + name.shown() + ". "
                            + Nearest.advice(name.text(), names));
        }
        return named(name.text());
    }

    private void add(Class<? extends Record> record) {
        if (!record.isAnnotationPresent(Type.class) || Kind.of(record).isEmpty()) {
            throw new BadInputException(
                    "the plugin " + whereIs(record)
                            + " must have @Type and be a Model, RecruitmentLaw, Observer, Solver or HarvestRule: correct it, or leave it out");
        }
        Spec spec = new Spec(record);
        Spec earlier = types.put(spec.type().name(), spec);
        if (earlier != null) {
            throw new BadInputException("two plugins are named '" + spec.type().name() + "', "
                    + whereIs(earlier.record()) + " and " + whereIs(record) + ": rename one, or leave it out");
        }
    }

    /** Keys are read only of the types in use: reading them all would slow every start. */
    private static Spec checked(Spec spec) {
        for (Key key : spec.keys()) {
            if (key.name().equals("type") || !key.hasKnownShape()) {
                throw new BadInputException(
                        "the plugin " + whereIs(spec.record()) + " cannot have the key " + key.name()
                                + (key.hasKnownShape()
                                        ? ": rename it"
                                        : ", of the type " + key.type().type().getTypeName()
                                                + ": see @Param for the types that a key can have"));
            }
        }
        return spec;
    }

    private static String whereIs(Class<?> type) {
        return type.getName()
                + ThirdPartyPlugins.sourceOf(type).map(path -> " in " + path).orElse("");
    }
}
