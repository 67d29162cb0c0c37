package org.stockscope.app.internal;

import org.stockscope.engine.internal.study.Tally;
import org.stockscope.text.Words;
import org.stockscope.observer.Status;
import org.stockscope.report.internal.findings.StudyFindings;

/** What a finished study prints: the first rows of its table, and the warnings. */
final class StudySummary {
    private static final int MOST_ROWS = 40;

    private StudySummary() {}

    static void print(Tally tally, Terminal out) {
        StudyFindings study = tally.findings("");
        out.line(study.name());
        out.line("");
        out.table(study.table(MOST_ROWS), study.keys().size() + 2);
        if (study.groups().size() > MOST_ROWS) {
            out.line("and " + Words.count(study.groups().size() - MOST_ROWS, "more row"));
        }
        out.line("");
        tally.warnings().forEach(warning -> out.paragraph("Warning: ", warning));
        // The reason for a status that is not ok goes to standard error.
        tally.verdicts()
                .forEach((observer, verdict) -> verdict.warnings().stream()
                        .skip(verdict.status() == Status.OK ? 0 : 1)
                        .forEach(warning -> out.paragraph("Warning: ", observer + ": " + warning)));
    }
}
