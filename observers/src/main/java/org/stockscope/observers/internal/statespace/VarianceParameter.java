package org.stockscope.observers.internal.statespace;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.stockscope.math.Expr;

/** A parameter of an error's distribution, such as a standard deviation or a correlation: fixed, or estimated on a scale without bounds. */
public final class VarianceParameter {
    /** An estimated sd that runs to zero stops here, where the equations are still well conditioned. */
    public static final double FLOOR = 0.01;

    /** The same for a correlation that runs to one. */
    public static final double STRONGEST_CORRELATION = 0.9999;

    private static final double CEILING = 10;

    private final String name;
    private final Expr variable;
    private final Expr value;
    private final DoubleUnaryOperator inverse;
    private final double start;
    private final double lowest;
    private final double highest;
    private final double priorSd;

    private VarianceParameter(
            String name,
            UnaryOperator<Expr> value,
            DoubleUnaryOperator inverse,
            double start,
            double lowest,
            double highest,
            double priorSd) {
        this.name = name;
        this.inverse = inverse;
        variable = Expr.variable(name);
        this.value = value.apply(variable);
        this.start = Math.max(lowest, Math.min(highest, start));
        this.lowest = lowest;
        this.highest = highest;
        this.priorSd = priorSd;
    }

    public static VarianceParameter fixed(String name, double value) {
        return new VarianceParameter(name, unused -> Expr.of(value), unused -> 0, 0, 0, 0, Double.POSITIVE_INFINITY);
    }

    /** An sd to estimate. Its log has a normal prior around the guess, which is flat if {@code priorSd} is infinite. */
    public static VarianceParameter deviation(String name, double guess, double priorSd) {
        return deviation(name, guess, priorSd, 1);
    }

    /** The same for a parameter that is only in proportion to an sd, and whose limits are therefore a factor further out. */
    public static VarianceParameter deviation(String name, double guess, double priorSd, double widening) {
        return new VarianceParameter(
                name,
                Expr::exp,
                Math::log,
                Math.log(guess),
                Math.log(FLOOR / widening),
                Math.log(CEILING * widening),
                priorSd);
    }

    /** A correlation to estimate. */
    public static VarianceParameter correlation(String name, double guess) {
        return correlation(name, guess, -STRONGEST_CORRELATION, STRONGEST_CORRELATION);
    }

    /** One within limits. */
    public static VarianceParameter correlation(String name, double guess, double lowest, double highest) {
        UnaryOperator<Expr> tanh =
                x -> Expr.ONE.minus(Expr.of(2).div(x.times(2).exp().plus(1)));
        return new VarianceParameter(
                name,
                tanh,
                VarianceParameter::atanh,
                atanh(guess),
                atanh(lowest),
                atanh(highest),
                Double.POSITIVE_INFINITY);
    }

    /** A parameter to estimate on its own scale. */
    public static VarianceParameter between(String name, double guess, double lowest, double highest) {
        return new VarianceParameter(name, x -> x, x -> x, guess, lowest, highest, Double.POSITIVE_INFINITY);
    }

    /** A share to estimate, through its logit, which has a normal prior around the guess. It stays above a half. */
    public static VarianceParameter majority(String name, double guess, double priorSd) {
        DoubleUnaryOperator logit = share -> Math.log(share / (1 - share));
        return new VarianceParameter(
                name, x -> Expr.ONE.div(x.negate().exp().plus(1)), logit, logit.applyAsDouble(guess), 0, 10, priorSd);
    }

    /** A factor above 1 to estimate, through the log of its excess, which has a normal prior around the guess. */
    public static VarianceParameter factor(String name, double guess, double priorSd) {
        return new VarianceParameter(
                name, x -> x.exp().plus(1), value -> Math.log(value - 1), Math.log(guess - 1), 0, 8, priorSd);
    }

    public String name() {
        return name;
    }

    public boolean isFree() {
        return lowest < highest;
    }

    /** Whether it is estimated without a prior. */
    public boolean restsOnDataAlone() {
        return isFree() && priorPrecision() == 0;
    }

    /** The value when the variable is at {@code x}. */
    public double at(double x) {
        return Expr.substitute(List.of(value), List.of(variable), List.of(Expr.of(x)))
                .get(0)
                .constant()
                .orElseThrow();
    }

    /** The variable at which it has a value, within its limits. */
    public double variableAt(double wanted) {
        return Math.max(lowest, Math.min(highest, inverse.applyAsDouble(wanted)));
    }

    /** Whether a value has a meaning, even if it lies beyond the limits of the search. */
    public boolean canBe(double wanted) {
        return Double.isFinite(inverse.applyAsDouble(wanted));
    }

    /** The value from which it is estimated. */
    public double guess() {
        return at(start);
    }

    Expr variable() {
        return variable;
    }

    /** The parameter, as an equation for a distribution. */
    public Expr value() {
        return value;
    }

    /** The variable at the guess. */
    public double start() {
        return start;
    }

    double lowest() {
        return lowest;
    }

    double highest() {
        return highest;
    }

    /** One over the prior's variance. */
    double priorPrecision() {
        return 1 / (priorSd * priorSd);
    }

    private static double atanh(double x) {
        return Math.log((1 + x) / (1 - x)) / 2;
    }

    /** The least value that it may take. */
    public double leastValue() {
        return at(lowest());
    }

    /** The greatest value that it may take. */
    public double greatestValue() {
        return at(highest());
    }
}
