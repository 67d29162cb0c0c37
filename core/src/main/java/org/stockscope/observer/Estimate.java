package org.stockscope.observer;

import java.util.Arrays;

/** The stock at one time, as a {@link Tracker} sees it. */
public final class Estimate {
    private final double[] stock;
    private final Verdict verdict;

    private Estimate(double[] stock, Verdict verdict) {
        this.stock = stock;
        this.verdict = verdict;
    }

    /** An estimate of each class. */
    public static Estimate of(double... stock) {
        return new Estimate(stock.clone(), Verdict.OK);
    }

    /** The same numbers under another verdict. That of a tracker's last estimate counts with its own. */
    public Estimate withVerdict(Verdict judged) {
        return new Estimate(stock, judged);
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
