package org.stockscope.observers.internal.interval;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.stockscope.math.Interval;

/**
 * The model's equations for one year, with interval coefficients, and that year's observed catch. The stock moves by
 * x(k+1) = A x(k) + recruits, and its catch is y = C x(k). A box holds an interval for each class.
 *
 * @param survivors the rows of A
 * @param caught the row C
 * @param observed the range in which C x must lie; unbounded if the catch is missing
 * @param newborns the sum of classes that the recruitment law takes as its argument
 * @param recruits what is assumed of the recruits that those newborns give
 * @param totals the quantities of {@code totals.csv}, in their order
 */
record YearEquations(
        List<ClassSum> survivors,
        ClassSum caught,
        Interval observed,
        ClassSum newborns,
        Recruits recruits,
        List<Total> totals) {
    /** Beyond this, products in the programs could overflow. */
    private static final double LARGEST = 1e120;

    /**
     * A quantity of {@code totals.csv}.
     *
     * @param linear the quantity, if it is a sum of classes
     * @param general its range over a box, whatever its form
     */
    record Total(Optional<ClassSum> linear, Function<Interval[], Interval> general) {
        Interval over(Interval[] box) {
            return linear.isPresent() ? linear.get().over(box) : general.apply(box);
        }
    }

    /** The next step's box, with the law taken over the whole of this one. */
    Interval[] next(Interval[] box) {
        return next(box, recruits.over(Rounding.ofFish(newborns.over(box))));
    }

    /** The same, with the law taken piece by piece. That is slower, but keeps a wide box from growing without end. */
    Interval[] nextTightly(Interval[] box) {
        return next(
                box, recruits.bands(Rounding.ofFish(newborns.over(box))).get(0).range());
    }

    /** The next step's box, with these recruits. */
    Interval[] next(Interval[] box, Interval joining) {
        Interval[] next = new Interval[box.length];
        Arrays.setAll(next, i -> survivors.get(i).over(box));
        next[0] = next[0].plus(joining);
        for (int i = 0; i < next.length; i++) {
            next[i] = Rounding.ofFish(next[i]);
            if (!(next[i].hi() < LARGEST)) {
                throw NoBounds.infinite();
            }
        }
        return next;
    }
}
