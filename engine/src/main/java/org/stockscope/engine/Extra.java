package org.stockscope.engine;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.stockscope.engine.internal.results.Output;

/** What can be written beside a run's tables and summary. */
public enum Extra {
    /** {@code report.html}, and its figures as files. */
    REPORT,
    /** {@code results.xlsx}, with a sheet for each table. */
    WORKBOOK;

    static Output into(Path folder, Set<Extra> extras) {
        return new Output(folder, extras.contains(REPORT), extras.contains(WORKBOOK), Optional.empty());
    }
}
