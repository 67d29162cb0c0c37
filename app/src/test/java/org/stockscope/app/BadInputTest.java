package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {
    private static final Map<String, String> GOOD = Map.of(
            "stock.yaml", """
            model:
              type: age-structured
              natural_mortality: m.csv
              catchability: [0.3, 0.4, 0.4]
            effort: effort.csv
            data:
              catch: catch.csv
            observers:
              - type: unknown-input
            """,
            "m.csv",
                    "year,1,2,3+\n2001,0.2,0.2,0.2\n2002,0.3,0.2,0.2\n2003,0.2,0.2,0.2\n2004,0.2,0.2,0.2\n2005,0.2,0.2,0.2\n",
            "effort.csv", "year,effort\n2001,5\n2002,6\n2003,7\n2004,5\n2005,5\n",
            "catch.csv", "year,catch\n2001,100\n2002,110\n2003,120\n2004,100\n2005,90\n");

    @TempDir
    Path folder;

    @TempDir
    static Path good;

    private static String earlier = "";

    @BeforeAll
    static void aGoodRun() throws IOException {
        for (Map.Entry<String, String> file : GOOD.entrySet()) {
            Files.writeString(good.resolve(file.getKey()), file.getValue());
        }
        assertThat(Cli.run("run", good.resolve("stock.yaml").toString(), "--no-report")
                        .exit())
                .isZero();
        earlier = Files.readString(good.resolve("stock-results/estimates.csv"));
    }

    @BeforeEach
    void copyItsInputsAndResults() throws IOException {
        try (Stream<Path> files = Files.walk(good)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(good.relativize(file)));
            }
        }
    }

    private Cli run(String... options) {
        return Cli.run(Stream.concat(
                        Stream.of("run", folder.resolve("stock.yaml").toString(), "--no-report"), Stream.of(options))
                .toArray(String[]::new));
    }

    private String estimates() throws IOException {
        return Files.readString(folder.resolve("stock-results/estimates.csv"));
    }

    private void change(String file, String from, String to) throws IOException {
        String text = Files.readString(folder.resolve(file));
        assertThat(text).contains(from.translateEscapes());
        Files.writeString(
                folder.resolve(file), text.replace(from.translateEscapes(), to == null ? "" : to.translateEscapes()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            stock.yaml | natural_mortality | natural_mortalty | stock.yaml:3:3 | Did you mean 'natural_mortality'?
            stock.yaml | observers | obsevers | stock.yaml:8:1 | Did you mean 'observers'?
            stock.yaml | unknown-input | unknown-imput | stock.yaml:9:11 | Did you mean 'unknown-input'?
            stock.yaml | data: | effort: 3\\ndata: | stock.yaml:6:1 | repeated (first on line 5): keep only one
            stock.yaml | 0.3, 0.4, 0.4 | 0.3, 0.4 | stock.yaml:4:17 | give one for each of the 3 classes
            stock.yaml | 0.3, 0.4, 0.4 | 0,3, 0,4, 0,4 | stock.yaml:4:18 | decimal points, not commas
            stock.yaml | 0.3, 0.4, 0.4 | 0.3, -0.4, 0.4 | stock.yaml:4:23 | must be at least 0, not -0.4
            stock.yaml | 0.3, 0.4, 0.4 | 0.3, .nan, 0.4 | stock.yaml:4:23 | must be a number
            stock.yaml | 0.3, 0.4, 0.4 | 0, 0.4, 0.4 | stock.yaml:9: | is never caught
            stock.yaml | catch.csv | cath.csv | stock.yaml:7:10 | correct the name
            stock.yaml | catch.csv | m.csv | m.csv | catch_at_age
            stock.yaml | effort.csv | 0 | stock.yaml:5:9 | is never caught
            stock.yaml | effort.csv | 2003 - t | stock.yaml:5:9 | at t = 2004, effort must be at least 0
            stock.yaml | effort.csv | 3 + sin(k) | stock.yaml:5:17 | k has no value
            stock.yaml | effort: effort.csv | | stock.yaml:4:17 | add effort:
            stock.yaml | unknown-input | unknown-input\\n    gain: [1, 2] | stock.yaml:10:11 | one for each of the 3 classes
            stock.yaml | unknown-input | unknown-input\\n    initial_state: [1] | stock.yaml:10:20 | one for each of the 3 classes
            stock.yaml | unknown-input | open-loop | stock.yaml:9: | needs a recruitment law
            stock.yaml | unknown-input | first-class | stock.yaml:9: | first_class_catch
            stock.yaml | catchability | fishing_mortality: 1\\n  catchability | stock.yaml:4:22 | keep only one of
            stock.yaml | catchability | fbar: [2, 4]\\n  catchability | stock.yaml:4:9 | must lie within the classes
            stock.yaml | catch.csv | catch.csv\\n  catch_unit: biomass | stock.yaml:8:15 | catch_weight
            stock.yaml | `  catchability` | \\tcatchability | stock.yaml:4:1 | spaces, not tabs
            stock.yaml | effort.csv | &a [*a] | stock.yaml:5: | no alias refer to itself
            m.csv | 2002,0.3 | 2002,-0.3 | m.csv:3 | must be at least 0, not -0.3
            m.csv | 2002,0.3,0.2,0.2\\n | | m.csv:3 | the years jump from 2001 to 2003
            m.csv | 2001,0.2,0.2,0.2\\n | | m.csv:2 | the table starts in 2002
            m.csv | 3+ | 4 | stock.yaml:2: | add the ages between
            m.csv | 3+ | SOP | m.csv | 'SOP' is not an age
            stock.yaml | m.csv | 0,2 | stock.yaml:3:22 | a decimal point, not '0,2'
            stock.yaml | m.csv | {estimate: 0,3} | stock.yaml:3:33 | decimal points, not commas
            stock.yaml | catch.csv | book.xlsx #catch | stock.yaml:7 | reads #catch as a comment
            stock.yaml | catch.csv | C:\\\\data\\\\catch.csv | stock.yaml:7:10 | a Windows path
            stock.yaml | catch.csv | "data\\\\table.csv" | stock.yaml:7 | a Windows path
            stock.yaml | catch: catch.csv | catch_at_age: effort.csv | effort.csv | give 'effort' as effort, at the top level
            effort.csv | 2003,7\\n | | effort.csv:4 | add a row for each year
            effort.csv | 2005,5\\n | | effort.csv:5 | the table ends in 2004
            effort.csv | 2003,7 | 2003, | effort.csv:4 | fill in the cell
            catch.csv | 2003,120 | 2003,-120 | catch.csv:4 | cannot be negative
            catch.csv | 2003,120 | 2002,120 | catch.csv:4 | keep only one
            catch.csv | 2003,120 | 203,120 | catch.csv:4 | correct the year
            """)
    void isRefusedWithPlaceAndRemedy(String file, String from, String to, String place, String remedy)
            throws IOException {
        change(file, from, to);
        Cli cli = run();
        assertThat(cli.exit()).as(cli.err()).isEqualTo(2);
        assertThat(cli.err()).contains(place, remedy).doesNotContain("Exception", "org.stockscope");
        assertThat(estimates()).isEqualTo(earlier);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            effort.csv | 2003,7 | 2003,0 | At 2003 the catch is missing or the first class is not fished
            catch.csv | 2003,120 | 2003,NA | keeps its last estimate
            catch.csv | 2003,120\\n | | catch.csv has no row for 2003
            m.csv | 2005,0.2,0.2,0.2\\n | | m.csv lacks values for 2005
            catch.csv | year,catch | year,catch (tonnes) | is read as numbers of fish
            stock.yaml | catchability | maturity: [0, 50, 100]\\n  catchability | maturity reaches 100
            stock.yaml | catch.csv | catch.csv\\n  catch_at_age: m.csv | times the total catch
            m.csv | 2004,0.2 | 2004, | m.csv lacks values for 2004
            """)
    void isHandledAndSaidSo(String file, String from, String to, String warning) throws IOException {
        change(file, from, to);
        Cli cli = run();
        assertThat(cli.exit()).as(cli.err()).isZero();
        assertThat(cli.out()).contains(warning);
        assertThat(folder.resolve("stock-results/summary.json")).content().contains(warning);
        assertThat(estimates().lines().skip(1))
                .hasSize(15)
                .allMatch(row -> row.matches("unknown-input,200\\d,[123]\\+?,[0-9.E-]+,,,ok"));
    }

    @Test
    void mostlyMissingCatchesAreNotOk() throws IOException {
        change("catch.csv", "2002,110\n2003,120\n2004,100\n", "");
        assertThat(run().exit()).isEqualTo(3);
        assertThat(estimates().lines().skip(1)).isNotEmpty().allMatch(row -> row.endsWith(",unidentifiable"));
    }

    @Test
    void independentFaultsAreAllReportedAtOnce() {
        assertThat(run(
                                "--set",
                                "model.season_length=2",
                                "--set",
                                "model.maturity=-1",
                                "--set",
                                "observers.unknown-input.gian=[0]")
                        .err())
                .contains(
                        "--set model.season_length: season_length must be", "maturity must be", "Did you mean 'gain'?");
    }

    @Test
    void tablesAreJoinedByYearAndLabelNotByPosition() throws IOException {
        Files.writeString(
                folder.resolve("m.csv"),
                "year,3+,1,2\n2005,0.2,0.2,0.2\n2004,0.2,0.2,0.2\n2003,0.2,0.2,0.2\n2002,0.2,0.3,0.2\n2001,0.2,0.2,0.2\n2000,9,9,9\n");
        assertThat(run().exit()).isZero();
        assertThat(estimates()).isEqualTo(earlier);
    }

    @Test
    void resultsNeverLandOnAUsersFiles() throws IOException {
        Files.writeString(folder.resolve("totals.csv"), "mine");
        assertThat(run("--out", folder.toString()).err()).contains("totals.csv is in the way");
        assertThat(run("--out", folder.resolve("m.csv").toString()).exit()).isEqualTo(2);
        assertThat(folder.resolve("totals.csv")).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            simulate.until=10000001 | 10 million steps
            simulate.step=0.5 | whole years
            model.recruitment={type: formula, expression: x * x * x} | keep the stock finite
            model.recruitment=null | needs a recruitment law
            model.transition=[0.5] | one for each of the 2 classes
            observers.nobody.gain=[1] | no item 'nobody'
            effort | write KEY=VALUE
            """)
    void aBadSimulationIsRefused(String setting, String message) {
        Cli cli = Cli.run(
                "run",
                Stocks.exampleFile("three-stages").toString(),
                "--out",
                folder.resolve("new").toString(),
                "--set",
                setting);
        assertThat(cli.exit()).isEqualTo(2);
        assertThat(cli.err()).contains(message);
        assertThat(folder.resolve("new")).doesNotExist();
    }

    @Test
    void stagesInTwoOrdersAreRefusedUntilTheOrderIsStated() throws IOException {
        Files.writeString(
                folder.resolve("m.csv"),
                "year,young,middle,old\n2001,0.2,0.2,0.2\n2002,0.3,0.2,0.2\n2003,0.2,0.2,0.2\n");
        Files.writeString(folder.resolve("w.csv"), "year,old,young,middle\n2001,3,1,2\n");
        assertThat(run("--set", "model.stock_weight=w.csv").err()).contains("add classes: [...]");
        assertThat(run(
                                "--set",
                                "model.stock_weight=w.csv",
                                "--set",
                                "model.classes=[young, middle, old]",
                                "--set",
                                "model.fbar=[2, 3]")
                        .exit())
                .isZero();
        assertThat(estimates().replace("young", "1").replace("middle", "2").replace("old", "3+"))
                .isEqualTo(earlier);
    }

    @ParameterizedTest
    @ValueSource(strings = {"X3,X2,X1", "Age 3+,Age 2,Age 1", "3.0,2.0,1.0"})
    void agesAreKnownUnderTheirUsualHeaders(String header) throws IOException {
        Files.writeString(
                folder.resolve("m.csv"), "year," + header + "\n2001,0.2,0.2,0.2\n2002,0.2,0.2,0.3\n2003,0.2,0.2,0.2\n");
        assertThat(run().exit()).isZero();
        assertThat(estimates().lines().map(row -> row.split(",", -1)[3]))
                .isEqualTo(earlier.lines().map(row -> row.split(",", -1)[3]).toList());
    }

    @Test
    void droppedAgesDoNotPassUnnoticed() {
        Path file = Stocks.exampleFile("trachurus");
        assertThatThrownBy(() -> Stocks.CATALOG.read(file, "model.ages=[2, 7]"))
                .hasMessageContaining("the first class is 2");
        assertThat(Stocks.CATALOG
                        .read(file, "model.ages=[2, 7]", "data.first_class_catch=null")
                        .warnings())
                .anyMatch(warning -> warning.contains("must not include them"));
    }

    @Test
    void theOddListOutIsBlamed() {
        assertThatThrownBy(() -> Stocks.example("beverton-holt", "model.fecundity=[8, 10]"))
                .hasMessageStartingWith("--set model.fecundity: fecundity has 2 values")
                .hasMessageNotContaining("\n");
    }
}
