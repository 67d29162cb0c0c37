package org.stockscope.advice.internal.analyses;

import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stockscope.advice.internal.points.PointKeys;
import org.stockscope.advice.internal.projection.Basis;
import org.stockscope.data.Observations;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.rule.Level;
import org.stockscope.spi.Message;

/** An estimate's reference points. They cost more than a fit, so they are searched for only when one is asked for that is not known already. */
public final class LazyPoints extends AbstractMap<String, Double> {
    private final Supplier<Basis> basis;
    private final PointKeys keys;
    private final Map<String, Double> known;
    private @Nullable PointSearch search;

    /** {@code found} are the points that an earlier search gave under the same keys. */
    public LazyPoints(Problem problem, Observations data, Result estimate, PointKeys keys, Map<String, Double> found) {
        basis = () -> Basis.steady(problem, data, estimate, keys.averageYears());
        this.keys = keys;
        known = found.isEmpty() ? keys.agreed() : found;
    }

    /** Why an option or a rule that names these levels has no value under this estimate. */
    public Optional<Message> obstacleTo(List<Level> levels) {
        return search().obstacleTo(levels.stream()
                .filter(level -> Double.isNaN(level.in(this)))
                .toList());
    }

    @Override
    public @Nullable Double get(Object name) {
        return known.containsKey(name) ? known.get(name) : super.get(name);
    }

    @Override
    public Set<Entry<String, Double>> entrySet() {
        return search().values().entrySet();
    }

    private PointSearch search() {
        if (search == null) {
            search = new PointSearch(basis.get(), keys);
        }
        return search;
    }
}
