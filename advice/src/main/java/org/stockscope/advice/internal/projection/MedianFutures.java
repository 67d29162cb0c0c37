package org.stockscope.advice.internal.projection;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockscope.data.Series;
import org.stockscope.internal.math.Vectors;
import org.stockscope.model.Totals;
import org.stockscope.rule.HarvestRule;
import org.stockscope.stock.Names;

/** The futures of ICES's method. One multiplier scales the F of them all, so that their median meets the advice. */
public final class MedianFutures implements Futures {
    private static final double TAIL = 0.025;

    private final BaseYear base;
    private final Stepper stepper;
    private final Steering steering;

    /** Their selections have a median mean F of 1. */
    private List<Stepper.State> states = List.of();

    /** The median mean F that the futures bring into the year. */
    private double usual;

    private int year;

    /** The futures at the start of the year after the last catch. */
    public MedianFutures(BaseYear base) {
        this.base = base;
        stepper = base.basis().stepper();
        steering = base.basis().steering();
        settle(base.states());
        if (states.get(0).time() < base.basis().firstYear() - 1e-7) {
            moveOn(steering.alike(usual));
        }
    }

    private MedianFutures(MedianFutures other) {
        base = other.base;
        stepper = other.stepper;
        steering = other.steering;
        states = other.states;
        usual = other.usual;
        year = other.year;
    }

    /** The same futures, for another option. */
    public MedianFutures copy() {
        return new MedianFutures(this);
    }

    private void settle(List<Stepper.State> underOwnF) {
        usual = new Outlook(stepper, underOwnF).share(Series.ALL_FLEETS);
        // After a year without fishing, the selection is that of the years before.
        double[] recent = usual > 0
                ? new double[0]
                : base.selection()
                        .orElseGet(() ->
                                base.basis().stateOf(base.basis().last().mean()).selection());
        states = underOwnF.stream()
                .map(state -> state.withSelection(
                        usual > 0
                                ? Arrays.stream(state.selection())
                                        .map(f -> f / usual)
                                        .toArray()
                                : recent))
                .toList();
    }

    @Override
    public List<Stepper.State> states() {
        return states;
    }

    @Override
    public Outlook outlook() {
        return new Outlook(stepper, states);
    }

    @Override
    public Steering steering() {
        return steering.withUsual(usual);
    }

    @Override
    public double sizeAfter(double[] levels, double nextLevel) {
        // A fleet that stops keeps its pattern, so the next year has a level of its own.
        List<Stepper.State> next = after(levels);
        Outlook later = new Outlook(stepper, next);
        return later.size(nextLevel / later.share(Series.ALL_FLEETS));
    }

    @Override
    public List<double[]> follow(Steering by, HarvestRule.Advice advice, double[] wanted, boolean relative) {
        return Collections.nCopies(states.size(), wanted);
    }

    @Override
    public void advance(FishedYear fished) {
        moveOn(fished.levels().get(0));
    }

    private void moveOn(double[] levels) {
        settle(after(levels));
        usual = Arrays.stream(levels).sum() > 0 ? usual : 0;
        year++;
    }

    /** The next year's states, whose selection is their F. */
    private List<Stepper.State> after(double[] levels) {
        double[] kept = Arrays.stream(levels)
                .map(level -> Math.max(level, Stepper.IDLE_EFFORT))
                .toArray();
        List<BaseYear.Shock> shocks = base.shocks(year);
        return IntStream.range(0, states.size())
                .mapToObj(i -> {
                    Stepper.State state = patterned(states.get(i));
                    BaseYear.Shock shock = shocks.get(i);
                    // As in SAM, the survivors have met the new year's M.
                    Stepper.State later =
                            stepper.state(state.time() + 1, state.stock(), state.selection(), state.parameters());
                    double[] stock = Vectors.times(stepper.year(later, levels).survivors(), shock.stock());
                    stock[0] = shock.recruits();
                    return stepper.state(
                            later.time(),
                            stock,
                            Vectors.times(stepper.fishing(state, kept), shock.fishing()),
                            state.parameters());
                })
                .toList();
    }

    /** A fixed selection takes the place of a future's own as it leaves the base year, at the same mean F. */
    private Stepper.State patterned(Stepper.State state) {
        return base.selection()
                .filter(unused -> year == 0)
                .map(fixed -> {
                    double level = stepper.levelOf(state, state.selection());
                    return state.withSelection(Vectors.times(fixed, level));
                })
                .orElse(state);
    }

    /** Discards and their F are the whole's quantile less that of the landings, so that the table adds up. */
    @Override
    public Summary summary(FishedYear fished) {
        Map<String, double[]> totals = new LinkedHashMap<>();
        List<double[]> all =
                fished.years().stream().map(Stepper.ProjectedYear::totals).toList();
        for (String name : stepper.totals()) {
            int column = totals.size();
            Quantiles values =
                    Quantiles.of(all.stream().mapToDouble(each -> each[column]).toArray());
            totals.put(name, new double[] {values.median(), values.at(TAIL), values.at(1 - TAIL)});
        }
        putRest(totals, Totals.DISCARDS, Totals.CATCH, Totals.LANDINGS);
        putRest(totals, Names.FBAR_DISCARDS, Totals.FBAR, Names.FBAR_LANDINGS);
        return new Summary(
                totals,
                fished.years().stream()
                        .filter(unused -> vary())
                        .mapToDouble(Stepper.ProjectedYear::size)
                        .toArray());
    }

    private static void putRest(Map<String, double[]> totals, String rest, String whole, String part) {
        double[] all = totals.get(whole);
        double[] some = totals.get(part);
        if (all != null && some != null) {
            double[] left = IntStream.range(0, all.length)
                    .mapToDouble(i -> Math.max(0, all[i] - some[i]))
                    .toArray();
            totals.put(rest, new double[] {left[0], Math.min(left[0], left[1]), Math.max(left[0], left[2])});
        }
    }

    @Override
    public boolean vary() {
        return base.isNoisy();
    }

    @Override
    public boolean holdsFishing() {
        return true;
    }

    @Override
    public Optional<Flaw> flaw() {
        return Flaw.among(states, base.basis().largest());
    }
}
