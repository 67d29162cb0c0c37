package org.stockscope.observer;

import java.util.Arrays;
import java.util.List;

/** The stock at one time, as a {@link Tracker} sees it. */
public final class Estimate {
    private final double[] stock;
    private final Verdict verdict;

    /** The lower and the upper limits; none if it has no limits. */
    private final List<double[]> limits;

    private Estimate(double[] stock, Verdict verdict, List<double[]> limits) {
        this.limits = limits;
        this.stock = stock;
        this.verdict = verdict;
    }

    /** An estimate of each class. */
    public static Estimate of(double... stock) {
        return new Estimate(stock.clone(), Verdict.OK, List.of());
    }

    /** The same numbers with 95% limits. */
    public Estimate withLimits(double[] lower, double[] upper) {
        if (lower.length != stock.length || upper.length != stock.length) {
            throw new IllegalArgumentException("limits must have a value for each class");
        }
        return new Estimate(stock, verdict, List.of(lower.clone(), upper.clone()));
    }

    /** Whether it has limits. */
    public boolean hasLimits() {
        return !limits.isEmpty();
    }

    /** The lower limit of each class; NaN if there is none. */
    public double[] lower() {
        return limit(0);
    }

    /** The upper limit of each class; NaN if there is none. */
    public double[] upper() {
        return limit(1);
    }

    private double[] limit(int side) {
        return hasLimits()
                ? limits.get(side).clone()
                : Arrays.stream(stock).map(fish -> Double.NaN).toArray();
    }

    /** The same numbers under another verdict. That of a tracker's last estimate counts with its own. */
    public Estimate withVerdict(Verdict judged) {
        return new Estimate(stock, judged, limits);
    }

    /** A copy of the estimate of each class. */
    public double[] stock() {
        return stock.clone();
    }

    /** The status of the run so far. */
    public Status status() {
        return verdict.status();
    }

    /** What is known of the run so far, with the reason for the status. */
    public Verdict verdict() {
        return verdict;
    }

    @Override
    public String toString() {
        return Arrays.toString(stock) + " " + status();
    }
}
