package org.stockscope.advice.internal.points;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.spi.Param;
import org.stockscope.text.Words;

/** The keys under {@code reference_points}. */
public record PointKeys(
        @Param(doc = "the last years over which biology and selection are averaged", atLeast = 1, orElse = "3")
        int averageYears,

        @Param(
                doc = "shares of the unfished spawners per recruit, as 0.4 or 40",
                above = 0,
                below = 100,
                orElse = "[0.4]")
        List<Double> spr,

        @Param(doc = "the agreed size below which the stock is at risk", above = 0)
        Optional<Double> blim,

        @Param(doc = "the agreed size below which F is lowered", above = 0)
        Optional<Double> btrigger,

        @Param(doc = "an agreed Fmsy, in the place of the model's", above = 0)
        Optional<Double> fmsy) {

    /** Their key in an experiment. */
    public static final String KEY = "reference_points";

    public static final PointKeys USUAL =
            new PointKeys(3, List.of(0.4), Optional.empty(), Optional.empty(), Optional.empty());

    /** The names that a value may give in the place of a number. */
    public List<String> names() {
        return Stream.concat(
                        Stream.of("f01", "fmax", "fmsy", "msy", "bmsy", "b01", "effort_msy", "blim", "btrigger"),
                        shares().keySet().stream().flatMap(percent -> Stream.of("f" + percent, "b" + percent)))
                .toList();
    }

    /** Each share, by the percentage that names it. */
    public Map<String, Double> shares() {
        Map<String, Double> shares = new LinkedHashMap<>();
        spr.stream()
                .map(share -> share < 1 ? share : share / 100)
                .forEach(share -> shares.put(Words.number(100 * share), share));
        return shares;
    }

    public Map<String, Double> agreed() {
        Map<String, Double> agreed = new LinkedHashMap<>();
        fmsy.ifPresent(value -> agreed.put("fmsy", value));
        blim.ifPresent(value -> agreed.put("blim", value));
        btrigger.ifPresent(value -> agreed.put("btrigger", value));
        return agreed;
    }
}
