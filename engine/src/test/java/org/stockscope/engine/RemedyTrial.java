package org.stockscope.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;

/** An experiment in a folder of its own, which the steps of a {@link RemedyRow} change. */
final class RemedyTrial {
    private static final Pattern ON_FILE = Pattern.compile("(\\S+) (:=|~|<-) (.*)");

    private final Path folder;
    private final List<String> settings = new ArrayList<>();
    private List<Class<? extends Record>> plugins = List.of();

    /** All that the user is told, and whether it ran with every status ok. */
    record Said(String text, boolean isOk) {}

    RemedyTrial(Path tables, Path folder, String experiment) throws IOException {
        this.folder = folder;
        try (Stream<Path> files = Files.walk(tables)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(tables.relativize(file)));
            }
        }
        Files.writeString(folder.resolve("e.yaml"), experiment);
    }

    Said after(String steps) throws IOException {
        for (String step : steps.split(" & ", -1)) {
            Matcher onFile = ON_FILE.matcher(step);
            if (onFile.matches()) {
                change(folder.resolve(onFile.group(1)), onFile.group(2), onFile.group(3));
            } else if (step.startsWith("remove ")) {
                Files.delete(folder.resolve(step.substring("remove ".length())));
            } else if (step.startsWith("plugins")) {
                plugins = Stream.of(step.split(" ", -1))
                        .skip(1)
                        .<Class<? extends Record>>map(RemedyPlugins::named)
                        .toList();
            } else if (!step.isEmpty()) {
                settings.add(step);
            }
        }
        try {
            Catalog catalog = plugins.isEmpty() ? SmallStocks.CATALOG : Experiments.with(plugins);
            return run(catalog.read(folder.resolve("e.yaml"), settings.toArray(String[]::new)));
        } catch (BadInputException refusal) {
            return new Said(refusal.getMessage(), false);
        }
    }

    private void change(Path file, String how, String text) throws IOException {
        switch (how) {
            case ":=" -> Files.writeString(file, text.replace('|', '\n') + "\n");
            case "<-" -> Files.copy(folder.resolve(text), file, StandardCopyOption.REPLACE_EXISTING);
            default -> {
                String[] sides = text.split(" ~ ?", 2);
                String before = Files.readString(file);
                String after = before.replaceAll("(?m)" + sides[0], sides[1].replace('|', '\n'));
                assertThat(after).as("%s matches in %s", sides[0], file).isNotEqualTo(before);
                Files.writeString(file, after);
            }
        }
    }

    private Said run(Experiment experiment) {
        List<Verdict> verdicts;
        if (experiment.isStudy()) {
            verdicts = List.copyOf(experiment
                    .runStudy(folder.resolve("results"), Set.of(), 1, Progress.NONE)
                    .values());
        } else {
            Outcome outcome = experiment.run();
            verdicts = outcome.observers().stream()
                    .map(name -> outcome.result(name).verdict())
                    .toList();
        }
        return new Said(
                Stream.concat(
                                Stream.of(experiment.warnings(), experiment.notes()),
                                verdicts.stream().flatMap(verdict -> Stream.of(verdict.warnings(), verdict.notes())))
                        .flatMap(List::stream)
                        .collect(Collectors.joining("\n")),
                verdicts.stream().allMatch(verdict -> verdict.status() == Status.OK));
    }
}
