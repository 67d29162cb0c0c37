package org.stockscope.engine.internal.binding;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.io.internal.yaml.YamlReader;
import org.stockscope.spi.Message;

/** Notes what reading adds to an experiment's tree, so that the tree can be written out with nothing left implicit. */
public final class AsRun {
    private final IdentityHashMap<Node, Node> replaced = new IdentityHashMap<>();
    private final IdentityHashMap<Node, Map<String, Node>> filled = new IdentityHashMap<>();

    private GivenKeys given = new GivenKeys();
    private volatile boolean open = true;

    /** Notes which keys a reading has used. */
    public void used(GivenKeys keys) {
        if (open) {
            given.addAll(keys);
        }
    }

    /** A warning for each key that no reading has used. */
    public List<Message> unusedKeys() {
        return given.warnings();
    }

    /** Drops those warnings, where the readings so far are not enough to be sure of them. */
    public void forgetUnusedKeys() {
        given = new GivenKeys();
    }

    /** Notes a default, given as YAML, and returns it as a value. */
    public Node fillIn(Node.Mapping map, String key, String yaml) {
        return fillIn(map, key, YamlReader.value(yaml, map.place().toString()));
    }

    Node fillIn(Node.Mapping map, String key, Node value) {
        if (open) {
            filled.computeIfAbsent(map, unused -> new LinkedHashMap<>()).put(key, value);
        }
        return value;
    }

    public void replace(Node written, Node meant) {
        if (open) {
            replaced.put(written, meant);
        }
    }

    /** Whether readings still count towards the experiment's warnings. Those of a study's cases do not. */
    public boolean isOpen() {
        return open;
    }

    /** From now on nothing is noted, so that any number of readings can share this, on any thread. */
    public void close() {
        open = false;
    }

    /** The tree with its files renamed to their copies, and otherwise as it was written. */
    public Node withCopiesOnly(Node node) {
        if (node instanceof Node.Sequence list) {
            return new Node.Sequence(
                    list.items().stream().map(this::withCopiesOnly).toList(), list.place());
        }
        if (node instanceof Node.Mapping map) {
            return new Node.Mapping(
                    map.entries().stream()
                            .map(entry -> new Node.Entry(entry.key(), entry.place(), withCopiesOnly(entry.value())))
                            .toList(),
                    map.place());
        }
        return replaced.get(node) instanceof Node.Scalar copy ? copy : node;
    }

    /** The tree with every replacement and default. */
    public Node of(Node written) {
        Node node = replaced.getOrDefault(written, written);
        if (node instanceof Node.Sequence list) {
            return new Node.Sequence(list.items().stream().map(this::of).toList(), list.place());
        }
        if (!(node instanceof Node.Mapping map)) {
            return node;
        }
        Node.Mapping whole = map;
        for (Node.Entry entry : map.entries()) {
            // The type that a bare name was expanded around is that same node, and must not be expanded again.
            whole = entry.key().equals("type") ? whole : whole.with(entry.key(), of(entry.value()));
        }
        for (Map.Entry<String, Node> entry : filled.getOrDefault(map, Map.of()).entrySet()) {
            whole = whole.with(entry.getKey(), of(entry.getValue()));
        }
        return whole;
    }
}
