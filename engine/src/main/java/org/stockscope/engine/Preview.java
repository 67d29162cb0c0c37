package org.stockscope.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.engine.internal.execution.Results;
import org.stockscope.engine.internal.judging.Outliers;
import org.stockscope.engine.internal.screening.Omission;
import org.stockscope.io.internal.input.Table;
import org.stockscope.report.internal.page.Page;
import org.stockscope.spi.Message;
import org.stockscope.text.Language;

/** What an interactive client shows of a run, before any file is written. */
public final class Preview {
    private final Outcome outcome;
    private final Page report;

    /**
     * A table as it was understood.
     *
     * @param key the key or the series that it is read for
     * @param rows each a time, and then a value for each column. A table without years has no finite time
     */
    public record ReadTable(String key, String source, List<String> columns, List<List<Double>> rows) {}

    /**
     * Values that a warning names as likely slips.
     *
     * @param omissions the items of {@code data.omit} that leave them out
     */
    public record Flagged(Message warning, List<String> omissions) {}

    private Preview(Outcome outcome) {
        this.outcome = outcome;
        report = outcome.files().report();
    }

    /** That of a run. */
    public static Preview of(Outcome outcome) {
        return new Preview(outcome);
    }

    /** The tables that an experiment has read. */
    public static List<ReadTable> tablesOf(Experiment experiment) {
        return experiment.sweep().workspace().tables().entrySet().stream()
                .map(read -> readTable(read.getKey(), read.getValue()))
                .toList();
    }

    /** The text of {@code report.html}, with the values of each line in its attributes, and the lines of a pinned run behind its own. */
    public String page(Language language, Optional<Preview> pinned) {
        return report.live(pinned.map(earlier -> earlier.report)).html(language);
    }

    /** The suspect values of which some observer warns. */
    public List<Flagged> flagged() {
        Results results = outcome.files().results();
        List<Message> warnings = results.runs().stream()
                .flatMap(run -> run.result().verdict().warningMessages().stream())
                .toList();
        return results.plan().screened().stream()
                .flatMap(screened -> Stream.concat(
                                screened.suspects().stream(),
                                results.runs().stream()
                                        .flatMap(run -> Outliers.in(run.result(), screened.tables()).stream()))
                        .map(suspect -> new Flagged(
                                suspect.warning().withPlaces(screened.relative()),
                                Omission.of(suspect).stream()
                                        .map(Omission::yaml)
                                        .toList())))
                .filter(flagged -> warnings.stream()
                        .anyMatch(told -> told.code().equals(flagged.warning().code())
                                && told.place().equals(flagged.warning().place())
                                && told.arguments().equals(flagged.warning().arguments())))
                .distinct()
                .toList();
    }

    private static ReadTable readTable(String key, Table table) {
        return new ReadTable(
                key,
                table.source(),
                table.columns(),
                IntStream.range(0, table.rows())
                        .mapToObj(row -> DoubleStream.concat(
                                        DoubleStream.of(table.year(row)),
                                        IntStream.range(0, table.columns().size())
                                                .mapToDouble(column -> table.get(row, column)))
                                .boxed()
                                .toList())
                        .toList());
    }
}
