package org.stockscope.engine.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockscope.engine.internal.binding.Faults;
import org.stockscope.engine.internal.execution.Execution;
import org.stockscope.engine.internal.execution.Results;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.results.Output;
import org.stockscope.engine.internal.results.ResultTables;
import org.stockscope.engine.internal.setup.Sweep;
import org.stockscope.engine.internal.tasks.Tasks;
import org.stockscope.engine.study.Shard;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.output.Content;
import org.stockscope.io.internal.output.Csv;
import org.stockscope.io.internal.output.ResultFolder;
import org.stockscope.observer.Status;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** Brings a study from its first case to its results, in one run, in several, or from shards. */
public final class Campaign {
    private Campaign() {}

    public static Tally run(
            Cases cases, Shard shard, boolean resume, Workers workers, Output output, Tasks.Counter progress) {
        Sweep sweep = cases.sweep();
        Plan first = sweep.first();
        if (first.estimators().isEmpty() || first.source().isEmpty()) {
            throw first.place()
                    .fault(
                            Message.of(
                                    "error-study-incomplete",
                                    "a study needs an observer, and data or simulate: add what is missing, such as observers: [{type: smoother}]"));
        }
        refuseIfNothingRuns(sweep, cases.execution());
        Heading heading = Heading.of(sweep, shard);
        ResultFolder results = new ResultFolder(output.folder());
        results.checkRoomFor(StudyFiles.ALWAYS);
        return results.writing(() -> {
            Path finished = output.folder().resolve(Journal.FINISHED);
            Optional<Heading> unfinished = Journal.headingOf(output.folder().resolve(Journal.UNFINISHED));
            Optional<Heading> earlier = unfinished.isPresent() ? unfinished : Journal.headingOf(finished);
            earlier.filter(other -> resume).ifPresent(other -> refuseChange(other, heading, output.folder()));
            try (Journal journal = Journal.open(output.folder(), heading, resume)) {
                if (resume && unfinished.isEmpty() && earlier.isPresent()) {
                    journal.addAll(finished);
                }
                long total = shard.of(sweep.design().cases()).count();
                progress.at(journal.count(), total);
                workers.run(shard.of(sweep.design().cases()).filter(number -> !journal.has(number)), line -> {
                    journal.add(line);
                    progress.at(journal.count(), total);
                });
                Optional<Results> details = detailsOfOnlyCase(sweep, cases.execution(), journal);
                Map<String, Content> files = new LinkedHashMap<>();
                details.ifPresent(run ->
                        ResultTables.of(run).forEach(table -> files.put(table.name() + ".csv", Csv.of(table))));
                files.putAll(sweep.provenance().copies());
                return finish(journal, details, files, sweep.provenance().sourcesToSpare(output.folder()), output);
            }
        });
    }

    public static Tally merge(List<Path> shards, Output output) {
        ResultFolder results = new ResultFolder(output.folder());
        results.checkRoomFor(StudyFiles.ALWAYS);
        return results.writing(() -> {
            Heading heading = finishedIn(shards.get(0)).withShard(Shard.WHOLE);
            BitSet covered = new BitSet();
            for (Path shard : shards) {
                Heading other = finishedIn(shard);
                if (!other.fingerprint().equals(heading.fingerprint())) {
                    throw new BadInputException(Message.of(
                                    "error-shards-of-other-studies",
                                    "{shard} and {first} are of different experiments, tables or plugins: merge the shards of one study")
                            .with("shard", shard.toString())
                            .with("first", shards.get(0).toString()));
                }
                other.shard().of(heading.design().cases()).forEach(covered::set);
            }
            int count = finishedIn(shards.get(0)).shard().count();
            refuseMissing(IntStream.range(0, heading.design().cases()).filter(number -> !covered.get(number)), count);
            Map<String, Content> copies = new LinkedHashMap<>();
            for (String name : heading.copies()) {
                if (!name.matches("(inputs/((?!\\.\\./)[^/\\\\]+/)?)?[^/\\\\]+")) {
                    throw new IOException(name + " is not a file of results");
                }
                copies.put(name, InputFile.read(shards.get(0).resolve(name))::copyTo);
            }
            try (Journal journal = Journal.open(output.folder(), heading, false)) {
                for (Path shard : shards) {
                    journal.addAll(shard.resolve(Journal.FINISHED));
                }
                refuseMissing(
                        IntStream.range(0, heading.design().cases()).filter(number -> !journal.has(number)), count);
                return finish(journal, Optional.empty(), copies, List.of(), output);
            }
        });
    }

    /** Tries the first, the middle and the last combination. What all of them refuse is a fault of the experiment, not of a case. */
    private static void refuseIfNothingRuns(Sweep sweep, Execution execution) {
        int last = sweep.design().combinations() - 1;
        Faults faults = new Faults();
        if (IntStream.of(0, last / 2, last)
                .distinct()
                .noneMatch(combination -> faults.attempt(() -> {
                            execution.refuseIfUnfit(sweep.plan(combination));
                            return combination;
                        })
                        .isPresent())) {
            faults.throwAny();
        }
    }

    private static Tally finish(
            Journal journal, Optional<Results> details, Map<String, Content> others, List<Path> sources, Output output)
            throws IOException {
        Tally tally = new Tally(
                journal, output.language().orElse(journal.heading().wording().language()));
        details.ifPresent(run -> run.analysed().forEach(tally::addChecks));
        new ResultFolder(output.folder()).replaceWith(new StudyFiles(journal, tally).all(others, output), sources);
        journal.delete();
        return tally;
    }

    /** A single closed loop also gets the tables of an ordinary run, for its first observer's stock. */
    private static Optional<Results> detailsOfOnlyCase(Sweep sweep, Execution execution, Journal journal) {
        if (sweep.design().cases() > 1
                || !journal.heading().isManaged()
                || journal.cases().noneMatch(only -> only.rows().get(0).status() == Status.OK)) {
            return Optional.empty();
        }
        Plan plan = sweep.first();
        return Optional.of(execution.run(plan.withEstimators(plan.estimators().subList(0, 1))));
    }

    private static void refuseChange(Heading earlier, Heading now, Path folder) {
        if (!earlier.fingerprint().equals(now.fingerprint()) || !earlier.shard().equals(now.shard())) {
            throw new BadInputException(Message.of(
                            "error-study-cannot-resume",
                            "the study in {folder} cannot be resumed: {why}. Undo the change, or start again without --resume")
                    .with("folder", folder.toString())
                    .with(
                            "why",
                            earlier.shard().equals(now.shard())
                                    ? Message.of(
                                            "error-study-changed",
                                            "the experiment, a table or a plugin has changed since it began")
                                    : Message.of("error-study-of-other-shard", "it is the shard {shard}")
                                            .with("shard", earlier.shard().toString())));
        }
    }

    private static void refuseMissing(IntStream cases, int shards) {
        List<String> missing = cases.map(number -> number % shards + 1)
                .distinct()
                .sorted()
                .mapToObj(index -> index + "/" + shards)
                .toList();
        if (!missing.isEmpty()) {
            throw new BadInputException(Message.of(
                            "error-shards-missing",
                            "cases of the shard {shards} are missing: run it, or finish it with --resume, and give every shard's folder")
                    .with("shards", missing));
        }
    }

    private static Heading finishedIn(Path shard) throws IOException {
        return Journal.headingOf(shard.resolve(Journal.FINISHED))
                .orElseThrow(() -> new BadInputException((Files.exists(shard.resolve(Journal.UNFINISHED))
                                ? Message.of(
                                        "error-shard-unfinished",
                                        "{folder} is not finished: finish it with run --resume")
                                : Message.of(
                                        "error-folder-without-study",
                                        "{folder} holds no study's results: give the folders that run --shard wrote"))
                        .with("folder", shard.toString())));
    }
}
