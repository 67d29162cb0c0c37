package org.stockscope.engine.internal.binding;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stockscope.data.Timeline;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Expression;
import org.stockscope.spi.Formula;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Reads the formulas of an experiment, in which the time and its covariates have values. */
public final class Formulas {

    private final Map<String, Expr> names = new LinkedHashMap<>(Map.of("t", Expr.TIME));

    /** For each covariate that a formula names, the shortest lag at which one does. */
    private final Map<String, Double> lags = new HashMap<>();

    private Timeline times = Timeline.of(0, 1, 0);

    /** Sets the times at which every formula must have a value. */
    public void over(Timeline run) {
        times = run;
    }

    public void define(String name, Expr covariate) {
        names.put(name, covariate);
    }

    /** Nothing if no formula names that covariate. */
    public Optional<Double> shortestLagOf(String covariate) {
        return Optional.ofNullable(lags.get(covariate));
    }

    /** Whether a value is meant as a formula, and not as a number that is mistyped. */
    boolean isMeant(Node node) {
        return node instanceof Node.Scalar scalar
                && Shapes.numberIn(node).isEmpty()
                && Formula.namesIn(scalar.text()).stream()
                        .anyMatch(name -> names.containsKey(name) || names.size() > 1);
    }

    /** A formula in the time and the covariates alone, whose every value the key must allow. */
    Expr value(Site site) {
        Expr value = expression(site).parse(Map.of());
        Tape tape = new Tape(List.of(), List.of(value));
        for (int k = 0; k < times.size(); k++) {
            double there = tape.at(times.at(k))[0];
            if (!site.key().allows(there)) {
                throw site.fault(site.key().refusalAt(times.at(k), there));
            }
        }
        return value;
    }

    public Expression expression(Site site) {
        if (!(site.node() instanceof Node.Scalar scalar)) {
            throw site.expected(Message.of("error-shape-formula", "a formula"));
        }
        if (!scalar.quoted()
                && scalar.text().replace(")", "").length()
                        > scalar.text().replace("(", "").length()) {
            throw site.fault(Message.of(
                            "error-formula-cut-short",
                            "{key}: a bracket of {formula} is not closed. Close it; or if a comma has cut the formula short, put the formula in quotes")
                    .with("key", site.key().name())
                    .with("formula", scalar.phrase()));
        }
        Typed typed = new Typed(scalar, site.key().name(), Formula.namesIn(scalar.text()), Map.copyOf(names));
        typed.names().stream()
                .filter(name -> !name.equals("t") && names.containsKey(name))
                .forEach(name -> probe(typed, name));
        return typed;
    }

    /** Asks a covariate for every value that a formula will need, so that one that is lacking is refused now. */
    private void probe(Typed formula, String covariate) {
        Tape values = new Tape(List.of(), List.of(requireNonNull(names.get(covariate))));
        Map<String, Expr> probes = new HashMap<>();
        formula.names().forEach(name -> probes.put(name, Expr.known(name, time -> 1)));
        double[] asked = {Double.NEGATIVE_INFINITY};
        probes.put(covariate, Expr.known(covariate, time -> {
            asked[0] = Math.max(asked[0], time);
            return values.at(time)[0];
        }));
        Tape tape = new Tape(List.of(), List.of(formula.in(probes)));
        IntStream.range(0, times.size()).forEach(k -> tape.at(times.at(k)));
        lags.merge(covariate, times.last() - asked[0], Math::min);
    }

    private record Typed(Node.Scalar node, String key, Set<String> names, Map<String, Expr> shared)
            implements Expression {

        @Override
        public Expr parse(Map<String, Expr> own) {
            own.keySet().stream()
                    .filter(name -> !name.equals("t") && shared.containsKey(name))
                    .findFirst()
                    .ifPresent(name -> {
                        throw fault(Message.of(
                                        "error-covariate-named-as-in-model",
                                        "{name} is both a covariate and a name of the model's own: rename one of them")
                                .with("name", name));
                    });
            return in(own);
        }

        Expr in(Map<String, Expr> own) {
            Map<String, Expr> known = new TreeMap<>(shared);
            known.putAll(own);
            try {
                return Formula.parse(node.text(), known);
            } catch (Formula.Fault fault) {
                Message problem = Faults.ofKey(key, fault.asMessage());
                throw placeOf(fault.position())
                        .fault(fault.unknownName()
                                .flatMap(name -> Nearest.guess(name, known.keySet()))
                                .map(problem::followedBy)
                                .orElse(problem));
            }
        }

        @Override
        public BadInputException fault(Message problem) {
            return node.place().fault(problem);
        }

        /** A block of text starts on the line after its key, and its indentation is not known here. */
        private Place placeOf(int position) {
            Place start = node.place();
            if (start.column() == 0) {
                return start;
            }
            return node.text().contains("\n")
                    ? new Place(
                            start.source(),
                            start.line()
                                    + (int) node.text()
                                            .substring(0, position)
                                            .chars()
                                            .filter(c -> c == '\n')
                                            .count()
                                    + 1,
                            0)
                    : new Place(start.source(), start.line(), start.column() + position + (node.quoted() ? 1 : 0));
        }
    }
}
