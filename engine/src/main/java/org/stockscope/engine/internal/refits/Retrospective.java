package org.stockscope.engine.internal.refits;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Assessment;
import org.stockscope.analysis.Chart;
import org.stockscope.analysis.Routine;
import org.stockscope.analysis.Scenario;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.internal.text.Words;
import org.stockscope.observer.Check;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;
import org.stockscope.stock.Names;
import org.stockscope.stock.Quantities;

@Type(name = "retrospective", summary = "Refits, each without one more last year, and Mohn's rho")
@Routine("5")
public record Retrospective(
        @Param(key = "retrospective", doc = "refits, each without one more last year", atLeast = 0, atMost = 100)
        int peels)
        implements FitCheck {
    private static final List<String> RATIOS = List.of(Names.B_BMSY, Names.F_FMSY);

    @Override
    public boolean isWanted() {
        return peels > 0;
    }

    @Override
    public AnalysisResult analyse(Assessment assessment) {
        Refitted refits = Refitted.of(
                assessment,
                IntStream.rangeClosed(1, peels).mapToObj(Integer::toString).toList(),
                peel -> series -> endOf(series, assessment.data(), Integer.parseInt(peel)));
        List<Scenario> scenarios = refits.scenarios();
        return AnalysisResult.of(checked(mohnsRho(assessment, scenarios), assessment, scenarios)
                        .withWarnings(refits.warnings(
                                Message.of("peel-failed", "Peel {label} {why}, and is left out of Mohn's rho."))))
                .withTable(Scenario.table("retrospective", "peel", assessment.observer(), scenarios))
                .withChart(Chart.of(
                        Chart.PEELS,
                        Message.of("report-chart-peels", "Each refit lacks one more last year."),
                        scenarios));
    }

    /** The bounds on rho are those for long-lived fish of Hurtado-Ferro and others (2015), which ICES uses. */
    private static Verdict checked(Verdict rho, Assessment assessment, List<Scenario> peels) {
        if (assessment.result().verdict().status() != Status.OK) {
            return rho;
        }
        if (assessment.totals().values().columns().containsAll(RATIOS)) {
            return rho.withCheck(ofRatios(rho, assessment.totals(), peels));
        }
        String size = Quantities.sizeAmong(assessment.totals().values().columns());
        double value = rho.figure(Verdict.MOHNS_RHO + size);
        long failed = peels.stream().filter(peel -> !peel.isOk()).count();
        boolean biased = value < -0.15 || value > 0.2;
        Message ofRho = (biased
                        ? Message.of("rho-beyond", "Mohn's rho of {size} is {rho,2}, outside −0.15 to 0.2")
                        : Message.of("rho-within", "Mohn's rho of {size} is {rho,2}, within −0.15 to 0.2"))
                .with("size", Quantities.phraseOf(size))
                .with("rho", value);

        return rho.withCheck(new Check(
                Names.STABLE,
                biased || Double.isNaN(value) ? Check.Grade.FAIL : failed > 0 ? Check.Grade.CAUTION : Check.Grade.PASS,
                inTheRest(peels, ofRho)));
    }

    /** A production model must keep its ratios within the whole fit's limits, and must not drift to one side. */
    private static Check ofRatios(Verdict rho, Estimates whole, List<Scenario> peels) {
        List<TimeSeries> usable = peels.stream()
                .filter(Scenario::isOk)
                .map(peel -> peel.totals().values())
                .toList();
        List<Message> faults = new ArrayList<>();
        for (String ratio : RATIOS) {
            int column = whole.values().columns().indexOf(ratio);
            ToDoubleFunction<TimeSeries> last = peel -> peel.get(peel.times().size() - 1, column);
            long above = usable.stream()
                    .filter(peel -> last.applyAsDouble(peel)
                            > whole.values().get(peel.times().size() - 1, column))
                    .count();
            if (usable.stream()
                    .anyMatch(peel ->
                            last.applyAsDouble(peel) < whole.lower(peel.times().size() - 1, column)
                                    || last.applyAsDouble(peel)
                                            > whole.upper(peel.times().size() - 1, column))) {
                faults.add(Message.of("peel-beyond-limits", "a peel's {ratio} ends outside the limits of the whole fit")
                        .with("ratio", ratio));
            } else if ((above == 0 || above == usable.size())
                    && Math.abs(rho.figure(Verdict.MOHNS_RHO + ratio)) > 0.2) {
                faults.add(Message.of("peels-drift", "{ratio} drifts to one side, with a Mohn's rho of {rho,2}")
                        .with("ratio", ratio)
                        .with("rho", rho.figure(Verdict.MOHNS_RHO + ratio)));
            }
        }
        Message finding = faults.isEmpty()
                ? Message.of(
                        "ratios-stable", "B/Bmsy and F/Fmsy stay within the limits of the whole fit, without a drift")
                : Message.of("all-of", "{findings,and}").with("findings", faults.stream());
        return new Check(
                Names.STABLE,
                usable.isEmpty() || !faults.isEmpty()
                        ? Check.Grade.FAIL
                        : usable.size() < peels.size() ? Check.Grade.CAUTION : Check.Grade.PASS,
                inTheRest(peels, finding));
    }

    private static Message inTheRest(List<Scenario> peels, Message finding) {
        long failed = peels.stream().filter(peel -> !peel.isOk()).count();
        return failed == 0
                ? finding
                : failed == peels.size()
                        ? Message.of("no-peel-left", "no peel of the retrospective could be fitted")
                        : Message.of("peels-failed", "{failed,whole} of {all,count,peel} failed, and in the rest {rho}")
                                .with("failed", (double) failed)
                                .with("all", peels.size())
                                .with("rho", finding);
    }

    /** As the data stood so many years earlier: every series ends in one year, but for a survey that runs past the catch, which still does. */
    private static int endOf(Series series, Observations data, int years) {
        int lastCatch = data.lastCatch();
        return lastCatch
                - (int) Math.round(years / data.times().step())
                + Math.max(0, series.lastObserved() - lastCatch);
    }

    private static Message yearsOf(List<TimeSeries> peels, Observations data) {
        Message years = Message.of("rho-years", "Mohn's rho compares the last year of each peel: {years,all}.")
                .with(
                        "years",
                        peels.stream()
                                .map(peel -> Message.ofNumbers(
                                        Words.time(peel.times().last()))));
        return data.lastCatch() < data.times().size() - 1
                ? years.followedBy(Message.of(
                        "rho-without-catch", "A survey runs past the catch, so in such a year a peel has no catch."))
                : years;
    }

    /** The mean relative difference of each peel's last estimate from the whole run's at that time. */
    private static Verdict mohnsRho(Assessment assessment, List<Scenario> peeled) {
        TimeSeries whole = assessment.totals().values();
        List<TimeSeries> usable = peeled.stream()
                .filter(peel -> peel.isOk() && assessment.result().verdict().status() == Status.OK)
                .map(peel -> peel.totals().values())
                .toList();
        Verdict verdict = usable.isEmpty() ? Verdict.OK : Verdict.OK.withNote(yearsOf(usable, assessment.data()));
        for (String quantity : whole.columns()) {
            int column = whole.columns().indexOf(quantity);
            verdict = verdict.withFigure(
                    Verdict.MOHNS_RHO + quantity,
                    usable.stream()
                            .mapToDouble(peel -> peel.get(peel.times().size() - 1, column)
                                            / whole.get(peel.times().size() - 1, column)
                                    - 1)
                            .average()
                            .orElse(Double.NaN));
        }
        return verdict;
    }
}
