package org.stockscope.engine.internal.advice;

import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stockscope.data.Observations;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.rule.HarvestRule;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Param;

/** The keys under {@code management}. */
public record Management(
        @Param(doc = "the years to manage, after simulate.until", atLeast = 1, atMost = 1000)
        int years,

        @Param(doc = "a harvest rule, such as {type: constant-f, f: 0.2}")
        HarvestRule rule) {
    private static final int AVERAGE_YEARS = 3;

    /**
     * The catch that the rule allows in the year after the data, from an estimate alone.
     *
     * @throws BadInputException with the reason, if it gives no advice
     */
    public double adviceFrom(Problem problem, Observations data, Result estimate, Requests.Points keys) {
        Basis basis = new Basis(problem, data, estimate, AVERAGE_YEARS);
        Futures futures = new Futures(basis, Optional.empty(), 0, 0);
        futures.flaw().ifPresent(flaw -> {
            throw new BadInputException("the estimate cannot be run on: " + flaw.why());
        });
        Supplier<ReferencePoints> points =
                () -> new ReferencePoints(new Basis(problem, data, estimate, keys.averageYears()), keys);
        double allowed = new Controller(
                        basis, futures, new WhenNeeded(() -> points.get().values(), keys.agreed()), List.of())
                .catchUnder(rule);
        if (!(allowed >= 0)) {
            throw new BadInputException(
                    points.get().obstacleTo(Option.levelsOf(rule)).orElse(Obstacles.NO_ADVICE));
        }
        return allowed;
    }

    /** Reference points that are worked out only if the rule asks for one that is not agreed: they cost more than a fit. */
    private static final class WhenNeeded extends AbstractMap<String, Double> {
        private final Supplier<Map<String, Double>> source;
        private final Map<String, Double> agreed;
        private @Nullable Map<String, Double> all;

        WhenNeeded(Supplier<Map<String, Double>> source, Map<String, Double> agreed) {
            this.source = source;
            this.agreed = agreed;
        }

        @Override
        public @Nullable Double get(Object name) {
            return agreed.containsKey(name) ? agreed.get(name) : super.get(name);
        }

        @Override
        public Set<Entry<String, Double>> entrySet() {
            if (all == null) {
                all = source.get();
            }
            return all.entrySet();
        }
    }
}
