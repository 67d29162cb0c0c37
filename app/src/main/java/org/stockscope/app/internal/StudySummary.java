package org.stockscope.app.internal;

import org.stockscope.engine.StudyOutcome;
import org.stockscope.internal.text.Words;
import org.stockscope.observer.Status;
import org.stockscope.text.Language;

/** What a finished study prints: the first rows of its table, and the warnings. */
final class StudySummary {
    private static final int MOST_ROWS = 40;

    private StudySummary() {}

    static void print(StudyOutcome study, Terminal out) {
        Language language = study.language();
        out.line(study.name());
        out.line("");
        out.table(study.table(MOST_ROWS), study.keys().size() + 2);
        if (study.rows() > MOST_ROWS) {
            out.line("and " + Words.count(study.rows() - MOST_ROWS, "more row"));
        }
        out.line("");
        study.warnings().forEach(warning -> out.paragraph(Leads.warning(language), warning));
        study.notes().forEach(note -> out.paragraph(Leads.note(language), note));
        // The reason for a status that is not ok goes to standard error.
        study.shownVerdicts()
                .forEach((observer, verdict) -> verdict.warningMessages().stream()
                        .skip(verdict.status() == Status.OK ? 0 : 1)
                        .forEach(warning ->
                                out.paragraph(Leads.warning(language), Leads.from(observer, warning, language))));
    }
}
