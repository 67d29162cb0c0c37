package org.stockscope.math;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Equations flattened into a list of instructions, with repeated parts computed once. Safe to share between threads. */
public final class Tape {
    /** Slots hold the variables, then constants and known values, then one result for each instruction. */
    final double[] blank;

    final int variables;
    final int[] knownSlots;
    final DoubleUnaryOperator[] knownValues;
    private final List<Expr> known;
    final int firstResult;
    final Operation[] operations;
    final int[] lefts;
    final int[] rights;
    final int[] outputs;

    /** It is made when a {@link Batch} first needs it, and shared with the tapes that differ only in their known values. */
    private final AtomicReference<@Nullable Schedule> schedule;

    /**
     * Flattens the equations.
     *
     * @throws IllegalArgumentException if they use a variable that is not listed
     */
    public Tape(List<Expr> variables, List<Expr> equations) {
        Graph graph = new Graph(equations);
        this.variables = variables.size();
        int[] slots = new int[graph.size()];
        Arrays.fill(slots, -1);
        for (int i = 0; i < variables.size(); i++) {
            if (graph.contains(variables.get(i))) {
                slots[graph.positionOf(variables.get(i))] = i;
            }
        }

        int[] twins = graph.twins();
        int[] leaves = own(graph, twins, slots, true);
        int[] results = own(graph, twins, slots, false);
        firstResult = variables.size() + leaves.length;
        blank = new double[firstResult + results.length];
        Map<Integer, Expr> bySlot = new LinkedHashMap<>();
        for (int i = 0; i < leaves.length; i++) {
            Expr node = graph.node(leaves[i]);
            slots[leaves[i]] = variables.size() + i;
            blank[variables.size() + i] = node.value;
            if (node.leaf != null && node.leaf.atTime() != null) {
                bySlot.put(variables.size() + i, node);
            } else if (node.leaf != null && node.leaf.unknown() == null) {
                throw new IllegalArgumentException("the variable " + node + " is not among those of the tape");
            }
        }
        knownSlots = bySlot.keySet().stream().mapToInt(Integer::intValue).toArray();
        known = List.copyOf(bySlot.values());
        knownValues = valuesOf(known);
        schedule = new AtomicReference<>();

        operations = new Operation[results.length];
        lefts = new int[results.length];
        rights = new int[results.length];
        for (int i = 0; i < results.length; i++) {
            slots[results[i]] = firstResult + i;
            operations[i] = graph.operation(results[i]);
            lefts[i] = slots[twins[graph.left(results[i])]];
            rights[i] = slots[twins[graph.right(results[i])]];
        }
        outputs = equations.stream()
                .mapToInt(equation -> slots[twins[graph.positionOf(equation)]])
                .toArray();
    }

    /** A tape with other known values. */
    Tape(Tape other, UnaryOperator<Expr> change) {
        blank = other.blank;
        variables = other.variables;
        knownSlots = other.knownSlots;
        known = other.known.stream().map(change).toList();
        knownValues = valuesOf(known);
        firstResult = other.firstResult;
        operations = other.operations;
        lefts = other.lefts;
        rights = other.rights;
        outputs = other.outputs;
        schedule = other.schedule;
    }

    Schedule schedule() {
        return requireNonNull(schedule.updateAndGet(made -> made == null ? new Schedule(this) : made));
    }

    private static DoubleUnaryOperator[] valuesOf(List<Expr> known) {
        return known.stream()
                .map(node -> requireNonNull(requireNonNull(node.leaf).atTime()))
                .toArray(DoubleUnaryOperator[]::new);
    }

    /** The equations' values at a time, given the variables' values in their order. */
    public double[] at(double time, double... values) {
        double[] slots = leaves(time, values.length);
        System.arraycopy(values, 0, slots, 0, variables);
        for (int i = 0; i < operations.length; i++) {
            slots[firstResult + i] = operations[i].apply(slots[lefts[i]], slots[rights[i]]);
        }
        double[] results = new double[outputs.length];
        for (int i = 0; i < results.length; i++) {
            results[i] = slots[outputs[i]];
        }
        return results;
    }

    /** The same at many points, which are given and returned as a column for each variable and for each equation. It is several times faster than point by point. */
    public double[][] atEach(double time, int count, double[][] values) {
        return Blocks.evaluate(this, leaves(time, values.length), count, values);
    }

    /**
     * Ranges that hold the equations' values for all values of the variables in the given ranges. That of a derivative also
     * holds the slope of every chord, across kinks and jumps too.
     */
    public Interval[] over(double time, Interval... ranges) {
        double[] leaves = leaves(time, ranges.length);
        Interval[] slots = Arrays.copyOf(ranges, leaves.length);
        for (int slot = variables; slot < firstResult; slot++) {
            slots[slot] = Interval.of(leaves[slot]);
        }
        for (int i = 0; i < operations.length; i++) {
            slots[firstResult + i] = operations[i].apply(slots[lefts[i]], slots[rights[i]]);
        }
        Interval[] results = new Interval[outputs.length];
        Arrays.setAll(results, i -> slots[outputs[i]]);
        return results;
    }

    /** New slots that hold the constants and the known values. */
    private double[] leaves(double time, int given) {
        if (given != variables) {
            throw new IllegalArgumentException(given + " values for " + variables + " variables");
        }
        double[] slots = blank.clone();
        for (int i = 0; i < knownSlots.length; i++) {
            slots[knownSlots[i]] = knownValues[i].applyAsDouble(time);
        }
        return slots;
    }

    /** The positions of the leaves, or of the other nodes, that need a slot and have none yet. */
    private static int[] own(Graph graph, int[] twins, int[] slots, boolean leaves) {
        int[] positions = new int[slots.length];
        int count = 0;
        for (int i = 0; i < slots.length; i++) {
            if (twins[i] == i && slots[i] < 0 && graph.operation(i).isLeaf() == leaves) {
                positions[count++] = i;
            }
        }
        return Arrays.copyOf(positions, count);
    }
}
