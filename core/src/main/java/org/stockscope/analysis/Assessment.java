package org.stockscope.analysis;

import java.util.List;
import org.stockscope.data.Observations;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;

/** One observer's estimate, as an analysis gets it. Like the observer, it never sees the truth or the reference. */
public interface Assessment {
    /** The observer's name in the results. */
    String observer();

    /** The experiment as a whole. */
    Setup setup();

    /** What the observer was told. */
    Problem problem();

    /**
     * What it would have been told if a key of its model, such as {@code recruitment.beta}, had another value.
     *
     * @throws org.stockscope.spi.BadInputException if the model has no such key, or the key cannot have the value
     */
    Problem problemWith(String key, double value);

    /** What the observer was given. */
    Observations data();

    /** Its judged result. The verdict has the figures of the analyses that ran before this one. */
    Result result();

    /** Its quantities of {@code totals.csv}. */
    Estimates totals();

    /** Runs the observer again on each of these, several at a time, and gives the results in the same order. */
    List<Refit.Outcome> refit(List<Refit> refits);
}
