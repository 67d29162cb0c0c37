package org.stockscope.engine.internal.analysis;

import java.util.Map;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.engine.internal.judging.Run;

/**
 * One observer's run, with what the analyses found. Its verdict holds theirs.
 *
 * @param analyses by their keys, in the order in which they ran
 */
public record Analysed(Run run, Map<String, AnalysisResult> analyses) {
    public Analysed withRun(Run other) {
        return new Analysed(other, analyses);
    }
}
