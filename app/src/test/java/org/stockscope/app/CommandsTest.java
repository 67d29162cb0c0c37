package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    @TempDir
    Path folder;

    static Stream<String> examples() throws IOException {
        try (Stream<Path> folders = Files.list(Stocks.ROOT.resolve("examples"))) {
            return folders.map(path -> path.getFileName().toString()).sorted().toList().stream();
        }
    }

    static Stream<String> examplesToRun() throws IOException {
        return Sweep.of(examples(), Stream.of("effort-threshold", "thiof"));
    }

    private Path run(Path experiment, String out, String... options) {
        Path results = folder.resolve(out);
        Cli cli = Cli.run(
                Stream.concat(Stream.of("run", experiment.toString(), "--out", results.toString()), Stream.of(options))
                        .toArray(String[]::new));
        assertThat(cli.exit()).as(cli.err()).isZero();
        return results;
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("examplesToRun")
    void anExampleRunsAndRunsAgainFromItsResultsAlone(String name) throws IOException {
        int exit = name.matches(".*-unextended|compare-observers|effort-threshold") ? 3 : 0;
        assertThat(Cli.run("example").out()).contains(name);
        assertThat(Cli.run("example", name, "--dir", folder.toString()).exit()).isZero();
        assertThat(Cli.run("check", folder.resolve(name + ".yaml").toString()).exit())
                .isZero();
        assertThat(Cli.run("run", folder.resolve(name + ".yaml").toString(), "--threads", "2")
                        .exit())
                .isEqualTo(exit);

        Path first = Files.move(
                folder.resolve(name + "-results"),
                Files.createDirectory(folder.resolve("elsewhere")).resolve("moved"));
        Path again = folder.resolve("again");
        assertThat(Cli.run(
                                "run",
                                first.resolve("experiment.yaml").toString(),
                                "--out",
                                again.toString(),
                                "--no-report",
                                "--threads",
                                "1")
                        .exit())
                .isEqualTo(exit);
        for (String file : Files.exists(first.resolve("study.csv"))
                ? List.of("study.csv", "experiment.yaml")
                : List.of("estimates.csv", "totals.csv", "experiment.yaml")) {
            assertThat(again.resolve(file)).hasSameBinaryContentAs(first.resolve(file));
        }
    }

    @Test
    void resultFilesHaveTheirColumnsAndKeys() throws IOException {
        Path results = run(Stocks.exampleFile("depensatory"), "out");
        assertThat(Files.readAllLines(results.resolve("estimates.csv")))
                .hasSize(1 + 2 * 25 * 3)
                .startsWith("observer,time,class,estimate,lower,upper,status", "unknown-input,0,1,0.16,,,ok");
        assertThat(Files.readAllLines(results.resolve("totals.csv")))
                .startsWith("observer,time,quantity,estimate,lower,upper,status");
        assertThat(Files.readAllLines(results.resolve("truth.csv"))).startsWith("time,class,value", "0,1,0.181");
        assertThat(Files.readAllLines(results.resolve("catch.csv"))).hasSize(26).startsWith("time,catch");
        assertThat(results.resolve("summary.json"))
                .content()
                .contains(
                        "\"format\": 1",
                        "\"depensatory.yaml\": \"sha256:",
                        "\"status\": \"ok\"",
                        "\"k0\": null",
                        "\"seconds\"",
                        "\"settling_time\"");
        assertThat(results.resolve("experiment.yaml"))
                .content()
                .contains("plus_group: true", "alpha: 1", "catch_timing: year-round", "seed: 1", "name: unknown-input");
    }

    @ParameterizedTest
    @ValueSource(strings = {"numbers", "biomass"})
    void catchesFedBackAsDataGiveTheSameEstimates(String unit) {
        String[] shared = {
            "--set",
            "observers=[unknown-input, first-class, open-loop]",
            "--set",
            "model.catch_weight=[1, 2, 5]",
            "--set",
            "data.catch_unit=" + unit
        };
        Path file = Stocks.exampleFile("three-stages");
        Path simulated = run(
                file,
                "simulated",
                Stream.concat(
                                Stream.of(shared),
                                Stream.of(
                                        "--set",
                                        "simulate.catch_noise=0.01",
                                        "--set",
                                        "simulate.recruitment_noise=0.3"))
                        .toArray(String[]::new));
        Path fed = run(
                file,
                "fed",
                Stream.concat(
                                Stream.of(shared),
                                Stream.of(
                                        "--set",
                                        "simulate=null",
                                        "--set",
                                        "data.catch=" + simulated.resolve("catch.csv"),
                                        "--set",
                                        "data.first_class_catch=" + simulated.resolve("first_class_catch.csv")))
                        .toArray(String[]::new));
        assertThat(fed.resolve("estimates.csv")).hasSameBinaryContentAs(simulated.resolve("estimates.csv"));
        assertThat(fed.resolve("truth.csv")).doesNotExist();
    }

    @Test
    void theReferenceChangesNoEstimate() {
        Path file = Stocks.exampleFile("arctic-cod");
        assertThat(run(file, "with", "--set", "observers=[unknown-input]").resolve("estimates.csv"))
                .hasSameBinaryContentAs(
                        run(file, "without", "--set", "observers=[unknown-input]", "--set", "reference=null")
                                .resolve("estimates.csv"));
    }

    @Test
    void aDivergedRunIsWrittenAndLabelledButNotShownAsAnEstimate() throws IOException {
        Cli cli = Cli.run(
                "run",
                Stocks.exampleFile("three-stages").toString(),
                "--out",
                folder.toString(),
                "--set",
                "model.catchability.1=0.0001",
                "--set",
                "simulate.until=400");
        assertThat(cli.exit()).isEqualTo(3);
        assertThat(cli.err()).contains("diverged", "error growth", "smoother");
        assertThat(cli.out()).contains("diverged").doesNotContain("at time 400");
        for (String file : List.of("estimates.csv", "totals.csv")) {
            assertThat(Files.readAllLines(folder.resolve(file)).stream().skip(1))
                    .allMatch(row -> row.endsWith(",diverged") && !row.contains("NaN"));
        }
    }

    @Test
    void checkExplainsInWords() {
        assertThat(Cli.run("check", Stocks.exampleFile("beverton-holt").toString())
                        .out())
                .contains(
                        "unknown-input: it converges",
                        "The error growth is 0.",
                        "effort threshold is 5.0725",
                        "convergence is proven",
                        "k0 = 4");
        assertThat(Cli.run("check", Stocks.exampleFile("arctic-cod").toString()).out())
                .contains("thresholds do not apply");
    }

    @Test
    void namesStayTextAndRepeatsAreNumbered() {
        Path results = run(
                Stocks.exampleFile("three-stages"),
                "out",
                "--set",
                "observers=[{type: open-loop, name: '=1+1, \"été\"'}, first-class, first-class]");
        assertThat(results.resolve("estimates.csv"))
                .content(StandardCharsets.UTF_8)
                .contains("\n\"'=1+1, \"\"été\"\"\",0,1,", "\nfirst-class-2,0,1,");
        assertThat(run(results.resolve("experiment.yaml"), "again").resolve("estimates.csv"))
                .hasSameBinaryContentAs(results.resolve("estimates.csv"));
    }

    @Test
    void listDescribeHelpAndVersion() {
        assertThat(Cli.run("list").out()).contains("age-structured", "saila-lorda", "unknown-input", "dormand-prince");
        assertThat(Cli.run("describe", "stage-structured").out())
                .contains(
                        "natural_mortality [number, list or table; at least 0; in 1/year; required]",
                        "default year-round",
                        "Source:");
        assertThat(Cli.run("describe", "riker").err()).contains("Did you mean 'ricker'?");
        assertThat(Cli.run("--help").out()).contains("Exit codes");
        assertThat(Cli.run("run", "--help").out()).contains("--set");
        assertThat(Cli.run("--version").out()).matches("stockscope \\d+\\.\\d+\\.\\d+ ");
        assertThat(Cli.run().exit()).isEqualTo(2);
        assertThat(Cli.run("rnu").exit()).isEqualTo(2);
    }

    @Test
    void anExampleNeverOverwritesAUsersFile() throws IOException {
        Files.writeString(folder.resolve("catch.csv"), "mine");
        assertThat(Cli.run("example", "trachurus", "--dir", folder.toString()).exit())
                .isEqualTo(2);
        assertThat(folder.toFile().list()).containsExactly("catch.csv");
        assertThat(folder.resolve("catch.csv")).hasContent("mine");
    }
}
