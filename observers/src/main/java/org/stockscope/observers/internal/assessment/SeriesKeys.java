package org.stockscope.observers.internal.assessment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockscope.data.Series;
import org.stockscope.spi.ByName;
import org.stockscope.spi.Param;

/** The keys that say how a series departs from the stock, beyond a catchability and independent errors of one size. */
record SeriesKeys(
        @Param(
                doc =
                        "how a series' errors of one year are correlated between ages, for all or by name; by default not at all")
        Optional<ByName<Structure>> correlationStructure,

        @Param(
                doc =
                        "under ar, the steps between ages that share a correlation, each named by its younger age; the others share one more")
        Optional<Map<String, List<List<String>>>> correlationGroups,

        @Param(doc = "groups of ages, or all, whose index follows an estimated power of the stock, by survey")
        Optional<Map<String, List<List<String>>>> catchabilityPower,

        @Param(doc = "groups of ages, or all, whose variance follows an estimated power of the prediction, by series")
        Optional<Map<String, List<List<String>>>> varianceLink,

        @Param(doc = "years, and perhaps ages, whose reported catch is off by one estimated factor")
        Optional<List<Cells>> catchScaling,

        @Param(
                doc =
                        "years, and perhaps ages, whose noise differs by one estimated factor, by series: {q1: [{years: [2020], ages: [1]}]}")
        Optional<Map<String, List<Cells>>> extraNoise,

        @Param(
                doc =
                        "indices of catch-weight or landed-weight that are the catch's own total, and so take its noise and no catchability")
        Optional<List<String>> catchTotals) {

    static final SeriesKeys NONE = new SeriesKeys(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());

    enum Structure {
        INDEPENDENT,
        AR,
        UNSTRUCTURED
    }

    Structure structureOf(Series series) {
        return correlationStructure.flatMap(all -> all.get(series.name())).orElse(Structure.INDEPENDENT);
    }

    boolean isCatchTotal(Series series) {
        return catchTotals.orElse(List.of()).contains(series.name());
    }
}
