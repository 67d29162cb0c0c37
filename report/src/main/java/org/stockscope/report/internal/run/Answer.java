package org.stockscope.report.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.stockscope.observer.Check;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.chart.Amounts;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.stock.Names;
import org.stockscope.stock.Quantities;
import org.stockscope.text.Words;

/** The few sentences at the top: the stock's status and the advice, how large the stock is, its trend, and whether to believe it. */
final class Answer {
    private static final double STEADY = 0.05;

    private Answer() {}

    static List<String> none(Findings findings) {
        if (findings.runs().isEmpty()) {
            return List.of(
                    "This is a simulated stock.",
                    "No observer was run, so there is no estimate.",
                    "The figures show its truth and its catches.");
        }
        return List.of(
                "This run cannot tell how large the stock is, nor its trend.",
                findings.runs().size() == 1
                        ? "Its observer's status is "
                                + findings.runs().get(0).verdict().status() + ", for the reason above."
                        : "No observer's status is ok, for the reasons above.",
                "Where the figures have its lines, they only show what went wrong.");
    }

    static List<String> of(Findings findings, Findings.Run lead, StockSize size) {
        StockStatus status = StockStatus.of(findings, lead);
        List<String> sentences = new ArrayList<>(status.sentences(size));
        sentences.addAll(List.of(size(findings, lead, size), trend(findings, size)));
        if (status.sizePoint().isEmpty() && !findings.isSimulated()) {
            sentences.add(
                    "There is no reference point for its size, so this run does not say whether it is overfished.");
        }
        sentences.add(trust(findings, lead));
        if (!findings.isSimulated() && lead.totals().get().values().columns().contains(Names.B_BMSY)) {
            sentences.add(
                    "A production model can miss heavy overfishing, above all when the stock was low throughout its data. Hold it against lengths or ages if you have any.");
        }
        double error = lead.verdict().figure(Verdict.MEDIAN_RELATIVE_ERROR);
        double coverage = lead.verdict().figure(Verdict.COVERAGE);
        findings.truth()
                .filter(truth -> !Double.isNaN(error))
                .ifPresent(truth -> sentences.add("Class by class, its median difference from the " + truth.label()
                        + " is " + Words.percent(error)
                        + (Double.isNaN(coverage)
                                ? "."
                                : ", and its limits hold " + Words.percent(coverage) + " of those values.")));
        return sentences;
    }

    private static String size(Findings findings, Findings.Run lead, StockSize size) {
        String unit = size.quantity()
                .unit()
                .apply(findings.units())
                .map(name -> " " + name)
                .orElse(" in the units of the input");
        String phrase = Quantities.phraseOf(size.name()).text();
        String start = (findings.runs().size() > 1
                        ? "As " + lead.name() + " estimates it, " + phrase
                        : Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1))
                + " " + findings.at(size.time()) + " is ";
        String range = Amounts.range(size.lower(), size.upper());
        if (size.bounded()) {
            return start + "between " + range.replace(" to ", " and ") + unit
                    + (size.guaranteed()
                            ? ", for certain if its assumptions hold."
                            : ", if the catches and the model are exact.");
        }
        return start
                + Amounts.of(size.value())
                + unit
                + (Double.isNaN(size.lower())
                        ? ", with no limits to say how sure that is."
                        : ", with 95% limits of " + range + ".");
    }

    private static String trend(Findings findings, StockSize size) {
        double change = size.value() / size.earlier() - 1;
        if (!(size.earlier() > 0) || size.time() == size.earlierTime()) {
            return "The estimates are too few to show a trend.";
        }
        String then = findings.at(size.earlierTime());
        String trend = Math.abs(change) < STEADY && size.upper() - size.lower() < STEADY * size.value()
                ? "That is about the same as " + then
                : !size.hasClearTrend() || Math.abs(change) < STEADY
                        ? "It shows no clear trend since " + findings.named(size.earlierTime())
                        : change < -0.95
                                ? "That is less than a twentieth of what it was " + then
                                : change > 1
                                        ? "That is " + Amounts.rough(1 + change) + " times as much as " + then
                                        : "That is " + Math.round(100 * Math.abs(change))
                                                + (change > 0 ? "% more than " : "% less than ") + then;
        return trend
                + (size.upper() < size.peak() && size.peakTime() != size.earlierTime()
                        ? ", and is " + Amounts.rough(100 * size.value() / size.peak()) + "% of its highest, "
                                + findings.at(size.peakTime()) + "."
                        : ".");
    }

    static String withCare(List<Check> doubts) {
        return "Use it with care: "
                + doubts.stream().map(check -> check.finding().text()).collect(Collectors.joining("; ")) + ".";
    }

    private static String trust(Findings findings, Findings.Run lead) {
        List<Check> doubts = lead.graded(Check.Grade.FAIL, Check.Grade.CAUTION);
        int passed = lead.graded(Check.Grade.PASS).size();
        long warnings =
                (long) lead.verdict().warnings().size() + findings.warnings().size();
        if (lead.result().stock().areBounds() && !lead.result().stock().isGuaranteed()) {
            return "Use it with care: its bounds are no guarantee, and under any noise they seldom hold the stock.";
        }
        if (doubts.isEmpty() && !lead.result().stock().hasLimits()) {
            return "Use it with care: it converges, but takes the model and the catches as exact, so any error in them passes into the estimate unseen.";
        }
        if (!doubts.isEmpty()) {
            return withCare(doubts);
        }
        return "It can be trusted as far as the model is right, since it passes "
                + (passed == 1
                        ? "the one check that applies"
                        : (passed == 2 ? "both" : "all " + passed) + " checks that apply")
                + (warnings == 0
                        ? "."
                        : ", but read the " + (warnings == 1 ? "warning" : warnings + " warnings") + " below.");
    }
}
