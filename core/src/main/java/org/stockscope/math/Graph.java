package org.stockscope.math;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The nodes under some equations, each after its operands. Walks use no recursion, so depth is no limit. */
final class Graph {
    private Expr[] nodes = new Expr[32];
    private int size;

    /** Each node's operation and hash code. The nodes lie all over the heap, so a pass that needs only these does not visit them. */
    private Operation[] operations = new Operation[32];

    private int[] hashes = new int[32];
    /** Each node's position plus one, by its hash code, with linear probing. */
    private int[] table = new int[64];

    /** The positions of each node's two operands. */
    private int[] operands = new int[64];

    Graph(List<Expr> roots) {
        // Each node that waits for an operand, with the position of its left one once that is known.
        Expr[] pending = new Expr[16];
        int[] lefts = new int[16];
        for (Expr root : roots) {
            int depth = 0;
            Expr next = root;
            do {
                int position = positionOf(next);
                if (position < 0 && !next.operation.isLeaf()) {
                    pending = depth < pending.length ? pending : Arrays.copyOf(pending, 2 * depth);
                    lefts = depth < lefts.length ? lefts : Arrays.copyOf(lefts, 2 * depth);
                    pending[depth] = next;
                    lefts[depth++] = -1;
                    next = next.left();
                    continue;
                }
                position = position < 0 ? add(next, 0, 0) : position;
                while (depth > 0 && (lefts[depth - 1] >= 0 || !pending[depth - 1].hasTwoOperands())) {
                    depth--;
                    position = add(pending[depth], lefts[depth] < 0 ? position : lefts[depth], position);
                }
                if (depth > 0) {
                    lefts[depth - 1] = position;
                    next = pending[depth - 1].right();
                }
            } while (depth > 0);
        }
    }

    List<Expr> nodes() {
        return Arrays.asList(Arrays.copyOf(nodes, size));
    }

    boolean contains(Expr node) {
        return positionOf(node) >= 0;
    }

    /** A node's position, or -1. */
    int positionOf(Expr node) {
        return table[cellOf(node)] - 1;
    }

    int size() {
        return size;
    }

    Expr node(int position) {
        return nodes[position];
    }

    Operation operation(int position) {
        return operations[position];
    }

    /** The position of the left operand of the node at a position. */
    int left(int position) {
        return operands[2 * position];
    }

    int right(int position) {
        return operands[2 * position + 1];
    }

    /** The derivatives of the last node, by one sweep from it back to the leaves. */
    List<Expr> gradient(List<Expr> variables) {
        boolean[] varies = dependingOn(variables);
        Expr[] slopes = new Expr[size];
        Arrays.fill(slopes, Expr.ZERO);
        slopes[size - 1] = Expr.ONE;
        for (int i = size - 1; i >= 0; i--) {
            Expr node = nodes[i];
            if (!varies[i] || node.operation.isLeaf() || slopes[i].is(0)) {
                continue;
            }
            int left = left(i);
            int right = right(i);
            if (varies[left]) {
                slopes[left] = slopes[left].plus(node.operation.leftSlope(node, slopes[i]));
            }
            if (varies[right]) {
                slopes[right] = slopes[right].plus(node.operation.rightSlope(node, slopes[i]));
            }
        }
        Expr[] gradient = new Expr[variables.size()];
        for (int i = 0; i < gradient.length; i++) {
            int position = positionOf(variables.get(i));
            gradient[i] = position < 0 ? Expr.ZERO : slopes[position];
        }
        return List.of(gradient);
    }

    /** Every node, built again on other leaves. */
    @SuppressWarnings("ReferenceEquality") // A node is equal only to itself.
    Expr[] rebuilt(UnaryOperator<Expr> leaves) {
        Expr[] rebuilt = new Expr[size];
        for (int i = 0; i < rebuilt.length; i++) {
            Expr node = nodes[i];
            if (node.operation.isLeaf()) {
                rebuilt[i] = leaves.apply(node);
            } else {
                boolean same = rebuilt[left(i)] == node.left() && rebuilt[right(i)] == node.right();
                rebuilt[i] = same
                        ? node
                        : rebuilt[left(i)].node(node.operation, node.hasTwoOperands() ? rebuilt[right(i)] : null);
            }
        }
        return rebuilt;
    }

    /** The rate of change of the last node, by one sweep from the leaves up to it. */
    Expr tangent(List<Expr> variables, List<Expr> rates) {
        Expr[] tangents = new Expr[size];
        for (int i = 0; i < tangents.length; i++) {
            Expr node = nodes[i];
            if (node.operation.isLeaf()) {
                tangents[i] = variables.contains(node) ? rates.get(variables.indexOf(node)) : Expr.ZERO;
            } else {
                Expr left = tangents[left(i)].is(0) ? Expr.ZERO : node.operation.leftSlope(node, tangents[left(i)]);
                tangents[i] = tangents[right(i)].is(0)
                        ? left
                        : left.plus(node.operation.rightSlope(node, tangents[right(i)]));
            }
        }
        return tangents[tangents.length - 1];
    }

    /** The last node, built again with one node for all that are bound to be equal. */
    Expr merged() {
        return merged(twins())[size - 1];
    }

    /** The same for every node. */
    Expr[] merged(int[] twins) {
        Expr[] merged = Arrays.copyOf(nodes, size);
        for (int i = 0; i < merged.length; i++) {
            Expr node = nodes[i];
            merged[i] = twins[i] < i || node.operation.isLeaf()
                    ? merged[twins[i]]
                    : merged[left(i)].node(node.operation, node.hasTwoOperands() ? merged[right(i)] : null);
        }
        return merged;
    }

    /** For each node, the position of the first that is the same constant, or the same operation on the same values. */
    @SuppressWarnings("EnumOrdinal") // It only tells operations apart within this call.
    int[] twins() {
        int[] twins = new int[size];
        Map<Double, Integer> constants = new HashMap<>();
        // Boxed keys would be a fifth of the cost of deriving a model, so the results have a table like the nodes'.
        long[] keys = new long[table.length];
        int[] firsts = new int[table.length];
        for (int i = 0; i < twins.length; i++) {
            Operation operation = operations[i];
            if (operation.isLeaf()) {
                twins[i] = operation == Operation.CONSTANT
                        ? requireNonNullElse(constants.putIfAbsent(nodes[i].value, i), i)
                        : i;
                continue;
            }
            long a = twins[left(i)];
            long b = twins[right(i)];
            boolean swap = a > b && (operation == Operation.PLUS || operation == Operation.TIMES);
            long key = ((swap ? b : a) << 34) + ((swap ? a : b) << 5) + operation.ordinal();
            // An odd multiplier spreads the keys over the table.
            int cell = (int) ((key * 0x9E3779B97F4A7C15L) >>> 33) & (keys.length - 1);
            while (keys[cell] != 0 && keys[cell] != key) {
                cell = (cell + 1) & (keys.length - 1);
            }
            firsts[cell] = keys[cell] == 0 ? i : firsts[cell];
            keys[cell] = key;
            twins[i] = firsts[cell];
        }
        return twins;
    }

    /** Numbers that are the same for two graphs just if those differ in nothing but their known values. */
    @SuppressWarnings("EnumOrdinal") // They never leave the process.
    long[] form(List<Expr> roots) {
        long[] form = new long[2 * size + roots.size()];
        for (int i = 0; i < size; i++) {
            Expr node = nodes[i];
            form[2 * i] = node.operation.ordinal();
            form[2 * i + 1] =
                    node.operation.isLeaf() ? Double.doubleToLongBits(node.value) : ((long) left(i) << 32) + right(i);
        }
        for (int i = 0; i < roots.size(); i++) {
            form[2 * size + i] = -1L - positionOf(roots.get(i));
        }
        return form;
    }

    private boolean[] dependingOn(List<Expr> variables) {
        boolean[] varies = new boolean[size];
        for (Expr variable : variables) {
            if (contains(variable)) {
                varies[positionOf(variable)] = true;
            }
        }
        for (int i = 0; i < varies.length; i++) {
            if (!operations[i].isLeaf()) {
                varies[i] = varies[left(i)] || varies[right(i)];
            }
        }
        return varies;
    }

    /** Returns the node's position. */
    private int add(Expr node, int left, int right) {
        if (size == nodes.length) {
            nodes = Arrays.copyOf(nodes, 4 * size);
            operations = Arrays.copyOf(operations, nodes.length);
            hashes = Arrays.copyOf(hashes, nodes.length);
            table = new int[2 * nodes.length];
            operands = Arrays.copyOf(operands, table.length);
            for (int i = 0; i < size; i++) {
                enter(i);
            }
        }
        operands[2 * size] = left;
        operands[2 * size + 1] = right;
        nodes[size] = node;
        operations[size] = node.operation;
        hashes[size] = node.hash;
        enter(size);
        return size++;
    }

    /** Puts a position that is not in the table yet into its first free cell. */
    private void enter(int position) {
        int cell = hashes[position] & (table.length - 1);
        while (table[cell] != 0) {
            cell = (cell + 1) & (table.length - 1);
        }
        table[cell] = position + 1;
    }

    @SuppressWarnings("ReferenceEquality") // A node is equal only to itself.
    private int cellOf(Expr node) {
        int cell = node.hash & (table.length - 1);
        while (table[cell] != 0 && nodes[table[cell] - 1] != node) {
            cell = (cell + 1) & (table.length - 1);
        }
        return cell;
    }
}
