package org.stockscope.engine.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.engine.internal.binding.TreeEdits;
import org.stockscope.engine.internal.management.ClosedLoop;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.run.Assessment;
import org.stockscope.engine.internal.run.Parallel;
import org.stockscope.engine.internal.run.Preflight;
import org.stockscope.engine.internal.run.Runner;
import org.stockscope.engine.internal.setup.Provenance;
import org.stockscope.io.internal.output.Content;
import org.stockscope.io.internal.output.Csv;
import org.stockscope.io.internal.output.ResultFolder;
import org.stockscope.data.ResultTable;
import org.stockscope.io.internal.output.Xlsx;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.io.internal.yaml.YamlReader;
import org.stockscope.model.Flow;
import org.stockscope.model.Harvest;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.run.Report;

/** Every file of a run, by name. The summary comes last, since it marks a folder as complete. */
public record ResultFiles(Plan plan, Provenance provenance, Plan.Evidence evidence, List<Assessment> assessments) {
    public static final String WORKBOOK = "results.xlsx";

    /** The files that every run writes. */
    public static final List<String> ALWAYS =
            List.of("estimates.csv", "totals.csv", Provenance.EXPERIMENT, Summary.FILE);

    /** Runs a plan. Under management its first observer advises, and has the loop's figures among its own. */
    public static ResultFiles of(Plan given, Provenance provenance, int threads, Parallel.Counter counter) {
        given.requests().management().ifPresent(managed -> Preflight.refuseUnmanageable(given));
        Optional<ClosedLoop> loop = given.requests()
                .management()
                .flatMap(managed -> given.estimators().stream().findFirst())
                .map(adviser -> new ClosedLoop(given, adviser));
        Plan plan = loop.map(ClosedLoop::played).orElse(given);
        Plan.Evidence evidence = plan.evidence(Integer.MAX_VALUE);
        List<Assessment> assessments = new ArrayList<>(Assessment.of(plan, evidence, threads, counter));
        loop.ifPresent(played -> assessments.set(0, assessments.get(0).after(played.verdict())));
        return new ResultFiles(plan, provenance, evidence, assessments);
    }

    public List<Runner.Run> runs() {
        return assessments.stream().map(Assessment::run).toList();
    }

    public List<ResultTable> tables() {
        List<ResultTable> tables = new ArrayList<>(ResultTables.of(runs(), evidence.data()));
        AdviceTables.of(assessments).forEach(tables::add);
        if (evidence.simulated()) {
            tables.addAll(SimulatedTables.of(evidence));
        }
        return tables;
    }

    public void writeTo(Output output) {
        new ResultFolder(output.folder()).replaceWith(all(output), provenance.sourcesToSpare(output.folder()));
    }

    private Map<String, Content> all(Output output) {
        List<ResultTable> tables = tables();
        Map<String, Content> files = new LinkedHashMap<>();
        tables.forEach(table -> files.put(table.name() + ".csv", Csv.of(table)));
        if (output.workbook()) {
            files.put(
                    WORKBOOK,
                    Xlsx.of(Stream.concat(
                                    Stream.of(ResultTables.verdicts(runs(), provenance.warnings())), tables.stream())
                            .toList()));
        }
        Provenance asRun = provenance.withTree(withStarts());
        Summary.About about = Summary.About.of(plan, provenance, plan.allThirdParty());
        if (output.report()) {
            Report.files(new ReportInput(plan, evidence, assessments)
                            .findings(
                                    provenance.warnings(),
                                    new Findings.Provenance(Version.current(), about.checksums(), asRun.experiment())))
                    .forEach((name, text) -> files.put(name, Content.of(text)));
        }
        files.putAll(asRun.copies());
        Map<String, Verdict> verdicts = new LinkedHashMap<>();
        runs().forEach(run -> verdicts.put(
                run.name(),
                Verdict.OK.withFigure("seconds", run.seconds()).and(run.result().verdict())));
        files.put(
                Summary.FILE, Summary.of(about, verdicts, provenance.warnings()).content());
        return files;
    }

    /** The experiment with the starts that were guessed for its observers. A study's differ from case to case, and stay out. */
    private Node withStarts() {
        Node tree = provenance.tree();
        List<Runner.Run> runs = runs();
        for (int i = 0; i < runs.size() && !provenance.isOfStudy(); i++) {
            Problem problem = runs.get(i).problem();
            if (!plan.estimators().get(i).hasStart()
                    && (problem.find(Harvest.class).isPresent()
                            || problem.find(Flow.class).isPresent())) {
                String start = Arrays.stream(problem.initialState())
                        .mapToObj(Csv::digits)
                        .collect(Collectors.joining(", ", "[", "]"));
                tree = TreeEdits.set(
                        tree,
                        "observers." + runs.get(i).name() + ".initial_state",
                        YamlReader.value(start, Provenance.EXPERIMENT));
            }
        }
        return tree;
    }
}
