package org.stockscope.engine.internal.binding;

import java.util.List;
import java.util.stream.IntStream;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.io.internal.yaml.YamlReader;

/** Tells whether a value is its key's default. A stored experiment has every default written out, perhaps in another spelling. */
final class Defaults {
    private Defaults() {}

    static boolean holds(Key key, Node value) {
        return !key.param().orElse().isEmpty()
                && same(YamlReader.value(key.param().orElse(), key.name()), value);
    }

    private static boolean same(Node usual, Node value) {
        if (usual instanceof Node.Sequence list) {
            List<Node> items = value.asList();
            return items.size() == list.items().size()
                    && IntStream.range(0, items.size())
                            .allMatch(i -> same(list.items().get(i), items.get(i)));
        }
        if (usual instanceof Node.Mapping keys) {
            return value instanceof Node.Mapping given
                    && given.entries().size() == keys.entries().size()
                    && keys.entries().stream()
                            .allMatch(entry -> given.get(entry.key())
                                    .filter(own -> same(entry.value(), own))
                                    .isPresent());
        }
        // One value may be written out for each class.
        return value.asList().stream().allMatch(item -> same((Node.Scalar) usual, item));
    }

    private static boolean same(Node.Scalar usual, Node value) {
        return Shapes.numberIn(usual).isPresent()
                ? Shapes.numberIn(usual).equals(Shapes.numberIn(value))
                : value instanceof Node.Scalar word && word.text().equalsIgnoreCase(usual.text());
    }
}
