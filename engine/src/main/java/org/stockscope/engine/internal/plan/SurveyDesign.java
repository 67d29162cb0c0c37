package org.stockscope.engine.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockscope.data.Series;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;

/** The keys of a simulated survey of numbers. */
public record SurveyDesign(
        @Param(doc = "what results call it") Optional<String> name,

        @Param(doc = "the fraction of the year that has passed when it is taken", atLeast = 0, atMost = 1)
        double timing,

        @Param(doc = "index per fish; 0 for a class that it does not see", atLeast = 0, orElse = "1")
        PerClass catchability,

        @Param(doc = "sd of the log of the index", atLeast = 0, orElse = "0")
        double noise) {

    /** The catchability of each class that it sees. */
    public PerClass seen() {
        List<Integer> indices = IntStream.range(0, catchability.classes().size())
                .filter(i -> !catchability.get(i).is(0))
                .boxed()
                .toList();
        return new PerClass(
                indices.stream().map(catchability.classes()::get).toList(),
                indices.stream().map(catchability::get).toList());
    }

    Series planned(String label) {
        return Series.planned(label, Series.Kind.NUMBERS, seen().classes()).withTiming(timing);
    }
}
