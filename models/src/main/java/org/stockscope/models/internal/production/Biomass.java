package org.stockscope.models.internal.production;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockscope.math.Expr;
import org.stockscope.math.Unknown;
import org.stockscope.model.Production;
import org.stockscope.model.Totals;
import org.stockscope.spi.PerClass;

/** The equations of {@link SurplusProduction}. */
record Biomass(SurplusProduction keys) implements Production, Totals {
    static final List<String> CLASSES = List.of("biomass");

    /** Only an identity, so all models can share it. Its prior is wide enough to leave the size to the data. */
    private static final Unknown CAPACITY = Unknown.of("capacity", 1).withPriorSd(3);

    @Override
    public List<Expr> survivors(List<Expr> stock, List<Expr> fishing) {
        return alive(stock, fishing, 1);
    }

    @Override
    public List<Expr> caught(List<Expr> stock, List<Expr> fishing) {
        return List.of(fishing.get(0).times(stepLength()).times(mean(stock.get(0), fishing.get(0))));
    }

    @Override
    public List<Expr> alive(List<Expr> stock, List<Expr> fishing, double timing) {
        return List.of(
                keys.shape().after(timing * stepLength(), stock.get(0), keys.growth(), capacity(), fishing.get(0)));
    }

    @Override
    public Optional<Expr> recruits(List<Expr> stock) {
        return Optional.of(Expr.ZERO);
    }

    @Override
    public Optional<List<Expr>> knownFishing(Expr effort) {
        return keys.catchability().map(q -> List.of(q.times(effort)));
    }

    @Override
    public Expr mean(Expr biomass, Expr fishing) {
        return keys.shape().mean(biomass, keys.growth().times(stepLength()), capacity(), fishing.times(stepLength()));
    }

    @Override
    public Expr firstBiomass() {
        return keys.initialDepletion().times(capacity());
    }

    @Override
    public Optional<Unknown> capacityToGuess() {
        return keys.capacity().isPresent() ? Optional.empty() : Optional.of(CAPACITY);
    }

    @Override
    public Map<String, Expr> referencePoints() {
        Shape shape = keys.shape();
        Map<String, Expr> points = new LinkedHashMap<>();
        points.put("msy", keys.growth().times(capacity()).times(shape.fmsy * shape.bmsy));
        points.put("bmsy", capacity().times(shape.bmsy));
        points.put("fmsy", keys.growth().times(shape.fmsy));
        points.put("b01", capacity().times(shape.b01));
        points.put("f01", keys.growth().times(shape.f01));
        return points;
    }

    @Override
    public Map<String, Expr> of(List<Expr> stock, Optional<List<Expr>> fishing) {
        Map<String, Expr> totals = new LinkedHashMap<>(Map.of(BIOMASS, stock.get(0)));
        fishing.ifPresent(f -> totals.put(FBAR, f.get(0)));
        referencePoints().forEach((name, point) -> {
            if (name.startsWith("b")) {
                totals.put("b_" + name, stock.get(0).div(point));
            } else if (name.startsWith("f")) {
                fishing.ifPresent(f -> totals.put("f_" + name, f.get(0).div(point)));
            }
        });
        return totals;
    }

    @Override
    public Optional<PerClass> stockWeight() {
        return Optional.of(new PerClass(CLASSES, List.of(Expr.ONE)));
    }

    private double stepLength() {
        return 1.0 / keys.stepsPerYear();
    }

    private Expr capacity() {
        return keys.capacity().orElse(CAPACITY.value());
    }
}
