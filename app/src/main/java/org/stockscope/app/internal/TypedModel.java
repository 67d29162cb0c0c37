package org.stockscope.app.internal;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.engine.Experiment;
import org.stockscope.engine.internal.binding.Shapes;
import org.stockscope.io.internal.output.Content;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.io.internal.yaml.YamlReader;
import org.stockscope.io.internal.yaml.YamlWriter;
import org.stockscope.spi.Formula;
import org.stockscope.spi.Place;

/**
 * An experiment whose model is typed as formulas, as the start of a plugin.
 *
 * @param origin the name of its file
 * @param tree the experiment as it is stored, with its tables under {@code inputs/}
 */
record TypedModel(String origin, Experiment experiment, Node.Mapping tree) {
    static final String EXPERIMENT = "experiment.yaml";
    private static final String PARAMETERS = "parameters";

    /** A key of the plugin, with the value that the experiment gives it. */
    record Parameter(String name, String doc, Node value) {
        /** A plugin's own {@code type} takes that key. */
        String key() {
            return name.equals("type") ? "type_value" : name;
        }

        /** Nothing for a value that changes with time. */
        Optional<String> usual() {
            Node number =
                    value instanceof Node.Mapping guess ? guess.get("estimate").orElse(value) : value;
            return Shapes.numberIn(number).isPresent() ? Optional.of(YamlWriter.inOneLine(number)) : Optional.empty();
        }
    }

    static TypedModel of(Path file, Experiment experiment) {
        String stored = new String(requireNonNull(experiment.files().get(EXPERIMENT)), StandardCharsets.UTF_8);
        TypedModel typed = new TypedModel(String.valueOf(file.getFileName()), experiment, (Node.Mapping)
                YamlReader.document(stored, file.toString()));
        if (typed.under("rates").isEmpty() && typed.under("next").isEmpty()) {
            throw Place.of(file.toString())
                    .fault(
                            "its model has no formulas to start from: name an experiment with type: equations, or leave out --from");
        }
        return typed;
    }

    Node.Mapping model() {
        return (Node.Mapping) tree.get("model").orElseThrow();
    }

    /** The entries of one of the model's maps. */
    Map<String, Node> under(String key) {
        return model().get(key).map(TypedModel::entriesOf).orElse(Map.of());
    }

    static Map<String, Node> entriesOf(Node node) {
        Map<String, Node> entries = new LinkedHashMap<>();
        if (node instanceof Node.Mapping map) {
            map.entries().stream()
                    .filter(entry -> !entry.value().isNull())
                    .forEach(entry -> entries.put(entry.key(), entry.value()));
        }
        return entries;
    }

    List<String> classes() {
        return experiment.problem().classes();
    }

    /** The parameters, the covariates that the formulas name, and the classes' shares of the recruits. */
    List<Parameter> parameters() {
        List<Parameter> all = new ArrayList<>();
        under(PARAMETERS).forEach((name, value) -> all.add(new Parameter(name, name + " in the equations", value)));
        Set<String> named =
                Formula.namesIn(YamlWriter.inOneLine(model().without(PARAMETERS).without("recruits_into")));
        tree.get("covariates").map(TypedModel::entriesOf).orElse(Map.of()).keySet().stream()
                .filter(name -> named.contains(name) && !under(PARAMETERS).containsKey(name))
                .forEach(name -> all.add(
                        new Parameter(name, "the covariate " + name, new Node.Scalar(name, false, tree.place()))));
        shares().forEach((label, value) ->
                all.add(new Parameter(shareOf(label), "what one recruit adds to " + label, value)));
        return all;
    }

    static String shareOf(String label) {
        return "recruits_into_" + label;
    }

    /** By class; none if all the recruits join the first. */
    Map<String, Node> shares() {
        Optional<Node> given = model().get("recruits_into");
        if (given.isEmpty()
                || (classes().containsAll(under("recruits_into").keySet()) && given.get() instanceof Node.Mapping)) {
            return under("recruits_into");
        }
        if (!(given.get() instanceof Node.Sequence list)) {
            throw Place.of(origin)
                    .fault(
                            "a plugin can start only from recruits_into with a value for each class: write it as a list");
        }
        Map<String, Node> shares = new LinkedHashMap<>();
        IntStream.range(0, classes().size())
                .forEach(i -> shares.put(classes().get(i), list.items().get(i)));
        return shares;
    }

    /** The formulas under {@code let}, each after those that it names. */
    Map<String, Node> letInOrder() {
        Map<String, Node> ordered = new LinkedHashMap<>();
        Map<String, Node> let = under("let");
        while (ordered.size() < let.size()) {
            let.forEach((name, formula) -> {
                if (Formula.namesIn(((Node.Scalar) formula).text()).stream()
                        .allMatch(other -> !let.containsKey(other) || ordered.containsKey(other))) {
                    ordered.putIfAbsent(name, formula);
                }
            });
        }
        return ordered;
    }

    /** The same experiment and its tables, with the plugin in the place of the formulas. */
    Map<String, Content> filesFor(String plugin) {
        Node.Mapping keys =
                new Node.Mapping(List.of(), tree.place()).with("type", new Node.Scalar(plugin, false, tree.place()));
        for (Parameter each : parameters()) {
            keys = keys.with(each.key(), each.value());
        }
        Optional<Node> steps = model().get("steps_per_year");
        Node changed =
                flattened(tree.with("model", steps.isPresent() ? keys.with("steps_per_year", steps.get()) : keys));
        Map<String, Content> files = new LinkedHashMap<>();
        experiment.files().forEach((name, bytes) -> files.put(name, out -> out.write(bytes)));
        files.put(
                EXPERIMENT,
                Content.of(YamlWriter.write(changed).replaceAll("(?<![\\w/])" + PARAMETERS + "\\.(?!csv)", "")));
        return files;
    }

    /** The parameters are now keys of the model, also where an observer changes them. */
    private static Node flattened(Node node) {
        if (node instanceof Node.Sequence list) {
            return new Node.Sequence(
                    list.items().stream().map(TypedModel::flattened).toList(), list.place());
        }
        if (!(node instanceof Node.Mapping map)) {
            return node;
        }
        return new Node.Mapping(
                map.entries().stream()
                        .flatMap(entry -> entry.key().equals(PARAMETERS) && entry.value() instanceof Node.Mapping own
                                ? own.entries().stream()
                                : Stream.of(new Node.Entry(entry.key(), entry.place(), flattened(entry.value()))))
                        .toList(),
                map.place());
    }
}
