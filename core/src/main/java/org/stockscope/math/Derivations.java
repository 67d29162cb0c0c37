package org.stockscope.math;

import static java.util.Objects.requireNonNull;

import java.nio.LongBuffer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Keeps what was derived from equations, for later equations of the same form. Those of a refit differ only in their known values,
 * such as the data, so they need not be differentiated again. The answer is the same whether or not it was kept. Safe to share between threads.
 */
public final class Derivations {
    private static final int MOST_KEPT = 32;

    /** The one that was used longest ago comes first. */
    private final Map<Form, Kept> kept = new LinkedHashMap<>(2 * MOST_KEPT, 1, true);

    /** Tapes, and whatever else depends on the form of some equations alone. */
    public interface Derived<T> {
        /** The same with each of its tapes changed. */
        T withTapes(UnaryOperator<Tape> change);
    }

    private record Form(Class<?> kind, LongBuffer nodes) {}

    private record Kept(Derived<?> derived, List<Expr> known) {}

    /**
     * What a derivation gives.
     *
     * @param equations all that it depends on: the variables in their order, the equations, and any other fact as a constant
     */
    public <T extends Derived<T>> T of(Class<T> kind, List<Expr> equations, Supplier<T> derivation) {
        Graph graph = new Graph(equations);
        Form form = new Form(kind, LongBuffer.wrap(graph.form(equations)));
        List<Expr> known = graph.nodes().stream()
                .filter(node -> node.operation == Operation.KNOWN)
                .toList();
        return find(form)
                .map(earlier -> {
                    Map<Expr, Expr> successors = new HashMap<>();
                    IntStream.range(0, known.size())
                            .forEach(i -> successors.put(earlier.known().get(i), known.get(i)));
                    return kind.cast(earlier.derived())
                            .withTapes(tape -> new Tape(
                                    tape,
                                    leaf -> requireNonNull(
                                            successors.get(leaf),
                                            "the derivation used a known value that is not in its equations")));
                })
                .orElseGet(() -> {
                    T derived = derivation.get();
                    keep(form, new Kept(derived, known));
                    return derived;
                });
    }

    private synchronized Optional<Kept> find(Form form) {
        return Optional.ofNullable(kept.get(form));
    }

    private synchronized void keep(Form form, Kept derived) {
        kept.put(form, derived);
        if (kept.size() > MOST_KEPT) {
            kept.remove(kept.keySet().iterator().next());
        }
    }
}
