package org.stockscope.model;

import java.util.List;
import org.stockscope.math.Expr;
import org.stockscope.spi.Message;

/**
 * Recruits that come from the spawners of an earlier year, or from those that outlive part of the year's fishing. A model offers this
 * beside {@link Cohorts#recruits}, which then only approximates it: from last year's stock on 1 January.
 */
public interface Spawning extends Capability {
    /** The steps from spawning to the first class. At 0 the recruits join in the step in which they are spawned. */
    int lag();

    /** The recruits that a year's stock leaves under that year's F. */
    Expr recruits(List<Expr> stock, List<Expr> fishing);

    /** What a run that uses the law should be told. */
    default List<Message> warnings() {
        return List.of();
    }
}
