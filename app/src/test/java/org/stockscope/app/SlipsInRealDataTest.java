package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.Outcome;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.output.Csv;

/** Seven slips in real stocks, each of which once ended ok without a word. */
@Tag("slow")
class SlipsInRealDataTest {
    @TempDir
    Path folder;

    private String changed(Path file, Table.Change change) throws IOException {
        return Files.write(
                        folder.resolve(file.getFileName()),
                        Csv.of(Stocks.table(file).changed(change)).bytes())
                .toString();
    }

    private Cli run(Path experiment, String... settings) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "run",
                                experiment.toString(),
                                "--out",
                                folder.resolve("out").toString()),
                        Stream.of(settings).flatMap(setting -> Stream.of("--set", setting)))
                .toArray(String[]::new));
    }

    /** The clean fit has an SSB of 139,900 in 2015. A survey that ends in 2004 cannot give that, and says less. */
    @ParameterizedTest
    @CsvSource({
        "data.surveys.1.file, survey_ibts_q1.csv, 2005, , 1000, from 2005 on, 50",
        "data.surveys.1.file, survey_ibts_q1.csv, 2015, , 1000, 'the last year, 2015', 15",
        "data.catch_at_age, catch_n.csv, 2014, 3, 1000, 2014 at age 3, 5",
        "model.stock_weight, stock_wt.csv, 2015, , 1000, 'the last year, 2015', 15",
        "model.stock_weight, stock_wt.csv, 2012, 4, 1000, at age 4 from 2012 to 2015, 5",
        "model.natural_mortality, m.csv, 2015, , 10, 'the last year, 2015', 5"
    })
    void aSlipInTheCodIsNamedWithTheResultWithoutIt(
            String key, String file, int from, String age, double factor, String named, double percent)
            throws IOException {
        Path cod = Stocks.shared("north-sea-cod");

        Cli cli = run(
                cod.resolve("stock.yaml"),
                key + "="
                        + changed(
                                cod.resolve(file),
                                (year, label, value) ->
                                        year >= from && (age == null || age.equals(label)) ? value * factor : value));

        Matcher warning = Pattern.compile(file + ", [^.]*" + named + ".*? in 2015 would be (\\d+) and not")
                .matcher(cli.out());
        assertThat(warning.find()).as(cli.out()).isTrue();
        assertThat(Double.parseDouble(warning.group(1))).isCloseTo(139_900, withinPercentage(percent));
        assertThat(folder.resolve("out/report.html"))
                .content()
                .doesNotContain("can be trusted")
                .contains("there may be a slip in");
    }

    @ParameterizedTest
    @CsvSource({"north-sea-cod, 2000, 100", "north-sea-cod, 2013, 0.01", "north-sea-herring, 2000, 1"})
    void aRobustFitEndsOkNearTheCleanOne(String name, int slipped, double factor) throws IOException {
        Path stock = Stocks.shared(name).resolve("stock.yaml");
        String file = changed(
                stock.resolveSibling("catch_n.csv"),
                (year, label, value) -> year == slipped && label.equals("3") ? factor * value : value);

        Outcome robust = Stocks.CATALOG
                .read(stock, "data.catch_at_age=" + file, "observers.1.robust=true")
                .run();

        assertThat(robust.isOk()).isTrue();
        assertThat(ssbIn2014(robust))
                .isCloseTo(ssbIn2014(Stocks.CATALOG.read(stock).run()), withinPercentage(10));
    }

    private static double ssbIn2014(Outcome outcome) {
        TimeSeries totals = outcome.totals("smoother").values();
        return totals.get(totals.times().indexOf(2014), totals.columns().indexOf("ssb"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cpue", "catch"})
    void theHakesLastValueIsNamedAndARobustFitKeepsItsMsy(String column) throws IOException {
        String file = changed(
                Stocks.shared("catch-effort").resolve("namibian-hake.csv"),
                (year, label, value) -> year == 1988 && label.equals(column) ? 1000 * value : value);
        Path experiment = Files.writeString(folder.resolve("hake.yaml"), """
                model: surplus-production
                data: {catch: {file: '%s', column: catch}, cpue: {file: '%s', column: cpue}}
                observers: [smoother]
                """.formatted(file, file));

        assertThat(run(experiment).out()).contains("In namibian-hake.csv, the last year, 1988, is about");
        assertThat(Stocks.verdict(
                                Stocks.CATALOG
                                        .read(experiment, "observers.1.robust=true")
                                        .run(),
                                "smoother")
                        .figure("reference_points.msy"))
                .isCloseTo(267, withinPercentage(10));
    }

    @Test
    void theHaddocksLastSixYearsAreTooFew() throws IOException {
        Path haddock = Stocks.shared("northeast-arctic-haddock");
        try (Stream<Path> files = Files.list(haddock)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.write(
                        folder.resolve(file.getFileName()),
                        Files.readAllLines(file).stream()
                                .filter(line ->
                                        !line.matches("\\d{4},.*") || Integer.parseInt(line.substring(0, 4)) > 2013)
                                .toList());
            }
        }

        Cli cli = run(folder.resolve("stock.yaml"));

        assertThat(cli.out()).contains("too few for the limits");
        assertThat(folder.resolve("out/report.html")).content().doesNotContain("can be trusted");
    }
}
