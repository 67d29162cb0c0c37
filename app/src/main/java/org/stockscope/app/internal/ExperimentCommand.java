package org.stockscope.app.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockscope.engine.Catalog;
import org.stockscope.engine.Experiment;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.io.internal.yaml.YamlReader;
import org.stockscope.spi.BadInputException;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command on an experiment's file. */
abstract class ExperimentCommand implements Callable<Integer> {
    private static final String LANGUAGE = "language=";

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "The experiment, in YAML. Without it, the settings are the whole experiment.")
    @Nullable
    Path file;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change one key, such as model.natural_mortality=0.3. A list's item goes by its name.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--set-from",
            paramLabel = "LIST",
            description = "A YAML or JSON file with a list of such settings, which come before those of --set.")
    @Nullable
    Path settingsFile;

    /** The language that the experiment names, for the errors of one that cannot be read as a whole. */
    Optional<String> languageTag() {
        try {
            return allSettings()
                    .filter(setting -> setting.startsWith(LANGUAGE))
                    .reduce((earlier, later) -> later)
                    .map(setting -> setting.substring(LANGUAGE.length()).replace("\"", ""))
                    .or(() -> Optional.ofNullable(file)
                            .map(path -> InputFile.read(path).text())
                            .filter(text -> text.contains("language"))
                            .flatMap(text -> YamlReader.document(text, "") instanceof Node.Mapping keys
                                    ? keys.text("language")
                                    : Optional.empty()));
        } catch (BadInputException unreadable) {
            return Optional.empty();
        }
    }

    /** {@code language} is the tag of {@code --language}, which goes before the experiment's. */
    Experiment read(Catalog catalog, @Nullable String language) {
        if (file == null && settingsFile == null && settings.isEmpty()) {
            throw new BadInputException(
                    "the experiment's FILE is missing: name one, or write one with stockscope init");
        }
        String[] all = Stream.concat(allSettings(), Stream.ofNullable(language).map(LANGUAGE::concat))
                .toArray(String[]::new);
        return file == null ? catalog.parse("{}", Path.of("experiment"), all) : catalog.read(file, all);
    }

    private Stream<String> allSettings() {
        return Stream.concat(Stream.ofNullable(settingsFile).flatMap(ExperimentCommand::settingsIn), settings.stream());
    }

    private static Stream<String> settingsIn(Path file) {
        Node tree = YamlReader.value(InputFile.read(file).text(), file.toString());
        if (!(tree instanceof Node.Sequence list)) {
            throw tree.place().fault("--set-from needs a list, such as ['model.natural_mortality=0.3']");
        }
        return list.items().stream().map(item -> {
            if (!(item instanceof Node.Scalar setting)) {
                throw item.place().fault("write each setting as one text, 'KEY=VALUE', in quotes");
            }
            return setting.text();
        });
    }
}
