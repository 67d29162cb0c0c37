package org.stockscope.engine.internal.draft;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import org.stockscope.io.internal.sam.SamConfiguration;
import org.stockscope.io.internal.sam.SamRecruitment;
import org.stockscope.spi.AgeRange;

/** Writes the model's keys for a configuration of SAM. */
record SamModelLines(Draft draft, SamConfiguration sam) {
    /** The width of a smooth hockey stick's bend, as a share of its breakpoint, where the fit starts. */
    private static final double SMOOTHING = 0.2;

    void write(AgeChoices choices, RoughStock stock) {
        draft.line("  ages: " + listOf(sam.ages()), "minAge and maxAge");
        if (!sam.hasPlusGroup()) {
            draft.line("  plus_group: false", "maxAgePlusGroup: the survivors of the oldest age vanish");
        }
        sam.fbar()
                .ifPresentOrElse(
                        ages -> draft.line("  fbar: " + listOf(ages), "fbarRange"), () -> choices.writeFbar(draft));
        SamRecruitment.Law law = sam.recruitment().law();
        if (law != SamRecruitment.Law.RANDOM_WALK) {
            int lag = sam.ages().first();
            draft.line("  recruitment_lag: " + lag, "minAge: the years from spawning to the first age");
            draft.line("  recruitment:", "stockRecruitmentModelCode " + law.code());
            writeLaw(law, stock.recruits(lag), stock.spawners());
            draft.comment(
                    "   Each estimate starts from a rough cohort analysis. If the assessor's script fixes one, write that number in its place.");
        }
    }

    /** Each curve starts through the typical SSB and recruitment, and bends near there. */
    private void writeLaw(SamRecruitment.Law law, double recruits, double spawners) {
        switch (law) {
            case RICKER, BEVERTON_HOLT -> {
                boolean ricker = law == SamRecruitment.Law.RICKER;
                draft.line("    type: " + (ricker ? "ricker" : "beverton-holt"), "");
                estimate("alpha", (ricker ? Math.E : 2) * recruits / spawners, "exp of SAM's first rec_pars");
                estimate("beta", 1 / spawners, "exp of the second");
            }
            case SEGMENTED -> {
                draft.line("    type: segmented", "the hockey stick");
                estimate("maximum", recruits, "exp of SAM's first rec_pars");
                estimate("breakpoint", spawners, "exp of the second");
            }
            case SMOOTH_SEGMENTED -> {
                draft.line("    type: smooth-segmented", "the hockey stick with a rounded bend");
                estimate("maximum", recruits, "the recruits of a large stock");
                estimate("breakpoint", spawners, "exp of SAM's first rec_pars");
                estimate("smoothing", SMOOTHING * spawners, "exp of the third");
            }
            default -> writeConstant(recruits);
        }
    }

    private void writeConstant(double recruits) {
        draft.line("    type: constant", "whatever the SSB");
        List<Integer> breaks = sam.recruitment().breaks();
        if (breaks.isEmpty()) {
            estimate("mean", recruits, "exp of SAM's rec_pars");
            return;
        }
        draft.line("    mean: " + Collections.nCopies(breaks.size() + 1, estimated(recruits)), "one for each period");
        draft.line(
                "    breaks: "
                        + breaks.stream().map(year -> year - sam.ages().first()).toList(),
                "constRecBreaks less minAge: the last year class of a period");
    }

    private void estimate(String key, double guess, String why) {
        draft.line("    " + key + ": " + estimated(guess), why);
    }

    private static String estimated(double guess) {
        return "{estimate: "
                + BigDecimal.valueOf(guess)
                        .round(new MathContext(2))
                        .stripTrailingZeros()
                        .toPlainString() + "}";
    }

    private static String listOf(AgeRange ages) {
        return List.of(ages.first(), ages.last()).toString();
    }
}
