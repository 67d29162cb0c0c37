package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.Outcome;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;

/** The production model against the results of SPiCT 1.3.9 on real stocks. */
@Tag("slow")
class SpictTest {
    private static final String SPICT = "model.conventions=spict";
    private static final String SCHAEFER = "model.shape=schaefer";

    @TempDir
    Path folder;

    @Test
    void tenFitsAgreeWithSpicts() throws IOException {
        List<Double> differences = new ArrayList<>();
        for (String stock : List.of("bigeye-tuna", "blue-marlin", "sole-7fg", "sole-7hk", "southern-hake", "thiof")) {
            differences.addAll(differences(stock, "spict_schaefer", run(stock, SPICT, SCHAEFER), 0));
        }
        for (String stock : List.of("bigeye-tuna", "cod-north-sea", "sole-7fg", "southern-hake")) {
            differences.addAll(differences(stock, "spict_default", run(stock, SPICT), 0));
        }
        System.out.println(
                "Against SPiCT: median " + Stocks.median(differences.stream().mapToDouble(each -> each)) + ", most "
                        + Collections.max(differences));

        assertThat(Stocks.median(differences.stream().mapToDouble(each -> each)))
                .isLessThan(0.002);
        assertThat(Collections.max(differences)).isLessThan(0.02);
    }

    @Test
    void theAnchovetasOfficialSetUpAgrees() throws IOException {
        Outcome outcome = run(
                "anchoveta",
                "model={type: surplus-production, conventions: spict, steps_per_year: 4, points: deterministic, shape: {estimate: 0.599, prior_sd: 0.342},"
                        + " capacity: {estimate: 17.1, prior_sd: 0.2}, initial_depletion: {estimate: 1, prior_sd: 0.05}}",
                "observers=[{type: smoother, catch_noise: 0.05, survey_noise: {estimate: 0.1, prior_sd: 0.15}, priors: {catchability: {estimate: 1, prior_sd: 0.2},"
                        + " survey_catchability.s2: {estimate: 1, prior_sd: 0.15}, survey_catchability.s3_1: {estimate: 1, prior_sd: 0.1},"
                        + " survey_catchability.s3_2: {estimate: 1, prior_sd: 0.15}}}]");

        assertThat(differences("anchoveta", "spict_official", outcome, 0.5)).allMatch(difference -> difference < 0.02);
    }

    @ParameterizedTest
    @ValueSource(strings = {"thiof", "sole-7fg"})
    void thePercentileAdviceIsSpicts(String stock) throws IOException {
        Verdict verdict = Stocks.verdict(
                run(
                        stock,
                        SPICT,
                        SCHAEFER,
                        "forecast={years: 2, interim: {f_multiplier: 1}, options: [{rule: {type: hockey-stick, f: fmsy, trigger: 0.5 * bmsy, limit: 0.3 * bmsy, fractile: 0.35}}]}"),
                "smoother");

        assertThat(verdict.figure("advice.year")).isEqualTo(point(stock, "spict_advice", "year"));
        assertThat(verdict.figure("advice.catch"))
                .isCloseTo(point(stock, "spict_advice", "hockey_stick_35th_percentile"), withinPercentage(2));
    }

    @ParameterizedTest
    @CsvSource({
        "southern-hake, name=default, OK",
        "sole-7hk, name=default, OK",
        "swordfish, observers.1.robust=true, OK",
        "thiof, model.initial_depletion=1, OK",
        "sole-7hk, data.cpue.1.timing=null, OK",
        "cod-6a, name=default, OK",
        "whiting-6a, name=default, UNIDENTIFIABLE",
        "whiting-6a, model.conventions=spict, UNIDENTIFIABLE"
    })
    void theStatusRestsOnTheRatios(String stock, String setting, Status status) throws IOException {
        Verdict verdict = Stocks.verdict(run(stock, setting), "smoother");

        assertThat(verdict.status()).as("%s", verdict.warnings()).isEqualTo(status);
        if (status != Status.OK) {
            assertThat(verdict.warnings().get(0))
                    .contains("They say least of", "would bear the observer indicators with the rule rb");
        }
    }

    /** Of MSY and of the last catch year's two ratios. F is read so long after the start of that year. */
    private static List<Double> differences(String stock, String fit, Outcome outcome, double timing)
            throws IOException {
        assertThat(outcome.isOk()).as(stock).isTrue();
        int year = (int) point(stock, fit, "last_year");
        TimeSeries totals = outcome.totals("smoother").values();
        List<Double> ratios =
                new ArrayList<>(List.of(Stocks.parameter(outcome, "msy").estimate() / point(stock, fit, "msy")));
        for (String name : List.of("b_bmsy", "f_fmsy")) {
            double theirs = Files.readAllLines(source(stock).resolve(fit + ".csv")).stream()
                    .filter(line -> line.startsWith(year + "," + name + ","))
                    .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[2]))
                    .findFirst()
                    .orElseThrow();
            ratios.add(Stocks.inYear(totals, year + (name.equals("f_fmsy") ? timing : 0))[
                            totals.columns().indexOf(name)]
                    / theirs);
        }
        return ratios.stream().map(ratio -> Math.abs(ratio - 1)).toList();
    }

    private static double point(String stock, String group, String name) throws IOException {
        Matcher found = Pattern.compile("(?s)\"" + group + "\".*?\"" + name + "\": *([\\d.]+)")
                .matcher(Files.readString(source(stock).resolve("points.json")));
        assertThat(found.find()).isTrue();
        return Double.parseDouble(found.group(1));
    }

    /** SPiCT took an index with whole years as that of 1 January. */
    private Outcome run(String stock, String... settings) throws IOException {
        Path indices = source(stock).resolve("indices.csv");
        Map<String, String> lines = new LinkedHashMap<>();
        Files.readAllLines(indices).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .forEach(cells -> lines.putIfAbsent(
                        cells[0],
                        "    - {file: '%s', where: {index: %s}, column: value%s}\n"
                                .formatted(indices, cells[0], cells[1].contains(".") ? "" : ", timing: 0")));
        return Stocks.CATALOG
                .read(
                        Files.writeString(
                                folder.resolve("e.yaml"),
                                "model: {type: surplus-production}\nobservers: [smoother]\ndata:\n  catch: '"
                                        + source(stock).resolve("catch.csv") + "'\n  cpue:\n"
                                        + String.join("", lines.values())),
                        settings)
                .run();
    }

    private static Path source(String stock) {
        return Stocks.shared("data-limited").resolve(stock);
    }
}
