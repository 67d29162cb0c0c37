package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockscope.data.Series;
import org.stockscope.engine.Experiment;

/** {@code init} finds lengths, standard errors and dates, and its experiment runs. */
class InitLittleDataTest {
    private static final String LENGTHS = "length,2019,2020\n"
            + IntStream.range(0, 12)
                    .mapToObj(i -> (22 + 4 * i) + ("," + Math.round(40 * (i + 0.3) * Math.exp(-i * i / 18.0))).repeat(2)
                            + "\n")
                    .collect(Collectors.joining());

    @TempDir
    Path folder;

    @Test
    void lengthsAloneGoToLbspr() throws IOException {
        Files.writeString(folder.resolve("sample.csv"), LENGTHS);

        assertThat(drafted())
                .contains("type: life-history", "lengths: sample.csv", "type: lbspr")
                .containsPattern("linf: [\\d.]+ +# GUESS");
        assertThat(experiment().run().isOk()).isTrue();
    }

    @Test
    void aShortIndexGoesToARule() throws IOException {
        write("data.csv", "year,catch,cpue", 6, k -> (2015 + k) + "," + (100 + k) + "," + (5 + k % 3));
        assertThat(drafted()).contains("type: indicators", "rule: rb");

        Files.writeString(folder.resolve("lengths.csv"), LENGTHS);
        assertThat(drafted()).contains("rule: rfb", "type: lbspr");
        assertThat(Stocks.verdict(experiment().run(), "indicators").figure("advice.catch"))
                .isPositive();
    }

    @Test
    void datesAndErrorsAreKept() throws IOException {
        write("catch.csv", "year,catch", 20, k -> (2001 + k) + "," + (100 + 30 * Math.sin(k)));
        write(
                "survey.csv",
                "date,index,se",
                20,
                k -> (2001 + k) + "-" + (10 + k % 3) + "-15," + (500 + 90 * k) + "," + (50 + 9 * k + k % 2));
        write(
                "cpue.csv",
                "time,cpue,cv",
                20,
                k -> (2001.2 + k + k % 4 / 7.0) + "," + (3 + Math.cos(k)) + "," + (0.1 + k % 2 / 10.0));

        assertThat(drafted())
                .contains("dated: true")
                .containsPattern("relative_sd:.*\n +cpue: .*column: cv")
                .containsPattern("relative_se:.*\n +index: .*column: se");
        List<Series> indices = experiment().run().observations().indices();
        assertThat(indices.get(0).timingAt(2003)).isCloseTo(0.2 + 2 / 7.0, within(0.011));
        assertThat(indices.get(1).timingAt(2002)).isCloseTo(318.5 / 365, within(0.011));
        assertThat(indices.get(0).weights().orElseThrow().column(0))
                .startsWith(new double[] {2.25, 0.5625}, within(1e-9));
    }

    @Test
    void aLongTableMayHoldASingleIndex() throws IOException {
        write("catch.csv", "time,catch", 20, k -> (2001 + k) + "," + (100 + 30 * Math.sin(k)));
        write("indices.csv", "index,time,value", 20, k -> "spring," + (2001 + k) + "," + (3 + Math.cos(k)));

        assertThat(drafted()).contains("where: {index: spring}");
    }

    private void write(String name, String header, int rows, IntFunction<String> row) throws IOException {
        Files.writeString(
                folder.resolve(name),
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    private String drafted() throws IOException {
        Files.deleteIfExists(folder.resolve("e.yaml"));
        Cli done = Cli.run(
                "init", folder.toString(), "--out", folder.resolve("e.yaml").toString());
        assertThat(done.exit()).as(done.err()).isZero();
        return Files.readString(folder.resolve("e.yaml"));
    }

    private Experiment experiment() {
        return Stocks.CATALOG.read(folder.resolve("e.yaml"));
    }
}
