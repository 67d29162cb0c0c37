package org.stockscope.engine.internal.plan;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stockscope.analysis.Analysis;

/**
 * What an experiment asks for beyond the estimates.
 *
 * @param analyses by their keys, in the order in which they run
 * @param routine the keys of those that only {@code checks: all} asks for
 */
public record Requests(Map<String, Analysis> analyses, Set<String> routine, Optional<Management> management) {
    /** The analyses that each case of a study on real data runs. */
    public Map<String, Analysis> inStudies() {
        Map<String, Analysis> kept = new LinkedHashMap<>(analyses);
        kept.values().removeIf(analysis -> !analysis.runsInStudies());
        return kept;
    }
}
