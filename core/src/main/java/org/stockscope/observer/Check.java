package org.stockscope.observer;

import static java.util.Objects.requireNonNull;

import org.stockscope.spi.Message;

/**
 * One line of the checklist by which an estimate is judged.
 *
 * @param subject what should hold, such as "Residuals free of bias". Its code names the check
 * @param finding what was found, as a clause that can stand alone, without a capital or a full stop
 */
public record Check(Message subject, Grade grade, Message finding) {
    /** Refuses a part that is null. */
    public Check {
        requireNonNull(subject, "subject");
        requireNonNull(grade, "grade");
        requireNonNull(finding, "finding");
    }

    /** How a check came out. No grade changes the status. */
    public enum Grade {
        /** It holds. */
        PASS,
        /** It is in doubt. */
        CAUTION,
        /** It does not hold. */
        FAIL,
        /** It does not apply. */
        NONE
    }
}
