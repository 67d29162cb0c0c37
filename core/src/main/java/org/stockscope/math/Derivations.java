package org.stockscope.math;

import static java.util.Objects.requireNonNull;

import java.nio.LongBuffer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what was derived from equations, for later equations of the same form. Those of a refit differ only in their known values,
 * such as the data, so they need not be differentiated again. The answer is the same whether or not it was kept. Safe to share between threads.
 */
public final class Derivations {
    private static final int MOST_KEPT = 32;

    /** The one that was used longest ago comes first. */
    private final Map<Form, Slot> kept = new LinkedHashMap<>(2 * MOST_KEPT, 1, true);

    /** Tapes, and whatever else depends on the form of some equations alone. */
    public interface Derived<T> {
        /** The same with each of its tapes changed. */
        T withTapes(UnaryOperator<Tape> change);
    }

    private record Form(Class<?> kind, LongBuffer nodes) {}

    private record Kept(Derived<?> derived, List<Expr> known) {}

    /** The place of one form. A thread that asks while another is deriving it waits, and leaves its core to the compiler. */
    private static final class Slot {
        private @Nullable Kept first;

        synchronized Kept get(Supplier<Kept> derivation) {
            if (first == null) {
                first = derivation.get();
            }
            return first;
        }
    }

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
        Kept first = slotOf(form).get(() -> new Kept(derivation.get(), known));
        T derived = kind.cast(first.derived());
        if (first.known().equals(known)) {
            return derived;
        }
        Map<Expr, Expr> successors = new HashMap<>();
        IntStream.range(0, known.size())
                .forEach(i -> successors.put(first.known().get(i), known.get(i)));
        return derived.withTapes(tape -> new Tape(
                tape,
                leaf -> requireNonNull(
                        successors.get(leaf), "the derivation used a known value that is not in its equations")));
    }

    private synchronized Slot slotOf(Form form) {
        Slot slot = kept.computeIfAbsent(form, unused -> new Slot());
        if (kept.size() > MOST_KEPT) {
            kept.remove(kept.keySet().iterator().next());
        }
        return slot;
    }
}
