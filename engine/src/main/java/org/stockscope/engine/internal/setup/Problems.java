package org.stockscope.engine.internal.setup;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.data.CatchKind;
import org.stockscope.data.Series;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.binding.AsRun;
import org.stockscope.engine.internal.binding.Binder;
import org.stockscope.engine.internal.binding.Faults;
import org.stockscope.engine.internal.binding.Site;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.math.Expr;
import org.stockscope.model.Dynamics;
import org.stockscope.observer.Problem;
import org.stockscope.solver.Solver;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.stock.Efforts;

/** Joins a model with the effort, the kind of catch and the solver into what an observer is told. */
record Problems(Node.Mapping root, Sections sections, Optional<Timeline> times, Binder binder, AsRun asRun) {
    static final String DEFAULT_SOLVER = "dormand-prince";
    static final Message MOVES_IN_YEARS = Message.of("moves-in-years", "this model moves in whole years");
    private static final int EFFORT_POINTS = 20_000;

    /** The efforts are by fleet, or else there is one under {@link Series#ALL_FLEETS}, or none. */
    Problem of(Fishery.Fished fished, Map<String, Expr> efforts) {
        ModelShape.check(fished.model());
        Problem problem;
        try {
            Problem plain = Problem.of(fished.model())
                    .withFleets(fished.fleets())
                    .withCatches(data().catchUnit(), data().catchIs());
            problem = efforts.size() > 1
                    ? plain.withEfforts(efforts)
                    : plain.withEffort(efforts.getOrDefault(Series.ALL_FLEETS, Expr.of(Double.NaN)));
            // A fleet without the weights that the others have is refused here, and not in the middle of a run.
            Optional<List<Expr>> unused = problem.meanCatchWeights();
        } catch (BadInputException fault) {
            throw Faults.placed(
                    fault,
                    Stream.concat(root.map("data").stream(), Stream.of(root)).toList());
        }
        if (problem.dynamics().isContinuous()) {
            return problem.withSolver(solver());
        }
        int steps = problem.stepsPerYear();
        if (times.filter(all -> !problem.classes().isEmpty())
                .filter(all -> Math.abs(all.step() * steps - 1) > 1e-6
                        || Math.abs(all.at(0) * steps - Math.rint(all.at(0) * steps)) > 1e-6)
                .isPresent()) {
            throw root.get("simulate")
                    .or(() -> root.get("data"))
                    .orElse(root)
                    .place()
                    .fault((steps == 1
                                    ? Message.of(
                                            "error-times-not-years",
                                            "this model moves in whole years, but the times are {step} apart from {first,time} on: give one row or step for each year, set the model's steps_per_year, or use a continuous model")
                                    : Message.of(
                                                    "error-times-not-steps",
                                                    "this model moves in {steps,whole} steps a year, but the times are {step} apart from {first,time} on: give one row or step for each of those, set the model's steps_per_year, or use a continuous model")
                                            .with("steps", steps))
                            .with("step", times.get().step())
                            .with("first", times.get().at(0)));
        }
        unused("solver", MOVES_IN_YEARS);
        return problem;
    }

    private Solver solver() {
        Node given = sections.solver().map(Site::node).orElseGet(() -> asRun.fillIn(root, "solver", "{}"));
        Node typed = given instanceof Node.Mapping keys && keys.get("type").isEmpty()
                ? keys.with("type", new Node.Scalar(DEFAULT_SOLVER, false, keys.place()))
                : given;
        asRun.replace(given, typed);
        return binder.plugin(Solver.class, typed, "", List.of());
    }

    /** An effort that is an observation of F may have gaps like any other. A simulation needs all of it. */
    boolean readsEffortAsData(Dynamics dynamics) {
        return dynamics.observesEffort() && sections.simulate().isEmpty();
    }

    void checkEffort(List<Problem> problems, Node.Mapping modelKeys, Map<String, Site> efforts) {
        if (sections.effort().filter(site -> !efforts.containsValue(site)).isPresent()) {
            unused("effort", Message.of("fleets-have-their-own", "every fleet has its own"));
        }
        // An observer without a stock says for itself whether it reads the effort.
        if (problems.stream()
                .allMatch(problem -> problem.classes().isEmpty() || readsEffortAsData(problem.dynamics()))) {

            return;
        }
        boolean needed = problems.stream().anyMatch(Problem::needsEffort);

        if (needed && times.isPresent() && efforts.isEmpty()) {
            throw modelKeys
                    .get("catchability")
                    .orElse(modelKeys)
                    .place()
                    .fault(
                            Message.of(
                                    "error-effort-missing",
                                    "the model's fishing depends on effort, which is missing: add effort: at the top level, as a number, a formula in t or a table"));
        }
        if (needed && problems.get(0).dynamics().isContinuous()) {
            times.ifPresent(all -> efforts.forEach(
                    (fleet, site) -> checkBetweenSamples(Efforts.ofFleet(problems.get(0), fleet), all, site)));
        }
        if (!needed) {
            unused(
                    "effort",
                    Message.of("no-catchability", "the model has no catchability, and no formula in the effort"));
        }
    }

    /** A continuous model feels the effort at every instant, and its last total catch takes one more period. */
    private static void checkBetweenSamples(Problem problem, Timeline times, Site effort) {
        int periods = times.size() - (problem.catchKind() == CatchKind.RATE ? 1 : 0);
        int parts = Math.max(1, Math.min(200, EFFORT_POINTS / times.size()));
        for (int i = 0; i < periods * parts; i++) {
            // Sample at irrational steps, so that a periodic effort cannot hide between samples.
            double time = times.at(0) + times.step() * (i + (i + 1) * 0.6180339887 % 1) / parts;
            double value = problem.effortAt(time);
            if (!effort.key().allows(value)) {
                throw effort.fault(Message.of(
                                "error-effort-between-samples",
                                "{problem}, or write max(0, ...). A continuous model feels it between the samples too, up to t = {end,time}, where the last catch ends")
                        .with("problem", effort.key().refusalAt(time, value))
                        .with("end", times.at(periods)));
            }
        }
    }

    private void unused(String key, Message why) {
        binder.given().markUnused(root, key, why);
    }

    private DataKeys data() {
        return sections.data().orElse(DataKeys.NONE);
    }
}
