package org.stockscope.math;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A number that is described, not computed: a node of an equation's graph. A {@link Tape} evaluates it.
 *
 * <p>Its leaves are constants, variables, values known at each time (a column of a table), and parameters to estimate.
 * An equation treats all four alike, so it serves every year and every observer unchanged. Instances are immutable, and
 * equal only to themselves.
 */
public final class Expr {

    /** The constant 0. */
    public static final Expr ZERO = new Expr(Operation.CONSTANT, null, null, 0, null);

    /** The constant 1. */
    public static final Expr ONE = new Expr(Operation.CONSTANT, null, null, 1, null);

    /** The time at which a tape is evaluated. */
    public static final Expr TIME = known("t", time -> time);

    /** What a leaf other than a constant stands for. */
    record Leaf(
            String name,
            @Nullable DoubleUnaryOperator atTime,
            @Nullable Unknown unknown) {}

    /** A hash code that costs nothing: the first identity hash of an object is a call into the virtual machine. */
    final int hash = ThreadLocalRandom.current().nextInt();

    final Operation operation;
    final double value;
    final @Nullable Leaf leaf;
    private final @Nullable Expr left;
    private final @Nullable Expr right;

    private Expr(Operation operation, @Nullable Expr left, @Nullable Expr right, double value, @Nullable Leaf leaf) {
        this.operation = operation;
        this.left = left;
        this.right = right;
        this.value = value;
        this.leaf = leaf;
    }

    /** A constant. */
    public static Expr of(double value) {
        return value == 0 ? ZERO : value == 1 ? ONE : new Expr(Operation.CONSTANT, null, null, value, null);
    }

    /** A new variable. The name is for messages: two variables of one name are still two. */
    public static Expr variable(String name) {
        return new Expr(Operation.VARIABLE, null, null, Double.NaN, new Leaf(name, null, null));
    }

    /** As many new variables as asked for. */
    public static List<Expr> variables(String name, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> variable(name + i)).toList();
    }

    /** A value that is known at each time. Its derivative is taken as zero. */
    public static Expr known(String name, DoubleUnaryOperator atTime) {
        return new Expr(Operation.KNOWN, null, null, Double.NaN, new Leaf(name, atTime, null));
    }

    /** A variable that has the value {@code start} on a tape that does not list it. */
    static Expr variableOf(Unknown unknown, double start) {
        return new Expr(Operation.VARIABLE, null, null, start, new Leaf(unknown.name(), null, unknown));
    }

    /** The sum of the terms; zero if there are none. */
    public static Expr sum(List<Expr> terms) {
        Expr sum = ZERO;
        for (Expr term : terms) {
            sum = sum.plus(term);
        }
        return sum;
    }

    /** The sums of one or more lists of one length, item by item. */
    public static List<Expr> sums(Collection<List<Expr>> lists) {
        return IntStream.range(0, lists.iterator().next().size())
                .mapToObj(i -> sum(lists.stream().map(each -> each.get(i)).toList()))
                .toList();
    }

    /** The products of two lists of one length, item by item. */
    public static List<Expr> products(List<Expr> a, List<Expr> b) {
        if (a.size() != b.size()) {
            throw new IllegalArgumentException("lists of " + a.size() + " and " + b.size() + " items");
        }
        return IntStream.range(0, a.size())
                .mapToObj(i -> a.get(i).times(b.get(i)))
                .toList();
    }

    /** The sum of {@link #products}. */
    public static Expr dot(List<Expr> a, List<Expr> b) {
        return sum(products(a, b));
    }

    /** This plus another. */
    public Expr plus(Expr other) {
        if (is(0) || other.is(0)) {
            return is(0) ? other : this;
        }
        // Signs move outward until a sum takes them in, which shortens derivatives by an eighth and changes no value.
        return other.isNegated()
                ? minus(other.left())
                : isNegated() ? other.minus(left()) : node(Operation.PLUS, other);
    }

    /** This plus a constant. */
    public Expr plus(double other) {
        return plus(of(other));
    }

    /** This minus another. */
    public Expr minus(Expr other) {
        if (is(0) || other.is(0)) {
            return is(0) ? other.negate() : this;
        }
        return other.isNegated() ? plus(other.left()) : node(Operation.MINUS, other);
    }

    /** This minus a constant. */
    public Expr minus(double other) {
        return minus(of(other));
    }

    /** This times another. */
    public Expr times(Expr other) {
        if (is(0) || other.is(0)) {
            return ZERO;
        }
        if (is(-1) || other.is(-1)) {
            return is(-1) ? other.negate() : negate();
        }
        if (isNegated() || other.isNegated()) {
            return (isNegated() ? left().times(other) : times(other.left())).negate();
        }
        return is(1) ? other : other.is(1) ? this : node(Operation.TIMES, other);
    }

    /** This times a constant. */
    public Expr times(double other) {
        return times(of(other));
    }

    /** This divided by another. */
    public Expr div(Expr other) {
        return other.is(1) ? this : isNegated() ? left().div(other).negate() : node(Operation.DIVIDE, other);
    }

    /** This divided by a constant. */
    public Expr div(double other) {
        return div(of(other));
    }

    /** This to the power of another. */
    public Expr pow(Expr exponent) {
        if (exponent.is(2)) {
            return times(this);
        }
        return exponent.is(0) ? ONE : exponent.is(1) ? this : node(Operation.POWER, exponent);
    }

    /** This to the power of a constant. */
    public Expr pow(double exponent) {
        return pow(of(exponent));
    }

    /** The greater of the two. */
    public Expr max(Expr other) {
        return node(Operation.MAX, other);
    }

    /** The lesser of the two. */
    public Expr min(Expr other) {
        return negate().max(other.negate()).negate();
    }

    /** The absolute value. */
    public Expr abs() {
        return max(negate());
    }

    /** Minus this. */
    public Expr negate() {
        return isNegated() ? left() : node(Operation.NEGATE, null);
    }

    /** The exponential. */
    public Expr exp() {
        return node(Operation.EXP, null);
    }

    /** The natural logarithm. */
    public Expr log() {
        // Estimators work on logs of stocks: taking exponentials out keeps their equations nearly linear.
        if (operation == Operation.EXP) {
            return left();
        }
        if (operation == Operation.TIMES && (left().isExponential() || right().isExponential())) {
            return left().log().plus(right().log());
        }
        return node(Operation.LOG, null);
    }

    /** The square root. */
    public Expr sqrt() {
        return node(Operation.SQRT, null);
    }

    /** The sine, of radians. */
    public Expr sin() {
        return node(Operation.SIN, null);
    }

    /** The cosine, of radians. */
    public Expr cos() {
        return node(Operation.COS, null);
    }

    /** 1 where this is 0 or more, and 0 elsewhere. */
    public Expr step() {
        return node(Operation.STEP, null);
    }

    /** The value, if it depends on no variable, time or unknown. */
    public OptionalDouble constant() {
        return operation == Operation.CONSTANT ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Whether this is the given constant. */
    public boolean is(double constant) {
        return operation == Operation.CONSTANT && value == constant;
    }

    /** Whether the variable appears in this equation. */
    public boolean dependsOn(Expr variable) {
        return new Graph(List.of(this)).contains(variable);
    }

    /** This equation as it was some time before. Nothing if it has a variable that is no {@link Unknown}, such as the stock. */
    public Optional<Expr> lagged(double lag) {
        if (new Graph(List.of(this))
                .nodes().stream()
                        .anyMatch(node -> node.operation == Operation.VARIABLE
                                && Unknown.in(List.of(node)).isEmpty())) {
            return Optional.empty();
        }
        List<Expr> earlier =
                withKnownValues(List.of(this), known -> (Covariate) time -> known.applyAsDouble(time - lag));
        return Optional.of(
                substitute(earlier, List.of(TIME), List.of(TIME.minus(lag))).get(0));
    }

    /** The exact derivative in one variable. */
    public Expr derivative(Expr variable) {
        return gradient(List.of(variable)).get(0);
    }

    /** The exact derivative in each of the variables. */
    public List<Expr> gradient(List<Expr> variables) {
        return new Graph(List.of(this)).gradient(variables);
    }

    /** The equations with others in the place of some variables, or of {@link #TIME}. */
    public static List<Expr> substitute(List<Expr> equations, List<Expr> variables, List<Expr> replacements) {
        return rebuilt(equations, node -> variables.contains(node) ? replacements.get(variables.indexOf(node)) : node);
    }

    /** The equations with each known value, but for the time itself, changed as a function of time. */
    @SuppressWarnings("ReferenceEquality") // A node is equal only to itself.
    public static List<Expr> withKnownValues(List<Expr> equations, UnaryOperator<DoubleUnaryOperator> change) {
        return rebuilt(equations, node -> node == TIME ? node : node.changed(change));
    }

    /** How fast this changes while the variables change at the given rates: its Lie derivative. Known values are held still. */
    public Expr along(List<Expr> variables, List<Expr> rates) {
        // Without merging equal parts, repeated derivatives would double in size each time.
        return new Graph(List.of(new Graph(List.of(this)).tangent(variables, rates))).merged();
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return leaf != null ? leaf.name() : operation == Operation.CONSTANT ? Double.toString(value) : operation.name();
    }

    Expr left() {
        return requireNonNull(left);
    }

    /** The second operand, or the only one. */
    Expr right() {
        return right == null ? left() : right;
    }

    boolean hasTwoOperands() {
        return right != null;
    }

    Expr node(Operation next, @Nullable Expr other) {
        if (operation == Operation.CONSTANT && (other == null || other.operation == Operation.CONSTANT)) {
            return of(next.apply(value, other == null ? value : other.value));
        }
        return new Expr(next, this, other, Double.NaN, null);
    }

    private boolean isNegated() {
        return operation == Operation.NEGATE;
    }

    private boolean isExponential() {
        return operation == Operation.EXP
                || (operation == Operation.TIMES && left().isExponential() && right().isExponential());
    }

    private static List<Expr> rebuilt(List<Expr> equations, UnaryOperator<Expr> leaves) {
        Graph graph = new Graph(equations);
        Expr[] rebuilt = graph.rebuilt(leaves);
        return equations.stream()
                .map(equation -> rebuilt[graph.positionOf(equation)])
                .toList();
    }

    private Expr changed(UnaryOperator<DoubleUnaryOperator> change) {
        DoubleUnaryOperator atTime = leaf == null ? null : leaf.atTime();
        return atTime == null ? this : known(toString(), change.apply(atTime));
    }
}
