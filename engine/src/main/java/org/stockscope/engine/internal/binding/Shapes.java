package org.stockscope.engine.internal.binding;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.math.Expr;
import org.stockscope.rule.Level;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.Expression;
import org.stockscope.spi.Formula;
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;
import org.stockscope.spi.PerClass;

/** Readers of the plain values that keys can have. */
public final class Shapes {
    private static final Map<Class<?>, String> NAMES = Map.ofEntries(
            Map.entry(Double.class, "number"),
            Map.entry(Expr.class, "number"),
            Map.entry(Integer.class, "whole number"),
            Map.entry(Long.class, "whole number"),
            Map.entry(Boolean.class, "true or false"),
            Map.entry(Level.class, "number or reference point"),
            Map.entry(String.class, "text"),
            Map.entry(Expression.class, "formula"),
            Map.entry(Table.class, "table"),
            Map.entry(Site.class, "any value"),
            Map.entry(Later.Series.class, "number, formula or table"),
            Map.entry(AgeRange.class, "[first, last]"),
            Map.entry(PerClass.class, "number, list or table"));

    private Shapes() {}

    static boolean isPlain(Class<?> shape) {
        return NAMES.containsKey(shape);
    }

    static String nameOf(Class<?> shape) {
        return NAMES.getOrDefault(shape, "map of keys");
    }

    public static String text(Site site) {
        if (site.node() instanceof Node.Scalar scalar) {
            return scalar.text();
        }
        throw site.expected(Message.of("error-shape-text", "text"));
    }

    /** The value of a scalar that is a number, or a formula without names such as 2/3. */
    public static OptionalDouble numberIn(Node node) {
        if (!(node instanceof Node.Scalar scalar)) {
            return OptionalDouble.empty();
        }
        try {
            return Formula.parse(scalar.text(), Map.of()).constant();
        } catch (IllegalArgumentException noNumber) {
            return OptionalDouble.empty();
        }
    }

    public static double number(Site site) {
        double value = numberIn(site.node())
                .orElseThrow(() -> site.expected(
                        site.node().phrase().text().matches(".-?\\d+,\\d+.")
                                ? Message.of("error-shape-number-with-point", "a number with a decimal point")
                                : Message.of("error-shape-number", "a number such as 0.25")));
        if (!site.key().allows(value)) {
            throw site.fault(site.key().refusal(value));
        }
        return value;
    }

    static long whole(Site site, long largest) {
        if (numberIn(site.node()).stream().noneMatch(value -> value == Math.rint(value))) {
            throw site.expected(Message.of("error-shape-any-whole-number", "a whole number"));
        }
        double value = number(site);
        if (Math.abs(value) > (double) largest) {
            throw site.expected(Message.of("error-shape-whole-number", "a whole number of at most {largest,whole}")
                    .with("largest", (double) largest));
        }
        return (long) value;
    }

    public static boolean truth(Site site) {
        String word = site.node() instanceof Node.Scalar scalar ? scalar.text().toLowerCase(Locale.ROOT) : "";
        if (!word.equals("true") && !word.equals("false")) {
            throw site.expected(oneOf(List.of("true", "false")));
        }
        return word.equals("true");
    }

    static Enum<?> choice(Site site, ValueType type) {
        Enum<?> chosen =
                site.node() instanceof Node.Scalar scalar ? type.choices().get(scalar.text()) : null;
        if (chosen == null) {
            throw site.expected(oneOf(type.choices().keySet()));
        }
        return chosen;
    }

    static AgeRange range(Site site) {
        List<Node> ends = site.node() instanceof Node.Sequence list ? list.items() : List.of();
        int[] ages = ends.stream()
                .flatMapToInt(end ->
                        end instanceof Node.Scalar scalar ? Labels.ageOf(scalar.text()).stream() : IntStream.empty())
                .toArray();
        if (ends.size() != 2 || ages.length != 2 || ages[0] > ages[1]) {
            throw site.expected(
                    Message.of("error-shape-range", "[first, last], two whole numbers with the smaller first"));
        }
        return new AgeRange(ages[0], ages[1]);
    }

    /** Each item of a list; a lone value counts as a list of one. */
    public static <T> List<T> items(Site site, Function<Site, T> reader) {
        if (!(site.node() instanceof Node.Sequence list)) {
            return List.of(reader.apply(site));
        }
        if (list.items().size() > site.key().param().mostItems()) {
            throw site.fault(Message.of(
                            "error-list-too-long",
                            "{key} has {count,whole} items, more than the limit of {limit,whole}: leave some out, or share them among several experiments")
                    .with("key", site.key().name())
                    .with("count", list.items().size())
                    .with("limit", site.key().param().mostItems()));
        }
        List<Site> parts = IntStream.range(0, list.items().size())
                .mapToObj(i -> site.part(list.items().get(i), Integer.toString(i + 1)))
                .toList();
        return Faults.each(parts, reader);
    }

    /** The words that a user may write, as alternatives. */
    static Message oneOf(Collection<String> words) {
        return words.stream()
                .map(Message::ofText)
                .reduce((first, second) -> Message.of("error-either-word", "{first} or {second}")
                        .with("first", first)
                        .with("second", second))
                .orElseGet(() -> Message.ofText(""));
    }
}
