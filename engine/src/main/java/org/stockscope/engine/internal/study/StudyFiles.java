package org.stockscope.engine.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stockscope.data.ResultTable;
import org.stockscope.engine.internal.management.ClosedLoop;
import org.stockscope.engine.internal.results.Output;
import org.stockscope.engine.internal.results.Summary;
import org.stockscope.engine.internal.setup.Design;
import org.stockscope.engine.internal.setup.Provenance;
import org.stockscope.io.internal.output.Content;
import org.stockscope.io.internal.output.Json;
import org.stockscope.model.Totals;
import org.stockscope.report.internal.study.StudyReport;
import org.stockscope.stock.Names;

/** Every file of a study, made from its journal. The summary comes last, since it marks a folder as complete. */
record StudyFiles(Journal journal, Tally tally) {
    static final List<String> ALWAYS = List.of("study.csv", Journal.FINISHED, Provenance.EXPERIMENT, Summary.FILE);
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,12}(\\.\\d{1,11})?([eE]-?\\d{1,2})?");
    private static final Set<String> COUNTS =
            Set.of(ClosedLoop.YEARS_BELOW_BLIM, ClosedLoop.FAILED_ASSESSMENTS, ClosedLoop.YEARS_CAPPED);

    Map<String, Content> all(Map<String, Content> others, Output output) {
        Heading heading = journal.heading();
        List<ResultTable> tables = heading.isManaged() ? List.of(study(), paths()) : List.of(study());
        Map<String, Content> files = output.filesOf(
                tables,
                tables,
                () -> StudyReport.files(
                        tally.findings(new String(
                                requireNonNull(others.get(Provenance.EXPERIMENT))
                                        .bytes(),
                                UTF_8)),
                        tally.language()));
        files.putAll(others);
        files.put(Journal.FINISHED, journal.inOrder());
        files.put(
                Summary.FILE,
                Summary.of(heading.about(), tally.verdicts(), Map.of(), heading.remarks())
                        .put(
                                "study",
                                new Json()
                                        .put("cases", heading.design().cases())
                                        .put("shard", heading.shard().toString())
                                        .put("cases_here", journal.count()))
                        .content());
        return files;
    }

    private ResultTable study() {
        List<String> figures = journal.heading().figures();
        List<String> usual = header(Stream.of(Stream.of("status"), figures.stream(), Stream.of("seed"))
                .flatMap(part -> part));
        List<String> own = journal.cases()
                .flatMap(each -> each.rows().stream())
                .flatMap(row -> row.own().keySet().stream())
                .distinct()
                .toList();
        return new ResultTable(
                "study",
                Stream.concat(usual.stream(), own.stream().map(name -> usual.contains(name) ? "figure." + name : name))
                        .toList(),
                cells -> journal.cases()
                        .forEach(each -> each.rows().forEach(row -> {
                            begin(cells, each, row).text(row.status().toString());
                            for (int i = 0; i < figures.size(); i++) {
                                number(cells, row.figures().get(i), COUNTS.contains(figures.get(i)));
                            }
                            number(cells, each.seed(), true);
                            own.forEach(name -> number(
                                    cells, row.own().getOrDefault(name, Double.NaN), name.equals(Names.LAST_YEAR)));
                            cells.endRow();
                        })));
    }

    private ResultTable paths() {
        return new ResultTable(
                "paths",
                header(Stream.of("time", journal.heading().size(), Totals.FBAR, "advice", Totals.CATCH)),
                cells -> journal.cases()
                        .forEach(each -> each.rows()
                                .forEach(row -> row.path()
                                        .forEach(year -> begin(cells, each, row)
                                                .time(year.time())
                                                .number(year.size())
                                                .number(year.fishing())
                                                .number(year.advice())
                                                .number(year.caught())
                                                .endRow()))));
    }

    private List<String> header(Stream<String> own) {
        return Stream.of(
                        journal.heading().design().axes().stream().map(Design.Axis::key),
                        Stream.of("replicate", "observer"),
                        own)
                .flatMap(part -> part)
                .toList();
    }

    private ResultTable.Cells begin(ResultTable.Cells cells, Finished finished, Finished.Row row) {
        Design design = journal.heading().design();
        for (String label : design.labels(finished.number() / design.replicates())) {
            if (NUMBER.matcher(label).matches()) {
                cells.time(Double.parseDouble(label));
            } else {
                cells.text(label);
            }
        }
        return cells.time(finished.number() % design.replicates() + 1).text(row.observer());
    }

    private static ResultTable.Cells number(ResultTable.Cells cells, double value, boolean whole) {
        return whole && Double.isFinite(value) ? cells.time(value) : cells.number(value);
    }
}
