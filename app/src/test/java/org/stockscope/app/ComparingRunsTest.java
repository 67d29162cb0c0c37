package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockscope.analysis.Analysis;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Assessment;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.Catalog;
import org.stockscope.engine.Launcher;
import org.stockscope.engine.Outcome;
import org.stockscope.engine.StudyOutcome;
import org.stockscope.engine.study.Shard;
import org.stockscope.io.internal.output.StoredTable;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Type;

/** Several runs in one table, by {@code compare} or by a sweep. */
class ComparingRunsTest {
    private static final String STOCK = Stocks.exampleFile("lowestoft").toString();

    @TempDir
    Path folder;

    private String run(String name, String... settings) {
        Cli run = Cli.run(Stream.concat(
                        Stream.of(
                                "run",
                                STOCK,
                                "--no-report",
                                "--out",
                                folder.resolve(name).toString()),
                        Stream.of(settings).flatMap(setting -> Stream.of("--set", setting)))
                .toArray(String[]::new));
        assertThat(run.exit()).as(run.err()).isZero();
        return folder.resolve(name).toString();
    }

    private List<StoredTable.Row> rows(String file) {
        return StoredTable.rowsIn(folder.resolve(file));
    }

    private Cli compare(String... runs) {
        return Cli.run(Stream.concat(
                        Stream.of("compare", "--out", folder.resolve("all").toString()), Stream.of(runs))
                .toArray(String[]::new));
    }

    @Tag("slow")
    @Test
    void onlyFitsToTheSameDataAreComparedByTheirAic() throws IOException {
        Cli compared = compare(
                run("base", "retrospective=2", "forecast={options: [{rule: {type: constant-catch, catch: 1000}}]}"),
                run("<b>higher M", "model.natural_mortality_factor=1.2"),
                run("one survey", "data.surveys=[{name: autumn, use: false}]"));
        assertThat(compared.exit()).as(compared.err()).isZero();
        List<StoredTable.Row> fits = rows("all/comparison.csv");
        Verdict base = Stocks.verdict(Stocks.example("lowestoft", "retrospective=2"), "smoother");
        double gap = Stocks.verdict(Stocks.example("lowestoft", "model.natural_mortality_factor=1.2"), "smoother")
                        .figure("aic")
                - base.figure("aic");
        assertThat(fits).extracting(row -> row.text("aic_group")).containsExactly("A", "A", "");
        assertThat(fits.get(1).number("delta_aic") - fits.get(0).number("delta_aic"))
                .isCloseTo(gap, within(1e-9));
        assertThat(fits.get(0).number("mohns_rho")).isEqualTo(base.figure("mohns_rho.ssb"));
        assertThat(fits.get(0).number("advised_catch")).isCloseTo(1000, within(1e-3));
        assertThat(rows("all/differences.csv").stream().map(row -> row.text("key")))
                .contains("model.natural_mortality_factor", "retrospective")
                .doesNotContain("model.natural_mortality", "data.catch_at_age", "model.type");
        assertThat(Files.readString(folder.resolve("all/report.html")))
                .contains("&lt;b&gt;higher M")
                .doesNotContain("<b>higher");
    }

    @Type(name = "tally", summary = "Counts the residuals, and doubles the F40 that it finds")
    record Tally() implements Analysis {
        @Override
        public AnalysisResult analyse(Assessment fit) {
            return AnalysisResult.of(Verdict.OK
                    .withFigure("tally.residuals", fit.result().residuals().size())
                    .withFigure("tally.twice_f40", 2 * fit.result().verdict().figure("reference_points.f40")));
        }

        @Override
        public Set<Result.Part> needs() {
            return Set.of(Result.Part.RESIDUALS);
        }

        @Override
        public boolean runsInStudies() {
            return true;
        }
    }

    @Test
    void aThirdPartysAnalysisGivesEachCaseOfASweepWhatItGivesARun() {
        Catalog catalog = Stocks.with(Tally.class);
        Verdict alone = Stocks.verdict(
                catalog.read(
                                Path.of(STOCK),
                                "tally=true",
                                "reference_points=true",
                                "model.natural_mortality_factor=1.2")
                        .run(),
                "smoother");

        StudyOutcome study = Launcher.onThreads(1)
                .runStudy(
                        catalog.read(Path.of(STOCK), "tally=true", "sweep={model.natural_mortality_factor: [1, 1.2]}"),
                        folder,
                        Set.of(),
                        Shard.WHOLE,
                        false);

        assertThat(study.warnings()).noneMatch(warning -> warning.contains("tally"));
        for (String figure : List.of("tally.residuals", "tally.twice_f40")) {
            assertThat(rows("study.csv").get(1).number(figure))
                    .isPositive()
                    .isCloseTo(alone.figure(figure), within(1e-6));
        }
    }

    @Test
    void aTableOfTheSameNameWithOtherContentsIsADifference() throws IOException {
        String changed = run("changed");
        Path catches = Path.of(changed, "inputs/catch_n.csv");
        Files.writeString(catches, Files.readString(catches) + "\n");
        assertThat(compare(run("base"), changed).exit()).isZero();
        assertThat(rows("all/differences.csv"))
                .extracting(row -> row.text("key"))
                .containsOnly("data.catch_at_age")
                .hasSize(2);
        assertThat(rows("all/comparison.csv"))
                .extracting(row -> row.text("aic_group"))
                .containsOnly("");
    }

    @Tag("slow")
    @Test
    void anObserverMayHaveAccentsButNoTotalsMayBeMissing() throws IOException {
        String[] runs = {run("one", "observers.1.name=Año"), run("other")};
        assertThat(compare(runs).exit()).isZero();
        assertThat(rows("all/comparison.csv"))
                .allMatch(row -> row.number("last_size") > 0)
                .extracting(row -> row.text("observer"))
                .contains("Año");
        Files.delete(Path.of(runs[1], "totals.csv"));
        assertThat(compare(runs).err()).contains("totals.csv: rows are missing");
    }

    @Tag("slow")
    @Test
    void aFolderOfTheFirstReleaseIsRead() {
        String old = "src/test/resources/results-of-0.1.0";
        Path now = folder.resolve("now");
        assertThat(Cli.run("run", old + "/experiment.yaml", "--out", now.toString(), "--no-report")
                        .exit())
                .isZero();
        assertThat(compare(old, now.toString()).exit()).isZero();
        List<StoredTable.Row> fits = rows("all/comparison.csv");
        assertThat(fits).extracting(row -> row.text("aic_group")).containsExactly("A", "A");
        for (String column : List.of("last_size", "mohns_rho", "advice_year", "advised_catch")) {
            assertThat(fits.get(0).number(column))
                    .as(column)
                    .isNotNaN()
                    .isCloseTo(fits.get(1).number(column), withinPercentage(1));
        }
    }

    @Test
    void whatIsNoFinishedRunIsRefusedAndNoRunIsReplaced() {
        String base = run("base");
        assertThat(List.of(
                        compare(base, folder.toString()),
                        compare(
                                base,
                                Stocks.ROOT.resolve("compatibility/0.1.0/study").toString()),
                        compare(base),
                        Cli.run("compare", base, run("other"), "--out", base)))
                .allMatch(refusal -> refusal.exit() == 2)
                .extracting(Cli::err)
                .satisfiesExactly(
                        err -> assertThat(err).contains("not the folder of a finished run"),
                        err -> assertThat(err).contains("a study's results"),
                        err -> assertThat(err).contains("from 2 to"),
                        err -> assertThat(err).contains("would replace the results"));
        assertThat(Path.of(base, "estimates.csv")).exists();
    }

    @Test
    void aCaseOnRealDataHasTheFiguresOfAnOrdinaryRun() {
        Cli sweep = Cli.run(
                "run",
                Stocks.exampleFile("thiof").toString(),
                "--out",
                folder.toString(),
                "--set",
                "sweep={model.shape: [schaefer, fox]}");
        assertThat(sweep.out()).contains("last size", "B/Bmsy", "F/Fmsy", "MSY", "log-likelihood");
        Outcome fox = Stocks.example("thiof", "model.shape=fox");
        StoredTable.Row row = rows("study.csv").get(1);
        for (String figure : List.of(
                "log_likelihood", "reference_points.msy", "stock_status.ratio_bmsy", "stock_status.ratio_fmsy")) {
            assertThat(row.number(figure))
                    .as(figure)
                    .isNotNaN()
                    .isEqualTo(Stocks.verdict(fox, "smoother").figure(figure));
        }
        TimeSeries totals = fox.totals("smoother").values();
        assertThat(row.number("last_size"))
                .isEqualTo(
                        Stocks.inYear(totals, row.number("last_year"))[
                                totals.columns().indexOf("biomass")]);
        assertThat(Stocks.total(fox, "smoother", "fbar")).contains(row.number("last_fbar"));
    }

    @Tag("slow")
    @Test
    void aSweepOfLowestoftSetsRunsEachStockAndRunsAgainFromItsResults() throws IOException {
        for (String stock : List.of("north", "south")) {
            Files.createDirectories(folder.resolve(stock));
            for (String name : List.of("cn", "cw", "mo", "nm", "sw", "survey")) {
                String text = Files.readString(Path.of(STOCK).resolveSibling(name + ".dat"));
                Files.writeString(
                        folder.resolve(stock).resolve(name + ".dat"),
                        stock.equals("south") && name.equals("nm") ? text.replace("0.2", "0.3") : text);
            }
        }
        Path many = Files.writeString(
                folder.resolve("many.yaml"),
                "model: {type: age-structured}\nobservers: [smoother]\nsweep: {data.lowestoft: [north, south]}");
        Cli sweep = Cli.run("run", many.toString());
        assertThat(sweep.exit()).as(sweep.err()).isZero();
        List<Double> likelihoods = rows("many-results/study.csv").stream()
                .map(row -> row.number("log_likelihood"))
                .toList();
        assertThat(likelihoods)
                .doesNotHaveDuplicates()
                .containsExactlyElementsOf(Stream.of("north", "south")
                        .map(stock -> Stocks.verdict(
                                        Stocks.CATALOG
                                                .read(many, "sweep=null", "data.lowestoft=" + stock)
                                                .run(),
                                        "smoother")
                                .figure("log_likelihood"))
                        .toList());

        Files.move(folder.resolve("north"), folder.resolve("gone"));
        assertThat(Cli.run(
                                "run",
                                folder.resolve("many-results/experiment.yaml").toString(),
                                "--out",
                                folder.resolve("again").toString())
                        .exit())
                .isZero();
        assertThat(rows("again/study.csv"))
                .extracting(row -> row.number("log_likelihood"))
                .isEqualTo(likelihoods);
    }
}
