package org.stockscope.advice.internal.projection;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import org.stockscope.data.Series;
import org.stockscope.model.Totals;
import org.stockscope.rule.HarvestRule;

/**
 * Finds each fleet's level of fishing for some advice.
 *
 * @param usual the level of a fleet that the advice does not name
 * @param most the level beyond which no fleet can go
 * @param levelOfEffort the level at which a fleet, or all together, has an effort; NaN if nothing links the two
 * @param amount the total that advice of a catch is about
 */
public record Steering(
        Stepper stepper, double usual, double most, ToDoubleBiFunction<String, Double> levelOfEffort, String amount) {

    private static final int MOST_ROUNDS = 100;
    private static final int STRETCHES = 6;
    private static final int NEAR_TRIALS = 15;
    private static final double NEAR_ACCURACY = 1e-8;

    public Steering(Stepper stepper, double usual, double most, ToDoubleBiFunction<String, Double> levelOfEffort) {
        this(stepper, usual, most, levelOfEffort, Totals.CATCH);
    }

    /** Where landings are not told from discards, the whole catch is landed. */
    public Steering ofLandings() {
        return stepper.totals().contains(Totals.LANDINGS)
                ? new Steering(stepper, usual, most, levelOfEffort, Totals.LANDINGS)
                : this;
    }

    Steering withUsual(double level) {
        return new Steering(stepper, level, most, levelOfEffort, amount);
    }

    public double[] levels(Stepper.State state, HarvestRule.Advice advice) {
        return levels(Outlook.of(stepper, state), advice);
    }

    /** In the order of the stepper's fleets. A catch that is out of reach gives the most; an F or an effort is not capped. */
    public double[] levels(Outlook year, HarvestRule.Advice advice) {
        List<String> fleets = stepper.fleets();
        if (advice.byFleet().isEmpty()) {
            double level = switch (advice.measure()) {
                case FISHING -> advice.value();
                case EFFORT -> levelOfEffort.applyAsDouble(Series.ALL_FLEETS, advice.value());
                case CATCH -> taking(advice.value(), most, each -> year.total(alike(each), amount, Series.ALL_FLEETS));
            };
            return alike(level);
        }
        double[] levels = fleets.stream()
                .mapToDouble(fleet -> Optional.ofNullable(advice.byFleet().get(fleet))
                        .filter(value -> !advice.isCatch())
                        .map(value -> value == 0
                                ? 0
                                : advice.measure() == HarvestRule.Measure.EFFORT
                                        ? levelOfEffort.applyAsDouble(fleet, value)
                                        : value / year.share(fleet))
                        .orElse(usual))
                .toArray();
        return advice.isCatch() ? sharing(year, advice.byFleet(), levels) : levels;
    }

    /** One level for every fleet. */
    public double[] alike(double level) {
        return stepper.fleets().stream().mapToDouble(fleet -> level).toArray();
    }

    /** The same for a state near one whose levels are known, as a future is near the central one. From those a catch takes few trials. */
    public double[] levelsNear(Stepper.State state, HarvestRule.Advice advice, double[] known) {
        List<String> names = advice.byFleet().isEmpty()
                ? List.of(Series.ALL_FLEETS)
                : List.copyOf(advice.byFleet().keySet());
        double[] wanted = names.stream()
                .mapToDouble(fleet -> advice.byFleet().getOrDefault(fleet, advice.value()))
                .toArray();
        double[] levels = known.clone();
        double[] steps = new double[names.size()];
        double[] before = new double[names.size()];
        for (int trial = 0; advice.isCatch() && trial < NEAR_TRIALS; trial++) {
            Stepper.ProjectedYear year = stepper.year(state, levels);
            double[] misses = new double[names.size()];
            Arrays.setAll(misses, i -> wanted[i] == 0 ? 0 : Math.log(year.total(amount, names.get(i)) / wanted[i]));
            if (Arrays.stream(misses).allMatch(miss -> Math.abs(miss) < NEAR_ACCURACY)) {
                return isCapped(state, advice, levels) ? levels(state, advice) : levels;
            }
            for (int i = 0; i < steps.length; i++) {
                // The secant on logs, where a catch is nearly in proportion to its fishing.
                double slope = steps[i] == 0 ? 1 : Math.max(0.1, Math.min(1, (misses[i] - before[i]) / steps[i]));
                steps[i] = Math.max(-1, Math.min(1, -misses[i] / slope));
                for (int j = 0; j < levels.length; j++) {
                    levels[j] *=
                            List.of(Series.ALL_FLEETS, stepper.fleets().get(j)).contains(names.get(i))
                                    ? Math.exp(steps[i])
                                    : 1;
                }
            }
            before = misses;
        }
        return levels(state, advice);
    }

    public boolean isCapped(Stepper.State state, HarvestRule.Advice advice, double[] levels) {
        return isCapped(Outlook.of(stepper, state), advice, levels);
    }

    /** Whether a catch is out of reach at these levels. */
    public boolean isCapped(Outlook year, HarvestRule.Advice advice, double[] levels) {
        return advice.isCatch()
                && (advice.byFleet().isEmpty()
                        ? levels[0] >= most
                        : advice.byFleet().keySet().stream()
                                .anyMatch(fleet -> levels[stepper.fleets().indexOf(fleet)] >= capOf(year, fleet)));
    }

    /** The level at which one fleet alone fishes the most. It is huge for one that lay idle. */
    private double capOf(Outlook year, String fleet) {
        double share = year.share(fleet);
        return share > 0 ? most / share : most;
    }

    /** The fleets compete, so each in turn finds its level under the others', until none moves. */
    private double[] sharing(Outlook year, Map<String, Double> catches, double[] levels) {
        double moved = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && moved > 1e-9; round++) {
            moved = 0;
            for (Map.Entry<String, Double> quota : catches.entrySet()) {
                int own = stepper.fleets().indexOf(quota.getKey());
                double before = levels[own];
                double level = taking(quota.getValue(), capOf(year, quota.getKey()), each -> {
                    levels[own] = each;
                    return year.total(levels, amount, quota.getKey());
                });
                levels[own] = level;
                moved = Math.max(moved, level == before ? 0 : Math.abs(level - before) / (level + before));
            }
        }
        return levels;
    }

    /** The least level that takes an amount. Where fishing within a year lowers that year's catch, the most may take less than some level below it. */
    private double taking(double wanted, double cap, DoubleUnaryOperator catchAt) {
        DoubleUnaryOperator excess = level -> catchAt.applyAsDouble(level) - wanted;
        return wanted <= 0
                ? 0
                : Roots.first(excess, cap, stepper.hasF() && stepper.stepsPerYear() == 1 ? 1 : STRETCHES)
                        .orElse(cap);
    }
}
