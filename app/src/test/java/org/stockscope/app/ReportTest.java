package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockscope.engine.Extra;
import org.stockscope.engine.Outcome;

class ReportTest {
    static final List<String> AWKWARD =
            List.of("<script>alert(1)</script>", "=1+1", "Thiof (été), \"nord\"", "../../up", "W".repeat(90));

    @TempDir
    Path folder;

    static Outcome withAwkwardNames() {
        List<String> names = AWKWARD.stream().map(name -> "'" + name + "'").toList();
        return Stocks.example(
                "two-surveys",
                "name=" + names.get(0),
                "units={numbers: " + names.get(0) + ", weight: " + names.get(1) + "}",
                "model.fishing_mortality=0.4",
                "model.classes=[" + String.join(", ", names) + ", old]",
                "simulate.surveys.spring.name=" + names.get(3),
                "simulate.surveys.autumn.name=" + names.get(2),
                "observers=[{type: smoother, name: " + names.get(1) + "}, {type: unknown-input, name: " + names.get(4)
                        + "}, {type: open-loop, name: \"a\\x01b\"}]");
    }

    private String page(Outcome outcome) throws IOException {
        outcome.writeTo(folder);
        return Files.readString(folder.resolve("report.html"));
    }

    private String figure(String name) throws IOException {
        return Files.readString(folder.resolve("figures").resolve(name + ".svg"));
    }

    private List<Path> figures() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("figures"))) {
            return files.toList();
        }
    }

    /** SAM's SSB is 139,874 in 2015, from 88,347 in 2010, and was highest in 1970. */
    @Test
    void theAnswerForTheCodIsSams() throws IOException {
        assertThat(page(Stocks.CATALOG
                        .read(
                                Stocks.shared("north-sea-cod").resolve("stock.yaml"),
                                "units={numbers: thousands, weight: kg}")
                        .run()))
                .contains(
                        "spawning stock biomass in 2015 is 139,900 tonnes, with 95% limits",
                        "58% more than in 2010", "highest, in 1970", "survey_ibts_q1.csv");
        assertThat(figures())
                .map(file -> file.getFileName().toString())
                .contains(
                        "catch.svg",
                        "recruitment.svg",
                        "fbar.svg",
                        "ssb.svg",
                        "stock-by-class.svg",
                        "fishing-by-class.svg",
                        "data.svg",
                        "fit-3.svg",
                        "residuals-3.svg");
        assertThat(figure("ssb"))
                .contains(">SSB (tonnes)<", ">1970<", "<title>")
                .doesNotContain("1,970");
    }

    @Test
    void aBadStatusIsOnThePageAndOnEachFigureOfItsEstimate() throws IOException {
        assertThat(page(Stocks.example("zones-unextended")))
                .contains("role=\"alert\"><strong>DIVERGED: high-gain", "cannot tell how large")
                .doesNotContain("estimates it", "with no limits to say", "with 95% limits of");
        for (String name : List.of("stock-by-class", "numbers", "error")) {
            assertThat(figure(name)).contains(">DIVERGED: high-gain<", ">high-gain (diverged)<");
        }
    }

    /** The truth stays below 22, while the estimate peaks above 100. */
    @Test
    void aPeakLeavesTheScaleToTheRest() throws IOException {
        Outcome outcome = Stocks.example("continuous-stages");
        page(outcome);
        assertThat(Arrays.stream(Stocks.cells(Stocks.stock(outcome, "high-gain")))
                        .map(Math::abs)
                        .max()
                        .orElseThrow())
                .isGreaterThan(100);
        assertThat(figure("stock-by-class")).containsPattern("[↑↓] to").doesNotContainPattern(">−?\\d{3}<");
    }

    @Test
    void aSurveyWithATrendFailsTheChecklistThatACleanOnePasses() throws IOException {
        SurveyedStock stock = new SurveyedStock(3, 40, 6);
        Path data = Files.createDirectory(folder.resolve("data"));
        assertThat(page(stock.run(data))).contains("no series is autocorrelated", "no series is biased");
        IntStream.range(0, 40)
                .forEach(year ->
                        Arrays.setAll(stock.autumn[year], age -> stock.autumn[year][age] * Math.exp(0.08 * year)));
        assertThat(page(stock.run(data))).containsPattern("Use it with care:.*autocorrelated in[^;]*autumn");
    }

    @Test
    void namesStayTextInFiguresAndTheWorkbook() throws Exception {
        withAwkwardNames().writeTo(folder, EnumSet.allOf(Extra.class));
        for (Path file : figures()) {
            assertThat(file.getFileName().toString()).matches("[a-z-]+\\d*\\.svg");
            assertThat(DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .parse(file.toFile())
                            .getElementsByTagName("script")
                            .getLength())
                    .isZero();
        }
        try (ReadableWorkbook book =
                new ReadableWorkbook(folder.resolve("results.xlsx").toFile())) {
            List<Row> rows = book.findSheet("estimates").orElseThrow().read();
            List<String> csv = Files.readAllLines(folder.resolve("estimates.csv"));
            assertThat(rows).hasSameSizeAs(csv);
            assertThat(rows.stream().skip(1).limit(AWKWARD.size()).map(row -> row.getCellText(2)))
                    .isEqualTo(AWKWARD);
            Cell observer = rows.get(1).getCell(0);
            assertThat(observer.getType()).isEqualTo(CellType.STRING);
            assertThat(observer.getText()).isEqualTo("=1+1");
            assertThat(csv.get(1))
                    .startsWith("'=1+1,1985,<script>alert(1)</script>,"
                            + rows.get(1).getCell(3).asNumber().doubleValue());
        }
    }

    @Test
    @Tag("slow")
    void twentyAgesAndAHundredYearsStaySmall() throws IOException {
        String page = page(new SurveyedStock(1, 100, 20).run(Files.createDirectory(folder.resolve("data"))));
        assertThat(page).contains("Class 20");
        assertThat(Files.size(folder.resolve("report.html"))).isLessThan(3_000_000);
    }

    @Test
    void noReportRemovesAnEarlierOne() {
        String file = Stocks.exampleFile("depensatory").toString();
        assertThat(Cli.run("run", file, "--out", folder.toString(), "--workbook")
                        .err())
                .isEmpty();
        assertThat(folder.toFile().list()).contains("report.html", "figures", "results.xlsx");
        Cli.run("run", file, "--out", folder.toString(), "--no-report");
        assertThat(folder.toFile().list()).doesNotContain("report.html", "figures", "results.xlsx");
    }
}
