package org.stockscope.analysis;

import java.util.Optional;
import org.stockscope.data.Observations;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.spi.Message;

/**
 * One more run of an observer. Take the {@link Assessment}'s problem and data, and change what should differ: the series with
 * {@link Observations#withEach}, or the parameters with {@link Problem#withFixed} and {@link Problem#withStarts}.
 */
public record Refit(Problem problem, Observations data) {
    /**
     * What a refit gave.
     *
     * @param totals its quantities of {@code totals.csv}, over the times of its data; none if it was refused
     * @param refusal why the observer could not use those data, or hold or start a parameter. The result's status is then {@code failed}
     */
    public record Outcome(Result result, Optional<Estimates> totals, Optional<Message> refusal) {
        /** The result's status. */
        public Status status() {
            return result.verdict().status();
        }
    }
}
