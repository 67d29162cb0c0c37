package org.stockscope.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * One sweep from the roots of a graph back to its leaves, which gives all second derivatives (Gower and Mello 2012). An edge is the
 * second derivative in two nodes. Each node hands its edges on to its operands, and adds those of its own operation.
 */
final class EdgePushing {
    private final Graph graph;
    private final int variables;

    /** For each position in the graph, its node here; -1 if it depends on no variable. The variables come first. */
    private final int[] indices;

    private final List<Node> nodes = new ArrayList<>();

    /** An operation on one or two nodes, or a variable. */
    private static final class Node {
        private final Expr value;
        private final int left;
        private final int right;

        /** Whether it depends on a variable that is not set apart. */
        private final boolean wanted;

        /** To itself and to the nodes before it. */
        private final SortedMap<Integer, Expr> edges = new TreeMap<>();

        private Expr adjoint = Expr.ZERO;

        /** The only variable that it depends on, or -1. Its edges then go to that variable in one step, by its first and second derivative. */
        private int sole = -1;

        private Expr slope = Expr.ONE;
        private Expr bend = Expr.ZERO;

        Node(Expr value, int left, int right, boolean wanted) {
            this.value = value;
            this.left = left;
            this.right = right;
            this.wanted = wanted;
        }
    }

    EdgePushing(List<Expr> roots, List<Expr> variables, List<Expr> apart) {
        graph = new Graph(roots);
        this.variables = variables.size();
        indices = new int[graph.size()];
        Arrays.fill(indices, -1);
        for (Expr variable : variables) {
            Node node = new Node(variable, -1, -1, !apart.contains(variable));
            node.sole = nodes.size();
            nodes.add(node);
            if (graph.contains(variable)) {
                indices[graph.positionOf(variable)] = node.sole;
            }
        }
        int[] twins = graph.twins();
        Expr[] merged = graph.merged(twins);
        for (int i = 0; i < indices.length; i++) {
            if (twins[i] < i) {
                indices[i] = indices[twins[i]];
            } else if (!graph.operation(i).isLeaf()) {
                indices[i] = add(
                        merged[i], indices[graph.left(i)], merged[i].hasTwoOperands() ? indices[graph.right(i)] : -1);
            }
        }
    }

    void addAdjoint(Expr root, Expr value) {
        addAdjoint(indices[graph.positionOf(root)], value);
    }

    void addSquare(Expr root, Expr weight) {
        int index = indices[graph.positionOf(root)];
        addEdge(index, index, weight);
    }

    Hessian result() {
        for (int i = nodes.size() - 1; i >= variables; i--) {
            eliminate(i);
        }
        List<Node> leaves = nodes.subList(0, variables);
        return new Hessian(
                leaves.stream().map(leaf -> leaf.adjoint).toList(),
                leaves.stream()
                        .map(leaf -> Collections.unmodifiableSortedMap(leaf.edges))
                        .toList());
    }

    private int add(Expr value, int left, int right) {
        if (left < 0 && right < 0) {
            return -1;
        }
        Node a = nodes.get(left < 0 ? right : left), b = nodes.get(right < 0 ? left : right);
        Node node = new Node(value, left, right, a.wanted || b.wanted);
        if (a.sole >= 0 && a.sole == b.sole) {
            Operation operation = value.operation;
            Expr ofLeft = leftSlope(node), ofRight = rightSlope(node);
            Expr da = left < 0 ? Expr.ZERO : a.slope, db = right < 0 ? Expr.ZERO : b.slope;
            Expr viaLeft = da.times(ofLeft), viaRight = db.times(ofRight);
            Expr cross = operation.crossBend(value, da.times(db));
            node.sole = a.sole;
            node.slope = viaLeft.plus(viaRight);
            node.bend = a.bend.times(ofLeft)
                    .plus(b.bend.times(ofRight))
                    .plus(operation.leftBend(value, viaLeft, da).times(da))
                    .plus(operation.rightBend(value, viaRight).times(db))
                    .plus(cross.plus(cross));
        }
        nodes.add(node);
        return nodes.size() - 1;
    }

    private void eliminate(int index) {
        Node node = nodes.get(index);
        if (node.adjoint.is(0) && node.edges.isEmpty()) {
            return;
        }
        boolean direct = node.sole >= 0;
        int left = direct ? node.sole : node.left, right = direct ? -1 : node.right;
        Expr ofLeft = direct ? node.slope : leftSlope(node), ofRight = direct ? Expr.ZERO : rightSlope(node);
        for (Map.Entry<Integer, Expr> edge : node.edges.headMap(index).entrySet()) {
            addBothWays(left, edge.getKey(), edge.getValue().times(ofLeft));
            addBothWays(right, edge.getKey(), edge.getValue().times(ofRight));
        }
        Operation operation = node.value.operation;
        Expr square = node.edges.getOrDefault(index, Expr.ZERO), halfway = square.times(ofLeft);
        Expr leftAdjoint = node.adjoint.times(ofLeft), rightAdjoint = node.adjoint.times(ofRight);
        addEdge(
                left,
                left,
                halfway.times(ofLeft)
                        .plus(
                                direct
                                        ? node.adjoint.times(node.bend)
                                        : operation.leftBend(node.value, leftAdjoint, node.adjoint)));
        if (right >= 0) {
            addEdge(
                    right,
                    right,
                    square.times(ofRight).times(ofRight).plus(operation.rightBend(node.value, rightAdjoint)));
            addBothWays(left, right, halfway.times(ofRight).plus(operation.crossBend(node.value, node.adjoint)));
        }
        addAdjoint(left, leftAdjoint);
        addAdjoint(right, rightAdjoint);
        node.edges.clear();
    }

    private static Expr leftSlope(Node node) {
        return node.left < 0 ? Expr.ZERO : node.value.operation.leftSlope(node.value, Expr.ONE);
    }

    private static Expr rightSlope(Node node) {
        return node.right < 0 ? Expr.ZERO : node.value.operation.rightSlope(node.value, Expr.ONE);
    }

    private void addAdjoint(int index, Expr value) {
        if (index >= 0) {
            nodes.get(index).adjoint = nodes.get(index).adjoint.plus(value);
        }
    }

    /** An entry and its mirror image, which on the diagonal are the same. */
    private void addBothWays(int a, int b, Expr value) {
        addEdge(a, b, a == b ? value.plus(value) : value);
    }

    private void addEdge(int a, int b, Expr value) {
        if (a >= 0 && b >= 0 && (nodes.get(a).wanted || nodes.get(b).wanted) && !value.is(0)) {
            nodes.get(Math.max(a, b)).edges.merge(Math.min(a, b), value, Expr::plus);
        }
    }
}
