package org.stockscope.io.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Turns {@link Node}s back into YAML text that reads as the same tree. */
public final class YamlWriter {
    private static final Pattern BARE = Pattern.compile("[\\p{L}_.][\\p{L}\\d_./-]*");
    private static final Pattern PLAIN =
            Pattern.compile("(?!.*( #|\\s$))(?:[\\p{L}\\d_.(/+]|-(?=\\S))[^,:\\[\\]{}\\n]*");

    private final List<Event> events = new ArrayList<>();

    private YamlWriter() {}

    public static String write(Node root) {
        YamlWriter writer = new YamlWriter();
        writer.events.add(new StreamStartEvent());
        writer.events.add(new DocumentStartEvent(false, Optional.empty(), Map.of()));
        writer.add(root);
        writer.events.add(new DocumentEndEvent(false));
        writer.events.add(new StreamEndEvent());
        DumpSettings style = DumpSettings.builder()
                .setWidth(120)
                .setIndicatorIndent(2)
                .setIndentWithIndicator(true)
                .build();
        return new Present(style).emitToString(writer.events.iterator());
    }

    private void add(Node node) {
        if (node instanceof Node.Scalar scalar) {
            addScalar(scalar.isNull() ? "null" : scalar.text(), scalar.quoted());
        } else if (node instanceof Node.Sequence list) {
            boolean flat = list.items().stream().allMatch(Node.Scalar.class::isInstance);
            events.add(new SequenceStartEvent(
                    Optional.empty(), Optional.empty(), true, flat ? FlowStyle.FLOW : FlowStyle.BLOCK));
            list.items().forEach(this::add);
            events.add(new SequenceEndEvent());
        } else if (node instanceof Node.Mapping map) {
            events.add(new MappingStartEvent(Optional.empty(), Optional.empty(), true, FlowStyle.BLOCK));
            for (Node.Entry entry : map.entries()) {
                addScalar(entry.key(), false);
                add(entry.value());
            }
            events.add(new MappingEndEvent());
        }
    }

    private void addScalar(String text, boolean quoted) {
        ScalarStyle style = quoted ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN;
        events.add(new ScalarEvent(Optional.empty(), Optional.empty(), new ImplicitTuple(true, true), text, style));
    }

    /** A name or a path as a person would type it: bare if that is safe, and else in single quotes. */
    public static String quoted(String text) {
        return BARE.matcher(text).matches() && !text.equalsIgnoreCase("null")
                ? text
                : "'" + text.replace("'", "''") + "'";
    }

    /** A value on one line, which reads as the same value wherever it stands. */
    public static String inFlow(Node node) {
        return inOneLine(
                node,
                (text, quoted) -> !quoted && PLAIN.matcher(text).matches()
                        ? text
                        : '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"');
    }

    /** A value as a label: on one line, and without quotes. */
    public static String inOneLine(Node node) {
        return inOneLine(node, (text, quoted) -> text);
    }

    private static String inOneLine(Node node, BiFunction<String, Boolean, String> scalars) {
        if (node instanceof Node.Sequence list) {
            return list.items().stream()
                    .map(item -> inOneLine(item, scalars))
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        if (node instanceof Node.Mapping map) {
            return map.entries().stream()
                    .map(entry -> scalars.apply(entry.key(), false) + ": " + inOneLine(entry.value(), scalars))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        Node.Scalar scalar = (Node.Scalar) node;
        return node.isNull() ? "null" : scalars.apply(scalar.text(), scalar.quoted());
    }
}
