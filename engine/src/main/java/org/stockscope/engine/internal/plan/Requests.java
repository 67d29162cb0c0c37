package org.stockscope.engine.internal.plan;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stockscope.advice.internal.points.PointKeys;
import org.stockscope.analysis.Analysis;

/**
 * What an experiment asks for beyond the estimates.
 *
 * @param analyses by their keys, in the order in which they run
 * @param routine the keys of those that only {@code checks: all} asks for
 * @param points the keys under {@code reference_points}, which a closed loop uses too
 */
public record Requests(
        Map<String, Analysis> analyses, Set<String> routine, PointKeys points, Optional<Management> management) {}
