package org.stockscope.io.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.CollectionNode;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** Changes one value in an experiment's text. All the rest stays as it was typed, and no comment is lost. */
public final class YamlEditor {
    private static final String SOURCE = "the experiment";
    private static final Pattern COMMENT = Pattern.compile("(?<!\\S)#.*");

    private final String text;

    /** Where a value stands in the text. One in a map has the span of its key too. */
    private record Part(
            String name, int start, int valueFrom, int end, org.snakeyaml.engine.v2.nodes.Node node, boolean alias) {}

    private YamlEditor(String text) {
        this.text = text;
    }

    /**
     * The text with a value under a path of keys and positions from 0. The position after a list's last item adds one.
     *
     * @param typed YAML; blank to remove what is there
     */
    public static String set(String text, List<String> path, String typed) {
        if (!(YamlReader.document(text, SOURCE) instanceof Node.Mapping) || path.isEmpty()) {
            throw refusal();
        }
        Optional<String> value = Optional.of(typed)
                .filter(given -> !given.isBlank())
                .map(given -> YamlWriter.inFlow(YamlReader.value(given, String.join(".", path))));
        var root = new Compose(LoadSettings.builder().build())
                .composeString(YamlTraps.unpasted(text))
                .orElseThrow();
        YamlEditor editor = new YamlEditor(YamlTraps.unpasted(text));
        String edited = editor.set(editor.partOf("", root), path, value);
        YamlReader.document(edited, SOURCE);
        return text.contains("\r\n") ? edited.replace("\n", "\r\n") : edited;
    }

    private String set(Part here, List<String> path, Optional<String> value) {
        if (path.isEmpty()) {
            return replaced(here, value.orElse("null"));
        }
        if (here.alias()) {
            throw refusal();
        }
        String name = path.get(0);
        List<String> rest = path.subList(1, path.size());
        if (here.node() instanceof ScalarNode scalar) {
            return value.map(given -> replaced(here, opened(scalar, path, given)))
                    .orElse(text);
        }
        if (here.node() instanceof MappingNode && isPosition(name) && !hasKey(here, name)) {
            // One map stands for a list of one.
            return name.equals("0")
                    ? set(here, rest, value)
                    : value.map(given -> replaced(
                                    here,
                                    "["
                                            + YamlWriter.inFlow(YamlReader.value(
                                                    " ".repeat(columnOf(here.node()))
                                                            + text.substring(startOf(here.node()), here.end()),
                                                    SOURCE))
                                            + ", " + nested(rest, given) + "]"))
                            .orElse(text);
        }
        List<Part> parts = partsOf(here.node());
        return parts.stream()
                .filter(part -> part.name().equals(name))
                .findFirst()
                .map(part -> rest.isEmpty() && value.isEmpty() ? without(here, parts, part) : set(part, rest, value))
                .or(() -> value.map(given -> appended(
                        here, parts, (here.node() instanceof MappingNode ? name + ": " : "") + nested(rest, given))))
                .orElse(text);
    }

    /** A name alone stands for a type or a file, and {@code true} for all defaults. */
    private String opened(ScalarNode scalar, List<String> path, String value) {
        String written = text.substring(startOf(scalar), endOf(scalar));
        if (written.matches("|~|null|true|false")) {
            return nested(path, value);
        }
        String own = YamlWriter.inFlow(YamlReader.value(written, SOURCE));
        List<String> rest = path.subList(1, path.size());
        if (isPosition(path.get(0))) {
            return path.get(0).equals("0")
                    ? (rest.isEmpty() ? value : opened(scalar, rest, value))
                    : "[" + own + ", " + nested(rest, value) + "]";
        }
        String key = written.matches("[a-z][a-z0-9-]*") ? "type" : "file";
        return path.equals(List.of(key))
                ? value
                : "{" + key + ": " + own + ", " + path.get(0) + ": " + nested(rest, value) + "}";
    }

    private static String nested(List<String> path, String value) {
        if (path.isEmpty()) {
            return value;
        }
        String inner = nested(path.subList(1, path.size()), value);
        return isPosition(path.get(0)) ? "[" + inner + "]" : "{" + path.get(0) + ": " + inner + "}";
    }

    private String replaced(Part part, String value) {
        String anchor = part.node()
                .getAnchor()
                .filter(name -> !part.alias())
                .map(name -> "&" + name.getValue() + " ")
                .orElse("");
        return spliced(
                part.valueFrom(), part.end(), (part.valueFrom() > part.start() ? ": " : "") + anchor + value, part);
    }

    private String appended(Part parent, List<Part> parts, String entry) {
        if (isFlow(parent.node())) {
            int at = parts.isEmpty()
                    ? parent.end() - 1
                    : parts.get(parts.size() - 1).end();
            return text.substring(0, at) + (parts.isEmpty() ? "" : ", ") + entry + text.substring(at);
        }
        int first = parts.get(0).start();
        boolean list = parent.node() instanceof SequenceNode;
        int column = (list ? text.lastIndexOf('-', first - 1) : first) - lineStart(first);
        int at = lineEnd(parent.end());
        return text.substring(0, at) + "\n" + " ".repeat(column) + (list ? "- " : "") + entry + text.substring(at);
    }

    private String without(Part parent, List<Part> parts, Part part) {
        int index = parts.indexOf(part);
        if (parts.size() == 1) {
            return replaced(parent, parent.node() instanceof MappingNode ? "{}" : "[]");
        }
        if (isFlow(parent.node())) {
            return index > 0
                    ? spliced(parts.get(index - 1).end(), part.end(), "", part)
                    : spliced(part.start(), parts.get(1).start(), "", part);
        }
        int from = lineStart(part.start());
        if (parent.node() instanceof MappingNode
                && !text.substring(from, part.start()).isBlank()) {
            // It shares its line with the dash of a list's item.
            return replaced(part, "null");
        }
        int until = lineEnd(part.end());
        String indent = text.substring(from, part.start()).replace('-', ' ');
        String comments = commentsIn(from, until, part)
                .map(comment -> indent + comment + "\n")
                .collect(Collectors.joining());
        return text.substring(0, from) + comments + text.substring(Math.min(text.length(), until + 1));
    }

    /** The comments within what is replaced go to the end of its line. */
    private String spliced(int from, int until, String with, Part part) {
        int end = lineEnd(until);
        return text.substring(0, from)
                + with
                + text.substring(until, end)
                + commentsIn(from, until, part).map(comment -> "  " + comment).collect(Collectors.joining())
                + text.substring(end);
    }

    private Stream<String> commentsIn(int from, int until, Part part) {
        StringBuilder between = new StringBuilder(text);
        scalarsIn(part)
                .forEach(scalar -> between.replace(
                        startOf(scalar.node()), scalar.end(), "_".repeat(scalar.end() - startOf(scalar.node()))));
        return COMMENT.matcher(between)
                .region(from, until)
                .results()
                .map(found -> text.substring(found.start(), found.end()));
    }

    private Stream<Part> scalarsIn(Part part) {
        return part.alias()
                ? Stream.empty()
                : part.node() instanceof ScalarNode
                        ? Stream.of(part)
                        : partsOf(part.node()).stream().flatMap(this::scalarsIn);
    }

    private List<Part> partsOf(org.snakeyaml.engine.v2.nodes.Node node) {
        if (node instanceof SequenceNode list) {
            List<Part> items = new ArrayList<>();
            for (var item : list.getValue()) {
                int after = items.isEmpty()
                        ? startOf(list)
                        : items.get(items.size() - 1).end();
                String name = Integer.toString(items.size());
                int alias = text.indexOf('*', after);
                items.add(
                        startOf(item) < after
                                ? new Part(name, alias, alias, endOfAlias(item, after), item, true)
                                : partOf(name, item));
            }
            return items;
        }
        return node instanceof MappingNode map
                ? map.getValue().stream().map(this::partOf).toList()
                : List.of();
    }

    private Part partOf(String name, org.snakeyaml.engine.v2.nodes.Node node) {
        return new Part(name, startOf(node), startOf(node), endOf(node), node, false);
    }

    private Part partOf(NodeTuple entry) {
        var value = entry.getValueNode();
        int after = endOf(entry.getKeyNode());
        boolean alias = startOf(value) < after;
        return new Part(
                ((ScalarNode) entry.getKeyNode()).getValue(),
                startOf(entry.getKeyNode()),
                after,
                alias ? endOfAlias(value, after) : endOf(value),
                value,
                alias);
    }

    /** The parser gives an alias the place of its anchor. */
    private int endOfAlias(org.snakeyaml.engine.v2.nodes.Node node, int after) {
        String written = "*" + node.getAnchor().orElseThrow().getValue();
        return text.indexOf(written, after) + written.length();
    }

    private boolean hasKey(Part map, String name) {
        return partsOf(map.node()).stream().anyMatch(part -> part.name().equals(name));
    }

    private static boolean isPosition(String name) {
        return name.matches("\\d+");
    }

    private static boolean isFlow(org.snakeyaml.engine.v2.nodes.Node node) {
        return node instanceof CollectionNode<?> collection && collection.getFlowStyle() == FlowStyle.FLOW;
    }

    private int columnOf(org.snakeyaml.engine.v2.nodes.Node node) {
        return startOf(node) - lineStart(startOf(node));
    }

    private int startOf(org.snakeyaml.engine.v2.nodes.Node node) {
        return offsetOf(node.getStartMark().orElseThrow());
    }

    /** The parser lets a block run on to the next key, over any comments. */
    private int endOf(org.snakeyaml.engine.v2.nodes.Node node) {
        List<Part> parts = isFlow(node) ? List.of() : partsOf(node);
        return parts.isEmpty()
                ? offsetOf(node.getEndMark().orElseThrow())
                : parts.get(parts.size() - 1).end();
    }

    private int offsetOf(Mark mark) {
        return text.offsetByCodePoints(0, mark.getIndex());
    }

    private int lineStart(int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    private int lineEnd(int offset) {
        int found = text.indexOf('\n', offset);
        return found < 0 ? text.length() : found;
    }

    private static BadInputException refusal() {
        return new BadInputException(Message.of(
                "not-editable",
                "the form cannot change this value, which only the text of the experiment can express"));
    }
}
