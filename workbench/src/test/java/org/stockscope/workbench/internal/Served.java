package org.stockscope.workbench.internal;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.Catalog;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Observer;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Param;
import org.stockscope.spi.Plugin;
import org.stockscope.spi.Type;

/** A real workbench on a folder, with the repository's examples and a third party's observer. */
final class Served {
    static final Path EXAMPLES = Path.of("../examples").toAbsolutePath().normalize();

    @Type(name = "steady-guess", summary = "Takes every class to be of one size.")
    public record SteadyGuess(
            @Param(doc = "the size of each class", atLeast = 1, atMost = 50, orElse = "7")
            double level) implements Observer {
        @Override
        public Result estimate(Problem problem, Observations data) {
            return Result.of(
                    Estimates.of(TimeSeries.of(
                            data.times(),
                            problem.classes(),
                            k -> problem.classes().stream()
                                    .mapToDouble(label -> level)
                                    .toArray())),
                    Verdict.OK);
        }
    }

    private Served() {}

    static Workbench on(Path folder, int port) throws IOException {
        List<Plugin> plugins = new ArrayList<>(Catalog.pluginsOf(Served.class.getClassLoader()));
        plugins.add(() -> List.of(SteadyGuess.class));
        Workbench.Examples examples = new Workbench.Examples() {
            @Override
            public Map<String, String> titles() {
                return Stream.of(requireNonNull(EXAMPLES.toFile().list()))
                        .collect(Collectors.toMap(name -> name, name -> name, (one, other) -> one, TreeMap::new));
            }

            @Override
            public Path write(String name, Path target) throws IOException {
                return copy(name, target);
            }
        };
        return new Workbench(new Workbench.Settings(folder, port, plugins, examples, Optional.empty(), fault -> {
            throw new AssertionError(fault);
        }));
    }

    static Path copy(String example, Path target) throws IOException {
        Files.createDirectories(target);
        for (File file : requireNonNull(EXAMPLES.resolve(example).toFile().listFiles(File::isFile))) {
            Files.copy(file.toPath(), target.resolve(file.getName()));
        }
        return target.resolve(example + ".yaml");
    }
}
