package org.stockscope.math;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** A parameter to estimate, which is positive unless it is {@link #signed}. Equations use its {@link #value()}, which is the guess unless a tape lists its
 * {@link #variable()}.
 */
public final class Unknown {
    private final String name;
    private final double guess;
    private final double floor;
    private final double ceiling;
    private final OptionalDouble priorSd;
    private final boolean mayBeNegative;
    private final Expr variable;
    private final Expr value;

    private Unknown(
            String name, double guess, double floor, double ceiling, OptionalDouble priorSd, boolean mayBeNegative) {
        if (!(floor < guess && guess < ceiling && (floor >= 0 || mayBeNegative))) {
            throw new IllegalArgumentException("the guess " + guess + " is not between "
                    + (mayBeNegative ? floor : Math.max(0, floor)) + " and " + ceiling + ", or the floor is negative");
        }
        this.name = name;
        this.guess = guess;
        this.floor = floor;
        this.ceiling = ceiling;
        this.priorSd = priorSd;
        this.mayBeNegative = mayBeNegative;
        boolean bounded = Double.isFinite(ceiling);
        if (Double.isFinite(floor)) {
            variable = Expr.variableOf(this, Math.log((guess - floor) / (bounded ? ceiling - guess : 1)));
            value = (bounded
                            ? Expr.of(ceiling - floor)
                                    .div(variable.negate().exp().plus(1))
                            : variable.exp())
                    .plus(floor);
        } else if (bounded) {
            variable = Expr.variableOf(this, -Math.log(ceiling - guess));
            value = Expr.of(ceiling).minus(variable.negate().exp());
        } else {
            // An estimator takes steps of about 1, so the variable is in units of the parameter's likely size.
            double unit = priorSd.orElse(guess == 0 ? 1 : Math.abs(guess));
            variable = Expr.variableOf(this, guess / unit);
            value = variable.times(unit);
        }
    }

    /** A parameter above 0, with no prior of its own. */
    public static Unknown of(String name, double guess) {
        return new Unknown(name, guess, 0, Double.POSITIVE_INFINITY, OptionalDouble.empty(), false);
    }

    /** A parameter of either sign, with no prior of its own. */
    public static Unknown signed(String name, double guess) {
        return new Unknown(
                name, guess, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, OptionalDouble.empty(), true);
    }

    /** Another parameter, like this one but kept between a floor and a ceiling, which may be infinite. Only one that began as signed may have a floor below 0. */
    public Unknown between(double lowest, double highest) {
        return new Unknown(name, guess, lowest, highest, priorSd, mayBeNegative);
    }

    /** Another parameter, like this one but with a normal prior around the guess: on its log, unless it is signed. */
    public Unknown withPriorSd(double sd) {
        return new Unknown(name, guess, floor, ceiling, OptionalDouble.of(sd), mayBeNegative);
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

    /** Whether its range reaches below 0. */
    public boolean isSigned() {
        return floor < 0;
    }

    /** Whether it would make sense below 0, even if it is kept above. */
    public boolean mayBeNegative() {
        return mayBeNegative;
    }

    /** How far the parameter is from a value, on the scale of its prior. */
    public Expr distanceFrom(double centre) {
        return isSigned() ? value.minus(centre) : value.log().minus(Math.log(centre));
    }

    /** The sd of its prior, if it has one. */
    public OptionalDouble priorSd() {
        return priorSd;
    }

    /** What an estimator moves freely: the log of the value above its floor, its logit below a ceiling, or without limits the value in some unit. */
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
