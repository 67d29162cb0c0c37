package org.stockscope.io.internal.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

class TableReaderTest {
    @TempDir
    Path folder;

    private Table read(byte[] bytes) throws IOException {
        return TableReader.read(InputFile.read(Files.write(folder.resolve("n.csv"), bytes)), Selection.ALL);
    }

    private Table read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aRowThatIsLongerThanItsHeaderIsNamedButNotASumBesideTheTable() {
        Function<String, List<Message>> warnings = text -> TableReader.read(
                        new InputFile(Path.of("n.csv"), text.getBytes(StandardCharsets.UTF_8)),
                        Selection.ALL.withColumn("cpue"))
                .warnings();

        assertThat(warnings.apply("year;catch;cpue\n2000;9;2,4\n2001;8;2;1\n2002;7;1,9\n"))
                .singleElement()
                .asString()
                .contains("n.csv:3", "4 cells, but the header has 3");
        assertThat(warnings.apply("year;catch;cpue;;\n2000;9;2,4;;\n2001;8;2,1;;24\n2002;7;1,9;;\n"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,1,2+\n2000,1.5,20\n2001,,40\n",
                "\uFEFFyear,1,2+\r\n2000,1.5,20\r\n2001,NA,40",
                "year, 1, 2+\n\n2001, , 4e1\n2000, 1.5, 20\n,,\n",
                "année;1;2+\n2000;1,5;20\n2001;;40\n",
                "year\t1\t2+\n2000\t1.5\t20\n2001\t\t40\n",
                "\"\",\"year\",\"1\",\"2+\"\n\"1\",2000,1.5,20\n\"2\",2001,NA,40\n",
                "year,1,2+,\n2000.0,1.5,20,\n2001.0,,40,\n",
                "sep=;\nCaptures\n\nAnnée;Âge 1;2 et plus;Total\n2000;1,5;20;21,5\n2001*;;40;40\nTotal;1,5;60;61,5\nSource : FAO;2020\n",
                "1 2+\n2000 1.5 20\n2001 NA 40\n",
                "Year  Age 1  Age 2+\n----  -----  -----\n2000  1.5  20\n2001  NA  40\n",
                "age,1,2+\nyear,,\n2000,1.5,20\n2001,<NA>,40\n",
                "year,Groupe 1,Âge 2+ (n),Catch total\n2000,1.5,20,21.5\n2001,,40,40\n",
                "\"year\" \"X1\" \"X2.\"\n\"1\" 2000 1.5 20\n\"2\" 2001 NA 40\n",
                "age,2000,2001\n1,1.5,\n2+,20,40\n",
                "2001,2000,age\n,1.5,1\n40,20,2+\n",
                "2000 2001 age\nr1 1.5 NA 1\nr2 20 40 2+\n",
                "Year,Age,\n,1,+gp\n2000,1.5,20\n2001,,40\n",
                "season,1,2+,notes\n2000/01,1.5,20,\n2001/02,,40,\"revised, 2003\"\n",
                "date,1,2+\n31/12/2000,1.5,20\n31/12/2001,,40\n",
                "age,year,unit,season,iter,data\n1,2000,unique,all,1,1.5\n2+,2000,unique,all,1,20\n2+,2001,unique,all,1,40\n",
                "year,age,value\n2000,1,1.5\n2001,2+,40\n2000,2+,20\n"
            })
    void everyWayOfSavingGivesTheSameTable(String text) throws IOException {
        Table table = read(text);
        assertThat(table.columns()).containsExactly("1", "2+");
        assertThat(new double[] {table.at(2000, 0), table.at(2000, 1), table.at(2001, 1)})
                .containsExactly(1.5, 20, 40);
        assertThat(table.at(2001, 0)).isNaN();
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(
                        "year,c\n2000,1\n2000,2\n",
                        "n.csv:3: column 'year': the year 2000 is repeated (first on line 2)"),
                Arguments.of("year,c\n2000,#DIV/0!\n", "n.csv:2: column 'c': '#DIV/0!' is not a number"),
                Arguments.of("year,c\n2000,1f\n", "'1f' is not a number"),
                Arguments.of("year,c\n2000,1e999\n", "'1e999' is not a number"),
                Arguments.of("year;c\n2000;1,234\n", "decimal comma or a thousands separator"),
                Arguments.of("year;c\n2000;1.234\n2001;0,5\n", "decimal point or a thousands separator"),
                Arguments.of("year,c\n2000,1,5\n", "n.csv:2: this row has 3 cells"),
                Arguments.of("year,c\n2000,1\n2OO1,1\n", "'2OO1' is not a year"),
                Arguments.of(
                        "year,c\n2000,1\n2001,2\n,3\n", "n.csv:4: column 'year': this row has numbers but no year"),
                Arguments.of("year;c\n2000;1.234\n2001;987\n", "decimal point or a thousands separator"),
                Arguments.of(
                        "year;c\n2000;1.5\n2001;2,5\n2002;3,5\n",
                        "n.csv:2: column 'c': '1.5' does not have the decimal comma"),
                Arguments.of("year,c\n2000,-\n2001,5\n", "may mean zero or unknown"),
                Arguments.of("year,a,b\n2000,1,2\n2001,5\n", "n.csv:3: this row has 2 cells"),
                Arguments.of("year,c,notes\n2000,1,\"open\n2001,2,\n2002,3,shut\"\n", "swallows the next rows"),
                Arguments.of("year,c,,year,d\n2000,1,,1990,2\n", "choose one table with range"),
                Arguments.of(
                        "Jahr;1;2\n2001;1.234;2.500\n2002;12.345;3.100\n", "decimal point or a thousands separator"),
                Arguments.of("date,c\n36892,5\n36923,6\n", "number for a day"),
                Arguments.of("month,c\n1,5\n2,6\n", "months without their years"),
                Arguments.of("time,c\n2001.01,5\n2001.02,6\n", "a month or a fraction"),
                Arguments.of("date,c\n01/02/2001,5\n01/03/2001,6\n", "its day or its month first"),
                Arguments.of("2000,1\n2001,2\n", "not a header"),
                Arguments.of("year,7,7+\n2000,1,2\n", "'7+' is repeated"),
                Arguments.of("", "no rows"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void whatIsWrongOrAmbiguousIsRefusedByPlace(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t,c/2000.917,1/2001,2/2001.083,3",
                "date,c/2000-12-31,1/2001-01-31,2/2001-02-28,3",
                "month,c/2000-12,1/2001-01,2/2001-02,3",
                "period,c/200012,1/200101,2/200102,3",
                "année;mois;c/2000;déc.;1/2001;janvier;2/;février;3",
                "year,month,c/2001,2,3/2001,1,2/2000,12,1",
                "date;c/15.12.2000;1/15.01.2001;2/15.02.2001;3",
                "date,c/Dec 2000,1/Jan 2001,2/Feb 2001,3",
                "year,Jan,Feb,Dec/2000,,,1/2001,2,3,"
            })
    void everyWayOfWritingMonthsGivesTheSameSeries(String text) throws IOException {
        Table table = read(text.replace('/', '\n'));
        assertThat(table.span().step()).isCloseTo(1 / 12.0, within(1e-12));
        assertThat(new double[] {table.at(2001 - 1 / 12.0, 0), table.at(2001, 0), table.at(2001 + 1 / 12.0, 0)})
                .containsExactly(1, 2, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Biologie\nÂge;Poids\n1;0,5\n2+;1,25\n", "age,1,2+\nweight,0.5,1.25\n"})
    void biologyNeedsNoYears(String text) throws IOException {
        Table table = read(text);
        assertThat(table.isYearless()).isTrue();
        assertThat(table.columns()).containsExactly("1", "2+");
        assertThat(table.values().toArray()).containsExactly(0.5, 1.25);
    }
}
