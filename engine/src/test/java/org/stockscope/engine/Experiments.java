package org.stockscope.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.stockscope.spi.Plugin;

/** The experiments that the engine's tests share. */
final class Experiments {
    /** A small stock with a catch at age and a survey, which the smoother fits in a few milliseconds. */
    static final String SURVEYED = """
            model: {type: age-structured, natural_mortality: 0.2, catchability: [0.1, 0.3, 0.4], stock_weight: [1, 2, 3], maturity: [0, 1, 1],
                    recruitment: {type: beverton-holt, beta: 0.001}}
            effort: 1.5 + sin(t / 3)
            simulate: {initial_state: [900, 500, 300], until: 24, recruitment_noise: 0.4, process_noise: 0.1, catch_at_age: true,
                       catch_noise: 0.15, surveys: [{name: spring, timing: 0.2, noise: 0.2}]}
            observers: [smoother]
            """;

    private Experiments() {}

    /** The built-in plugins and some more. */
    static Catalog with(List<Class<? extends Record>> types) {
        Plugin more = () -> types;
        return Catalog.of(Stream.concat(Stream.of(more), Catalog.pluginsOf(Experiments.class.getClassLoader()).stream())
                .toList());
    }

    static String oneLine(Path file) throws IOException {
        return Files.readString(file).replaceAll("\\s+", " ");
    }
}
