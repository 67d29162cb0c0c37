package org.stockscope.math;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A positive parameter to estimate. Equations use its {@link #value()}, which is the guess unless a tape lists its
 * {@link #variable()}.
 */
public final class Unknown {
    private final String name;
    private final double guess;
    private final double floor;
    private final double ceiling;
    private final OptionalDouble priorSd;
    private final Expr variable;
    private final Expr value;

    private Unknown(String name, double guess, double floor, double ceiling, OptionalDouble priorSd) {
        if (!(0 <= floor && floor < guess && guess < ceiling)) {
            throw new IllegalArgumentException("the guess " + guess + " is not between " + Math.max(0, floor) + " and "
                    + ceiling + ", or the floor is negative");
        }
        this.name = name;
        this.guess = guess;
        this.floor = floor;
        this.ceiling = ceiling;
        this.priorSd = priorSd;
        boolean bounded = Double.isFinite(ceiling);
        variable = Expr.variableOf(this, Math.log((guess - floor) / (bounded ? ceiling - guess : 1)));
        value = (bounded ? Expr.of(ceiling - floor).div(variable.negate().exp().plus(1)) : variable.exp()).plus(floor);
    }

    /** A parameter above 0, with no prior of its own. */
    public static Unknown of(String name, double guess) {
        return new Unknown(name, guess, 0, Double.POSITIVE_INFINITY, OptionalDouble.empty());
    }

    /** Another parameter, like this one but kept between a floor of 0 or more and a ceiling, which may be infinite. */
    public Unknown between(double lowest, double highest) {
        return new Unknown(name, guess, lowest, highest, priorSd);
    }

    /** Another parameter, like this one but with a normal prior on its log, around the guess. */
    public Unknown withPriorSd(double sd) {
        return new Unknown(name, guess, floor, ceiling, OptionalDouble.of(sd));
    }

    /** The unknowns that the equations contain, in order of appearance. */
    public static List<Unknown> in(List<Expr> equations) {
        List<Unknown> found = new ArrayList<>();
        for (Expr node : new Graph(equations).nodes()) {
            if (node.leaf != null && node.leaf.unknown() != null) {
                found.add(node.leaf.unknown());
            }
        }
        return found;
    }

    /** The dotted key under which it was given. */
    public String name() {
        return name;
    }

    /** The value to start from. */
    public double guess() {
        return guess;
    }

    /** The sd of the prior on its log, if it has one. */
    public OptionalDouble priorSd() {
        return priorSd;
    }

    /** What an estimator moves freely: the log of the value above its floor, or its logit below a ceiling. */
    public Expr variable() {
        return variable;
    }

    /** The {@link #variable()} at the guess. */
    public double start() {
        return variable.value;
    }

    /** The parameter, as an equation in its {@link #variable()}. */
    public Expr value() {
        return value;
    }
}
