package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stockscope.engine.Outcome;

/** An assessor's folder among the shared data, with what the assessor's script adds to it. */
record OfficialStock(String name) {
    static final List<String> SUPPORTED = List.of(
            "whg.27.47d",
            "two-fleets",
            "ple.27.7a",
            "pok.27.1-2",
            "tur.27.4",
            "pok.27.3a46",
            "her.27.1-24a514a",
            "her.27.20-24",
            "ple.27.420",
            "had.27.1-2",
            "cod-scaled");

    Path folder() {
        return Stocks.shared("official").resolve(name);
    }

    /** Writes the experiment with {@code init}, and runs it. */
    Outcome run(Path scratch, String... settings) throws IOException {
        return run(folder(), scratch, settings);
    }

    /** The same from a changed copy of the folder. */
    Outcome run(Path source, Path scratch, String... settings) throws IOException {
        Path file = scratch.resolve("stock.yaml");
        Cli init = Cli.run("init", source.toString(), "--out", file.toString());
        assertThat(init.exit()).as(init.err()).isZero();
        Files.writeString(
                file,
                Files.readString(file).replaceAll("(?m)^( *)# (observation_weights:|  .*weights_.*\\.csv)", "$1$2"));
        List<String> all = new ArrayList<>(List.of(settings));
        if (name.equals("her.27.20-24")) {
            all.add("model.recruitment.maximum=" + Math.exp(17.7825));
            all.add("model.recruitment.breakpoint=" + Math.exp(12.65671));
        }
        return Stocks.CATALOG.read(file, all.toArray(String[]::new)).run();
    }

    Path copyTo(Path scratch) throws IOException {
        Path copy = Files.createDirectory(scratch.resolve(name));
        try (Stream<Path> files = Files.list(folder())) {
            for (Path file : files.toList()) {
                Files.write(copy.resolve(file.getFileName()), Files.readAllBytes(file));
            }
        }
        return copy;
    }

    double samsLogLikelihood() throws IOException {
        if (name.equals("cod-scaled")) {
            return -145.5167;
        }
        return -Double.parseDouble(Pattern.compile("\"nll\": ([-\\d.]+)")
                .matcher(Files.readString(folder().resolve("sam_fit.json")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }

    /** The year, the estimate and its two limits, year by year. */
    List<double[]> sams(String quantity) throws IOException {
        return Files.readAllLines(folder().resolve("sam_totals.csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[1].equals(quantity))
                .map(cells -> Stream.of(cells[0], cells[2], cells[3], cells[4])
                        .mapToDouble(cell -> cell.matches("NA|NaN") ? Double.NaN : Double.parseDouble(cell))
                        .toArray())
                .toList();
    }
}
