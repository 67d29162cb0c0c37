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
record Biomass(SurplusProduction keys, Shape shape) implements Production, Totals {
    static final List<String> CLASSES = List.of("biomass");

    /** The fit guesses its value from the catches, so all models can share it. Its prior is wide enough to leave the size to the data. */
    private static final Unknown CAPACITY = Unknown.of("capacity", 1).withPriorSd(3);

    private static final Unknown VAGUE_CAPACITY = CAPACITY.withPriorSd(10);

    /** It is next to nothing wherever no fit gives it a value, as in a simulation. */
    private static final Unknown NOISE = Unknown.of("process_noise", 1e-9);

    Biomass(SurplusProduction keys) {
        this(
                keys,
                new Shape(
                        keys.shape(),
                        keys.growth()
                                .times(keys.productivity()
                                        .map(formula ->
                                                formula.parse(keys.parameters().orElse(Map.of())))
                                        .orElse(Expr.ONE)),
                        keys.capacity().orElse(unknownCapacity(keys).value())));
    }

    Optional<EulerSteps> euler() {
        int count = (int) Math.ceil(keys.substeps().orElse(1) * stepLength() - 1e-9);
        return count < 2
                ? Optional.empty()
                : Optional.of(new EulerSteps(
                        shape,
                        NOISE.value(),
                        count,
                        keys.stepsPerYear(),
                        keys.fDating().orElse(SurplusProduction.Dating.MEAN).timing()));
    }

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
        return List.of(euler().map(
                        steps -> steps.path(stock.get(0), fishing.get(0)).get((int) (timing * steps.count() + 1e-6)))
                .orElseGet(() -> shape.after(timing * stepLength(), stock.get(0), fishing.get(0))));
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
        return euler().map(steps -> Expr.sum(steps.path(biomass, fishing).subList(0, steps.count()))
                        .div(steps.count()))
                .orElseGet(() -> shape.mean(stepLength(), biomass, fishing));
    }

    @Override
    public Expr firstBiomass() {
        return keys.initialDepletion().times(shape.capacity());
    }

    @Override
    public Optional<Unknown> capacityToGuess() {
        return keys.capacity().isPresent() ? Optional.empty() : Optional.of(unknownCapacity(keys));
    }

    @Override
    public Optional<Expr> capacity() {
        return Optional.of(shape.capacity());
    }

    @Override
    public Optional<Unknown> noise() {
        return Optional.of(NOISE).filter(unused -> isStochastic() || euler().isPresent());
    }

    @Override
    public boolean followsSpict() {
        return keys.conventions().isPresent();
    }

    /** The stochastic points are those of Bordet and Rivest (2014), as SPiCT has them. They are meant for n above 1. */
    @Override
    public Map<String, Expr> referencePoints() {
        Expr n = shape.n();
        Expr fmsy = shape.fmsy();
        Expr bmsy = shape.steady(Expr.ONE.div(n));
        Expr room = Expr.of(2).minus(fmsy);
        Expr variance = isStochastic() ? NOISE.value().pow(2) : Expr.ZERO;
        Map<String, Expr> points = new LinkedHashMap<>();
        points.put(
                "msy",
                fmsy.times(bmsy)
                        .times(Expr.ONE.minus(
                                variance.times(n.div(fmsy.times(room).times(2))))));
        points.put(
                "bmsy",
                bmsy.times(Expr.ONE.minus(
                        variance.times(fmsy.times(n.minus(2)).div(2).plus(1).div(fmsy.times(room.pow(2)))))));
        points.put(
                "fmsy",
                fmsy.minus(variance.times(n.minus(1).times(Expr.ONE.minus(fmsy)).div(room.pow(2)))));
        Expr f01 = shape.f01();
        points.put("b01", shape.steady(f01.div(shape.r())));
        points.put("f01", f01);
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
        // Above its capacity a stock shrinks even unfished. The root then leaves the ratio without a value.
        fishing.ifPresent(f -> totals.put(
                "f_fsy", f.get(0).div(shape.surplus(stock.get(0)).sqrt().pow(2))));
        return totals;
    }

    @Override
    public Optional<PerClass> stockWeight() {
        return Optional.of(new PerClass(CLASSES, List.of(Expr.ONE)));
    }

    private double stepLength() {
        return 1.0 / keys.stepsPerYear();
    }

    private boolean isStochastic() {
        return keys.points().equals(Optional.of(SurplusProduction.Points.STOCHASTIC));
    }

    private static Unknown unknownCapacity(SurplusProduction keys) {
        return keys.conventions().isPresent() ? VAGUE_CAPACITY : CAPACITY;
    }
}
