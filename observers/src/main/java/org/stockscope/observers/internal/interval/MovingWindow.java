package org.stockscope.observers.internal.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.internal.math.Vectors;
import org.stockscope.math.Interval;

/**
 * Bounds by linear programs over the last few steps. The unknowns are the window's first stock and its later recruits.
 * Every class is linear in them, and so are the catches and the bands that hold the law.
 */
final class MovingWindow implements Bounder {
    private static final int MOST_PASSES = 12;

    private final Assumptions assumed;
    private final int horizon;
    private final List<Moment> window = new ArrayList<>();
    private int steps;

    /** What is known of one step. It only ever narrows. */
    private static final class Moment {
        final YearEquations year;
        final Interval[] stock;

        /** The recruits that joined the first class at this step. */
        Interval joined;

        Interval newborns;
        List<Recruits.Band> bands = List.of();
        double widthWhenBanded = Double.POSITIVE_INFINITY;

        /** Each class as a linear form in the window's current unknowns. */
        LinearForm[] forms = {};

        Moment(YearEquations year, Interval[] stock, Interval joined) {
            this.year = year;
            this.stock = stock;
            this.joined = joined;
            newborns = Rounding.ofFish(year.newborns().over(stock));
        }

        Moment copy() {
            Moment copy = new Moment(year, stock.clone(), joined);
            copy.newborns = newborns;
            copy.bands = bands;
            copy.widthWhenBanded = widthWhenBanded;
            return copy;
        }

        /** Makes the law's bands again if the range of newborns has narrowed by a tenth, and says whether it did. */
        boolean tightenBands() {
            boolean narrower = newborns.width() < 0.9 * widthWhenBanded;
            if (narrower) {
                bands = year.recruits().bands(newborns);
                widthWhenBanded = newborns.width();
            }
            return narrower;
        }

        /** The range of the recruits that join the next step. */
        Interval recruits() {
            return bands.get(0).range();
        }
    }

    MovingWindow(Assumptions assumed, int horizon) {
        this.assumed = assumed;
        this.horizon = horizon;
    }

    @Override
    public Interval[] next() {
        Moment now = advance();
        Polytope polytope = polytope();
        narrow(now, polytope, i -> true);
        for (int pass = 1; pass < MOST_PASSES && tightenCurvedBands(polytope); pass++) {
            polytope = polytope();
            narrow(now, polytope, i -> true);
        }
        Interval[] found =
                Stream.concat(Stream.of(now.stock), totals(now, polytope)).toArray(Interval[]::new);
        if (window.size() == horizon && horizon > 2) {
            // The first step is about to leave the window, so store the bounds that it gives on the second.
            // A class that comes from one class alone has them already, through copyBack.
            narrow(
                    window.get(1),
                    polytope,
                    i -> i == 0 || !window.get(0).year.survivors().get(i).isOneClass());
        }
        return found;
    }

    @Override
    public Bounder under(Assumptions others) {
        MovingWindow copy = new MovingWindow(others, horizon);
        window.forEach(moment -> copy.window.add(moment.copy()));
        copy.steps = steps;
        return copy;
    }

    private Moment advance() {
        YearEquations year = assumed.year(steps++);
        if (window.isEmpty()) {
            window.add(new Moment(year, assumed.domain(), Interval.ZERO));
        } else {
            Moment last = window.get(window.size() - 1);
            last.tightenBands();
            window.add(new Moment(year, last.year.next(last.stock, last.recruits()), last.recruits()));
        }
        if (window.size() > horizon) {
            window.remove(0);
        }
        return window.get(window.size() - 1);
    }

    private Polytope polytope() {
        Interval[] first = window.get(0).stock;
        int classes = first.length;
        Interval[] box = Arrays.copyOf(first, classes + window.size() - 1);
        for (int j = 1; j < window.size(); j++) {
            Moment before = window.get(j - 1);
            before.tightenBands();
            window.get(j).joined = NoBounds.intersect(window.get(j).joined, before.recruits());
            box[classes + j - 1] = window.get(j).joined;
        }
        List<Polytope.Cut> cuts = new ArrayList<>();
        LinearForm[] forms = IntStream.range(0, classes)
                .mapToObj(i -> LinearForm.unknown(i, box.length))
                .toArray(LinearForm[]::new);
        for (int j = 0; j < window.size(); j++) {
            Moment moment = window.get(j);
            moment.forms = forms;
            LinearForm caught = moment.year.caught().of(forms);
            cuts.add(new Polytope.Cut(caught.weights(), moment.year.observed().plus(caught.roundingBound(box))));
            if (j < window.size() - 1) {
                cuts.addAll(lawCuts(moment, classes + j, box));
                forms = moment.year.survivors().stream()
                        .map(row -> row.of(moment.forms))
                        .toArray(LinearForm[]::new);
                forms[0] = forms[0].plusUnknown(classes + j);
            }
        }
        return new Polytope(box, cuts);
    }

    private static List<Polytope.Cut> lawCuts(Moment moment, int recruits, Interval[] box) {
        LinearForm newborns = moment.year.newborns().of(moment.forms);
        Interval roundingBound = newborns.roundingBound(box);
        List<Polytope.Cut> cuts =
                new ArrayList<>(List.of(new Polytope.Cut(newborns.weights(), moment.newborns.plus(roundingBound))));
        for (Recruits.Band band : moment.bands) {
            double[] weights = LinearForm.unknown(recruits, box.length).weights();
            Vectors.add(weights, -band.slope(), newborns.weights());
            cuts.add(new Polytope.Cut(weights, band.range().plus(roundingBound.times(Interval.of(band.slope())))));
        }
        return cuts;
    }

    /** Bounds some classes of a step, and its newborns, and copies what that tells back along each cohort. */
    private void narrow(Moment moment, Polytope polytope, IntPredicate wanted) {
        int[] classes = IntStream.range(0, moment.stock.length).filter(wanted).toArray();
        List<Interval> ranges = polytope.ranges(Stream.concat(
                        Arrays.stream(classes).mapToObj(i -> moment.forms[i]),
                        Stream.of(moment.year.newborns().of(moment.forms)))
                .toList());
        for (int i = 0; i < classes.length; i++) {
            moment.stock[classes[i]] = NoBounds.intersect(moment.stock[classes[i]], ranges.get(i));
        }
        moment.newborns = NoBounds.intersect(moment.newborns, ranges.get(classes.length));
        for (int j = window.indexOf(moment); j > 0; j--) {
            copyBack(window.get(j), window.get(j - 1));
        }
    }

    private static void copyBack(Moment after, Moment before) {
        List<ClassSum> survivors = before.year.survivors();
        after.joined = NoBounds.intersect(
                after.joined,
                Rounding.ofFish(after.stock[0].minus(survivors.get(0).over(before.stock))));
        for (int i = 0; i < survivors.size(); i++) {
            survivors
                    .get(i)
                    .narrow(
                            before.stock,
                            Rounding.ofFish(i == 0 ? after.stock[0].minus(after.joined) : after.stock[i]));
        }
        before.newborns = NoBounds.intersect(
                before.newborns, Rounding.ofFish(before.year.newborns().over(before.stock)));
    }

    /** Bounds the newborns again where the law's curvature matters, and says whether any band has narrowed. */
    private boolean tightenCurvedBands(Polytope polytope) {
        List<Moment> loose = window.subList(0, window.size() - 1).stream()
                .filter(moment -> moment.year.recruits().isCurved(moment.newborns))
                .toList();
        List<Interval> ranges = polytope.ranges(loose.stream()
                .map(moment -> moment.year.newborns().of(moment.forms))
                .toList());
        boolean narrowed = false;
        for (int i = 0; i < loose.size(); i++) {
            loose.get(i).newborns = NoBounds.intersect(loose.get(i).newborns, ranges.get(i));
            narrowed |= loose.get(i).tightenBands();
        }
        return narrowed;
    }

    /** A total needs programs of its own: adding up the classes' bounds would about double its width. */
    private static Stream<Interval> totals(Moment now, Polytope polytope) {
        List<YearEquations.Total> totals = now.year.totals();
        Iterator<Interval> ranges = polytope.ranges(totals.stream()
                        .flatMap(total -> total.linear().stream())
                        .map(sum -> sum.of(now.forms))
                        .toList())
                .iterator();
        return totals.stream()
                .map(total -> total.linear().isPresent()
                        ? NoBounds.intersect(ranges.next(), total.over(now.stock))
                        : total.over(now.stock));
    }
}
