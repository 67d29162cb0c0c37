package org.stockscope.engine.internal.setup;

import java.util.List;
import java.util.Optional;
import org.stockscope.engine.internal.binding.Later;
import org.stockscope.engine.internal.binding.Site;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.spi.Param;

/** The top-level keys that make an experiment a study. */
public record StudyKeys(
        @Param(doc = "simulations, each with a seed of its own", atLeast = 1, atMost = StudyKeys.MOST_CASES)
        Optional<Integer> replicates,

        @Param(doc = "dotted keys, each with a list of values; every combination is run") @Later(Later.AnyKeys.class)
        Optional<Site> sweep) {
    public static final int MOST_CASES = 10_000_000;

    /** These keys and that of a closed loop, whose results are a study's too. */
    static final List<String> ALL = List.of("replicates", "sweep", "management");

    static boolean areIn(Node.Mapping experiment) {
        return ALL.stream().anyMatch(key -> experiment.get(key).isPresent());
    }
}
