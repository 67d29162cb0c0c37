package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockscope.data.Observations;
import org.stockscope.data.Survey;
import org.stockscope.engine.Outcome;

/** {@code init} on files as their users keep them. */
class InitAsFoundTest {
    private static final Path FAULTS = Path.of("src/test/resources/faults");

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("stock.yaml");
    }

    private Cli init(Path source, String... options) {
        return Cli.run(
                Stream.concat(Stream.of("init", source.toString(), "--out", file().toString()), Stream.of(options))
                        .toArray(String[]::new));
    }

    private String succeeding(Path source, String... options) {
        Cli init = init(source, options);
        assertThat(init.exit()).as(init.err()).isZero();
        return init.out();
    }

    private Outcome run(String... settings) {
        return Stocks.CATALOG.read(file(), settings).run();
    }

    private static double first(Survey survey) {
        return survey.index().row(0)[0];
    }

    @Test
    void aCpueTableMayHaveAColumnForEachFleet() {
        succeeding(FAULTS.resolve("init-cpue-by-fleet/data"));
        assertThat(file()).content().contains("type: surplus-production");
        assertThat(run().observations().surveys()).extracting(Survey::name).containsExactly("NORTH_LL", "SOUTH_GN");
    }

    @Test
    void tafsNamesAreKnown() {
        assertThat(succeeding(FAULTS.resolve("init-taf-names/data")))
                .contains(
                        "catage.csv as catch_at_age",
                        "natmort.csv as natural_mortality",
                        "wstock.csv as stock_weight",
                        "wcatch.csv as catch_weight")
                .doesNotContain("Not used");
    }

    @Test
    void aColumnOfTextIsPassedOver() {
        assertThat(succeeding(FAULTS.resolve("init-text-column/summary.csv")))
                .contains("Not used: summary.csv (Stock, FAges)");
        Observations data = run().observations();
        assertThat(data.at(0).totalCatch()).isEqualTo(48.8);
        assertThat(first(data.surveys().get(0))).isEqualTo(1.96);
    }

    /** The stock was simulated with this M and these weights, and had a biomass of 1980 in its last year. */
    @Test
    void aRowsNameTakenAsAnAgeIsAGuessWhoseRemedyWorks() throws IOException {
        assertThat(succeeding(FAULTS.resolve("index-row-name-as-age/data")))
                .contains("taken as age 1", "add measures: biomass");
        assertThat(file()).content().containsPattern("# GUESS.*taken as age 1");
        Files.writeString(file(), Files.readString(file()).replace("timing: 0.5}", "timing: 0, measures: biomass}"));
        double[] biomass = Stocks.total(
                run("model.natural_mortality=0.3", "model.stock_weight=[0.2, 0.5, 1, 1.6, 2.5]"),
                "smoother",
                "biomass");
        assertThat(biomass[19]).isCloseTo(1980, withinPercentage(1));
    }

    @Test
    void aLongTableIsSplitByItsSlot() {
        assertThat(succeeding(FAULTS.resolve("long-table-extra-key/stock.csv")))
                .contains("slot catch.n as catch_at_age", "slot catch.wt as catch_weight");
        assertThat(Stocks.cells(run().observations().catchAtAge().orElseThrow()))
                .hasSize(6 * 3)
                .startsWith(74.3, 121.5, 89.0);
    }

    @Test
    void whereChoosesAStockWhoseFleetsAreAddedUpBesideTheExperiment() throws IOException {
        Path data = Files.writeString(folder.resolve("data.csv"), """
                stock,fleet,year,catch,cpue
                cod,A,2001,1,5
                cod,A,2002,2,4
                sole,A,2001,10,3
                sole,A,2002,20,2
                sole,B,2001,5,7
                sole,B,2002,6,6
                """);
        assertThat(succeeding(data, "--where", "stock=sole")).contains("stock-catch.csv.", "(stock cod)");
        assertThat(Stocks.table(folder.resolve("stock-catch.csv")).values()).containsExactly(15.0, 26.0);
    }

    static List<String> stocks() {
        return Sweep.first(
                1,
                List.of(
                        "sole-7hk",
                        "thiof",
                        "bigeye-tuna",
                        "blue-marlin",
                        "cod-6a",
                        "cod-north-sea",
                        "sole-7fg",
                        "southern-hake",
                        "swordfish",
                        "whiting-6a"));
    }

    /** Beside each folder lie the catch and the indices that were given to SPiCT. */
    @ParameterizedTest
    @MethodSource("stocks")
    @Tag("slow")
    void theCatchAndTheIndicesAreThoseThatWereAssessed(String stock) throws IOException {
        Path shared = Stocks.shared("data-limited").resolve(stock);
        String said = succeeding(shared.resolve("as-found")).replace('.', '_');
        Observations data = run().observations();
        for (String[] row : rows(shared.resolve("catch.csv"))) {
            assertThat(data.at(data.times().indexOf(Double.parseDouble(row[0]))).totalCatch())
                    .isCloseTo(Double.parseDouble(row[1]), withinPercentage(1e-6));
        }
        List<Map<Integer, Float>> found = data.surveys().stream()
                .map(survey -> IntStream.range(0, data.times().size())
                        .filter(k -> survey.index().row(k)[0] > 0)
                        .boxed()
                        .collect(Collectors.toMap(k -> (int) data.times().at(k), k ->
                                (float) survey.index().row(k)[0])))
                .toList();
        Map<String, Map<Integer, Float>> assessed = new TreeMap<>();
        rows(shared.resolve("indices.csv"))
                .forEach(row -> assessed.computeIfAbsent(row[0], name -> new TreeMap<>())
                        .put((int) Double.parseDouble(row[1]), Float.parseFloat(row[2])));
        assertThat(found).containsAll(assessed.values());
        assertThat(said).contains(assessed.keySet());
        // The assessors left out one of the swordfish's fleets, and a survey and two second versions of the hake's.
        assertThat(found)
                .hasSize(assessed.size()
                        + Map.of("swordfish", 1, "southern-hake", 3).getOrDefault(stock, 0));
        assertThat(Cli.run(
                                "run",
                                file().toString(),
                                "--out",
                                folder.resolve("results").toString())
                        .exit())
                .isIn(0, 3);
    }

    @Test
    @Tag("slow")
    void theHakesOverlappingFilesAreAGuessAndTheAnchovetasSeasonsAreKept() throws IOException {
        Path shared = Stocks.shared("data-limited");
        assertThat(succeeding(shared.resolve("anchoveta/as-found"))).contains("indiceSSB.csv");
        assertThat(file()).content().contains("steps_per_year: 4");
        Files.delete(file());
        assertThat(succeeding(shared.resolve("southern-hake/as-found")))
                .contains("may repeat 'value' in Surveys.xlsx#PtGFS", "may repeat 'value' in Surveys.xlsx#SpGFS");
    }

    private static List<String[]> rows(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }
}
