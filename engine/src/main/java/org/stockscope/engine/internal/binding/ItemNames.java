package org.stockscope.engine.internal.binding;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.stockscope.io.internal.input.UniqueNames;
import org.stockscope.io.internal.output.FileNames;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.spi.Message;

/** The names of a list's items, such as observers and surveys, in results and in dotted keys. */
public final class ItemNames {
    private ItemNames() {}

    /** What a list's items are called: by their name, else their type or file, with repeats numbered from 2. */
    public static List<String> of(List<Node> items) {
        Set<String> taken = items.stream()
                .flatMap(item -> textOf(item, "name").stream())
                .collect(Collectors.toCollection(HashSet::new));
        List<String> names = new ArrayList<>();
        for (Node item : items) {
            names.add(textOf(item, "name").orElseGet(() -> {
                String base = item instanceof Node.Scalar scalar
                        ? stem(scalar.text())
                        : textOf(item, "type")
                                .or(() -> textOf(item, "file").map(ItemNames::stem))
                                .orElse("survey");
                return UniqueNames.take(base, taken);
            }));
        }
        return names;
    }

    /** What a list's items are called, which must all differ. */
    public static List<String> unique(List<Site> items) {
        List<String> names = of(items.stream().map(Site::node).toList());
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).isBlank() || names.indexOf(names.get(i)) < i) {
                throw items.get(i)
                        .fault(Message.of(
                                        "error-item-name-repeated",
                                        "the name '{name}' is empty or repeated: give each item of the list a name of its own")
                                .with("name", names.get(i)));
            }
        }
        return names;
    }

    /** A file's name without its folder, its ending, and the {@code survey_} that usually leads it. */
    private static String stem(String file) {
        return FileNames.stem(file.replaceFirst("^.*[/\\\\]", "")).replaceFirst("^survey_(?=.)", "");
    }

    static Optional<String> textOf(Node node, String key) {
        return node instanceof Node.Mapping map ? map.text(key) : Optional.empty();
    }
}
