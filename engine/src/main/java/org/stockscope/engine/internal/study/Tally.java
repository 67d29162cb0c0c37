package org.stockscope.engine.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.engine.internal.analysis.Analysed;
import org.stockscope.engine.internal.results.Summary;
import org.stockscope.engine.internal.results.Version;
import org.stockscope.engine.internal.setup.Design;
import org.stockscope.observer.Check;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.findings.StudyFindings;
import org.stockscope.report.internal.findings.Units;
import org.stockscope.spi.Message;
import org.stockscope.text.Language;

/** A study's rows, summed up for each combination and for each observer. */
public final class Tally {
    private static final int MOST_PATHS = 8;

    private final Heading heading;
    private final Language language;
    private final List<StudyFindings.Group> groups = new ArrayList<>();
    private final Map<String, Verdict> verdicts = new LinkedHashMap<>();
    private final Map<String, Verdict> shown = new LinkedHashMap<>();

    private final Set<Platform> platforms = new HashSet<>();

    Tally(Journal journal, Language language) {
        heading = journal.heading();
        this.language = language;
        Map<String, ObserverTally> sums = new LinkedHashMap<>();
        Map<String, CombinationTally> pools = new LinkedHashMap<>();
        int current = 0;
        for (Iterator<Finished> cases = journal.cases().iterator(); cases.hasNext(); ) {
            Finished next = cases.next();
            platforms.add(next.platform());
            int combination = next.number() / heading.design().replicates();
            if (combination != current) {
                empty(pools, current);
                current = combination;
            }
            for (Finished.Row row : next.rows()) {
                pools.computeIfAbsent(row.observer(), name -> new CombinationTally(heading, groups.size() < MOST_PATHS))
                        .add(row);
                sums.computeIfAbsent(row.observer(), name -> new ObserverTally(heading.design()))
                        .add(next.number(), row);
            }
        }
        empty(pools, current);
        boolean ownLanguage = language.tag().equals(heading.wording().language().tag());
        sums.forEach((observer, own) -> {
            Verdict figures = own.figures();
            verdicts.put(observer, own.verdict(Finished.Row::reason).and(figures));
            shown.put(
                    observer,
                    own.verdict(ownLanguage ? Finished.Row::translated : Finished.Row::reason)
                            .and(figures));
        });
    }

    /** Adds what the analyses found in the last assessment of a single closed loop. A study's report has no checklist, so a doubt is a warning. */
    void addChecks(Analysed last) {
        addChecks(last, verdicts);
        addChecks(last, shown);
    }

    private static void addChecks(Analysed last, Map<String, Verdict> verdicts) {
        last.analyses().values().stream()
                .map(AnalysisResult::verdict)
                .forEach(found -> verdicts.merge(
                        last.run().name(),
                        (found.status() == Status.OK
                                        ? Verdict.OK
                                        : Verdict.OK.withStatus(
                                                found.status(),
                                                found.warningMessages().get(0)))
                                .withWarnings(found.warningMessages())
                                .withWarnings(found.checks().stream()
                                        .filter(check -> check.grade() == Check.Grade.CAUTION
                                                || check.grade() == Check.Grade.FAIL)
                                        .map(check -> Message.of(
                                                        "doubt-after-loop", "In the last assessment, {finding}.")
                                                .with("finding", check.finding()))
                                        .toList()),
                        Verdict::and));
    }

    /** For each combination, each observer. */
    public List<StudyFindings.Group> groups() {
        return Collections.unmodifiableList(groups);
    }

    /** Each observer's, over all cases: its status is the worst. */
    public Map<String, Verdict> verdicts() {
        return Collections.unmodifiableMap(verdicts);
    }

    /** The same, with what they quote from the cases in the language of the report. */
    public Map<String, Verdict> shownVerdicts() {
        return Collections.unmodifiableMap(shown);
    }

    /** Those about the study as a whole. */
    public List<Message> warnings() {
        return Stream.of(
                        Stream.of(Message.of(
                                                "report-only-a-shard",
                                                "These are only the cases of the shard {shard}. Join all the shards with stockscope merge.")
                                        .with("shard", heading.shard().toString()))
                                .filter(warning -> heading.shard().count() > 1),
                        Platform.warningsAbout(platforms),
                        heading.remarksFor(language).warnings().stream())
                .flatMap(part -> part)
                .toList();
    }

    public List<Message> notes() {
        return heading.remarksFor(language).notes();
    }

    /** That of the report. */
    public Language language() {
        return language;
    }

    public StudyFindings findings(String experiment) {
        Summary.About about = heading.about();
        return new StudyFindings(
                about.name(),
                Units.of(about.units()),
                heading.design().axes().stream().map(Design.Axis::key).toList(),
                groups(),
                heading.size(),
                heading.blim(),
                Stream.concat(
                                warnings().stream(),
                                shown.entrySet().stream()
                                        .flatMap(each -> each.getValue().warningMessages().stream()
                                                .map(warning ->
                                                        Texts.labelled(Message.ofText(each.getKey()), warning))))
                        .toList(),
                notes(),
                new Findings.Provenance(Version.current(), about.checksums(), experiment));
    }

    private void empty(Map<String, CombinationTally> pools, int combination) {
        pools.forEach((observer, pool) -> groups.add(pool.group(combination, observer)));
        pools.clear();
    }
}
