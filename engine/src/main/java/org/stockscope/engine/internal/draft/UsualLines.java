package org.stockscope.engine.internal.draft;

import java.util.List;

/** Lines that are the same whatever the files. */
final class UsualLines {
    private UsualLines() {}

    static void naturalMortality(Draft draft) {
        draft.guess(
                "  natural_mortality: 0.2", "no table of M was found. It sets the stock's size, so give the real one");
    }

    static void smoother(Draft draft, String why, LengthLines lengths) {
        observer(draft, why);
        lengths.observer();
        advice(draft);
    }

    static void observer(Draft draft, String why) {
        draft.line("observers:", "");
        draft.line("  - type: smoother", why);
    }

    static void advice(Draft draft) {
        draft.comment("For advice, remove the # from these lines:");
        List.of(
                        "retrospective: 5",
                        "reference_points: true",
                        "forecast: {years: 3, options: [{f: 0}, {f_multiplier: 1}, {f: f01}]}")
                .forEach(draft::comment);
        draft.comment("For every check that a reviewer asks for, remove the # from this one:");
        draft.comment("checks: all");
    }
}
