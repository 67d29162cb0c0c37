package org.stockscope.engine.internal.results;

import java.nio.file.Path;

/** Where results go, and what is written beside their tables. */
public record Output(Path folder, boolean report, boolean workbook) {}
