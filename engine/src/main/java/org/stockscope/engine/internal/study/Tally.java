package org.stockscope.engine.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.analysis.Analysed;
import org.stockscope.engine.internal.management.ClosedLoop;
import org.stockscope.engine.internal.management.ManagedYear;
import org.stockscope.engine.internal.results.Summary;
import org.stockscope.engine.internal.results.Version;
import org.stockscope.engine.internal.setup.Design;
import org.stockscope.internal.math.Median;
import org.stockscope.model.Totals;
import org.stockscope.observer.Check;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.findings.StudyFindings;
import org.stockscope.report.internal.findings.Units;
import org.stockscope.spi.Message;
import org.stockscope.text.Language;

/** A study's rows, summed up over the replicates. Figures of rows that are not ok are left out, but for those of the true stock. */
public final class Tally {
    private static final int MOST_PATHS = 8;

    private final Heading heading;
    private final Language language;
    private final List<StudyFindings.Group> groups = new ArrayList<>();
    private final Map<String, Verdict> verdicts = new LinkedHashMap<>();
    private final Map<String, Verdict> shown = new LinkedHashMap<>();

    private final Set<Platform> platforms = new HashSet<>();

    /** All of one observer's rows. */
    private static final class Sums {
        final Map<Status, Integer> counts = new EnumMap<>(Status.class);
        final Map<Status, Finished.Row> firsts = new EnumMap<>(Status.class);
        final DoubleStream.Builder errors = DoubleStream.builder();
        final DoubleSummaryStatistics coverage = new DoubleSummaryStatistics();
        double seconds;
        int warned;

        int cases() {
            return counts.values().stream().mapToInt(Integer::intValue).sum();
        }
    }

    /** One observer's rows in one combination. */
    private final class Pool {
        final List<DoubleStream.Builder> figures =
                heading.figures().stream().map(name -> DoubleStream.builder()).toList();
        final List<List<ManagedYear>> paths = new ArrayList<>();
        final Map<Status, Integer> counts = new EnumMap<>(Status.class);

        Map<String, Double> own = Map.of();

        void add(Finished.Row row) {
            own = row.own().keySet().stream().anyMatch(name -> name.startsWith("last_")) ? row.own() : own;
            counts.merge(row.status(), 1, Integer::sum);
            IntStream.range(row.status() == Status.OK ? 0 : 2, figures.size())
                    .filter(i -> !row.figures().get(i).isNaN())
                    .forEach(i -> figures.get(i).add(row.figures().get(i)));
            if (!row.path().isEmpty() && groups.size() < MOST_PATHS) {
                paths.add(row.path());
            }
        }

        StudyFindings.Group groupOf(int combination, String observer) {
            List<double[]> values =
                    figures.stream().map(builder -> builder.build().toArray()).toList();
            Function<String, DoubleStream> of = name -> heading.figures().contains(name)
                    ? Arrays.stream(values.get(heading.figures().indexOf(name)))
                    : DoubleStream.empty();
            ToDoubleFunction<DoubleStream> mean = all -> all.average().orElse(Double.NaN);
            return new StudyFindings.Group(
                    heading.design().labels(combination),
                    observer,
                    counts.values().stream().mapToInt(Integer::intValue).sum(),
                    counts.getOrDefault(Status.OK, 0),
                    counts.keySet().stream()
                            .filter(status -> status != Status.OK)
                            .map(Status::word)
                            .reduce((one, other) -> Message.of("report-not-ok", "not ok"))
                            .orElse(Texts.NONE),
                    Median.of(of.apply(Verdict.MEDIAN_RELATIVE_ERROR)),
                    mean.applyAsDouble(of.apply(Verdict.COVERAGE)),
                    StudyFindings.Column.valuesIn(own),
                    Optional.of(observer)
                            .filter(unused -> heading.isManaged())
                            .map(unused -> new StudyFindings.Managed(
                                    mean.applyAsDouble(of.apply(ClosedLoop.MEAN_CATCH)),
                                    Median.of(of.apply(ClosedLoop.CATCH_VARIATION)),
                                    Median.of(of.apply(ClosedLoop.LOWEST_SSB)),
                                    mean.applyAsDouble(of.apply(ClosedLoop.YEARS_BELOW_BLIM)
                                            .map(Math::signum)),
                                    mean.applyAsDouble(of.apply(ClosedLoop.FAILED_ASSESSMENTS)),
                                    paths.stream()
                                            .map(path -> TimeSeries.of(
                                                    Timeline.of(path.get(0).time(), 1, path.size()),
                                                    List.of(heading.size(), Totals.CATCH),
                                                    k -> new double[] {
                                                        path.get(k).size(),
                                                        path.get(k).caught()
                                                    }))
                                            .toList())));
        }
    }

    Tally(Journal journal, Language language) {
        heading = journal.heading();
        this.language = language;
        Map<String, Sums> sums = new LinkedHashMap<>();
        Map<String, Pool> pools = new LinkedHashMap<>();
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
                pools.computeIfAbsent(row.observer(), name -> new Pool()).add(row);
                add(sums.computeIfAbsent(row.observer(), name -> new Sums()), row);
            }
        }
        empty(pools, current);
        boolean ownLanguage = language.tag().equals(heading.wording().language().tag());
        sums.forEach((observer, own) -> {
            Verdict figures = figuresOf(own);
            verdicts.put(observer, verdictOf(own, Finished.Row::reason).and(figures));
            shown.put(
                    observer,
                    verdictOf(own, ownLanguage ? Finished.Row::translated : Finished.Row::reason)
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

    private void empty(Map<String, Pool> pools, int combination) {
        pools.forEach((observer, pool) -> groups.add(pool.groupOf(combination, observer)));
        pools.clear();
    }

    private static void add(Sums sums, Finished.Row row) {
        sums.counts.merge(row.status(), 1, Integer::sum);
        if (!row.reason().isEmpty()) {
            sums.firsts.putIfAbsent(row.status(), row);
            sums.warned += row.status() == Status.OK ? 1 : 0;
        }
        sums.seconds += row.seconds();
        if (row.status() == Status.OK) {
            DoubleStream.of(row.figures().get(0))
                    .filter(error -> !Double.isNaN(error))
                    .forEach(sums.errors);
            DoubleStream.of(row.figures().get(1)).filter(Double::isFinite).forEach(sums.coverage);
        }
    }

    private static Verdict verdictOf(Sums sums, Function<Finished.Row, String> wording) {
        Function<Status, String> reason = status ->
                Optional.ofNullable(sums.firsts.get(status)).map(wording).orElse("");
        int cases = sums.cases();
        return sums.counts.entrySet().stream()
                .filter(each -> each.getKey() != Status.OK)
                .map(each -> Verdict.OK.withStatus(
                        each.getKey(),
                        Message.of(
                                        "cases-not-ok",
                                        "{count,whole} of {cases,count,case} ended {status}. The first says: {reason}")
                                .with("count", each.getValue())
                                .with("cases", cases)
                                .with("status", each.getKey().word())
                                .with("reason", reason.apply(each.getKey()))))
                .reduce(Verdict.OK, Verdict::and)
                .and(
                        sums.warned == 0
                                ? Verdict.OK
                                : Verdict.OK.withWarning(Message.of(
                                                "cases-warned",
                                                "{count,whole} of {cases,count,case} ended ok with a warning. The first says: {reason}")
                                        .with("count", sums.warned)
                                        .with("cases", cases)
                                        .with("reason", reason.apply(Status.OK))));
    }

    private static Verdict figuresOf(Sums sums) {
        return Verdict.OK
                .withFigure("seconds", sums.seconds)
                .withFigure("cases", sums.cases())
                .withFigure("cases_ok", sums.counts.getOrDefault(Status.OK, 0))
                .withFigure(Verdict.MEDIAN_RELATIVE_ERROR, Median.of(sums.errors.build()))
                .withFigure(Verdict.COVERAGE, sums.coverage.getCount() == 0 ? Double.NaN : sums.coverage.getAverage());
    }
}
