package org.stockscope.observer;

import org.stockscope.internal.text.Words;
import org.stockscope.spi.Message;

/** Whether an estimate can be used. Where several apply, the first of these is reported. */
public enum Status {
    /** A plugin threw an exception or gave a result of the wrong shape, or a case of a study could not run. */
    FAILED,

    /** Errors grow, a value is not finite, or an integration broke down. */
    DIVERGED,
    /** An estimate in the second half of the run is negative. */
    UNRELIABLE,
    /** No state fits the data within the stated bounds. */
    INCONSISTENT,
    /** The data do not fix the stock's size. */
    UNIDENTIFIABLE,
    /** An iteration ran out, or the estimate ends outside its domain. */
    NOT_CONVERGED,
    /** None of the others applies. */
    OK;

    /** The word that a reader sees, which a language may translate. */
    public Message word() {
        return Message.of("status-" + this, toString());
    }

    /** The word in result files, such as {@code not-converged}. */
    @Override
    public String toString() {
        return Words.of(this);
    }
}
