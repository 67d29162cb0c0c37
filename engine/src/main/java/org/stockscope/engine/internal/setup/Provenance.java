package org.stockscope.engine.internal.setup;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.output.Content;
import org.stockscope.io.internal.output.ResultFolder;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.io.internal.yaml.YamlWriter;
import org.stockscope.spi.UnusedKeys;
import org.stockscope.text.Language;

/**
 * What it takes to run an experiment again, and what reading it found.
 *
 * @param tree the experiment with its defaults filled in, and its tables renamed to their copies
 * @param language that of the report
 */
public record Provenance(
        Optional<InputFile> file, List<Plan.Input> inputs, Node.Mapping tree, Remarks remarks, Language language) {
    public static final String EXPERIMENT = "experiment.yaml";

    public Provenance withTree(Node other) {
        return new Provenance(file, inputs, (Node.Mapping) other, remarks, language);
    }

    /** For a study's first case, which runs the analyses and writes the tables that the study has no use for. */
    Provenance withoutUnusedKeys() {
        return new Provenance(
                file,
                inputs,
                tree,
                new Remarks(
                        remarks.warnings().stream()
                                .filter(warning -> !warning.code().equals(UnusedKeys.CODE))
                                .toList(),
                        remarks.notes()),
                language);
    }

    public boolean isOfStudy() {
        return StudyKeys.areIn(tree);
    }

    public String experiment() {
        return YamlWriter.write(tree);
    }

    /** The SHA-256 of each file that was read, by name. */
    public Map<String, String> checksums() {
        Map<String, String> checksums = new LinkedHashMap<>();
        file.ifPresent(read -> checksums.put(String.valueOf(read.path().getFileName()), read.sha256()));
        inputs.forEach(input -> checksums.put(input.name(), input.file().sha256()));
        return checksums;
    }

    /** The experiment and its tables, as they stand among the results. */
    public Map<String, Content> copies() {
        Map<String, Content> files = new LinkedHashMap<>();
        inputs.forEach(input -> files.put(input.copy(), input.file()::copyTo));
        files.put(EXPERIMENT, Content.of(experiment()));
        return files;
    }

    /** The tables that were read, but for those in the folder that are written back as they are. */
    public List<Path> sourcesToSpare(Path folder) {
        return inputs.stream()
                .filter(input -> !input.file().path().equals(Path.of(input.copy())))
                .filter(input -> !ResultFolder.same(input.file().path(), folder.resolve(input.copy())))
                .map(input -> input.file().path())
                .toList();
    }
}
