package org.stockscope.engine.internal.draft;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import org.stockscope.io.internal.sam.SamConfiguration;
import org.stockscope.io.internal.sam.SamRecruitment;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.Message;

/** Writes the model's keys for a configuration of SAM. */
record SamModelLines(Draft draft, SamConfiguration sam) {
    /** The width of a smooth hockey stick's bend, as a share of its breakpoint, where the fit starts. */
    private static final double SMOOTHING = 0.2;

    private static final Message FIRST = Message.of("init-sam-first-parameter", "exp of SAM's first rec_pars");
    private static final Message SECOND = Message.of("init-sam-second-parameter", "exp of the second");

    void write(AgeChoices choices, RoughStock stock) {
        draft.line("  ages: " + listOf(sam.ages()), Message.of("init-sam-ages", "minAge and maxAge"));
        if (!sam.hasPlusGroup()) {
            draft.line(
                    "  plus_group: false",
                    Message.of("init-sam-no-plus-group", "maxAgePlusGroup: the survivors of the oldest age vanish"));
        }
        sam.fbar()
                .ifPresentOrElse(
                        ages -> draft.line("  fbar: " + listOf(ages), Message.ofText("fbarRange")),
                        () -> choices.writeFbar(draft));
        SamRecruitment.Law law = sam.recruitment().law();
        if (law != SamRecruitment.Law.RANDOM_WALK) {
            int lag = sam.ages().first();
            draft.line(
                    "  recruitment_lag: " + lag,
                    Message.of("init-sam-recruitment-lag", "minAge: the years from spawning to the first age"));
            draft.line("  recruitment:", Message.ofText("stockRecruitmentModelCode " + law.code()));
            writeLaw(law, stock.recruits(lag), stock.spawners());
            draft.comment(
                    "   ",
                    Message.of(
                            "init-sam-rough-starts",
                            "Each estimate starts from a rough cohort analysis. If the assessor's script fixes one, write that number in its place."));
        }
    }

    /** Each curve starts through the typical SSB and recruitment, and bends near there. */
    private void writeLaw(SamRecruitment.Law law, double recruits, double spawners) {
        switch (law) {
            case RICKER, BEVERTON_HOLT -> {
                boolean ricker = law == SamRecruitment.Law.RICKER;
                draft.line("    type: " + (ricker ? "ricker" : "beverton-holt"));
                estimate("alpha", (ricker ? Math.E : 2) * recruits / spawners, FIRST);
                estimate("beta", 1 / spawners, SECOND);
            }
            case SEGMENTED -> {
                draft.line("    type: segmented", Message.of("init-sam-segmented", "the hockey stick"));
                estimate("maximum", recruits, FIRST);
                estimate("breakpoint", spawners, SECOND);
            }
            case SMOOTH_SEGMENTED -> {
                draft.line(
                        "    type: smooth-segmented",
                        Message.of("init-sam-smooth-segmented", "the hockey stick with a rounded bend"));
                estimate("maximum", recruits, Message.of("init-sam-most-recruits", "the recruits of a large stock"));
                estimate("breakpoint", spawners, FIRST);
                estimate("smoothing", SMOOTHING * spawners, Message.of("init-sam-third-parameter", "exp of the third"));
            }
            default -> writeConstant(recruits);
        }
    }

    private void writeConstant(double recruits) {
        draft.line("    type: constant", Message.of("init-sam-constant-recruits", "whatever the SSB"));
        List<Integer> breaks = sam.recruitment().breaks();
        if (breaks.isEmpty()) {
            estimate("mean", recruits, Message.of("init-sam-only-parameter", "exp of SAM's rec_pars"));
            return;
        }
        draft.line(
                "    mean: " + Collections.nCopies(breaks.size() + 1, estimated(recruits)),
                Message.of("init-sam-mean-by-period", "one for each period"));
        draft.line(
                "    breaks: "
                        + breaks.stream().map(year -> year - sam.ages().first()).toList(),
                Message.of("init-sam-breaks", "constRecBreaks less minAge: the last year class of a period"));
    }

    private void estimate(String key, double guess, Message why) {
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
