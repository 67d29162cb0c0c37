package org.stockscope.advice.internal.analyses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.advice.internal.points.ModelTraits;
import org.stockscope.advice.internal.points.Obstacles;
import org.stockscope.advice.internal.points.PointKeys;
import org.stockscope.advice.internal.projection.Basis;
import org.stockscope.advice.internal.projection.PerRecruit;
import org.stockscope.advice.internal.projection.Roots;
import org.stockscope.advice.internal.projection.Stepper;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.internal.math.Limits95;
import org.stockscope.internal.math.Vectors;
import org.stockscope.math.Expr;
import org.stockscope.model.Totals;
import org.stockscope.observer.Verdict;
import org.stockscope.rule.Level;
import org.stockscope.spi.Message;

/** Finds a stock's reference points. One that does not exist is NaN, and a warning says why. */
final class PointSearch {
    private static final int STRETCHES = 40;
    private static final int CURVE_POINTS = 60;
    private static final double STEP = 1e-5;

    /** An MSY whose 95% limits span more than this factor is no figure to act on. */
    private static final double WIDEST = 100;

    /** ICES's usual Bpa is so many times Blim. */
    private static final double NEAR_BLIM = 1.4;

    /** So many fish from one recruit a year means that some never die. */
    private static final double IMMORTAL = 1e6;

    private final Map<String, Double> values = new LinkedHashMap<>();
    private final List<Message> reasons = new ArrayList<>();
    private final Map<String, Message> whyNone = new HashMap<>();
    private final Optional<PerRecruit> perRecruit;

    PointSearch(Basis basis, PointKeys keys) {

        Map<String, Expr> own = basis.problem().dynamics().referencePoints();
        perRecruit = !own.isEmpty() || !ModelTraits.hasPerRecruit(basis.problem())
                ? Optional.empty()
                : Optional.of(steadyUnder(basis.last().mean(), basis));
        if (!own.isEmpty()) {
            own.forEach((name, point) -> values.put(name, basis.valuesOf(List.of(point))[0]));
            put(
                    "effort_msy",
                    valueOf("fmsy") / basis.levelOfEffort(1),
                    Message.of("no-effort-or-cpue", "there is no effort or CPUE"));
        }
        perRecruit.ifPresent(steady -> {
            if (!(steady.at(0).total(Totals.NUMBERS) < IMMORTAL)) {
                withdrawAll(keys);
                return;
            }
            ofYield(steady);
            ofSpawners(steady, keys, Vectors.expOfMean(basis.logRecruits(Optional.empty())));
            if (basis.stepper().hasLaw() || keys.stochastic().isEmpty()) {
                ofLaw(steady, basis);
            }
        });
        if (own.isEmpty() && perRecruit.isEmpty()) {
            SustainedYield sustained = SustainedYield.of(basis);
            values.putAll(sustained.points());
            if (!sustained.lost().isEmpty()) {
                reasons.add(
                        Message.of("msy-loses-classes", "At the MSY of the total catch, {classes,all} would die out.")
                                .with("classes", sustained.lost()));
            }
            sustained
                    .whyNone()
                    .ifPresent(why -> withdraw(
                            Message.of("no-sustained-yield", "The model gives no MSY: {why}."),
                            why,
                            sustained.points().keySet().toArray(String[]::new)));
        }
        if (basis.stepper().fleets().size() > 1 && valueOf("msy") > 0 && valueOf("fmsy") > 0) {
            ofFleets(basis);
        }
        keys.fmsy()
                .filter(agreed -> valueOf("fmsy") > 0 && keys.stochastic().isEmpty())
                .ifPresent(agreed -> reasons.add(Message.of(
                                "fmsy-agreed",
                                "The agreed fmsy, {agreed}, takes the place of the model's {own} in options and in the Kobe plot. MSY, Bmsy, the parameters and the totals stay the model's.")
                        .with("agreed", agreed)
                        .with("own", valueOf("fmsy"))));
        keys.blim()
                .filter(blim -> keys.fmsy().isEmpty() && valueOf("bmsy") < NEAR_BLIM * blim)
                .map(blim -> Message.of("near-blim", "at {bmsy}, with Blim at {blim}")
                        .with("bmsy", valueOf("bmsy"))
                        .with("blim", blim))
                .or(() -> Optional.of(Message.of("near-collapse", "at the edge of collapse"))
                        .filter(unused -> keys.fmsy().isEmpty() && isAtEdge()))
                .ifPresent(where -> reasons.add(Message.of(
                                "fmsy-not-precautionary",
                                "The Fmsy of a steady stock, {fmsy,3}, leaves the stock {where}. It allows for no noise and no risk, so it is no basis for advice. ICES's Fmsy does, and comes with {key} under reference_points.")
                        .with("fmsy", valueOf("fmsy"))
                        .with("where", where)
                        .with("key", "stochastic: true")));
        values.putAll(keys.agreed());
    }

    /** By name, in the order of a report. */
    Map<String, Double> values() {
        return Collections.unmodifiableMap(values);
    }

    /** Why an option or a rule that names these levels has no value under this estimate. */
    Optional<Message> obstacleTo(List<Level> levels) {
        return levels.stream()
                .filter(level -> Double.isNaN(level.in(values)))
                .findFirst()
                .map(level -> Obstacles.noValue(
                        level,
                        level.points().stream()
                                .filter(whyNone::containsKey)
                                .findFirst()
                                .map(whyNone::get)
                                .orElse(Message.of("estimate-gives-none", "this estimate gives none"))));
    }

    /** The points as figures, and why some have no value. */
    Verdict verdict() {
        Verdict verdict = Verdict.OK;
        for (Map.Entry<String, Double> point : values.entrySet()) {
            verdict = verdict.withFigure(Verdict.REFERENCE_POINTS + point.getKey(), point.getValue());
        }
        return verdict.withWarnings(reasons);
    }

    /** The totals of one recruit, with the mean F in the place of time. */
    Optional<TimeSeries> curves(Basis basis) {
        double most = 1.3
                * DoubleStream.of(valueOf("fmax"), 2 * valueOf("f01"), basis.lastLevel(), 0.3)
                        .filter(Double::isFinite)
                        .max()
                        .orElseThrow();
        Timeline levels = Timeline.of(0, most / CURVE_POINTS, CURVE_POINTS + 1);
        return perRecruit
                .filter(steady -> steady.at(0).total(Totals.NUMBERS) < IMMORTAL)
                .map(steady -> TimeSeries.of(
                        levels,
                        basis.stepper().totals(),
                        k -> steady.at(levels.at(k)).totals()));
    }

    /** Whether a tenth more than Fmsy loses half of the yield, as at the break of a hockey stick. */
    private boolean isAtEdge() {
        return perRecruit
                .filter(unused -> valueOf("msy") > 0)
                .flatMap(steady -> steady.renewed(1.1 * valueOf("fmsy")))
                .filter(year -> year.total(Totals.CATCH) < valueOf("msy") / 2)
                .isPresent();
    }

    /** Each fleet's part of MSY, and its effort then. One biomass is shared as its F is. */
    private void ofFleets(Basis basis) {
        Stepper.State state = basis.steadyStateOf(basis.last().mean());
        for (String fleet : basis.stepper().fleets()) {
            values.putIfAbsent(
                    "msy." + fleet,
                    perRecruit
                            .flatMap(steady -> steady.renewed(valueOf("fmsy")))
                            .map(year -> year.total(Totals.CATCH, fleet))
                            .orElseGet(
                                    () -> valueOf("msy") * basis.stepper().levelOf(state, state.selection(), fleet)));
            if (!basis.problem().efforts().isEmpty()) {
                values.put("effort_msy." + fleet, valueOf("fmsy") / basis.levelOfEffort(fleet, 1));
            }
        }
    }

    private void withdrawAll(PointKeys keys) {
        String[] names = Stream.of(
                        Stream.of("f01", "fmax"),
                        keys.shares().keySet().stream().map("f"::concat),
                        Stream.of("fmsy", "msy", "bmsy"))
                .flatMap(part -> part)
                .toArray(String[]::new);
        withdraw(
                Message.of("no-points-of-steady-stock", "There is no {points,all}: {why}.")
                        .with("points", List.of(names)),
                Message.of(
                        "stock-never-dies",
                        "without fishing the last class never dies, so there is no unfished stock to compare with. Give it a natural_mortality above 0"),
                names);
    }

    private void ofYield(PerRecruit steady) {
        DoubleUnaryOperator slope = Roots.slopeOf(f -> steady.at(f).total(Totals.CATCH), STEP);
        double first = slope.applyAsDouble(0);
        put(
                "f01",
                root(f -> slope.applyAsDouble(f) - first / 10),
                Message.of("yield-not-level", "the yield per recruit does not level off below F = 5"));
        put(
                "fmax",
                root(f -> slope.applyAsDouble(f) + 1e-8 * first),
                Message.of("yield-without-peak", "the yield per recruit has no peak below F = 5"));
    }

    private void ofSpawners(PerRecruit steady, PointKeys keys, double recruits) {
        double unfished = steady.at(0).total(Totals.SSB);
        keys.shares().forEach((percent, share) -> {
            double fishing = root(f -> steady.at(f).total(Totals.SSB) - share * unfished);
            put(
                    "f" + percent,
                    fishing,
                    Double.isNaN(unfished)
                            ? Obstacles.NO_SPAWNERS
                            : Message.of(
                                    "spawners-not-lowered", "no F below 5 lowers the spawners per recruit that far"));
            if (!Double.isNaN(fishing)) {
                values.put("b" + percent, share * unfished * recruits);
            }
        });
    }

    private void ofLaw(PerRecruit steady, Basis basis) {
        boolean hasLaw = basis.stepper().hasLaw();
        DoubleUnaryOperator yield =
                f -> steady.renewed(f).map(year -> year.total(Totals.CATCH)).orElse(Double.NaN);
        double[] grid = Roots.grid(Stepper.MOST_FISHING, STRETCHES);
        double[] yields = hasLaw ? Arrays.stream(grid).map(yield).toArray() : new double[] {0};
        int best = Vectors.indexOfLargest(yields);
        boolean bounded = Arrays.stream(yields).allMatch(Double::isFinite);
        double fmsy = bounded && best > 0 && best < STRETCHES
                ? Roots.peak(yield, grid[best - 1], grid[best + 1], 1e-10)
                : Double.NaN;
        Optional<Stepper.ProjectedYear> at = Double.isNaN(fmsy) ? Optional.empty() : steady.renewed(fmsy);
        values.put("fmsy", fmsy);
        values.put("msy", at.map(year -> year.total(Totals.CATCH)).orElse(Double.NaN));
        values.put("bmsy", at.map(Stepper.ProjectedYear::size).orElse(Double.NaN));
        if (at.isEmpty()) {
            withdraw(
                    Message.of("no-msy", "The model gives no fmsy, msy or bmsy: {why}."),
                    !hasLaw
                            ? Message.of("they-need", "they need {what}").with("what", Obstacles.A_LAW)
                            : !bounded
                                    ? Message.of("stock-unbounded", "its law lets the stock grow without bound")
                                    : best == 0
                                            ? Message.of(
                                                    "stock-dies-out", "under its law the stock dies out even unfished")
                                            : Message.of("yield-still-rises", "the yield still rises at F = 5"),
                    "fmsy",
                    "msy",
                    "bmsy");
        } else if (Limits95.span(logSdOfYield(fmsy, basis)) > WIDEST) {
            withdraw(
                    Message.of("msy-withheld", "There is no msy or bmsy: {why}."),
                    Message.of(
                                    "msy-open",
                                    "the data do not show where recruitment levels off, so the limits of MSY span more than a factor of {factor}. Give the law's parameters a value, or a prior_sd")
                            .with("factor", WIDEST),
                    "msy",
                    "bmsy");
        }
    }

    private static PerRecruit steadyUnder(double[] variables, Basis basis) {
        return new PerRecruit(basis.stepper(), basis.steadyStateOf(variables));
    }

    /** By the delta method. At the peak, an error in Fmsy itself does not change the yield. */
    private double logSdOfYield(double fmsy, Basis basis) {
        double[][] covariance = basis.last().covariance();
        double[] slopes = IntStream.range(0, covariance.length)
                .mapToDouble(i -> {
                    double[] moved = basis.last().mean().clone();
                    moved[i] += STEP;
                    return steadyUnder(moved, basis)
                            .renewed(fmsy)
                            .map(year -> Math.log(year.total(Totals.CATCH) / valueOf("msy")) / STEP)
                            .filter(Double::isFinite)
                            .orElse(0.0);
                })
                .toArray();
        return Math.sqrt(Vectors.variance(slopes, covariance));
    }

    private static double root(DoubleUnaryOperator function) {
        return Roots.first(function, Stepper.MOST_FISHING, STRETCHES).orElse(Double.NaN);
    }

    private double valueOf(String name) {
        return values.getOrDefault(name, Double.NaN);
    }

    private void put(String name, double value, Message whyNot) {
        values.put(name, value);
        if (Double.isNaN(value)) {
            withdraw(Message.of("no-such-point", "There is no {point}: {why}.").with("point", name), whyNot, name);
        }
    }

    private void withdraw(Message warning, Message why, String... names) {
        reasons.add(warning.with("why", why));
        for (String name : names) {
            values.put(name, Double.NaN);
            whyNone.put(name, why);
        }
    }
}
