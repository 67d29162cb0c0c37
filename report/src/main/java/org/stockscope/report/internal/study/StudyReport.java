package org.stockscope.report.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.report.internal.chart.Amounts;
import org.stockscope.report.internal.findings.StudyFindings;
import org.stockscope.report.internal.page.Grid;
import org.stockscope.report.internal.page.Page;
import org.stockscope.report.internal.page.Section;
import org.stockscope.text.Words;

/** A study's page. */
public final class StudyReport {
    private static final int MOST_ROWS = 200;

    private StudyReport() {}

    /** The text of each file, by name. */
    public static Map<String, String> files(StudyFindings study) {
        SweepFigures sweep = new SweepFigures(study);
        RuleFigures rules = new RuleFigures(study);
        Stream<Section> sections = Stream.of(
                Section.of("warnings", "Warnings").remarking(study.warnings()),
                Section.of("notes", "Notes").remarking(study.notes()),
                Section.of("rules", "Catch against risk")
                        .showing(rules.tradeOff().stream().toList()),
                Section.of(
                                "sweep",
                                "Against the swept keys",
                                "A line is left out where most of its cases are not ok."
                                        + (study.keys().size() > 1
                                                ? " Each point is the median over the other keys."
                                                : ""))
                        .showing(sweep.lines()),
                Section.of("map", "Two keys together").showing(sweep.heatMaps()),
                Section.of(
                                "paths",
                                "Sample paths",
                                "The true stock and its catch in the first replicates. One colour is the same run of good and bad years in every panel.")
                        .showing(rules.paths()),
                Section.of("table", "Results", explanation(study))
                        .tabling(
                                study.groups().isEmpty()
                                        ? List.of()
                                        : List.of(Grid.withStatusIn(study.keys().size() + 1, study.table(MOST_ROWS)))),
                Section.inputs(study.provenance()));
        return new Page(
                        study.name(),
                        List.of(),
                        answer(study),
                        sections.filter(section -> !section.isEmpty()).toList(),
                        study.provenance().version())
                .files();
    }

    private static String explanation(StudyFindings study) {
        return (study.realColumns().isEmpty()
                        ? ""
                        : "The last size is the SSB, or else the biomass or the numbers, and the last F is that of the last catch. Log-likelihoods can be compared only between cases with the same data. ")
                + "The median error and the coverage are those of the cases that are ok"
                + (study.isManaged()
                        ? ", in each assessment's last year. The risk is the share of replicates in which the stock ever fell below Blim. The variation is the mean change of catch from year to year. Failed fits are per replicate."
                        : ", over all times and classes.")
                + (study.groups().size() > MOST_ROWS
                        ? " Here are the first " + MOST_ROWS + " rows; study.csv has every case."
                        : "");
    }

    private static List<String> answer(StudyFindings study) {
        long rows =
                study.groups().stream().mapToLong(StudyFindings.Group::cases).sum();
        long ok = study.groups().stream().mapToLong(StudyFindings.Group::ok).sum();
        List<String> sentences = new ArrayList<>(List.of((ok == rows ? "All " : Amounts.count(ok) + " of the ")
                + Amounts.count(rows) + (study.isManaged() ? " closed loops" : " runs of an observer") + " ended ok."));
        List<StudyFindings.Group> usable =
                study.groups().stream().filter(StudyFindings.Group::isMostlyOk).toList();
        if (study.isManaged()) {
            Comparator<StudyFindings.Group> byCatch = Comparator.comparingDouble(
                    group -> group.managed().orElseThrow().meanCatch());
            Optional<StudyFindings.Group> richest = usable.stream().max(byCatch);
            richest.ifPresent(group -> sentences.add((usable.size() > 1
                            ? "The highest mean catch is that of " + study.nameOf(group) + ": "
                            : "The mean catch is ")
                    + outcomeOf(group)));
            usable.stream()
                    .min(Comparator.<StudyFindings.Group>comparingDouble(
                                    group -> group.managed().orElseThrow().risk())
                            .thenComparing(byCatch.reversed()))
                    .filter(group -> !richest.orElseThrow().equals(group))
                    .ifPresent(
                            group -> sentences.add("The safest is " + study.nameOf(group) + ": " + outcomeOf(group)));
            if (Double.isNaN(study.blim())) {
                sentences.add("For a risk, give reference_points a blim.");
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
                sentences.add(
                        "Where " + observer + " is mostly ok, its median error is " + Words.percent(errors.getMin())
                                + (errors.getCount() > 1 ? " to " + Words.percent(errors.getMax()) : "") + ".");
            }
        }
        return sentences;
    }

    private static String outcomeOf(StudyFindings.Group group) {
        StudyFindings.Managed managed = group.managed().orElseThrow();
        return Amounts.of(managed.meanCatch())
                + (Double.isNaN(managed.risk()) ? "." : ", at a risk of " + Words.percent(managed.risk()) + ".");
    }
}
