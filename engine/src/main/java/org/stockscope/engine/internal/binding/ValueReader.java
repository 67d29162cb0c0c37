package org.stockscope.engine.internal.binding;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.math.Expr;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.ByName;
import org.stockscope.spi.Expression;
import org.stockscope.spi.Message;

/** Reads one value as the type of its key. A record or a plugin goes back to the binder. */
public final class ValueReader {
    /** Numbers are read as doubles, which hold every whole number up to this one. */
    private static final long LARGEST_EXACT = (1L << 53) - 1;

    private final Binder binder;
    private final Formulas formulas = new Formulas();
    private final Map<Class<?>, Function<Site, ?>> readers = new HashMap<>();

    ValueReader(Binder binder) {
        this.binder = binder;
        learn(Double.class, Shapes::number);
        learn(Integer.class, site -> (int) Shapes.whole(site, Integer.MAX_VALUE));
        learn(Long.class, site -> Shapes.whole(site, LARGEST_EXACT));
        learn(Boolean.class, Shapes::truth);
        learn(String.class, Shapes::text);
        learn(AgeRange.class, Shapes::range);
        learn(Expr.class, this::parameter);
        learn(Expression.class, formulas::expression);
        learn(Site.class, site -> site);
    }

    public Formulas formulas() {
        return formulas;
    }

    /** Sets how a shape of value is read from now on. */
    public <T> void learn(Class<T> shape, Function<Site, T> reader) {
        readers.put(shape, reader);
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
            return binder.record(ToEstimate.class, site.node(), site.path(), List.of())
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

    Object read(Site site, ValueType type) {
        Function<Site, ?> reader = readers.get(type.raw());
        if (reader != null) {
            return reader.apply(site);
        }
        if (type.is(Optional.class)) {
            if (site.key().mayBeTrue() && !(site.node() instanceof Node.Mapping)) {
                return Shapes.truth(site)
                        ? Optional.of(
                                binder.record(type.item().raw(), binder.mapOf(site.node()), site.path(), List.of()))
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
            return binder.plugin(type.raw(), site);
        }
        if (type.raw().isRecord() && !Shapes.isPlain(type.raw())) {
            return binder.record(type.raw(), inFull(type.raw(), site.node()), site.path(), List.of());
        }
        throw site.fault(binder.thirdParty().citedIn(site.key().misplaced(type)));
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

    static <T> Map<String, T> named(List<Node.Entry> entries, Function<Node.Entry, T> reader) {
        Map<String, T> values = new LinkedHashMap<>();
        Faults.each(entries, entry -> Map.entry(entry.key(), reader.apply(entry)))
                .forEach(value -> values.put(value.getKey(), value.getValue()));
        return Collections.unmodifiableMap(values);
    }
}
