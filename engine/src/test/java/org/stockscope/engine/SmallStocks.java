package org.stockscope.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.spi.Message;

/** A folder of small simulated tables, from which a test reads its experiments as if they were real data. */
final class SmallStocks {
    static final Catalog CATALOG = Catalog.installed();

    static final String BIOLOGY = "type: age-structured, natural_mortality: 0.2";
    static final String FISHED = BIOLOGY + ", catchability: [0.3, 0.35, 0.4, 0.4]";
    static final String WEIGHTS = "stock_weight: [1, 2, 3, 4], maturity: [0, 0.5, 1, 1]";
    static final String LAW = "recruitment: {type: beverton-holt, alpha: 2, beta: 0.001}";
    static final String EFFORT = "effort: 1.5 + sin(t / 3) / 2\n";
    static final String ZONES = """
            model: {type: zones, growth: [0.7, 0.5], capacity: [10, 2.2], catchability: [0.25, 0], migration: [[0, 0.2], [0.1, 0]]}
            effort: 0.9
            """;

    /** A stock whose lengths can be simulated. */
    static final String MEASURED = """
            model: {type: age-structured, ages: [1, 12], natural_mortality: 0.3, catchability: [0.01, 0.1, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3],
                    stock_weight: [0.04, 0.13, 0.27, 0.43, 0.6, 0.76, 0.9, 1.03, 1.14, 1.23, 1.31, 1.45], fecundity: 1, recruitment: {type: constant, mean: 900}}
            effort: 1 + sin(t / 3) / 2
            """;

    static final String LIFE = "model: {type: life-history, linf: 50, m_over_k: 1.5, l50: 28, l95: 33}\n";

    private final Path folder;

    SmallStocks(Path folder) {
        this.folder = folder;
        Outcome aged = CATALOG.parse("model: {" + FISHED + ", " + WEIGHTS + ", " + LAW + "}\n" + EFFORT + """
                        simulate: {initial_state: [900, 500, 300, 200], start: 1, until: 24, recruitment_noise: 0.4, process_noise: 0.1,
                          catch_at_age: true, catch_noise: 0.1, surveys: [{timing: 0.2, noise: 0.2}]}
                        """)
                .run();
        Observations seen = aged.observations();
        TimeSeries caught = seen.catchAtAge().orElseThrow();
        TimeSeries survey = seen.surveys().get(0).index();
        write("catch_n", "1,2,3,4", 24, caught::row);
        write("closed_n", "1,2,3,4", 24, k -> k == 9 ? new double[4] : caught.row(k));
        write("survey", "1,2,3,4", 24, survey::row);
        write("truth", "1,2,3,4", 24, aged.truth().orElseThrow()::row);
        write("weights", "1,2,3,4", 24, k -> new double[] {0.2, 0.3, 0.1 + k / 50.0, 0.3});
        write("catch", "catch", 24, k -> new double[] {seen.at(k).totalCatch()});
        write("closed", "catch", 24, k -> new double[] {k == 9 ? 0 : seen.at(k).totalCatch()});
        write("first", "catch", 24, k -> new double[] {caught.get(k, 0) * 1.1});
        write("ssb", "index", 24, k -> new double[] {survey.get(k, 1) + 3 * survey.get(k, 2) + 4 * survey.get(k, 3)});

        Observations biomass = CATALOG.parse("""
                        model: {type: surplus-production, growth: 0.5, capacity: 1000, catchability: 0.1}
                        effort: 2.5 + 2 * sin(t / 4)
                        simulate: {initial_state: 900, start: 1, until: 30, process_noise: 0.05, catch_noise: 0.05}
                        """).run().observations();
        write("yield", "catch", 30, k -> new double[] {biomass.at(k).totalCatch()});
        write("cpue", "cpue", 30, k ->
                new double[] {biomass.at(k).totalCatch() / biomass.at(k).effort() * (1 + Math.sin(k * k) / 10)});

        write("errors", "cv", 30, k -> new double[] {0.1 + k % 3 / 10.0});
        write("discards", "discards", 30, k -> new double[] {biomass.at(k).totalCatch() * (0.1 + k / 200.0)});
        Series lengths = CATALOG.parse(MEASURED
                        + "simulate: {initial_state: 300, start: 1, until: 30, lengths: {linf: 50, k: 0.2, width: 2}}")
                .run()
                .observations()
                .series(Series.Kind.LENGTHS)
                .get(0);
        write(
                "lengths",
                String.join(",", lengths.labels()),
                30,
                k -> k < 24 ? lengths.missing() : lengths.values().row(k));

        Observations zones = CATALOG.parse(
                        ZONES + "simulate: {initial_state: [3, 2], start: 1, until: 15, catch_noise: 0.01}")
                .run()
                .observations();
        write("zones", "catch", 15, k -> new double[] {zones.at(k).totalCatch()});
    }

    /** A table of the years from 1 on. */
    void write(String name, String header, int years, IntFunction<double[]> row) {
        file(
                name + ".csv",
                "year," + header + "\n"
                        + IntStream.range(0, years)
                                .mapToObj(k -> (k + 1)
                                        + Arrays.stream(row.apply(k))
                                                .mapToObj(value -> "," + (Double.isNaN(value) ? "" : value))
                                                .collect(Collectors.joining())
                                        + "\n")
                                .collect(Collectors.joining()));
    }

    Path file(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Experiment read(String yaml, String... settings) {
        return CATALOG.read(file("experiment.yaml", yaml), settings);
    }

    /** What reading found. */
    static List<Message> remarksOn(Experiment experiment) {
        return experiment.sweep().provenance().remarks().warnings();
    }

    /** That, and the warnings of every observer. */
    static List<Message> warningsOf(Experiment experiment, Outcome outcome) {
        return Stream.concat(
                        remarksOn(experiment).stream(),
                        outcome.observers().stream()
                                .flatMap(name -> outcome.result(name).verdict().warningMessages().stream()))
                .toList();
    }
}
