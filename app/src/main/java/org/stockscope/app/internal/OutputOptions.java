package org.stockscope.app.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.engine.Extra;
import org.stockscope.engine.StudyOutcome;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.page.Page;
import picocli.CommandLine.Option;

/** The options of every command that writes results. */
final class OutputOptions {
    @Option(names = "--no-report", description = "Write no report and no figures.")
    boolean noReport;

    @Option(names = "--workbook", description = "Write the result tables as results.xlsx too.")
    boolean workbook;

    @Option(names = "--quiet", description = "Print only errors, and why a status or a forecast is not ok.")
    boolean quiet;

    Set<Extra> extras() {
        return Stream.of(Extra.values())
                .filter(extra -> extra == Extra.REPORT ? !noReport : workbook)
                .collect(Collectors.toSet());
    }

    /** Says why each status is not ok, and where the results are. Gives the exit code. */
    int conclude(Map<String, Verdict> verdicts, Path folder, Console console) {
        verdicts.forEach((observer, verdict) -> {
            if (verdict.status() != Status.OK) {
                console.err()
                        .line(observer + ": " + verdict.status() + ". "
                                + verdict.warnings().get(0));
            }
        });
        if (!quiet) {
            console.out().line("Results are in " + folder + (noReport ? "" : ". Open " + folder.resolve(Page.FILE)));
        }
        return verdicts.values().stream().allMatch(verdict -> verdict.status() == Status.OK)
                ? Stockscope.DONE
                : Stockscope.NOT_OK;
    }

    int conclude(StudyOutcome study, Path folder, Console console) {
        if (!quiet) {
            StudySummary.print(study, console.out());
        }
        return conclude(study.verdicts(), folder, console);
    }
}
