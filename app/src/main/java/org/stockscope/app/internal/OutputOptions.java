package org.stockscope.app.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockscope.engine.Catalog;
import org.stockscope.engine.Extra;
import org.stockscope.engine.StudyOutcome;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.page.Page;
import org.stockscope.spi.Message;
import org.stockscope.text.Language;
import picocli.CommandLine.Option;

/** The options of every command that writes results. */
final class OutputOptions {
    @Option(names = "--no-report", description = "Write no report and no figures.")
    boolean noReport;

    @Option(names = "--workbook", description = "Write the result tables as results.xlsx too.")
    boolean workbook;

    @Option(names = "--quiet", description = "Print only errors, and why a status or a forecast is not ok.")
    boolean quiet;

    @Option(names = "--language", paramLabel = "TAG", description = "The language of the report, such as fr.")
    @Nullable
    String language;

    Optional<Language> language() {
        return Optional.ofNullable(language).map(Catalog::language);
    }

    Set<Extra> extras() {
        return Stream.of(Extra.values())
                .filter(extra -> extra == Extra.REPORT ? !noReport : workbook)
                .collect(Collectors.toSet());
    }

    /** Says why each status is not ok, and where the results are. Gives the exit code. */
    int conclude(Map<String, Verdict> verdicts, Language shown, Path folder, Console console) {
        verdicts.forEach((observer, verdict) -> {
            if (verdict.status() != Status.OK) {
                console.err()
                        .line(Message.of("report-status-and-reason", "{observer}: {status}. {reason}")
                                .with("observer", observer)
                                .with("status", verdict.status().word())
                                .with("reason", verdict.warningMessages().get(0))
                                .in(shown));
            }
        });
        if (!quiet) {
            console.out()
                    .line((noReport
                                    ? Message.of("results-are-in", "Results are in {folder}")
                                    : Message.of("results-and-report-are-in", "Results are in {folder}. Open {report}"))
                            .with("folder", folder.toString())
                            .with("report", folder.resolve(Page.FILE).toString())
                            .in(shown));
        }
        return verdicts.values().stream().allMatch(verdict -> verdict.status() == Status.OK)
                ? Stockscope.DONE
                : Stockscope.NOT_OK;
    }

    int conclude(StudyOutcome study, Path folder, Console console) {
        if (!quiet) {
            StudySummary.print(study, console.out());
        }
        return conclude(study.shownVerdicts(), study.language(), folder, console);
    }
}
