package org.stockscope.math;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * All real numbers from {@code lo} to {@code hi}. Each operation rounds outwards, so its result holds every exact one. Where
 * an operation is undefined on part of its operand, that part is left out; where it may be unbounded, an end is infinite.
 */
public record Interval(double lo, double hi) {

    /** Zero alone. */
    public static final Interval ZERO = new Interval(0, 0);

    /** Every number. */
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    private static final Interval WAVE = new Interval(-1, 1);

    /** An end that is not a number is not known, and becomes infinite. */
    public Interval {
        lo = Double.isNaN(lo) ? Double.NEGATIVE_INFINITY : Math.min(lo, Double.MAX_VALUE) + 0.0;
        hi = Double.isNaN(hi) ? Double.POSITIVE_INFINITY : Math.max(hi, -Double.MAX_VALUE) + 0.0;
        if (lo > hi) {
            throw new IllegalArgumentException("[" + lo + ", " + hi + "] runs backwards");
        }
    }

    /** One number. */
    public static Interval of(double value) {
        return new Interval(value, value);
    }

    /** The midpoint. */
    public double middle() {
        return lo / 2 + hi / 2;
    }

    /** The distance between the ends. */
    public double width() {
        return hi - lo;
    }

    /** The largest absolute value. */
    public double magnitude() {
        return Math.max(-lo, hi);
    }

    /** Whether a value lies in it, ends included. */
    public boolean contains(double value) {
        return lo <= value && value <= hi;
    }

    /** The least interval that holds both. */
    public Interval hull(Interval other) {
        return new Interval(Math.min(lo, other.lo), Math.max(hi, other.hi));
    }

    /** What both hold, if anything. */
    public Optional<Interval> meet(Interval other) {
        return lo > other.hi || other.lo > hi
                ? Optional.empty()
                : Optional.of(new Interval(Math.max(lo, other.lo), Math.min(hi, other.hi)));
    }

    /** A range that holds every negated value. */
    public Interval negate() {
        return new Interval(-hi, -lo);
    }

    /** A range that holds every sum. */
    public Interval plus(Interval other) {
        return new Interval(sumDown(lo, other.lo), -sumDown(-hi, -other.hi));
    }

    /** A range that holds every difference. */
    public Interval minus(Interval other) {
        return plus(other.negate());
    }

    /** A range that holds every product. */
    public Interval times(Interval other) {
        if (lo >= 0 && other.lo >= 0) {
            return new Interval(productDown(lo, other.lo), -productDown(-hi, other.hi));
        }
        return new Interval(leastProduct(other), -negate().leastProduct(other));
    }

    /** A range that holds every quotient. */
    public Interval div(Interval other) {
        if (other.hi <= 0 && other.lo < 0) {
            return negate().div(other.negate());
        }
        if (other.lo < 0 || other.hi == 0) {
            return ALL;
        }
        return new Interval(
                quotientDown(lo, lo < 0 ? other.lo : other.hi), -quotientDown(-hi, hi > 0 ? other.lo : other.hi));
    }

    /** A range that holds every power. */
    public Interval pow(Interval exponent) {
        if (lo >= 0) {
            DoubleSummaryStatistics corners = DoubleStream.of(
                            Math.pow(lo, exponent.lo),
                            Math.pow(lo, exponent.hi),
                            Math.pow(hi, exponent.lo),
                            Math.pow(hi, exponent.hi))
                    .summaryStatistics();
            return hi == 0 && exponent.lo > 0
                    ? ZERO
                    : around(corners.getMin(), corners.getMax()).max(ZERO);
        }
        // A negative base has a power only at whole exponents.
        boolean whole = Math.floor(exponent.hi) >= exponent.lo;
        Interval above = hi < 0 ? ALL : new Interval(0, hi).pow(exponent);
        if (!whole) {
            return above;
        }
        Interval size = new Interval(Math.max(0, -hi), -lo).pow(exponent);
        Interval below = exponent.width() > 0 ? size.hull(size.negate()) : exponent.lo % 2 == 0 ? size : size.negate();
        return hi < 0 ? below : below.hull(above);
    }

    /** A range that holds every greater of two values. */
    public Interval max(Interval other) {
        return new Interval(Math.max(lo, other.lo), Math.max(hi, other.hi));
    }

    /** A range that holds every exponential. */
    public Interval exp() {
        return around(Math.exp(lo), Math.exp(hi)).max(ZERO);
    }

    /** The natural logarithm. */
    public Interval log() {
        return around(Math.log(lo), Math.log(hi));
    }

    /** A range that holds every square root. */
    public Interval sqrt() {
        return around(Math.sqrt(lo), Math.sqrt(hi)).max(ZERO);
    }

    /** A range that holds every sine. */
    public Interval sin() {
        return wave(Math::sin, Math.PI / 2);
    }

    /** A range that holds every cosine. */
    public Interval cos() {
        return wave(Math::cos, 0);
    }

    /** 1 from 0 on, and 0 below. */
    public Interval step() {
        return new Interval(lo >= 0 ? 1 : 0, hi >= 0 ? 1 : 0);
    }

    private Interval wave(DoubleUnaryOperator function, double firstCrest) {
        if (!(width() < 2 * Math.PI && magnitude() < 1e9)) {
            return WAVE;
        }
        double a = function.applyAsDouble(lo);
        double b = function.applyAsDouble(hi);
        Interval ends = around(Math.min(a, b), Math.max(a, b));
        return new Interval(mayPass(firstCrest + Math.PI) ? -1 : ends.lo, mayPass(firstCrest) ? 1 : ends.hi);
    }

    /** Whether the angle, give or take whole turns, may lie inside. */
    private boolean mayPass(double angle) {
        double roundingBound = 1e-14 * (magnitude() + 1);
        return Math.floor((hi - angle) / (2 * Math.PI) + roundingBound) >= (lo - angle) / (2 * Math.PI) - roundingBound;
    }

    /** Java's elementary functions are within one unit in the last place, which is two steps at a power of 2. */
    private static Interval around(double lo, double hi) {
        return new Interval(Math.nextDown(Math.nextDown(lo)), Math.nextUp(Math.nextUp(hi)));
    }

    private double leastProduct(Interval other) {
        return Math.min(
                Math.min(productDown(lo, other.lo), productDown(lo, other.hi)),
                Math.min(productDown(hi, other.lo), productDown(hi, other.hi)));
    }

    // Zeros are kept exact, so that what cannot be negative never seems so.
    private static double sumDown(double a, double b) {
        double sum = a + b;
        return a == 0 || b == 0 || sum == 0 ? sum : Math.nextDown(sum);
    }

    private static double productDown(double a, double b) {
        return a == 0 || b == 0 ? 0 : down(a * b, (a > 0) == (b > 0));
    }

    private static double quotientDown(double a, double positive) {
        return a == 0 ? 0 : down(a / positive, a > 0);
    }

    private static double down(double rounded, boolean positive) {
        return positive && rounded == 0 ? 0 : Math.nextDown(rounded);
    }
}
