package org.stockscope.io.internal.spreadsheet;

/** What is made of a table's times. */
public enum Dating {
    /** They must lie on an even grid. A date stands for its year, or its month. */
    EVEN,
    /** The same, but they may also lie anywhere, as those of an index do. */
    ANY,
    /** Each is kept as it is written, and a date is its own day. */
    EXACT
}
