package org.stockscope.io.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.OtherFormats;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.lowestoft.Conversion;
import org.stockscope.io.internal.lowestoft.LowestoftFile;
import org.stockscope.io.internal.lowestoft.LowestoftSurvey;
import org.stockscope.io.internal.spreadsheet.Selection;
import org.stockscope.io.internal.spreadsheet.Selections;
import org.stockscope.io.internal.spreadsheet.TableReader;

/** Files as users of other tools publish them, each with others of its kind. */
class FilesAsFoundTest {
    private static final Path FAULTS = Path.of("src/test/resources/faults");

    private static InputFile found(String name) {
        return InputFile.read(FAULTS.resolve(name));
    }

    private static InputFile typed(String rows) {
        return new InputFile(Path.of("f.txt"), rows.replace('|', '\n').getBytes(StandardCharsets.UTF_8));
    }

    private static Table read(InputFile file) {
        return TableReader.read(file, Selection.ALL);
    }

    @ParameterizedTest
    @CsvSource({"asap-format-not-named/demo.dat, ASAP", "intercatch-canum/canum.txt, InterCatch"})
    void aFormatThatIsNotReadIsNamedWithThoseThatAre(String name, String format) {
        Path path = FAULTS.resolve(name);
        assertThat(OtherFormats.nameOf(found(name))).contains(format);
        assertThatThrownBy(() -> read(found(name))).hasMessageContainingAll(format, "CSV", ".xlsx", "Lowestoft");
        assertThatThrownBy(() -> Conversion.of(path, warning -> {})).hasMessageContaining(format);
        assertThatThrownBy(() -> Conversion.of(path.resolveSibling(""), warning -> {}))
                .hasMessageContaining(format);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "#V3.30.21.00;_safe|#C data|1971 #_StartYr = Stock Synthesis",
                "# cod|1971 #_styr|2001 #_endyr = Stock Synthesis",
                "HI,UKS,2020,Year,2020|SI,UKS,2020,Year,2020 = InterCatch",
                "# from ASAP and Stock Synthesis|year,catch|2000,5 ="
            })
    void aFormatIsKnownByItsOwnMarksNotByAMention(String rows, String format) {
        assertThat(OtherFormats.nameOf(typed(rows)).orElse(null)).isEqualTo(format);
    }

    @Test
    void theRemedyForInterCatchWorks() throws IOException {
        assertThatThrownBy(() -> read(found("intercatch-canum/canum.txt")))
                .hasMessageContainingAll("second line of title", "the line with the unit", "commas");
        String mended = Files.readString(FAULTS.resolve("intercatch-canum/canum.txt"))
                .replaceAll("demo.stock\n|numbers\n|,", "");
        assertThat(LowestoftFile.of(typed(mended)).orElseThrow().table().values())
                .containsExactly(12345.6, 234567.8, 98765.4, 4321.0);
    }

    @Test
    void aSlipInTheFirstYearIsNamed() {
        assertThatThrownBy(() -> read(found("bad-first-year/d.csv")))
                .hasMessageContainingAll("d.csv:2", "'1990a' is not a year");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            quoteCharacter = '`',
            value = {
                "year,1,2|199O,1,2|1991,7,8|1992,7,8 = '199O' is not a year",
                "year,catch|1990a,5|1991b,6|1992,7|1993,8 = '1990a' is not a year",
                "year,catch|,t|1990?,5|1991,6|1992,7 = '1990?' is not a year",
                "year,catch|#REF!,5|1991,6|1992,7 = '#REF!' is not a year",
                "year,catch|first,5|1991,6|1992,7 = 'first' is not a year",
                "Godina,Ulov|1990a,5|1991,6|1992,7 = '1990a' is not a year",
                "year,1,2|,5,9|1991,7,8|1992,7,8 = numbers but no year",
                "year,catch|,1129|1991,7|1992,7 = numbers but no year",
                "age,1990a,1991,1992,1993|1,5,6,7,8|2,1,2,3,4 = '1990a' is not a year",
                "age,,1991,1992,1993|1,5,6,7,8|2,1,2,3,4 = has no year"
            })
    void theFirstValuesAreNeverTakenForAHeaderOrDropped(String rows, String problem) {
        assertThatThrownBy(() -> read(typed(rows))).hasMessageContaining(problem);
    }

    @Test
    void aRowOfUnitsChangesNothing() throws IOException {
        Table table = read(found("units-row/d.csv"));
        Table without =
                read(typed(Files.readString(FAULTS.resolve("units-row/d.csv")).replace("-,t,sorties\n", "")));
        assertThat(table.columns()).containsExactly("Captures (t)", "Effort (sorties)");
        assertThat(table.at(1990, 0)).isEqualTo(1129);
        assertThat(table.values().toArray()).isEqualTo(without.values().toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-,t,days",
                "unit,t,days",
                "year,t,days",
                "yr,[t],[days]",
                ",t,days",
                "-,t,days|all fleets,landed,at sea",
                "-,t,days|North Sea"
            })
    void unitsJoinTheirHeadings(String units) {
        Table table = read(typed("Title|Year,Catch,Effort|" + units + "|1990,5,6|1991,7,8"));
        assertThat(table.columns()).containsExactly("Catch (t)", "Effort (days)");
        assertThat(table.values()).containsExactly(5.0, 6.0, 7.0, 8.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Year,2024|Year",
                "Year,(All)|Year",
                "Date,2024-01-02|Saison",
                "Period,annual|Godina",
                "Year:,calendar|Godina"
            })
    void aLineOfTheTitleIsNoHeader(String start) {
        assertThat(read(typed(start + ",Catch|1990,5|1991,7")).columns()).containsExactly("Catch");
    }

    @Test
    void norIsATitleBetweenSpaces() {
        assertThat(read(typed("Landings by year and age|time 1 2|1990 5 6|1991 7 8"))
                        .columns())
                .containsExactly("1", "2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"unquoted.txt", "vpa-third.txt"})
    void anIndexOfIcaIsTheColumnThatIsNotTheVpa(String name) {
        List<LowestoftSurvey> indices =
                LowestoftFile.of(found("ica-index/" + name)).orElseThrow().surveys();
        assertThat(indices).extracting(LowestoftSurvey::name).containsExactly("MLAI");
        assertThat(indices.get(0).table().values()).containsExactly(5.0, 6.0, 7.0, 6.0);
    }

    @Test
    void theVpaOfIcaMayBeKnownOnlyByItsNumber() {
        assertThat(LowestoftFile.of(typed("SSB|2 1 3|Year Eggs SSB 'Larvae 2'|2000 5 1 9"))
                        .orElseThrow()
                        .surveys())
                .extracting(index -> index.name() + " " + index.table().get(0, 0))
                .containsExactly("Eggs 5.0", "Larvae 2 9.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"d.txt", "d.xlsx", "one-cell.xlsx"})
    void pointsThatMayPartThousandsNeedDecimal(String name) {
        InputFile file = found("thousands-points/" + name);
        Selection caught = Selection.ALL.withColumn("Captures (t)");
        assertThatThrownBy(() -> read(file)).hasMessageContaining("decimal: comma");
        assertThatThrownBy(() -> TableReader.read(file, caught)).hasMessageContaining("decimal: comma");
        Table table = TableReader.read(file, Selections.withDecimalComma(caught));
        assertThat(new double[] {table.at(1990, 0), table.at(2024, 0)}).containsExactly(1129, 2430);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Jahr Fang|1990 1.129|1991 12.348",
                "Année,Captures|1990,1.129|1991,2.348",
                "year\tcatch|1990\t1.129|1991\t2348",
                "Alter\t1990\t1991|1\t1.129\t2.348"
            })
    void soDoOthersOfTheirKind(String rows) {
        assertThatThrownBy(() -> read(typed(rows))).hasMessageContaining("'1.129' may hold a decimal point");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Année\tPUE|1990\t1.129|1991\t2.35",
                "Année\tPUE|1990\t1.129|1991\t0.935",
                "Année\tPUE|1990\t1.129|1991\t2",
                "Année,PUE,Captures|1990,1.129,5120|1991,2.348,4800",
                "year\tcpue|1990\t1.129|1991\t2.348"
            })
    void pointsThatNothingSpeaksAgainstAreDecimal(String rows) {
        assertThat(read(typed(rows)).get(0, 0)).isEqualTo(1.129);
    }

    @Test
    void pointsThatNothingSpeaksForGetAWarningWhichDecimalEnds() {
        InputFile file = typed("year\tcatch|1990\t5.000|1991\t5.100");
        assertThat(read(file).warnings()).singleElement().asString().contains("'5.000' (1990, column 'catch')");
        Table table = TableReader.read(file, Selections.withDecimalComma(Selection.ALL));
        assertThat(table.values()).containsExactly(5000.0, 5100.0);
        assertThat(table.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sh_name.xlsx", "iso.xlsx", "strict.xlsx"})
    void aWorkbookIsReadByItsSavedValues(String name) {
        Table table = read(found("workbook-formulas/" + name));
        assertThat(table.extent().text()).isEqualTo("2000 to 2011");
        assertThat(table.values().toArray())
                .containsExactly(
                        IntStream.range(0, 12).mapToDouble(i -> 5000 + 100 * i).toArray());
    }

    @Test
    void aFormulaThatCouldGiveEmptyTextStillNeedsItsValue() {
        assertThatThrownBy(() -> read(found("workbook-formulas/unsaved.xlsx")))
                .hasMessageContainingAll("cell B6", "without a saved value");
    }
}
