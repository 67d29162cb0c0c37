package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.data.Observations;
import org.stockscope.engine.Outcome;
import org.stockscope.io.internal.output.FileNames;

/** From files to a fit with {@code init} and {@code run} alone. */
class InitTest {
    @TempDir
    Path folder;

    private Outcome initAndRun(Path source) {
        Path file = folder.resolve("new/stock.yaml");
        Cli init = Cli.run("init", source.toString(), "--out", file.toString());
        assertThat(init.exit()).as(init.err()).isZero();
        assertThat(init.out()).contains("Guessed:");
        return Stocks.CATALOG.read(file).run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lowestoft", "thiof"})
    void aFrenchDraftHasFrenchCommentsAndRunsToTheSameNumbers(String example) throws IOException {
        String source = Stocks.ROOT.resolve("examples").resolve(example).toString();
        Path english = folder.resolve("en.yaml");
        Path french = folder.resolve("fr.yaml");
        assertThat(Cli.run("init", source, "--out", english.toString()).exit()).isZero();
        Cli init = Cli.run("init", source, "--out", french.toString(), "--language", "fr");

        assertThat(init.exit()).as(init.err()).isZero();
        assertThat(init.out()).contains("Hypothèse").doesNotContain("Guessed");
        assertThat(Files.readString(french))
                .startsWith("# Écrit par stockscope init.")
                .containsPattern("\nname: .* # le titre du rapport\nlanguage: fr ")
                .contains("# GUESS: ", "Pour obtenir un avis")
                .doesNotContainPattern("(?m)^(?!# Not used: ).*\\bthe\\b");
        assertThat(Files.readString(english)).doesNotContain("language:");

        Stocks.CATALOG.read(english).run().writeTo(folder.resolve("en"), Set.of());
        Stocks.CATALOG.read(french).run().writeTo(folder.resolve("fr"), Set.of());
        try (Stream<Path> files = Files.list(folder.resolve("en"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".csv")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(folder.resolve("fr").resolve(file.getFileName()))
                            .hasSameBinaryContentAs(file));
        }
    }

    @Test
    void anUnknownLanguageIsRefusedBeforeAnythingIsWritten() {
        Path file = folder.resolve("stock.yaml");
        Cli init = Cli.run(
                "init", Stocks.ROOT.resolve("examples/thiof").toString(), "--out", file.toString(), "--language", "xx");

        assertThat(init.err()).contains("there is no language 'xx'");
        assertThat(file).doesNotExist();
    }

    static List<String> stocks() {
        return Sweep.first(
                1, List.of("north-sea-cod", "north-sea-herring", "blue-whiting", "northeast-arctic-haddock"));
    }

    @ParameterizedTest
    @MethodSource("stocks")
    void aLowestoftFolderGivesTheSsbOfItsExperiment(String stock) {
        double[] expected = Stocks.total(
                Stocks.CATALOG.read(Stocks.shared(stock).resolve("stock.yaml")).run(), "smoother", "ssb");
        double[] found = Stocks.total(initAndRun(Stocks.shared(stock).resolve("lowestoft")), "smoother", "ssb");
        assertThat(found).hasSameSizeAs(expected);
        IntStream.range(0, found.length)
                .forEach(k -> assertThat(found[k]).isCloseTo(expected[k], withinPercentage(0.01)));
    }

    static List<String> otherSets() {
        return Sweep.first(
                1,
                List.of(
                        "lowestoft-samples/saithe-north-sea",
                        "lowestoft-samples/haddock-north-sea/hadividx.dat",
                        "north-sea-cod"));
    }

    @ParameterizedTest
    @MethodSource("otherSets")
    void otherSetsReachAFitThatRunsAgainFromItsResults(String source) {
        Outcome outcome = initAndRun(Stocks.shared(source.replaceFirst("/hadividx.dat", ""))
                .resolve(source.endsWith(".dat") ? "hadividx.dat" : ""));
        assertThat(outcome.isOk()).isTrue();
        outcome.writeTo(folder.resolve("results"), Set.of());
        assertThat(Stocks.total(
                        Stocks.CATALOG
                                .read(folder.resolve("results/experiment.yaml"))
                                .run(),
                        "smoother",
                        "ssb"))
                .containsExactly(Stocks.total(outcome, "smoother", "ssb"));
    }

    @Test
    void aFrenchWorkbookGivesTheFitOfItsTables() throws IOException {
        SurveyedStock stock = new SurveyedStock(5, 30, 5);
        Outcome expected =
                stock.run(folder, "model.natural_mortality=0.2", "data.surveys=[{file: spring.csv, timing: 0.125}]");
        Path file = folder.resolve("thiof été.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            Worksheet biology = book.newWorksheet("Biologie");
            List.of("Âge", "Poids", "Maturité").forEach(name -> biology.value(0, "ÂPM".indexOf(name.charAt(0)), name));
            for (int age = 0; age < 5; age++) {
                biology.value(1 + age, 0, age + 1);
                biology.value(1 + age, 1, 0.5 * (age + 1));
                biology.value(1 + age, 2, Math.min(1, age / 3.0));
            }
            book.newWorksheet("Lisez-moi").value(0, 0, "Données de l'institut");
            Map.of("Captures par âge", stock.catches, "Campagne T1", stock.spring)
                    .forEach((name, table) -> {
                        Worksheet sheet = book.newWorksheet(name);
                        sheet.value(0, 0, "Thiof, en milliers");
                        sheet.value(2, 1, "Année");
                        for (int age = 0; age < table[0].length; age++) {
                            sheet.value(2, 2 + age, (age + 1) + " ans");
                            for (int y = 0; y < table.length; y++) {
                                sheet.value(3 + y, 1, SurveyedStock.FIRST_YEAR + y);
                                sheet.value(3 + y, 2 + age, table[y][age]);
                            }
                        }
                    });
        }
        assertThat(Stocks.total(initAndRun(file), "smoother", "ssb"))
                .containsExactly(Stocks.total(expected, "smoother", "ssb"), within(1e-6));
        assertThat(folder.resolve("new/stock.yaml"))
                .content(StandardCharsets.UTF_8)
                .containsPattern("natural_mortality: 0.2 +# GUESS");
    }

    @Test
    void nothingIsOverwrittenAndTooLittleIsSaidSo() throws IOException {
        Path mine = Files.writeString(folder.resolve("mine.yaml"), "mine");
        assertThat(Cli.run("init", Stocks.ROOT.resolve("examples/trachurus").toString(), "--out", mine.toString())
                        .err())
                .contains("exists and differs");
        assertThat(mine).hasContent("mine");
        assertThat(Cli.run(
                                "init",
                                Stocks.ROOT
                                        .resolve("examples/trachurus/catch.csv")
                                        .toString(),
                                "--out",
                                folder.resolve("a.yaml").toString())
                        .err())
                .contains("a total catch alone");
    }

    /** The samples' README lists each file's and survey's first value, last value and sum, from other readers. */
    @Tag("slow")
    @Test
    void everySampleConvertsToTheValuesOfItsReadme() throws IOException {
        Path samples = Stocks.shared("lowestoft-samples");
        String set = "";
        String file = "";
        int checked = 0;
        for (String line : Files.readAllLines(samples.resolve("README.md"))) {
            Matcher heading = Pattern.compile("## `(.*?)/`.*").matcher(line);
            set = heading.matches() ? heading.group(1) : set;
            List<String> cells = Arrays.stream(line.split("\\|", -1))
                    .skip(1)
                    .map(String::strip)
                    .toList();
            List<String> named = Pattern.compile("`([\\w-]+\\.(?:txt|dat))`")
                    .matcher(cells.isEmpty() ? line : cells.get(0))
                    .results()
                    .map(name -> name.group(1))
                    .toList();
            file = named.isEmpty() ? file : named.get(named.size() - 1);
            int at = cells.size() > 6 ? 4 : 1;
            if (set.isEmpty() || cells.size() < 5 || !cells.get(at).matches("[\\d.]+")) {
                continue;
            }
            String survey = cells.get(0).replaceAll("`.*`,? ?", "");
            for (String each : named.isEmpty() ? List.of(file) : named) {
                Path out = folder.resolve("out" + checked++);
                assertThat(Cli.run("convert", samples.resolve(set).resolve(each).toString(), "--out", out.toString())
                                .exit())
                        .isZero();
                double[] values = Stocks.table(
                                survey.isEmpty()
                                        ? out.toFile().listFiles()[0].toPath()
                                        : out.resolve("survey_" + FileNames.safe(survey) + ".csv"))
                        .values()
                        .toArray();
                double[] found = {
                    values[0],
                    values[values.length - 1],
                    Arrays.stream(values).filter(Double::isFinite).sum()
                };
                IntStream.range(0, 3)
                        .forEach(i -> assertThat(found[i])
                                .as(line)
                                .isCloseTo(
                                        Double.parseDouble(cells.get(at + i).replace(" each", "")),
                                        withinPercentage(1e-4)));
            }
        }
        assertThat(checked).isEqualTo(43);
        assertThat(Cli.run(
                                "convert",
                                samples.resolve("single-files/wos-canum.txt").toString(),
                                "--out",
                                folder.toString())
                        .err())
                .contains("61 years", "48 rows");
    }

    @Tag("slow")
    @Test
    void singleFilesAndFoldingGiveTheReadmesFigures() throws IOException {
        Path samples = Stocks.shared("lowestoft-samples");
        Path herring = samples.resolve("herring-west-of-ireland");
        Outcome published = Stocks.CATALOG.parse("""
                model: {type: age-structured, fishing_mortality: %s/f.txt}
                data: {lowestoft: %1$s}
                reference: %1$s/n.txt
                observers: [unknown-input]
                """.formatted(herring)).run();
        published.writeTo(folder);
        assertThat(folder.resolve("figures/ssb.svg")).content().containsPattern("reference goes from [^.]* to 34,530");
        Observations haddock = Stocks.CATALOG
                .parse("{model: {type: age-structured, ages: [0, 8]}, data: {lowestoft: %s}, observers: [smoother]}"
                        .formatted(samples.resolve("haddock-north-sea")))
                .run()
                .observations();
        assertThat(Stocks.inYear(haddock.catchAtAge().orElseThrow(), 2011)[8]).isEqualTo(402);
    }
}
