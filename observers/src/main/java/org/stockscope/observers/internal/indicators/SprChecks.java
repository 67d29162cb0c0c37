package org.stockscope.observers.internal.indicators;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stockscope.internal.math.Median;
import org.stockscope.observer.Check;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;

/** The assumptions of LBSPR, as far as lengths can test them, and its answer in words. */
record SprChecks(GrowthGroups.Biology biology, Samples samples, List<SprYear> years, boolean sizeIsGiven) {
    /** The usual target and limit for SPR. */
    static final double TARGET = 0.4;

    static final double LIMIT = 0.2;

    /** Counts that stray so many times more than those of single fish are hardly such counts. */
    private static final double RAISED = 4;

    /** Limits of SPR that are further apart say nothing. */
    private static final double WIDEST = 0.75;

    /** With fewer, the delta method's limits mean nothing. */
    private static final int FEWEST_FISH = 30;

    List<Message> answer() {
        SprYear last = years.get(years.size() - 1);
        Message level = last.upper(SprYear.SPR) < LIMIT
                ? Message.of(
                        "spr-below-limit", "That is below the usual limit of 20%, so the stock is fished too hard.")
                : last.upper(SprYear.SPR) < TARGET
                        ? Message.of(
                                "spr-below-target",
                                "That is below the usual target of 40%, so the stock is fished harder than it should be.")
                        : last.lower(SprYear.SPR) > TARGET
                                ? Message.of("spr-above-target", "That is above the usual target of 40%.")
                                : Message.of(
                                        "spr-near-target",
                                        "Those limits hold the usual target of 40%, so the lengths do not say on which side the stock is.");
        return List.of(
                Message.of(
                                "spr-of-year",
                                "By the lengths of {time,time}, fishing leaves a recruit {spr,percent} of the eggs that it would lay unfished, with 95% limits of {lower,percent} to {upper,percent}. F is {ratio,2} times M.")
                        .with("time", last.time())
                        .with("spr", last.value(SprYear.SPR))
                        .with("lower", last.lower(SprYear.SPR))
                        .with("upper", last.upper(SprYear.SPR))
                        .with("ratio", last.value(SprYear.F_OVER_M)),
                level,
                Message.of(
                        "spr-rests-on",
                        "The limits take linf, M/K and maturity as exact. SPR comes out too low if linf is too high, if M/K is too low, or if the largest fish escape the gear."));
    }

    Verdict verdict() {
        boolean raised = years.stream().anyMatch(year -> Double.isNaN(year.fish()))
                || Median.of(years.stream().mapToDouble(year -> year.limits().dispersion())) > RAISED;
        double above = samples.shareAbove(biology.linf());
        double largest = samples.quantile(0.999) / biology.linf();
        Verdict checks = Stream.of(
                        new Check(
                                Message.of("counts-are-fish", "Counts are of measured fish"),
                                raised ? Check.Grade.CAUTION : Check.Grade.PASS,
                                raised
                                        ? Message.of(
                                                "counts-seem-raised",
                                                "the counts seem raised, or the model does not fit them")
                                        : Message.of(
                                                "counts-seem-fish",
                                                "the counts stray from the fit about as much as single fish would")),
                        inNoYear(
                                Message.of("samples-large-enough", "At least 100 fish a year"),
                                year -> year.fish() < 100,
                                Message.of("no-sample-small", "no sample is known to be smaller"),
                                Message.of("samples-small", "fewer than 100 fish were measured in {times,time}")),
                        new Check(
                                Message.of("linf-plausible", "Linf agrees with the largest fish"),
                                above > 0.1 || largest < 0.7 ? Check.Grade.CAUTION : Check.Grade.PASS,
                                (above > 0.1
                                                ? Message.of(
                                                        "linf-too-low",
                                                        "{share,percent} of the fish are longer than linf, which may be too low")
                                                : largest < 0.7
                                                        ? Message.of(
                                                                "linf-too-high",
                                                                "the largest fish reach only {largest,percent} of linf, which may be too high")
                                                        : Message.of(
                                                                "linf-fits",
                                                                "the largest fish reach {largest,percent} of linf"))
                                        .with("share", above)
                                        .with("largest", largest)),
                        inNoYear(
                                Message.of("lengths-fit", "Lengths as under steady recruitment and logistic selection"),
                                year -> year.limits().misplaced() > 0.1
                                        && year.limits().dispersion() > 2,
                                Message.of("no-year-misfits", "every year's lengths follow the fitted curve"),
                                Message.of(
                                        "years-misfit",
                                        "more than a tenth of the fish lie off the fitted curve in {times,time}")),
                        inNoYear(
                                Message.of("stock-steady", "Stock near equilibrium"),
                                this::jumps,
                                Message.of("spr-steady", "SPR does not jump between samples"),
                                Message.of(
                                        "spr-jumps",
                                        "SPR jumps by more than 0.15 in {times,time}, which a steady stock cannot do")),
                        inNoYear(
                                Message.of("fishing-plausible", "F/M at most 5, and SL50 at most 0.85 of linf"),
                                year -> year.value(SprYear.F_OVER_M) > 5
                                        || year.value(SprYear.SL50) > 0.85 * biology.linf(),
                                Message.of("fishing-within-bounds", "both hold in every year"),
                                Message.of("fishing-beyond-bounds", "F/M or SL50 is implausibly high in {times,time}")),
                        new Check(
                                Message.of("large-fish-caught", "Largest fish fully selected, and M/K right"),
                                Check.Grade.NONE,
                                Message.of(
                                        "lengths-cannot-tell",
                                        "lengths cannot tell either from heavy fishing; try other values of m_over_k")))
                .reduce(Verdict.OK, Verdict::withCheck, Verdict::and);
        Verdict warned = !raised
                ? checks
                : checks.withWarning(
                        sizeIsGiven
                                ? Message.of(
                                        "sample-size-too-large",
                                        "The lengths stray from the fit far more than sample_size allows, so the limits follow that scatter instead.")
                                : Message.of(
                                        "counts-raised",
                                        "The counts seem to be raised to the catch, or to be shares: they are not whole, or they stray from the fit far more than single fish would. Limits from such counts would be far too narrow, so these follow the scatter instead. If you know how many fish were measured, give sample_size."));
        SprYear last = years.get(years.size() - 1);
        if (last.fish() < FEWEST_FISH) {
            return warned.withStatus(
                    Status.UNIDENTIFIABLE,
                    Message.of(
                                    "too-few-fish",
                                    "The sample of {time,time} has only {count,count,length}, which is too few for an SPR or its limits. Measure more fish, or join that year to the one before.")
                            .with("time", last.time())
                            .with("count", last.fish()));
        }
        return last.upper(SprYear.SPR) - last.lower(SprYear.SPR) < WIDEST
                ? warned
                : warned.withStatus(
                        Status.UNIDENTIFIABLE,
                        Message.of(
                                        "spr-not-fixed",
                                        "The lengths of {time,time} do not fix SPR, whose limits run from {lower,2} to {upper,2}. Measure more fish, or join that year to the one before.")
                                .with("time", last.time())
                                .with("lower", last.lower(SprYear.SPR))
                                .with("upper", last.upper(SprYear.SPR)));
    }

    private boolean jumps(SprYear year) {
        SprYear before = years.get(Math.max(0, years.indexOf(year) - 1));
        return Math.abs(year.value(SprYear.SPR) - before.value(SprYear.SPR)) > 0.15
                && (year.lower(SprYear.SPR) > before.upper(SprYear.SPR)
                        || year.upper(SprYear.SPR) < before.lower(SprYear.SPR));
    }

    private Check inNoYear(Message subject, Predicate<SprYear> fails, Message ifNone, Message ifSome) {
        return years.stream().noneMatch(fails)
                ? new Check(subject, Check.Grade.PASS, ifNone)
                : new Check(
                        subject,
                        Check.Grade.CAUTION,
                        ifSome.with("times", years.stream().filter(fails).mapToDouble(SprYear::time)));
    }
}
