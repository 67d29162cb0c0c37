package org.stockscope.workbench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.stockscope.data.Survey;
import org.stockscope.engine.Catalog;
import org.stockscope.engine.Experiment;
import org.stockscope.engine.Extra;
import org.stockscope.engine.Launcher;
import org.stockscope.engine.Outcome;
import org.stockscope.engine.Preview;
import org.stockscope.engine.study.Shard;
import org.stockscope.internal.text.Words;
import org.stockscope.io.internal.output.Json;
import org.stockscope.text.Language;

/** Runs one experiment at a time, through the same launcher as the command line. A new run cancels the one before. */
final class Runs {
    private final Catalog catalog;
    private final WorkFolder folder;
    private volatile Job current = new Job();
    private volatile Optional<Preview> last = Optional.empty();
    private volatile Optional<Preview> pinned = Optional.empty();

    /** One run, and how far it has come. */
    private static final class Job {
        final AtomicBoolean cancelled = new AtomicBoolean();
        volatile Json progress = new Json();

        Launcher launcher() {
            return Launcher.onThreads(Runtime.getRuntime().availableProcessors())
                    .withCancellation(cancelled::get)
                    .withProgress((work, done, total) -> progress = new Json()
                            .put("work", work)
                            .put("done", (double) done)
                            .put("total", (double) total));
        }
    }

    Runs(Catalog catalog, WorkFolder folder) {
        this.catalog = catalog;
        this.folder = folder;
    }

    /** Runs a text that need not be saved, and adds to the answer what it read and found. */
    void preview(Path file, String text, Language language, Json answer) throws IOException {
        Job job = begin();
        Experiment experiment = catalog.parse(text, file);
        answer.putAll(
                "tables",
                Preview.tablesOf(experiment).stream().map(this::described).toList());
        if (experiment.isStudy()) {
            answer.put("report", reportOfStudy(catalog.parse(text, file, "language=" + language.tag()), job));
            return;
        }
        Outcome outcome = job.launcher().run(experiment);
        Preview preview = Preview.of(outcome);
        if (!job.cancelled.get()) {
            last = Optional.of(preview);
        }
        answer.put("report", preview.page(language, pinned))
                .put("mayPin", true)
                .put(
                        "surveys",
                        outcome.observations().surveys().stream()
                                .map(Survey::name)
                                .toList())
                .putAll(
                        "flagged",
                        preview.flagged().stream()
                                .map(flagged -> new Json()
                                        .put("text", flagged.warning().in(language))
                                        .put("omissions", flagged.omissions()))
                                .toList());
    }

    /** Runs the saved file as {@code stockscope run} does, and gives the folder of its results. */
    Path writeResults(Path file) throws IOException {
        Launcher launcher = begin().launcher();
        Experiment experiment = catalog.read(file);
        Path results = folder.writable(experiment.resultsFolder());
        if (experiment.isStudy()) {
            launcher.runStudy(experiment, results, Set.of(Extra.REPORT), Shard.WHOLE, false);
        } else {
            launcher.run(experiment, results, Set.of(Extra.REPORT));
        }
        return results;
    }

    Json progress() {
        return current.progress;
    }

    void stop() {
        current.cancelled.set(true);
    }

    /** Keeps the last run to draw the next ones against, or lets go of it. */
    void pin(boolean wanted) {
        pinned = last.filter(run -> wanted);
    }

    private synchronized Job begin() {
        stop();
        current = new Job();
        return current;
    }

    /** A study keeps its cases in files as it goes. */
    private String reportOfStudy(Experiment experiment, Job job) throws IOException {
        Path scratch = folder.hidden("study-" + UUID.randomUUID());
        try {
            job.launcher().runStudy(experiment, scratch, Set.of(Extra.REPORT), Shard.WHOLE, false);
            return Files.readString(scratch.resolve("report.html"));
        } finally {
            if (Files.exists(scratch)) {
                try (Stream<Path> files = Files.walk(scratch)) {
                    for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                        Files.delete(file);
                    }
                }
            }
        }
    }

    private Json described(Preview.ReadTable table) {
        int shown = 200;
        return new Json()
                .put("key", table.key())
                .put("source", folder.shortened(table.source()))
                .put("columns", table.columns())
                .put("count", table.rows().size())
                .putAll(
                        "rows",
                        table.rows().stream()
                                .limit(shown)
                                .map(row -> new Json()
                                        .put(
                                                "cells",
                                                row.stream()
                                                        .map(value ->
                                                                Double.isFinite(value) ? Words.number(value, 8) : "")
                                                        .toList()))
                                .toList());
    }
}
