package org.stockscope.engine.internal.binding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.io.internal.yaml.YamlReader;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Changes to an experiment's tree before it is read: {@code --set}, and an observer's own model. */
public final class TreeEdits {
    private TreeEdits() {}

    /** The tree after one {@code KEY=VALUE}, whose key is dotted and whose value is YAML. */
    public static Node set(Node root, String setting) {
        int equals = setting.indexOf('=');
        if (equals <= 0) {
            throw Place.of("--set " + setting)
                    .fault(Message.of(
                            "error-setting-without-value", "write KEY=VALUE, such as model.natural_mortality=0.3"));
        }
        String key = setting.substring(0, equals).strip();
        return set(root, key, YamlReader.value(setting.substring(equals + 1), "--set " + key));
    }

    /** One map's keys over another's. Maps merge key by key, unless the upper one names a new type or source. */
    public static Node merged(Node base, Node over) {
        if (!(base instanceof Node.Mapping lower) || !(over instanceof Node.Mapping upper)) {
            return over;
        }
        Node.Mapping merged = lower;
        for (Node.Entry entry : upper.entries()) {
            Node value = lower.get(entry.key())
                    .filter(old -> !startsAfresh(old, entry.value()))
                    .map(old -> merged(old, entry.value()))
                    .orElse(entry.value());
            merged = merged.with(entry.key(), value);
        }
        return merged;
    }

    /** The tree with a value under a dotted key. */
    public static Node set(Node node, String path, Node value) {
        if (path.isEmpty()) {
            return value;
        }
        if (node instanceof Node.Sequence list) {
            return setItem(list, path, value);
        }
        String key = path.split("\\.", 2)[0];
        Node.Mapping map = Node.Mapping.empty(value.place());
        if (node instanceof Node.Mapping given) {
            map = given;
        } else if (node instanceof Node.Scalar name
                && name.text().matches("(?!true$|false$)[a-z][a-z-]*")
                && !name.isNull()) {
            map = map.with("type", name);
        }
        return map.with(key, set(map.get(key).orElse(Node.Mapping.empty(value.place())), after(key, path), value));
    }

    private static Node setItem(Node.Sequence list, String path, Node value) {
        List<Node> items = new ArrayList<>(list.items());
        boolean numbers = items.stream().allMatch(item -> Shapes.numberIn(item).isPresent());
        List<String> positions = IntStream.rangeClosed(1, items.size())
                .mapToObj(Integer::toString)
                .toList();
        List<String> names = numbers ? positions : ItemNames.of(items);
        List<String> both = Stream.concat(names.stream(), positions.stream()).toList();
        String name = both.stream()
                .filter(each -> path.equals(each) || path.startsWith(each + "."))
                .max(Comparator.comparingInt(String::length))
                .orElseThrow(() -> value.place()
                        .fault(Message.of("error-unknown-list-item", "the list has no item '{name}'.")
                                .with("name", path.split("\\.", 2)[0])
                                .followedBy(Nearest.suggestion(path.split("\\.", 2)[0], names))));
        int index = both.indexOf(name) % items.size();
        items.set(index, set(items.get(index), after(name, path), value));
        return new Node.Sequence(items, list.place());
    }

    private static String after(String head, String path) {
        return path.substring(Math.min(path.length(), head.length() + 1));
    }

    private static boolean startsAfresh(Node old, Node value) {
        return Stream.of("type", "file", "estimate")
                .anyMatch(key -> ItemNames.textOf(value, key).isPresent()
                        && !ItemNames.textOf(value, key).equals(ItemNames.textOf(old, key)));
    }
}
