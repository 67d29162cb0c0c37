package org.stockscope.engine.internal.plan;

import org.stockscope.rule.HarvestRule;
import org.stockscope.spi.Param;

/** The keys under {@code management}. */
public record Management(
        @Param(doc = "the years to manage, after simulate.until", atLeast = 1, atMost = 1000)
        int years,

        @Param(doc = "a harvest rule, such as {type: constant-f, f: 0.2}")
        HarvestRule rule) {}
