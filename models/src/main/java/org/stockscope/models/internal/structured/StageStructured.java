package org.stockscope.models.internal.structured;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.math.Expr;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;
import org.stockscope.spi.Type;
import org.stockscope.spi.UnusedKeys;

@Type(
        name = "stage-structured",
        summary = "Fish counted by stage or size: a share of each year's survivors moves up",
        source = "Guiro, Iggidr and Ngom (2010), equations (1) and (5)")
record StageStructured(
        @Inline Biology biology,
        @Inline Fishery fishery,

        @Param(
                doc = "share of survivors that moves up, for each stage but the last",
                above = 0,
                atMost = 1,
                carriedForward = true,
                omits = Param.Omits.LAST)
        PerClass transition,

        @Param(doc = "share of the law's recruits that reaches the first stage", above = 0, atMost = 1, orElse = "1")
        Expr newbornSurvival,

        @Param(
                doc = "the share of the recruits that joins each stage; by default all join the first",
                atLeast = 0,
                atMost = 1,
                mayBeAllZero = false,
                mayOmitClasses = true)
        Optional<PerClass> recruitsInto)
        implements StructuredModel, UnusedKeys {

    @Override
    public LifeCycle lifeCycle() {
        return new LifeCycle(biology, fishery, transition.values(), newbornSurvival, Expr.ONE, recruitsInto);
    }

    @Override
    public List<Message> unusedKeys() {
        return biology.recruitment().isPresent()
                ? List.of()
                : Stream.of("newborn_survival", "recruits_into")
                        .map(key -> UnusedKeys.warning(key, Biology.NO_LAW))
                        .toList();
    }
}
