package org.stockscope.engine.internal.setup;

import java.util.List;
import java.util.stream.Stream;
import org.stockscope.advice.internal.points.PointKeys;
import org.stockscope.engine.internal.binding.Registry;
import org.stockscope.engine.internal.binding.TreeEdits;
import org.stockscope.io.internal.yaml.Node;

/** The experiment that {@code simulate.from} names, whose fit gives the stock to simulate. */
record FittedExperiment(Node.Mapping keys) {
    /** What an experiment takes over from the one that it simulates from, unless it has the key itself. */
    private static final List<String> INHERITED = List.of("observers", "units", PointKeys.KEY);

    /** What it takes over too, but with its own keys merged in, which change the fit itself. */
    private static final List<String> OF_THE_FIT =
            List.of("model", "effort", "data", "fleets", Covariates.KEY, "solver");

    /** An experiment's keys without those that ask for more than its fit, or that name its results. */
    static Node.Mapping fitOnly(Node.Mapping keys, Registry registry) {
        return Stream.of(StudyKeys.ALL, List.of("name", "reference", "checks"), Sections.analysisNames(registry))
                .flatMap(List::stream)
                .filter(key -> !INHERITED.contains(key))
                .reduce(keys, Node.Mapping::without, (first, second) -> second);
    }

    /** An experiment's own keys, with those that it takes over from this one. */
    Node.Mapping inheritedBy(Node.Mapping own) {
        Node.Mapping all = own;
        for (String key : Stream.concat(OF_THE_FIT.stream(), INHERITED.stream())
                .filter(each -> keys.get(each).isPresent())
                .toList()) {
            Node given = keys.get(key).orElseThrow();
            all = all.with(
                    key,
                    own.get(key)
                            .map(over -> OF_THE_FIT.contains(key) ? TreeEdits.merged(given, over) : over)
                            .orElse(given));
        }
        return all;
    }

    /** The fit to make first, with the model and the data that the simulating experiment gives it. */
    Node.Mapping fitFor(Node.Mapping simulating) {
        Node.Mapping fit = keys;
        for (String key : OF_THE_FIT) {
            fit = simulating.get(key).isEmpty()
                    ? fit.without(key)
                    : fit.with(key, simulating.get(key).get());
        }
        return fit;
    }

    /** That fit, with the simulating experiment's observers and requests. */
    Node.Mapping runFor(Node.Mapping simulating) {
        Node.Mapping run = fitFor(simulating);
        for (Node.Entry entry : simulating.entries()) {
            if (!entry.key().equals("simulate") && !OF_THE_FIT.contains(entry.key())) {
                run = run.with(entry.key(), entry.value());
            }
        }
        return run;
    }
}
