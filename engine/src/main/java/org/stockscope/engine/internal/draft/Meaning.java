package org.stockscope.engine.internal.draft;

import org.stockscope.io.internal.input.Vocabulary;

/** The kind of series that a column holds, and what says so. */
record Meaning(Vocabulary kind, Sign sign) {
    /** From the surest to the least sure. */
    enum Sign {
        /** Its heading, or its value of a key such as {@code variable}. */
        HEADING,
        /** The name of its table, whose values it holds. */
        TABLE,
        /** The name of its table, where it is one of several: it is taken for a fleet. */
        FLEET,
        /** Too little to take it if there is any other. */
        FAINT
    }
}
