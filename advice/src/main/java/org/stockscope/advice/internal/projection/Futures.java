package org.stockscope.advice.internal.projection;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockscope.rule.HarvestRule;

/** The futures of a stock under one option, year by year. A method of forecasting says what is drawn, and how each future follows advice. */
public interface Futures {
    /** At the start of the coming year. */
    List<Stepper.State> states();

    /** The coming year, as decisions are made on it. */
    Outlook outlook();

    /** Its usual level is the one that a multiplier multiplies. */
    Steering steering();

    /** The size on which decisions are made, a year later, under that year's level. */
    double sizeAfter(double[] levels, double nextLevel);

    /**
     * Each future's levels, given those that meet the advice in the outlook.
     *
     * @param relative whether the advice is in proportion to the past fishing, as an effort is
     */
    List<double[]> follow(Steering steering, HarvestRule.Advice advice, double[] wanted, boolean relative);

    /** Moves on by a year, which each future has fished at its levels. */
    void advance(FishedYear year);

    Summary summary(FishedYear year);

    /** Whether the futures differ, so that they give limits and a risk. */
    boolean vary();

    /** Whether the fishing that met the last of an option's sizes is held from then on. No year then depends on how many follow. */
    boolean holdsFishing();

    Optional<Flaw> flaw();

    /** A year of each future, and the levels that it was fished at. */
    record FishedYear(List<Stepper.ProjectedYear> years, List<double[]> levels) {}

    /**
     * A year over all futures.
     *
     * @param totals by name, the estimate and its lower and upper limit
     * @param sizes those of the futures that a risk counts
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Summary(Map<String, double[]> totals, double[] sizes) {}
}
