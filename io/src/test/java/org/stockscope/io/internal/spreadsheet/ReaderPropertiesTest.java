package org.stockscope.io.internal.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.lowestoft.LowestoftFile;
import org.stockscope.io.internal.yaml.YamlReader;
import org.stockscope.math.Expr;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Formula;

class ReaderPropertiesTest {
    private static final String SURVEYS =
            "Surveys\n102\nTrawl\n2001 2002\n1 1 0 0.25\n1 2\n100 530 210\n1 5 NA\n2nd\n2001 2001\n1 1 1 1\n-1 -1\n1 7\n";
    private static final String TABLE = "Catch\n1 2\n2001 2003\n1 3\n1\n120 800 310 # 2001\n1 2 3\n4 5 -1\n";
    private static final String BIOMASS = "SSB\n1 2 2\n'YEAR' 'VPA' 'SSB'\n2007 1 47.5\n2009 1 41.9\n";
    private static final String YAML =
            "model: {type: a, m: [0.2, 0.3], f: &x {g: \"1\"}}\ndata:\n  catch: b.xlsx#c\n  - *x\n";

    private static Table read(byte[] bytes) {
        InputFile file = new InputFile(Path.of("table"), bytes);
        return LowestoftFile.of(file)
                .map(lowestoft ->
                        lowestoft.hasSurveys() ? lowestoft.surveys().get(0).table() : lowestoft.read(Selection.ALL))
                .orElseGet(() -> TableReader.read(file, Selection.ALL));
    }

    @Test
    @Tag("slow")
    void aRandomTableInARandomDialectIsReadBack() throws IOException {
        int misjudged = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Dialect saved = new Dialect(seed);
            byte[] bytes = seed % 10 == 0 ? saved.workbook() : saved.text();
            String shown = "seed " + seed + (seed % 10 == 0 ? "" : "\n" + new InputFile(Path.of(""), bytes).text());
            assertThatCode(() -> read(bytes)).as(shown).doesNotThrowAnyException();
            Table table = read(bytes);
            // The detector can take UTF-8 with very few accents for Windows-1252, and the user then names it.
            if (table.columns().get(0).startsWith("Ã")) {
                misjudged++;
                table = TableReader.read(
                        new InputFile(Path.of("table"), bytes), Selections.withEncoding(Selection.ALL, "UTF-8"));
            }
            assertThat(table.columns()).as(shown).isEqualTo(saved.labels);
            assertThat(table.year(0)).as(shown).isEqualTo(saved.firstYear);
            assertThat(Arrays.toString(table.values().toArray()))
                    .as(shown)
                    .isEqualTo(Arrays.toString(Arrays.stream(saved.values)
                            .flatMapToDouble(Arrays::stream)
                            .toArray()));
        }
        assertThat(misjudged).isLessThanOrEqualTo(1);
    }

    @Test
    @Tag("slow")
    void aMutatedFileIsReadOrRefusedAndNothingElse() throws IOException {
        Random random = new Random(1);
        for (int seed = 0; seed < 12_000; seed++) {
            int kind = seed % 100 == 0 ? 6 : seed % 6;
            byte[] bytes = mutated(
                    kind == 6
                            ? new Dialect(seed).workbook()
                            : kind > 3
                                    ? new Dialect(seed).text()
                                    : List.of(SURVEYS, TABLE, BIOMASS, YAML)
                                            .get(kind)
                                            .getBytes(StandardCharsets.UTF_8),
                    random);
            Throwable thrown = catchThrowable(() -> assertThat(
                            kind == 3
                                    ? YamlReader.document(new String(bytes, StandardCharsets.UTF_8), "x")
                                            .phrase()
                                            .text()
                                    : read(bytes).columns().get(0))
                    .isNotEmpty());
            if (thrown != null) {
                assertThat(thrown)
                        .as("seed %s:%n%s", seed, new String(bytes, StandardCharsets.ISO_8859_1))
                        .isInstanceOf(BadInputException.class);
            }
        }
    }

    @Test
    void aMutatedFormulaIsParsedOrRefused() {
        Random random = new Random(2);
        for (int i = 0; i < 5000; i++) {
            String text = new String(
                    mutated("min(3.5e-2 * x^2, 1) / (1 + exp(-x))".getBytes(StandardCharsets.UTF_8), random),
                    StandardCharsets.UTF_8);
            Throwable thrown = catchThrowable(() -> Formula.parse(text, Map.of("x", Expr.variable("x"))));
            assertThat(thrown == null || thrown.getMessage().contains("near character"))
                    .as(text)
                    .isTrue();
        }
    }

    private static byte[] mutated(byte[] bytes, Random random) {
        String[] pieces = {
            "\n",
            ",",
            ";",
            "\t",
            "\"",
            " ",
            "-",
            ".",
            "#",
            "0",
            "999999",
            "1e999",
            "2001",
            "Total",
            "age",
            "month",
            "year",
            "2001-13-45",
            "\0",
            "é",
            "[",
            "*",
            "NA"
        };
        StringBuilder text = new StringBuilder(new String(bytes, StandardCharsets.ISO_8859_1));
        for (int edit = random.nextInt(4); edit >= 0 && text.length() > 0; edit--) {
            int at = random.nextInt(random.nextBoolean() ? text.length() : Math.min(80, text.length()));
            int end = Math.min(text.length(), at + (random.nextInt(20) == 0 ? 1000 : random.nextInt(6)));
            text.replace(
                    at,
                    end,
                    random.nextInt(3) == 0
                            ? ""
                            : random.nextInt(5) == 0
                                    ? text.substring(at, end).repeat(3)
                                    : pieces[random.nextInt(pieces.length)]);
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
