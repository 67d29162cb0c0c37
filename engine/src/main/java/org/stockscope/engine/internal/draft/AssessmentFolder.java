package org.stockscope.engine.internal.draft;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.lowestoft.LowestoftFile;
import org.stockscope.io.internal.lowestoft.LowestoftSet;
import org.stockscope.io.internal.sam.SamConfiguration;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/**
 * A Lowestoft set and what lies around it. On stockassessment.org the set is in data/, and its configuration in conf/.
 *
 * @param root the folder that holds all of it
 * @param data the set's folder or index
 * @param isOneOfSeveral whether the configuration was taken from several, by its usual name
 */
record AssessmentFolder(Path root, Path data, LowestoftSet set, Optional<Path> configuration, boolean isOneOfSeveral) {
    private static final String USUAL_NAME = "model.cfg";
    private static final String DATA = "data";
    private static final String CONF = "conf";

    /** Nothing if the source leads to no Lowestoft set. */
    static Optional<AssessmentFolder> of(Path source) {
        if (!Files.isDirectory(source) && hasEnding(source)) {
            return Optional.of(configuredBy(source));
        }
        boolean oneOfASet = !Files.isDirectory(source)
                && LowestoftFile.of(InputFile.read(source))
                        .filter(file -> file.kind() != LowestoftFile.Kind.INDEX)
                        .isPresent();
        Path data = oneOfASet ? source.resolveSibling("") : source;
        Optional<LowestoftSet> set = LowestoftSet.at(data);
        if (set.isPresent()) {
            Path folder = Files.isDirectory(data) ? data : data.resolveSibling("");
            boolean above = isNamed(folder, DATA)
                    && configurationsIn(folder).isEmpty()
                    && !configurationsIn(parentOf(folder)).isEmpty();
            return Optional.of(chosen(above ? parentOf(folder) : folder, data, set.get()));
        }
        if (!Files.isDirectory(source) || configurationsIn(source).isEmpty()) {
            return Optional.empty();
        }
        Path root = isNamed(source, CONF) ? parentOf(source) : source;
        return setsUnder(root).findFirst().map(found -> chosen(root, found.data(), found.set()));
    }

    private record Located(Path data, LowestoftSet set) {}

    private static AssessmentFolder configuredBy(Path file) {
        Path folder = InputFile.read(file).path().resolveSibling("");
        if (!SamConfiguration.isOne(file)) {
            throw Place.of(file.toString())
                    .fault(Message.of(
                            "error-not-a-sam-configuration",
                            "this has no line such as $minAge: give a configuration that SAM's saveConf wrote"));
        }
        return Stream.concat(Stream.of(folder), isNamed(folder, CONF) ? Stream.of(parentOf(folder)) : Stream.empty())
                .flatMap(root -> setsUnder(root)
                        .map(found -> new AssessmentFolder(root, found.data(), found.set(), Optional.of(file), false)))
                .findFirst()
                .orElseThrow(() -> Place.of(file.toString())
                        .fault(Message.of(
                                "error-configuration-without-set",
                                "no Lowestoft files were found for this configuration: put it beside them")));
    }

    private static Stream<Located> setsUnder(Path root) {
        return Stream.of(root, root.resolve(DATA))
                .filter(Files::isDirectory)
                .flatMap(folder -> LowestoftSet.at(folder).map(set -> new Located(folder, set)).stream());
    }

    private static AssessmentFolder chosen(Path root, Path data, LowestoftSet set) {
        List<Path> all = configurationsIn(root);
        List<Path> preferred = all.size() < 2
                ? all
                : all.stream().filter(AssessmentFolder::isUsualName).toList();
        if (all.size() > 1 && preferred.size() != 1) {
            throw Place.of(root.resolve(".").normalize().toAbsolutePath().toString())
                    .fault(Message.of(
                                    "error-several-configurations",
                                    "there are several configurations of SAM ({files,all}): name the one that is meant, as in stockscope init {example}")
                            .with(
                                    "files",
                                    all.stream().map(file -> nameIn(root, file)).toList())
                            .with("example", Draft.argument(all.get(0).toString())));
        }
        return new AssessmentFolder(root, data, set, preferred.stream().findFirst(), all.size() > 1);
    }

    private static List<Path> configurationsIn(Path root) {
        return filesUnder(root).filter(AssessmentFolder::isConfiguration).toList();
    }

    private static Stream<Path> filesUnder(Path root) {
        return Stream.of(root, root.resolve(CONF), root.resolve(DATA))
                .filter(folder -> Files.isDirectory(folder) && Files.isReadable(folder))
                .flatMap(folder -> InputFile.filesIn(folder, Integer.MAX_VALUE).stream());
    }

    List<Path> files() {
        return filesUnder(root).toList();
    }

    /** A file's path from the root. */
    String nameOf(Path file) {
        return nameIn(root, file);
    }

    private static String nameIn(Path root, Path file) {
        return whole(root).relativize(whole(file)).toString().replace('\\', '/');
    }

    static boolean isConfiguration(Path file) {
        return hasEnding(file) && SamConfiguration.isOne(file);
    }

    static boolean hasEnding(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".cfg");
    }

    static boolean isUsualName(Path file) {
        return isNamed(file, USUAL_NAME);
    }

    private static boolean isNamed(Path path, String name) {
        return String.valueOf(whole(path).getFileName()).equalsIgnoreCase(name);
    }

    private static Path parentOf(Path folder) {
        return folder.resolve("..").normalize();
    }

    private static Path whole(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
