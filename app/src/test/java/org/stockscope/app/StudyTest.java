package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockscope.observer.Verdict;

class StudyTest {
    private static final String STUDY = """
            model: {type: age-structured, natural_mortality: 0.2, catchability: [0.24, 0.36, 0.42], fecundity: 5, recruitment: {type: ricker, beta: 0.0001}}
            effort: 6
            simulate: {initial_state: [3000, 1500, 300], until: 20, catch_noise: 0.02, recruitment_noise: 0.3, seed: 5}
            observers: [first-class, {type: smoother, name: "=wrong, M", model: {natural_mortality: 0.3}}]
            replicates: 4
            sweep: {effort: [4, effort.csv], model.recruitment.type: [ricker, beverton-holt]}
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheStudy() throws IOException {
        Files.writeString(
                folder.resolve("effort.csv"),
                IntStream.rangeClosed(0, 20)
                        .mapToObj(t -> t + "," + (3 + t % 3))
                        .collect(Collectors.joining("\n", "year,effort\n", "")));
        Files.writeString(folder.resolve("study.yaml"), STUDY);
    }

    private Cli run(String out, String... options) {
        return runWithReport(
                out, Stream.concat(Stream.of("--no-report"), Stream.of(options)).toArray(String[]::new));
    }

    private Cli runWithReport(String out, String... options) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "run",
                                folder.resolve("study.yaml").toString(),
                                "--out",
                                folder.resolve(out).toString()),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    private List<String> rows(String out) throws IOException {
        return Files.readAllLines(folder.resolve(out).resolve("study.csv"));
    }

    private Cli merge(String... shards) {
        return Cli.run(Stream.concat(
                        Stream.of("merge", "--out", folder.resolve("merged").toString()),
                        Stream.of(shards).map(shard -> folder.resolve(shard).toString()))
                .toArray(String[]::new));
    }

    @Test
    void aRowIsTheOrdinaryRunOfItsKeysAndSeed() throws IOException {
        assertThat(run("out", "--workbook").exit()).isZero();
        assertThat(rows("out"))
                .hasSize(1 + 2 * 2 * 4 * 2)
                .startsWith(
                        "effort,model.recruitment.type,replicate,observer,status,median_relative_error,coverage,error_growth,seed"
                                + ",log_likelihood,aic,noises_at_limit");
        UnaryOperator<String> seedOf = row -> row.replaceFirst(".*,([^,]*)(,[^,]*){3}$", "$1");
        assertThat(rows("out").get(1)).startsWith("4,ricker,1,first-class,ok,").endsWith(",5,,,");
        String row = rows("out").stream()
                .filter(each -> each.startsWith("effort.csv,beverton-holt,3,\"'=wrong, M\""))
                .findFirst()
                .orElseThrow();
        Verdict alone = Stocks.verdict(
                Stocks.CATALOG
                        .read(
                                folder.resolve("study.yaml"),
                                "sweep=null",
                                "replicates=null",
                                "effort=effort.csv",
                                "model.recruitment.type=beverton-holt",
                                "simulate.seed=" + seedOf.apply(row))
                        .run(),
                "=wrong, M");
        assertThat(row).contains("," + alone.figure("median_relative_error") + "," + alone.figure("coverage") + ",");
        assertThat(rows("out").stream().map(seedOf).distinct()).hasSize(1 + 4);
    }

    @Tag("slow")
    @Test
    void threadsShardsAndTheResultsOwnCopyGiveTheSameBytes() throws IOException {
        runWithReport("one", "--threads", "1");
        run("two", "--threads", "2");
        IntStream.rangeClosed(1, 3)
                .forEach(i -> assertThat(run("shard" + i, "--shard", i + "/3").out())
                        .contains("only the cases of the shard"));
        assertThat(merge("shard1", "shard3").err()).contains("shard 2/3 are missing");
        assertThat(merge("shard3", "shard1", "shard2").exit()).isZero();
        Files.delete(folder.resolve("effort.csv"));
        assertThat(Cli.run(
                                "run",
                                folder.resolve("merged/experiment.yaml").toString(),
                                "--out",
                                folder.resolve("again").toString(),
                                "--no-report")
                        .exit())
                .isZero();
        Stream.of("two", "merged", "again")
                .forEach(out -> assertThat(folder.resolve(out).resolve("study.csv"))
                        .hasSameBinaryContentAs(folder.resolve("one/study.csv")));
        assertThat(folder.resolve("merged/report.html")).hasSameBinaryContentAs(folder.resolve("one/report.html"));
    }

    @Test
    void shardsOfDifferentStudiesAreRefused() {
        run("a", "--shard", "1/2");
        run("b", "--shard", "2/2", "--set", "simulate.seed=6");
        assertThat(merge("a", "b").err()).contains("different experiments");
        assertThat(folder.resolve("merged")).doesNotExist();
    }

    static List<Double> cuts() {
        return Sweep.first(2, List.of(0.77, 1.0, 0.0, 0.02, 0.4));
    }

    /** A journal that is cut anywhere is what a kill leaves. A kept case is known by its time, which a second run would change. */
    @Tag("slow")
    @ParameterizedTest
    @MethodSource("cuts")
    void resumingDoesOnlyTheRest(double share) throws IOException {
        run("whole");
        String journal = Files.readString(folder.resolve("whole/study.journal"));
        String kept = journal.substring(0, (int) (share * journal.length()));
        Files.writeString(Files.createDirectory(folder.resolve("cut")).resolve("study.journal.part"), kept);
        assertThat(run("cut", "--resume").exit()).isZero();
        assertThat(rows("cut")).isEqualTo(rows("whole"));
        assertThat(folder.resolve("cut/study.journal"))
                .content()
                .startsWith(kept.substring(0, kept.lastIndexOf('\n') + 1));
        assertThat(folder.resolve("cut/study.journal.part")).doesNotExist();
    }

    @Test
    void resumingRefusesAChangedExperimentOrTable() throws IOException {
        run("out");
        List<String> before = rows("out");
        assertThat(run("out", "--resume", "--set", "simulate.catch_noise=0.03").err())
                .contains("has changed");
        assertThat(run("out", "--resume", "--shard", "1/2").exit()).isEqualTo(2);
        Files.writeString(folder.resolve("effort.csv"), "\n21,3", StandardOpenOption.APPEND);
        assertThat(run("out", "--resume").exit()).isEqualTo(2);
        assertThat(rows("out")).isEqualTo(before);
    }

    @Test
    void aKeyWithinAnotherIsNotLost() throws IOException {
        run(
                "inner",
                "--set",
                "sweep={model.recruitment.beta: [0.001, 0.002], model.recruitment: [{type: ricker, beta: 1}]}");
        run("plain", "--set", "sweep={model.recruitment.beta: [0.001, 0.002]}");
        assertThat(rows("inner").stream().skip(1).map(row -> row.replaceFirst("\"\\{.*}\",", "")))
                .containsExactlyElementsOf(rows("plain").subList(1, 17));
    }

    @Test
    void theWarningsOfCasesThatAreOkAreTold() {
        assertThat(run("out", "--set", "sweep=null", "--set", "effort=6 * step(15 - t)")
                        .out())
                .contains("first-class: 4 of 4 cases ended ok with a warning");
    }

    @Test
    void aFailingCaseDoesNotStopTheOthers() throws IOException {
        Cli cli = run("out", "--set", "sweep={effort: [0, 4]}");
        assertThat(cli.exit()).isEqualTo(3);
        assertThat(cli.err()).contains("4 of 8 cases ended failed", "never caught", "That case has effort=0.");
        assertThat(rows("out").stream().skip(1))
                .hasSize(16)
                .allMatch(row -> row.contains(row.startsWith("0,") ? ",failed," : ",ok,"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sweep={model.natural_mortalty: [1]}|Did you mean 'natural_mortality'?",
                "sweep={effort: [1, -1]}|at least 0",
                "sweep={effort: 3}|needs a list",
                "sweep={replicates: [1, 2]}|cannot be swept",
                "replicates=9000000|10 million",
                "observers=[]|needs an observer",
                "sweep={effort: [0], simulate.seed: [1, 2]}|never caught",
                "management={years: 2, rule: {type: hockey-stick, f: 1, trigger: btrigger}}|btrigger has no value"
            })
    void aBadStudyIsRefusedBeforeItRuns(String setting, String message) {
        assertThat(run("out", "--set", setting).err()).contains(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void realDataCanBeSweptButNotReplicated() throws IOException {
        String cod = Stocks.exampleFile("trachurus").toString();
        assertThat(Cli.run(
                                "run",
                                cod,
                                "--out",
                                folder.resolve("out").toString(),
                                "--no-report",
                                "--set",
                                "observers=[smoother]",
                                "--set",
                                "sweep={observers.smoother.catch_noise: [0.05, 0.2]}")
                        .exit())
                .isZero();
        assertThat(rows("out")).hasSize(3);
        assertThat(Cli.run("check", cod, "--set", "replicates=3").err()).contains("simulate: {from:");
    }

    @Test
    void theFirstCaseIsWrittenAsAnOrdinaryRun() throws IOException {
        Stocks.CATALOG
                .read(folder.resolve("study.yaml"), "sweep.effort=[effort.csv, 4]")
                .run()
                .writeTo(folder.resolve("first"), Set.of());
        assertThat(Cli.run(
                                "run",
                                folder.resolve("first/experiment.yaml").toString(),
                                "--out",
                                folder.resolve("again").toString(),
                                "--no-report")
                        .err())
                .isEmpty();
        assertThat(folder.resolve("again/study.csv")).doesNotExist();
        assertThat(folder.resolve("again/estimates.csv"))
                .hasSameTextualContentAs(folder.resolve("first/estimates.csv"));
    }
}
