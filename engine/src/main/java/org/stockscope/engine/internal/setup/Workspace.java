package org.stockscope.engine.internal.setup;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.stockscope.engine.internal.binding.AsRun;
import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.engine.internal.binding.ThirdPartyPlugins;
import org.stockscope.engine.internal.binding.TreeEdits;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.plan.Screened;
import org.stockscope.engine.internal.plan.Source;
import org.stockscope.engine.internal.screening.Screening;
import org.stockscope.engine.internal.screening.Suspect;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.output.Content;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.io.internal.yaml.YamlWriter;
import org.stockscope.math.Derivations;
import org.stockscope.observer.Result;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** One experiment with the files that it reads. A study reads many plans from it, which share their tables and their copies. */
public final class Workspace {
    private static final String SIMULATE = "simulate";

    private final Registry registry;
    private final Script script;
    private final AsRun asRun = new AsRun();
    private final Derivations derivations = new Derivations();
    private final Set<Message> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
    private final InputTables tables;
    private final Node.Mapping root;
    private final Map<Node, Node.Mapping> sets = new HashMap<>();

    private final Optional<FittedExperiment> origin;

    public Workspace(Registry registry, Script script) {
        this.registry = registry;
        this.script = script;
        tables = new InputTables(script, new Binder(registry, asRun), asRun, warnings);
        Node.Mapping written = keysOf(script.tree());
        origin = written.map(SIMULATE).flatMap(keys -> keys.get("from")).map(this::originAt);
        root = origin.isPresent()
                ? origin.get().inheritedBy(expanded(written))
                : Sweep.sweepsSets(written) ? written : expanded(written);
    }

    /** The root with the tables of one of the Lowestoft sets that are swept. The results get a copy of each set. */
    synchronized Node.Mapping rootWithSet(Node name) {
        if (origin.isPresent()) {
            throw name.place()
                    .fault(
                            Message.of(
                                    "error-sets-swept-beside-from",
                                    "a simulation from a fit has that fit's data: sweep data.lowestoft in the fit's own experiment"));
        }
        return sets.computeIfAbsent(name, unused -> {
            Node.Mapping named = (Node.Mapping) TreeEdits.set(root, LowestoftKeys.PATH, name);
            Node.Mapping expanded = expanded(named);
            asRun.replace(name, LowestoftKeys.copied(named, tables));
            return expanded;
        });
    }

    /** The experiment, ready for keys to be set in it. */
    public Node.Mapping root() {
        return root;
    }

    /** Each table that has been read, by the key that names it. */
    public Map<String, Table> tables() {
        return tables.asRead();
    }

    AsRun asRun() {
        return asRun;
    }

    public StudyKeys studyKeys() {
        return new Binder(registry, asRun).part(StudyKeys.class, root);
    }

    /** Reads the root, or a tree made from it. It may be called from several threads. */
    public Plan plan(Node.Mapping tree) {
        if (origin.isEmpty()) {
            return read(tree);
        }

        Node simulate = tree.get(SIMULATE).orElse(tree);
        Source.FromFit.Keys keys =
                new Binder(registry, asRun).record(Source.FromFit.Keys.class, simulate, "", List.of());
        if (keys.until().isEmpty() && tree.get("management").isEmpty()) {
            throw simulate.place()
                    .fault(Message.of(
                            "error-no-year-to-simulate", "there is no year to simulate: add until, or management"));
        }
        return read(origin.get().runFor(tree))
                .withSource(new Source.FromFit(
                        new Source.FromFit.Origin(read(origin.get().fitFor(tree))), keys, simulate.place()));
    }

    /** Ends the noting of defaults, files and warnings, and gives them. Later readings add nothing. */
    public Provenance close(ThirdPartyPlugins used) {
        Node.Mapping tree = (Node.Mapping) asRun.of(root);
        List<Plan.Input> inputs = new ArrayList<>(tables.inputs());
        if (origin.isPresent()) {
            String copy = "from.yaml";
            inputs.add(new Plan.Input(
                    copy,
                    copy,
                    new InputFile(
                            Path.of(copy),
                            Content.of(YamlWriter.write(asRun.of(origin.get().keys())))
                                    .bytes())));
            tree = (Node.Mapping) TreeEdits.set(tree, "simulate.from", new Node.Scalar(copy, false, tree.place()));
        }
        if (root.get("sweep").isPresent()) {
            tree = tree.with("sweep", asRun.withCopiesOnly(root.get("sweep").get()));
        }
        warnings.addAll(asRun.unusedKeys());
        asRun.close();
        return new Provenance(
                script.file(),
                inputs,
                tree,
                new Remarks(
                        warnings.stream()
                                .map(warning -> warning.withPlaces(this::relative))
                                .toList(),
                        registry.notesOn(used.types())),
                Languages.of(root, registry));
    }

    /** A report may be mailed, so its warnings name files as the experiment does. */
    private Place relative(Place place) {
        String folder = script.folder() + File.separator;
        return !script.folder().toString().isEmpty() && place.source().startsWith(folder)
                ? new Place(place.source().substring(folder.length()), place.line(), place.column())
                : place;
    }

    private Plan read(Node.Mapping tree) {
        return read(tree, Optional.empty());
    }

    private Plan read(Node.Mapping tree, Optional<Suspect> leftOut) {
        Screening screening = new Screening(leftOut);
        Supplier<Screened> screened = () -> new Screened(
                screening.tables(), screening.suspects(), suspect -> read(tree, Optional.of(suspect)), this::relative);
        Binder binder = new Binder(registry, asRun);
        Plan plan = binder.guard(() -> {
            Plan read = new PlanReader(registry, tree, binder, asRun, tables, warnings, screening)
                    .plan(script.title(), screened, this::read);
            screening.requireOmitted();
            if (asRun.isOpen()) {
                UnusedPlanKeys.mark(read, binder);
            }
            return read;
        });
        if (asRun.isOpen()) {
            warnings.addAll(new LagWarnings(new InputUse(plan)).all());
        }
        screening.suspects().stream()
                .filter(Suspect::plain)
                .map(Suspect::warning)
                .forEach(warnings::add);
        asRun.used(binder.given());
        List<Result.Part> needed = plan.requests().analyses().values().stream()
                .flatMap(analysis -> analysis.needs().stream())
                .toList();
        return plan.withEstimators(plan.estimators().stream()
                .map(each -> each.withProblem(
                        each.problem().withDerivations(derivations).alsoWanting(needed)))
                .toList());
    }

    private Node.Mapping expanded(Node.Mapping written) {
        return LowestoftKeys.expanded(written, registry, new Binder(registry, asRun), tables, warnings);
    }

    private FittedExperiment originAt(Node name) {
        if (!(name instanceof Node.Scalar file)) {
            throw name.place()
                    .fault(Message.of("error-from-is-no-file", "from must be the name of an experiment's file"));
        }
        Script other = Script.of(tables.experimentAt(file));
        Node.Mapping keys = keysOf(other.tree());
        if (keys.map(SIMULATE).flatMap(simulation -> simulation.get("from")).isPresent()) {
            throw name.place()
                    .fault(Message.of(
                                    "error-from-is-simulated",
                                    "{file} is itself simulated from another experiment: name that one")
                            .with("file", file.text()));
        }
        return new FittedExperiment(expanded(FittedExperiment.fitOnly(keys, registry)));
    }

    private static Node.Mapping keysOf(Node tree) {
        if (tree instanceof Node.Mapping keys) {
            return keys;
        }
        throw tree.place()
                .fault(
                        Message.of(
                                "error-not-an-experiment",
                                "this is not an experiment: it needs keys such as model, data and observers (see stockscope example)"));
    }
}
