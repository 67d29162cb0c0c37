package org.stockscope.engine;

import java.util.List;
import java.util.Map;
import org.stockscope.engine.internal.study.Tally;
import org.stockscope.observer.Verdict;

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

    /** The warnings about the study as a whole. */
    public List<String> warnings() {
        return tally.warnings();
    }

    /** What needs no action, such as a plugin that shadows a built-in type. */
    public List<String> notes() {
        return tally.notes();
    }

    /** How many rows its table has: one for each combination and observer. */
    public int rows() {
        return tally.groups().size();
    }

    /** That table as the report shows it: the headings, then up to so many rows. */
    public List<List<String>> table(int mostRows) {
        return tally.findings("").table(mostRows);
    }
}
