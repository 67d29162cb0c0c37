package org.stockscope.engine;

import java.util.List;
import java.util.Map;
import org.stockscope.engine.internal.study.Tally;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.text.Language;

/** What a study found, summed up over its replicates. Every case is in the files that it wrote. */
public final class StudyOutcome {
    private final Tally tally;

    StudyOutcome(Tally tally) {
        this.tally = tally;
    }

    /** Its title. */
    public String name() {
        return tally.findings("").name();
    }

    /** The keys that were swept. */
    public List<String> keys() {
        return tally.findings("").keys();
    }

    /** Each observer's verdict over all cases, whose status is the worst. */
    public Map<String, Verdict> verdicts() {
        return tally.verdicts();
    }

    /** The same, with what their warnings quote from the cases in its {@link #language()}. */
    public Map<String, Verdict> shownVerdicts() {
        return tally.shownVerdicts();
    }

    /** The warnings about the study as a whole. */
    public List<String> warnings() {
        return tally.warnings().stream().map(warning -> warning.in(language())).toList();
    }

    /** What needs no action, such as a plugin that shadows a built-in type. */
    public List<String> notes() {
        return tally.notes().stream().map(note -> note.in(language())).toList();
    }

    /** The language of its report. Its warnings, its notes and its table are in it too. */
    public Language language() {
        return tally.language();
    }

    /** How many rows its table has: one for each combination and observer. */
    public int rows() {
        return tally.groups().size();
    }

    /** That table as the report shows it: the headings, then up to so many rows. */
    public List<List<String>> table(int mostRows) {
        return Texts.in(language(), tally.findings("").table(mostRows));
    }
}
