package org.stockscope.app.internal;

/** Where the commands print: results to the first, errors and progress to the second. */
record Console(Terminal out, Terminal err) {}
