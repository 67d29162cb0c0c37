package org.stockscope.engine.internal.setup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.engine.internal.binding.AsRun;
import org.stockscope.engine.internal.binding.Faults;
import org.stockscope.engine.internal.binding.Site;
import org.stockscope.engine.internal.binding.ThirdPartyPlugins;
import org.stockscope.engine.internal.binding.TreeEdits;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.io.internal.yaml.YamlWriter;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** The plans of an experiment: one, or one for each combination of its swept values. */
public final class Sweep {
    /** The combinations in which a value is tried before it is refused. */
    private static final int MOST_TRIES = 20;

    /** The combinations that are read in search of one that uses a key. */
    private static final int MOST_SEARCHED = 1000;

    private static final int MOST_KEPT = 64;

    private final Workspace workspace;

    private final List<Node.Entry> swept;
    private final Design design;
    private final int firstCombination;
    private final Plan first;
    private final ThirdPartyPlugins thirdParty;
    private final Provenance provenance;
    private final Map<Integer, Plan> kept = new ConcurrentHashMap<>();

    /** Refuses a value that is wrong in all combinations. One that is wrong in only some fails those cases. */
    public Sweep(Workspace workspace) {
        this.workspace = workspace;
        StudyKeys keys = workspace.studyKeys();
        swept = keys.sweep().map(Sweep::entriesOf).orElse(List.of());
        design = new Design(
                swept.stream()
                        .map(entry -> new Design.Axis(entry.key(), labelsOf(valuesOf(entry))))
                        .toList(),
                keys.replicates().orElse(1));
        if (swept.stream().mapToDouble(entry -> valuesOf(entry).size()).reduce(design.replicates(), (a, b) -> a * b)
                > StudyKeys.MOST_CASES) {
            throw keys.sweep()
                    .orElseThrow()
                    .fault(Message.of(
                            "error-cases-too-many",
                            "more than 10 million cases are refused: sweep fewer values, or lower replicates"));
        }
        Map<Integer, Plan> tried = new LinkedHashMap<>();
        Faults faults = new Faults();
        for (int axis = 0; axis < swept.size(); axis++) {
            for (int value = 0; value < valuesOf(swept.get(axis)).size(); value++) {
                tryValue(axis, value, faults)
                        .filter(valid -> tried.isEmpty()
                                || !valid.getValue().allThirdParty().types().isEmpty())
                        .ifPresent(valid -> tried.put(valid.getKey(), valid.getValue()));
            }
        }
        faults.throwAny();
        firstCombination = tried.keySet().stream().findFirst().orElse(0);
        first = plan(firstCombination);
        thirdParty =
                tried.values().stream().map(Plan::allThirdParty).reduce(first.allThirdParty(), ThirdPartyPlugins::and);
        if (first.source().filter(source -> source.seed().isPresent()).isEmpty()) {
            Stream.of("replicates", "management")
                    .forEach(key -> workspace.root().get(key).ifPresent(node -> {
                        throw node.place()
                                .fault(Message.of(
                                                "error-study-without-simulation",
                                                "{key} needs a simulation: add simulate. For a real stock, write a second experiment with simulate: {from: THIS_FILE}")
                                        .with("key", key));
                    }));
        }
        readWhileKeysAreUnused();
        provenance = workspace.close(thirdParty);
    }

    public Workspace workspace() {
        return workspace;
    }

    public Design design() {
        return design;
    }

    /** The first combination that is valid. */
    public Plan first() {
        return first;
    }

    public ThirdPartyPlugins thirdParty() {
        return thirdParty;
    }

    public Provenance provenance() {
        return provenance;
    }

    /** That of the first case alone, so that it runs again as that case and not as the study. */
    public Provenance provenanceOfFirst() {
        Node.Mapping tree = provenance.tree();
        List<Node.Entry> entries =
                tree.map("sweep").map(values -> flattened("", values)).orElse(List.of());
        return (provenance.isOfStudy() ? provenance.withoutUnusedKeys() : provenance)
                .withTree(chosen(tree.without("sweep").without("replicates"), entries, firstCombination, key -> true));
    }

    public Plan plan(int combination) {
        Plan known = kept.get(combination);
        if (known != null) {
            return known;
        }
        int sets = swept.stream().map(Node.Entry::key).toList().indexOf(LowestoftKeys.PATH);
        Plan plan = workspace.plan(
                sets < 0
                        ? chosen(workspace.root(), swept, combination, key -> true)
                        : chosen(
                                workspace.rootWithSet(valuesOf(swept.get(sets)).get(design.choices(combination)[sets])),
                                swept,
                                combination,
                                key -> !key.equals(LowestoftKeys.PATH)));
        if (kept.size() >= MOST_KEPT) {
            kept.clear();
        }
        kept.put(combination, plan);
        return plan;
    }

    /** Whether an experiment sweeps Lowestoft sets, each of which gives other keys their values. */
    static boolean sweepsSets(Node.Mapping experiment) {
        return experiment.map("sweep").stream()
                .flatMap(keys -> flattened("", keys).stream())
                .anyMatch(entry -> entry.key().equals(LowestoftKeys.PATH));
    }

    private Node.Mapping chosen(Node root, List<Node.Entry> entries, int combination, Predicate<String> isSet) {
        Node tree = root;
        int[] choices = design.choices(combination);
        // A key within another is set after it.
        for (int i : IntStream.range(0, choices.length)
                .boxed()
                .filter(axis -> isSet.test(entries.get(axis).key()))
                .sorted(Comparator.comparingInt(axis -> entries.get(axis).key().length()))
                .toList()) {
            tree = TreeEdits.set(
                    tree, entries.get(i).key(), valuesOf(entries.get(i)).get(choices[i]));
        }
        return (Node.Mapping) tree;
    }

    /** A valid combination that has the value, with its plan. */
    private Optional<Map.Entry<Integer, Plan>> tryValue(int axis, int value, Faults faults) {
        int inner = design.axes().stream()
                .skip(axis + 1L)
                .mapToInt(each -> each.labels().size())
                .reduce(1, (a, b) -> a * b);
        int size = design.axes().get(axis).labels().size();
        int others = design.combinations() / size;
        List<BadInputException> refusals = new ArrayList<>();
        for (int i = 0; i < Math.min(others, MOST_TRIES); i++) {
            int other = (int) ((long) i * others / Math.min(others, MOST_TRIES));
            try {
                int combination = (other / inner * size + value) * inner + other % inner;
                return Optional.of(Map.entry(combination, plan(combination)));
            } catch (BadInputException refusal) {
                refusals.add(refusal);
            }
        }
        faults.add(refusals.get(0));
        return Optional.empty();
    }

    private static List<Node.Entry> entriesOf(Site sweep) {
        if (!(sweep.node() instanceof Node.Mapping map)) {
            throw sweep.expected(Message.of(
                    "error-shape-sweep", "keys with lists of values, such as {model.natural_mortality: [0.1, 0.2]}"));
        }
        List<Node.Entry> entries = flattened("", map);
        if (entries.stream().map(Node.Entry::key).distinct().count() < entries.size()) {
            throw sweep.fault(Message.of(
                    "error-key-swept-twice", "a key is swept twice: give sweep as a whole, with each key once"));
        }
        return entries;
    }

    /** A dotted key may also be written as maps within maps, which is what {@code --set} makes of it. */
    private static List<Node.Entry> flattened(String prefix, Node.Mapping map) {
        return map.entries().stream()
                .filter(entry -> !entry.value().isNull())
                .flatMap(entry -> {
                    String key = prefix + entry.key();
                    if (entry.value() instanceof Node.Mapping inner) {
                        return flattened(key + ".", inner).stream();
                    }
                    if (key.matches("|sweep(\\..*)?|replicates|management|simulate\\.from")) {
                        throw entry.place()
                                .fault((key.equals("management")
                                                ? Message.of(
                                                        "error-management-swept",
                                                        "'{key}' cannot be swept: sweep management.rule")
                                                : Message.of(
                                                        "error-key-cannot-be-swept",
                                                        "'{key}' cannot be swept: run the experiment once for each value, with --set"))
                                        .with("key", key));
                    }
                    if (valuesOf(entry).isEmpty()) {
                        throw entry.place()
                                .fault(Message.of(
                                                "error-sweep-without-values",
                                                "{key} needs a list of values, such as [0.1, 0.2]")
                                        .with("key", key));
                    }
                    return Stream.of(new Node.Entry(key, entry.place(), entry.value()));
                })
                .toList();
    }

    private static List<Node> valuesOf(Node.Entry entry) {
        return entry.value() instanceof Node.Sequence list ? list.items() : List.of();
    }

    private static List<String> labelsOf(List<Node> values) {
        return values.stream()
                .map(value -> YamlWriter.inOneLine(value).replaceAll("(?<![\\w/.])inputs/", ""))
                .toList();
    }

    /** A key may have an effect in one combination only. If there are too many to read, no key is said to have none. */
    private void readWhileKeysAreUnused() {
        AsRun asRun = workspace.asRun();
        if (design.combinations() > MOST_SEARCHED) {
            asRun.forgetUnusedKeys();
        }
        for (int combination = design.combinations() - 1;
                combination >= 0 && !asRun.unusedKeys().isEmpty();
                combination--) {
            try {
                plan(combination);
            } catch (BadInputException refusal) {
                // Its cases will fail with this reason, and use no key.
            }
        }
    }
}
