package org.stockscope.engine.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Series;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;
import org.stockscope.spi.UnusedKeys;

/** The keys of a simulated survey of numbers. */
public record SurveyDesign(
        @Param(doc = "what results call it") Optional<String> name,

        @Param(doc = "the fraction of the year that has passed when it is taken", atLeast = 0, atMost = 1)
        double timing,

        @Param(doc = "index per fish; 0 for a class that it does not see", atLeast = 0, orElse = "1")
        PerClass catchability,

        @Param(doc = "sd of the log of the index", atLeast = 0, orElse = "0")
        double noise,

        @Param(doc = "correlation of those errors between neighbouring ages", above = -1, below = 1)
        Optional<Double> correlation,

        @Param(doc = "the power of the numbers that the index follows, if it is not 1", above = 0)
        Optional<Double> power,

        @Param(doc = "true if the oldest age that it sees counts all older fish too")
        Optional<Boolean> plusGroup,

        @Param(doc = "biomass for one index of the weight of the fish that it sees; by default numbers by class")
        Optional<Measure> measures)
        implements UnusedKeys {

    /** What a simulated survey can count. */
    public enum Measure {
        NUMBERS,
        BIOMASS
    }

    public boolean weighs() {
        return measures.equals(Optional.of(Measure.BIOMASS));
    }

    @Override
    public List<Message> unusedKeys() {
        if (weighs()) {
            return Stream.of("correlation", "plus_group")
                    .map(key -> UnusedKeys.warning(
                            key, Message.of("index-without-ages", "an index of biomass has no ages")))
                    .toList();
        }
        return noise > 0 ? List.of() : List.of(UnusedKeys.warning("correlation", Noise.NOTHING_DRAWN));
    }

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
        if (weighs()) {
            return Series.planned(label, Series.Kind.BIOMASS, List.of("biomass"))
                    .withTiming(timing)
                    .withClasses(seen().classes());
        }
        Series survey =
                Series.planned(label, Series.Kind.NUMBERS, seen().classes()).withTiming(timing);
        return plusGroup.orElse(false) ? survey.withPlusGroup() : survey;
    }
}
