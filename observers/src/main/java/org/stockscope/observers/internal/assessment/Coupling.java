package org.stockscope.observers.internal.assessment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockscope.math.Expr;
import org.stockscope.spi.ByName;
import org.stockscope.spi.Param;

/** The keys that say which ages share a parameter, and which parameters are one or are known. */
record Coupling(
        @Param(doc = "the age from which all share one F; by default the second oldest")
        Optional<String> fPlateau,

        @Param(
                doc =
                        "ages that share one F, for catch or a fleet's name: {catch: [[1, 2], [7, 8]]}; any other has its own")
        Optional<Map<String, List<List<String>>>> fGroups,

        @Param(doc = "ages whose F is 0 and whose catch is left out, for catch or a fleet's name")
        Optional<Map<String, List<String>>> unfishedAges,

        @Param(
                doc =
                        "the age from which a survey has one catchability, for all or by name; by default its second oldest")
        Optional<ByName<String>> catchabilityPlateau,

        @Param(doc = "ages that share a catchability, by survey; any other has its own")
        Optional<Map<String, List<List<String>>>> catchabilityGroups,

        @Param(doc = "ages that share a noise, for catch or a survey's name: {catch: [[1], [2, 3, 4]]}")
        Optional<Map<String, List<List<String>>>> noiseGroups,

        @Param(doc = "ages whose F share a fishing_noise, for catch or a fleet's name; the others share one more")
        Optional<Map<String, List<List<String>>>> fishingNoiseGroups,

        @Param(doc = "ages that share a process_noise; the others share one more")
        Optional<List<List<String>>> processNoiseGroups,

        @Param(doc = "lists of parameters that are one, by their names in parameters.csv")
        Optional<List<List<String>>> shared,

        @Param(doc = "parameters that are held at a value, by those names")
        Optional<Map<String, Double>> fixed,

        @Param(doc = "the values from which the search for some parameters starts, by those names")
        Optional<Map<String, Double>> starts,

        @Param(doc = "further priors by those names, each as {estimate: CENTRE, prior_sd: SD}", above = 0)
        Optional<Map<String, Expr>> priors) {
    static final Coupling NONE = new Coupling(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());
}
