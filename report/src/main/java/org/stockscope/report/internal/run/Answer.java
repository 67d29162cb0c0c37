package org.stockscope.report.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.stockscope.observer.Check;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.chart.Amounts;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;
import org.stockscope.stock.Quantities;

/** The few sentences at the top: the stock's status and the advice, how large the stock is, its trend, and whether to believe it. */
final class Answer {
    private static final double STEADY = 0.05;

    private Answer() {}

    static List<Message> none(Findings findings) {
        if (findings.runs().isEmpty()) {
            return List.of(
                    Message.of("report-this-simulated-stock", "This is a simulated stock."),
                    Message.of("report-no-observer-was-run", "No observer was run, so there is no estimate."),
                    Message.of("report-figures-show-truth-catches", "The figures show its truth and its catches."));
        }
        return List.of(
                Message.of(
                        "report-this-run-cannot-tell", "This run cannot tell how large the stock is, nor its trend."),
                findings.runs().size() == 1
                        ? Message.of(
                                        "report-status-of-only-observer",
                                        "Its observer's status is {status}, for the reason above.")
                                .with(
                                        "status",
                                        findings.runs()
                                                .get(0)
                                                .verdict()
                                                .status()
                                                .word())
                        : Message.of(
                                "report-no-observer-status-ok", "No observer's status is ok, for the reasons above."),
                Message.of(
                        "report-where-figures-have-lines",
                        "Where the figures have its lines, they only show what went wrong."));
    }

    static List<Message> of(Findings findings, Findings.Run lead, StockSize size) {
        StockStatus status = StockStatus.of(findings, lead);
        List<Message> sentences = new ArrayList<>(status.sentences(size));
        sentences.addAll(List.of(size(findings, lead, size), trend(findings, size)));
        if (status.sizePoint().isEmpty() && !findings.isSimulated()) {
            sentences.add(Message.of(
                    "report-there-no-reference-point",
                    "There is no reference point for its size, so this run does not say whether it is overfished."));
        }
        sentences.add(trust(findings, lead));
        if (!findings.isSimulated() && lead.totals().get().values().columns().contains(Names.B_BMSY)) {
            sentences.add(
                    Message.of(
                            "report-production-model-can-miss",
                            "A production model can miss heavy overfishing, above all when the stock was low throughout its data. Hold it against lengths or ages if you have any."));
        }
        double error = lead.verdict().figure(Verdict.MEDIAN_RELATIVE_ERROR);
        double coverage = lead.verdict().figure(Verdict.COVERAGE);
        findings.truth()
                .filter(truth -> !Double.isNaN(error))
                .ifPresent(truth -> sentences.add((Double.isNaN(coverage)
                                ? Message.of(
                                        "report-difference-from-truth",
                                        "Class by class, its median difference from the {truth} is {error,percent}.")
                                : Message.of(
                                                "report-difference-and-coverage",
                                                "Class by class, its median difference from the {truth} is {error,percent}, and its limits hold {coverage,percent} of those values.")
                                        .with("coverage", coverage))
                        .with("truth", truth.label())
                        .with("error", error)));
        return sentences;
    }

    private static Message size(Findings findings, Findings.Run lead, StockSize size) {
        Message sentence;
        if (size.bounded()) {
            sentence = (size.guaranteed()
                            ? Message.of(
                                    "report-size-guaranteed",
                                    "{quantity} {when} is between {lower} and {upper} {unit}, for certain if its assumptions hold.")
                            : Message.of(
                                    "report-size-bounded",
                                    "{quantity} {when} is between {lower} and {upper} {unit}, if the catches and the model are exact."))
                    .with("lower", Amounts.lower(size.lower()))
                    .with("upper", Amounts.upper(size.upper()));
        } else {
            sentence = (Double.isNaN(size.lower())
                            ? Message.of(
                                    "report-size-without-limits",
                                    "{quantity} {when} is {value} {unit}, with no limits to say how sure that is.")
                            : Message.of(
                                            "report-size-with-limits",
                                            "{quantity} {when} is {value} {unit}, with 95% limits of {range}.")
                                    .with("range", Amounts.range(size.lower(), size.upper())))
                    .with("value", Amounts.of(size.value()));
        }
        Message filled = sentence.with("quantity", Quantities.phraseOf(size.name()))
                .with("when", findings.at(size.time()))
                .with(
                        "unit",
                        size.quantity()
                                .unit()
                                .apply(findings.units())
                                .orElse(Message.of("report-in-input-units", "in the units of the input")));
        return findings.runs().size() > 1
                ? Message.of("report-as-observer-estimates", "As {observer} estimates it, {sentence}")
                        .with("observer", lead.name())
                        .with("sentence", filled)
                : Texts.capital(filled);
    }

    private static Message trend(Findings findings, StockSize size) {
        if (!(size.earlier() > 0) || size.time() == size.earlierTime()) {
            return Message.of("report-too-few-for-trend", "The estimates are too few to show a trend.");
        }
        Message trend = change(findings, size).with("then", findings.at(size.earlierTime()));
        return size.upper() < size.peak() && size.peakTime() != size.earlierTime()
                ? Message.of("report-trend-and-peak", "{trend}, and is {percent}% of its highest, {when}.")
                        .with("trend", trend)
                        .with("percent", Amounts.rough(100 * size.value() / size.peak()))
                        .with("when", findings.at(size.peakTime()))
                : Texts.sentence(trend);
    }

    private static Message change(Findings findings, StockSize size) {
        double change = size.value() / size.earlier() - 1;
        if (Math.abs(change) < STEADY && size.upper() - size.lower() < STEADY * size.value()) {
            return Message.of("report-trend-steady", "That is about the same as {then}");
        }
        if (!size.hasClearTrend() || Math.abs(change) < STEADY) {
            return Message.of("report-trend-unclear", "It shows no clear trend since {time}")
                    .with("time", findings.named(size.earlierTime()));
        }
        if (change < -0.95) {
            return Message.of("report-trend-collapse", "That is less than a twentieth of what it was {then}");
        }
        if (change > 1) {
            return Message.of("report-trend-times", "That is {factor} times as much as {then}")
                    .with("factor", Amounts.rough(1 + change));
        }
        return (change > 0
                        ? Message.of("report-trend-up", "That is {percent,whole}% more than {then}")
                        : Message.of("report-trend-down", "That is {percent,whole}% less than {then}"))
                .with("percent", 100 * Math.abs(change));
    }

    static Message withCare(List<Check> doubts) {
        return Message.of("report-care-for-doubts", "Use it with care: {doubts}.")
                .with("doubts", Texts.clauses(doubts.stream().map(Check::finding)));
    }

    private static Message trust(Findings findings, Findings.Run lead) {
        List<Check> doubts = lead.graded(Check.Grade.FAIL, Check.Grade.CAUTION);
        int passed = lead.graded(Check.Grade.PASS).size();
        int warnings = lead.verdict().warnings().size() + findings.warnings().size();
        if (lead.result().stock().areBounds() && !lead.result().stock().isGuaranteed()) {
            return Message.of(
                    "report-care-for-bounds",
                    "Use it with care: its bounds are no guarantee, and under any noise they seldom hold the stock.");
        }
        if (doubts.isEmpty() && !lead.result().stock().hasLimits()) {
            return Message.of(
                    "report-care-for-exactness",
                    "Use it with care: it converges, but takes the model and the catches as exact, so any error in them passes into the estimate unseen.");
        }
        if (!doubts.isEmpty()) {
            return withCare(doubts);
        }
        Message checks = switch (passed) {
            case 1 -> Message.of("report-one-check", "the one check that applies");
            case 2 -> Message.of("report-both-checks", "both checks that apply");
            default ->
                Message.of("report-all-checks", "all {count,whole} checks that apply")
                        .with("count", passed);
        };
        Message sentence = switch (warnings) {
            case 0 ->
                Message.of(
                        "report-trusted", "It can be trusted as far as the model is right, since it passes {checks}.");
            case 1 ->
                Message.of(
                        "report-trusted-with-warning",
                        "It can be trusted as far as the model is right, since it passes {checks}, but read the warning below.");
            default ->
                Message.of(
                                "report-trusted-with-warnings",
                                "It can be trusted as far as the model is right, since it passes {checks}, but read the {count,whole} warnings below.")
                        .with("count", warnings);
        };
        return sentence.with("checks", checks);
    }
}
