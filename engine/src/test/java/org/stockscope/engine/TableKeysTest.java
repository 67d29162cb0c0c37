package org.stockscope.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableKeysTest {
    @TempDir
    Path folder;

    private Experiment with(String data) throws IOException {
        return Catalog.installed()
                .read(Files.writeString(
                        folder.resolve("e.yaml"), "model: surplus-production\nobservers: [smoother]\ndata:\n" + data));
    }

    @Test
    void whereEncodingAndTheMergeKeyWorkAndAreKeptInTheResults() throws IOException {
        Files.writeString(
                folder.resolve("f.csv"),
                IntStream.range(0, 20)
                        .mapToObj(i -> (2000 + i) + ",улов," + (100 + 7 * (i % 5)) + "\n" + (2000 + i) + ",cpue,"
                                + (50 - i + i % 3) + "\n")
                        .collect(Collectors.joining("", "year,slot,data\n", "")),
                Charset.forName("windows-1251"));
        assertThatThrownBy(() -> with("  catch: {file: f.csv, encoding: windows-1251}"))
                .hasMessageContaining("where: {slot: улов}");

        Experiment experiment = with("""
                  catch: &table {file: f.csv, encoding: windows-1251, where: {slot: 'улов'}}
                  cpue: {<<: *table, where: {slot: cpue}}
                """);
        Launcher.onThreads(1).run(experiment, folder.resolve("first"), Set.of());
        Launcher.onThreads(1)
                .run(
                        Catalog.installed().read(folder.resolve("first/experiment.yaml")),
                        folder.resolve("again"),
                        Set.of());

        assertThat(folder.resolve("again/totals.csv")).hasSameBinaryContentAs(folder.resolve("first/totals.csv"));
    }

    @Test
    void aWarningNamesThePartOfALongTable() throws IOException {
        SmallStocks stocks = new SmallStocks(folder);
        stocks.file(
                "biology.csv",
                IntStream.rangeClosed(1, 24)
                        .mapToObj(year -> IntStream.rangeClosed(1, 4)
                                .mapToObj(age -> year + "," + age + ",m," + (year == 15 ? "" : 0.2) + "\n" + year + ","
                                        + age + ",stock.wt," + (year == 15 ? "" : age) + "\n")
                                .collect(Collectors.joining()))
                        .collect(Collectors.joining("", "year,age,slot,data\n", "")));

        Experiment experiment = stocks.read("""
                model:
                  type: age-structured
                  natural_mortality: {file: biology.csv, where: {slot: m}}
                  stock_weight: {file: biology.csv, where: {slot: stock.wt}}
                data: {catch_at_age: catch_n.csv}
                observers: [smoother]
                """);

        assertThat(experiment.warnings())
                .filteredOn(warning -> warning.contains("biology.csv lacks values for 15"))
                .satisfiesExactlyInAnyOrder(
                        warning -> assertThat(warning).endsWith("the rows where slot is m."),
                        warning -> assertThat(warning).endsWith("the rows where slot is stock.wt."));
    }
}
