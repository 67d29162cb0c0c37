package org.stockscope.app.internal;

import java.nio.file.Path;
import java.util.Map;
import org.stockscope.engine.internal.results.Output;
import org.stockscope.engine.internal.study.Tally;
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

    Output into(Path folder) {
        return new Output(folder, !noReport, workbook);
    }

    /** Says why each status is not ok, and where the results are. Gives the exit code. */
    int conclude(Map<String, Verdict> verdicts, Path folder, Terminal out, Terminal err) {
        verdicts.forEach((observer, verdict) -> {
            if (verdict.status() != Status.OK) {
                err.line(observer + ": " + verdict.status() + ". "
                        + verdict.warnings().get(0));
            }
        });
        if (!quiet) {
            out.line("Results are in " + folder + (noReport ? "" : ". Open " + folder.resolve(Page.FILE)));
        }
        return verdicts.values().stream().allMatch(verdict -> verdict.status() == Status.OK)
                ? Stockscope.DONE
                : Stockscope.NOT_OK;
    }

    int conclude(Tally tally, Path folder, Terminal out, Terminal err) {
        if (!quiet) {
            StudySummary.print(tally, out);
        }
        return conclude(tally.verdicts(), folder, out, err);
    }
}
