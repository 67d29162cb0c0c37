package org.stockscope.engine.internal.results;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.data.ResultTable;
import org.stockscope.engine.internal.binding.TreeEdits;
import org.stockscope.engine.internal.estimation.FirstGuess;
import org.stockscope.engine.internal.execution.Results;
import org.stockscope.engine.internal.judging.Run;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.setup.Provenance;
import org.stockscope.engine.internal.setup.Remarks;
import org.stockscope.io.internal.output.Content;
import org.stockscope.io.internal.output.Csv;
import org.stockscope.io.internal.output.ResultFolder;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.io.internal.yaml.YamlReader;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.page.Page;
import org.stockscope.report.internal.run.Report;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Every file of a run, by name. The summary comes last, since it marks a folder as complete. */
public record ResultFiles(Results results, Provenance provenance) {
    public static final String WORKBOOK = "results.xlsx";

    /** The files that every run writes. */
    public static final List<String> ALWAYS =
            List.of("estimates.csv", "totals.csv", Provenance.EXPERIMENT, Summary.FILE);

    /** Each observer has the warnings of the screening among its own, with what those values do to its estimate, so the experiment's are left out. */
    public static ResultFiles of(Results results, Provenance read) {
        List<Message> told = results.plan().screened().stream()
                .flatMap(screened -> screened.suspects().stream()
                        .map(suspect -> suspect.warning().withPlaces(screened.relative())))
                .toList();
        Remarks rest = new Remarks(
                read.remarks().warnings().stream()
                        .filter(warning -> !told.contains(warning))
                        .toList(),
                read.remarks().notes());
        return new ResultFiles(results, new Provenance(read.file(), read.inputs(), read.tree(), rest, read.language()));
    }

    public void writeTo(Output output) {
        new ResultFolder(output.folder()).replaceWith(all(output), provenance.sourcesToSpare(output.folder()));
    }

    public Page report() {
        return Report.of(new ReportInput(results.plan(), results.evidence(), results.analysed())
                .findings(
                        provenance.remarks(),
                        new Findings.Provenance(
                                Version.current(),
                                provenance.checksums(),
                                provenance.withTree(withStarts()).experiment())));
    }

    private Map<String, Content> all(Output output) {
        Plan plan = results.plan();
        List<ResultTable> tables = ResultTables.of(results);
        List<ResultTable> sheets = Stream.concat(
                        Stream.of(ResultTables.verdicts(
                                results.runs(), provenance.remarks().warnings())),
                        tables.stream())
                .toList();
        Provenance asRun = provenance.withTree(withStarts());
        Summary.About about = Summary.About.of(plan, provenance, plan.allThirdParty());
        Map<String, Content> files = output.filesOf(tables, sheets, () -> report().files(provenance.language()));
        files.putAll(asRun.copies());
        Map<String, Verdict> verdicts = new LinkedHashMap<>();
        Map<String, Place> places = new HashMap<>();
        plan.estimators()
                .forEach(estimator ->
                        places.put(estimator.name(), estimator.place().withoutFolders()));
        results.runs()
                .forEach(run -> verdicts.put(
                        run.name(),
                        Verdict.OK
                                .withFigure("seconds", run.seconds())
                                .and(run.result().verdict())));
        files.put(
                Summary.FILE,
                Summary.of(about, verdicts, places, provenance.remarks()).content());
        return files;
    }

    /** The experiment with the starts that were guessed for its observers. A study's differ from case to case, and stay out. */
    private Node withStarts() {
        Node tree = provenance.tree();
        List<Run> runs = results.runs();
        for (int i = 0; i < runs.size() && !provenance.isOfStudy(); i++) {
            Problem problem = runs.get(i).problem();
            if (!results.plan().estimators().get(i).hasStart() && FirstGuess.isPossible(problem)) {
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
