package org.stockscope.io.internal.yaml;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Turns YAML text into {@link Node}s. */
public final class YamlReader {
    private static final String MERGE = "<<";
    private static final int LONGEST = 500_000;
    private static final int MOST_ALIASES = 200;
    private static final int DEEPEST = 30;
    private static final int MOST_VALUES = 200_000;
    private static final Message TOO_LARGE = Message.of(
                    "error-yaml-too-large",
                    "the text is past the limit of {levels,whole} levels of nesting, {aliases,whole} aliases or {values,whole} values: put long series in a table, and let no alias refer to itself")
            .with("levels", DEEPEST)
            .with("aliases", MOST_ALIASES)
            .with("values", MOST_VALUES);

    private final String source;
    private final boolean numbered;
    private int values;

    private YamlReader(String source, boolean numbered) {
        this.source = source;
        this.numbered = numbered;
    }

    /** A file's text, whose values are placed by line and column. */
    public static Node document(String text, String source) {
        return new YamlReader(source, true).read(text);
    }

    /** A short value from an option or a default, which is placed by its source alone. */
    public static Node value(String text, String source) {
        return new YamlReader(source, false).read(text);
    }

    private Node read(String typed) {
        if (typed.length() > LONGEST) {
            throw Place.of(source)
                    .fault(Message.of(
                                    "error-yaml-too-long",
                                    "the experiment is longer than the limit of {limit,whole} characters: put long series in a table")
                            .with("limit", LONGEST));
        }
        String text = YamlTraps.unpasted(typed);
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            YamlTraps.checkLine(lines.get(i), new Place(source, numbered ? i + 1 : 0, 0));
        }
        try {
            return new Compose(LoadSettings.builder()
                            .setMaxAliasesForCollections(MOST_ALIASES)
                            .build())
                    .composeString(text)
                    .map(root -> convert(root, 0))
                    .orElseGet(() -> new Node.Scalar("", false, Place.of(source)));
        } catch (MarkedYamlEngineException syntax) {
            Message remedy = text.contains("\t")
                    ? Message.of("error-yaml-tabs", "indent with spaces, not tabs")
                    : Message.of(
                            "error-yaml-check-syntax",
                            "check the indentation, brackets and quotes here and on the line before");
            throw placeOf(syntax.getProblemMark())
                    .fault(Message.of("error-yaml-invalid", "this is not valid YAML ({failure}): {remedy}")
                            .with("failure", String.valueOf(syntax.getProblem()))
                            .with("remedy", remedy));
        } catch (YamlEngineException other) {
            String failure = String.valueOf(other.getMessage());
            throw Place.of(source)
                    .fault(
                            failure.contains("aliases")
                                    ? TOO_LARGE
                                    : Message.of(
                                                    "error-yaml-unreadable",
                                                    "this is not an experiment ({failure}): give a YAML text file")
                                            .with("failure", failure));
        } catch (StackOverflowError nested) {
            throw Place.of(source).fault(TOO_LARGE);
        }
    }

    private Node convert(org.snakeyaml.engine.v2.nodes.Node node, int depth) {
        Place place = placeOf(node.getStartMark());
        if (depth > DEEPEST || ++values > MOST_VALUES) {
            throw place.fault(TOO_LARGE);
        }
        if (node instanceof ScalarNode scalar) {
            return new Node.Scalar(
                    Normalizer.normalize(scalar.getValue(), Normalizer.Form.NFC), !scalar.isPlain(), place);
        }
        if (node instanceof SequenceNode sequence) {
            List<Node> items = sequence.getValue().stream()
                    .map(item -> convert(item, depth + 1))
                    .toList();
            YamlTraps.checkList(items);
            return new Node.Sequence(items, place);
        }
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        Node before = new Node.Sequence(List.of(), place);
        for (NodeTuple pair : ((MappingNode) node).getValue()) {
            if (!(convert(pair.getKeyNode(), depth + 1) instanceof Node.Scalar key)) {
                throw place.fault(Message.of("error-yaml-key-not-word", "a key must be a word, not a list or a map"));
            }
            var entry = new Node.Entry(key.text(), key.place(), convert(pair.getValueNode(), depth + 1));
            YamlTraps.checkEntry(before, key, entry.value());
            before = entry.value();
            Node.Entry earlier = entries.put(key.text(), entry);
            if (earlier != null) {
                Message repeated = numbered
                        ? Message.of(
                                        "error-yaml-key-repeated-from-line",
                                        "the key {key} is repeated (first on line {line,whole}): keep only one")
                                .with("line", earlier.place().line())
                        : Message.of("error-yaml-key-repeated", "the key {key} is repeated: keep only one");
                throw key.place().fault(repeated.with("key", key.phrase()));
            }
        }
        return new Node.Mapping(merged(entries), place);
    }

    /** The entries with those that a merge key brings in. A map's own keys win, and then those of the first map that is merged. */
    private static List<Node.Entry> merged(Map<String, Node.Entry> own) {
        Map<String, Node.Entry> all = new LinkedHashMap<>();
        for (Node.Entry entry : own.values()) {
            if (!entry.key().equals(MERGE)) {
                all.put(entry.key(), entry);
                continue;
            }
            for (Node other : entry.value().asList()) {
                if (!(other instanceof Node.Mapping map)) {
                    throw entry.place()
                            .fault(Message.of(
                                            "error-yaml-merge-needs-map",
                                            "the merge key << needs a map of keys, not {value}: mark one with &name, and write <<: *name")
                                    .with("value", other.phrase()));
                }
                map.entries().forEach(each -> all.putIfAbsent(each.key(), each));
            }
        }
        return List.copyOf(all.values());
    }

    private Place placeOf(Optional<Mark> mark) {
        return mark.map(at -> new Place(source, numbered ? at.getLine() + 1 : 0, at.getColumn() + 1))
                .orElse(Place.of(source));
    }
}
