package org.stockscope.engine.internal.draft;

import java.util.List;
import org.stockscope.spi.Message;

/** Lines that are the same whatever the files. */
final class UsualLines {
    static final Message TOTAL_CATCH = Message.of("init-total-catch", "the total catch");

    private UsualLines() {}

    /** What to expect of the smoother, where the catch is by age. */
    static Message ofCatchAtAge(boolean surveyed) {
        return surveyed
                ? Message.of("init-smoother-with-surveys", "it fits catch at age and surveys, and gives limits")
                : Message.of("init-smoother-without-survey", "there is no survey, so its last years are weakly known");
    }

    static void naturalMortality(Draft draft) {
        draft.guess(
                "  natural_mortality: 0.2",
                Message.of(
                        "init-natural-mortality",
                        "no table of M was found. It sets the stock's size, so give the real one"));
    }

    static void smoother(Draft draft, Message why, LengthLines lengths) {
        observer(draft, why);
        lengths.observer();
        advice(draft);
    }

    static void observer(Draft draft, Message why) {
        draft.line("observers:");
        draft.line("  - type: smoother", why);
    }

    static void advice(Draft draft) {
        draft.comment(Message.of("init-for-advice", "For advice, remove the # from these lines:"));
        List.of(
                        "retrospective: 5",
                        "reference_points: true",
                        "forecast: {years: 3, options: [{f: 0}, {f_multiplier: 1}, {f: f01}]}")
                .forEach(draft::verbatim);
        draft.comment(
                Message.of("init-for-checks", "For every check that a reviewer asks for, remove the # from this one:"));
        draft.verbatim("checks: all");
    }
}
