package org.stockscope.report.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.report.internal.chart.Amounts;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.report.internal.findings.StudyFindings;
import org.stockscope.report.internal.page.Grid;
import org.stockscope.report.internal.page.Page;
import org.stockscope.report.internal.page.Section;
import org.stockscope.spi.Message;
import org.stockscope.text.Language;

/** A study's page. */
public final class StudyReport {
    private static final int MOST_ROWS = 200;

    private StudyReport() {}

    /** The text of each file, by name. */
    public static Map<String, String> files(StudyFindings study, Language language) {
        SweepFigures sweep = new SweepFigures(study);
        RuleFigures rules = new RuleFigures(study);
        Stream<Section> sections = Stream.of(
                Section.warnings(study.warnings()),
                Section.notes(study.notes()),
                Section.of("rules", Message.of("report-catch-against-risk", "Catch against risk"))
                        .withFigures(rules.tradeOff().stream().toList()),
                Section.of(
                                "sweep",
                                Message.of("report-against-swept-keys", "Against the swept keys"),
                                study.keys().size() > 1
                                        ? Message.of(
                                                "report-about-sweep-of-keys",
                                                "A line is left out where most of its cases are not ok. Each point is the median over the other keys.")
                                        : Message.of(
                                                "report-about-sweep",
                                                "A line is left out where most of its cases are not ok."))
                        .withFigures(sweep.lines()),
                Section.of("map", Message.of("report-two-keys-together", "Two keys together"))
                        .withFigures(sweep.heatMaps()),
                Section.of(
                                "paths",
                                Message.of("report-sample-paths", "Sample paths"),
                                Message.of(
                                        "report-about-paths",
                                        "The true stock and its catch in the first replicates. One colour is the same run of good and bad years in every panel."))
                        .withFigures(rules.paths()),
                Section.of("table", Message.of("report-results", "Results"), explanation(study))
                        .withGrids(
                                study.groups().isEmpty()
                                        ? List.of()
                                        : List.of(Grid.withStatusIn(study.keys().size() + 1, study.table(MOST_ROWS)))),
                Section.inputs(study.provenance()));
        return new Page(
                        Message.ofText(study.name()),
                        List.of(),
                        answer(study),
                        sections.toList(),
                        study.provenance().version())
                .files(language);
    }

    private static Message explanation(StudyFindings study) {
        List<Message> sentences = new ArrayList<>();
        if (!study.realColumns().isEmpty()) {
            sentences.add(
                    Message.of(
                            "report-about-real-columns",
                            "The last size is the SSB, or else the biomass or the numbers, and the last F is that of the last catch. Log-likelihoods can be compared only between cases with the same data."));
        }
        sentences.add(
                study.isManaged()
                        ? Message.of(
                                "report-about-loop-columns",
                                "The median error and the coverage are those of the cases that are ok, in each assessment's last year. The risk is the share of replicates in which the stock ever fell below Blim. The variation is the mean change of catch from year to year. Failed fits are per replicate.")
                        : Message.of(
                                "report-about-error-columns",
                                "The median error and the coverage are those of the cases that are ok, over all times and classes."));
        if (study.groups().size() > MOST_ROWS) {
            sentences.add(Message.of(
                            "report-first-rows-of-study",
                            "Here are the first {rows,whole} rows; study.csv has every case.")
                    .with("rows", MOST_ROWS));
        }
        return Texts.spaced(sentences.stream());
    }

    private static List<Message> answer(StudyFindings study) {
        long rows =
                study.groups().stream().mapToLong(StudyFindings.Group::cases).sum();
        long ok = study.groups().stream().mapToLong(StudyFindings.Group::ok).sum();
        List<Message> sentences = new ArrayList<>(
                List.of(ended(study, ok == rows).with("ok", Amounts.count(ok)).with("all", Amounts.count(rows))));
        List<StudyFindings.Group> usable =
                study.groups().stream().filter(StudyFindings.Group::isMostlyOk).toList();
        if (study.isManaged()) {
            Comparator<StudyFindings.Group> byCatch = Comparator.comparingDouble(
                    group -> group.managed().orElseThrow().meanCatch());
            Optional<StudyFindings.Group> richest = usable.stream().max(byCatch);
            richest.ifPresent(group -> sentences.add((usable.size() > 1
                            ? Message.of(
                                            "report-highest-mean-catch-rule",
                                            "The highest mean catch is that of {rule}: {outcome}.")
                                    .with("rule", study.nameOf(group))
                            : Message.of("report-mean-catch-outcome", "The mean catch is {outcome}."))
                    .with("outcome", outcomeOf(group))));
            usable.stream()
                    .min(Comparator.<StudyFindings.Group>comparingDouble(
                                    group -> group.managed().orElseThrow().risk())
                            .thenComparing(byCatch.reversed()))
                    .filter(group -> !richest.orElseThrow().equals(group))
                    .ifPresent(group ->
                            sentences.add(Message.of("report-safest-rule-outcome", "The safest is {rule}: {outcome}.")
                                    .with("rule", study.nameOf(group))
                                    .with("outcome", outcomeOf(group))));
            if (Double.isNaN(study.blim())) {
                sentences.add(
                        Message.of("report-for-risk-give-reference", "For a risk, give reference_points a blim."));
            }
            return sentences;
        }
        for (String observer : study.observers().stream().limit(4).toList()) {
            DoubleSummaryStatistics errors = usable.stream()
                    .filter(group -> group.observer().equals(observer))
                    .mapToDouble(StudyFindings.Group::error)
                    .filter(Double::isFinite)
                    .summaryStatistics();
            if (errors.getCount() > 0) {
                sentences.add((errors.getCount() > 1
                                ? Message.of(
                                                "report-errors-of-observer",
                                                "Where {observer} is mostly ok, its median error is {least,percent} to {most,percent}.")
                                        .with("most", errors.getMax())
                                : Message.of(
                                        "report-error-of-observer",
                                        "Where {observer} is mostly ok, its median error is {least,percent}."))
                        .with("observer", observer)
                        .with("least", errors.getMin()));
            }
        }
        return sentences;
    }

    private static Message ended(StudyFindings study, boolean allOk) {
        if (study.isManaged()) {
            return allOk
                    ? Message.of("report-all-loops-ok", "All {all} closed loops ended ok.")
                    : Message.of("report-some-loops-ok", "{ok} of the {all} closed loops ended ok.");
        }
        return allOk
                ? Message.of("report-all-runs-ok", "All {all} runs of an observer ended ok.")
                : Message.of("report-some-runs-ok", "{ok} of the {all} runs of an observer ended ok.");
    }

    private static Message outcomeOf(StudyFindings.Group group) {
        StudyFindings.Managed managed = group.managed().orElseThrow();
        Message caught = Amounts.of(managed.meanCatch());
        return Double.isNaN(managed.risk())
                ? caught
                : Message.of("report-catch-at-risk", "{catch}, at a risk of {risk,percent}")
                        .with("catch", caught)
                        .with("risk", managed.risk());
    }
}
