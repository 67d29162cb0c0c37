package org.stockscope.io.internal.lowestoft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockscope.internal.text.Words;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Each case on which the readers of SAM and FLCore disagree, and the choice of files in a set. */
class LowestoftTest {
    @TempDir
    Path folder;

    private LowestoftFile file(String name, String lines) throws IOException {
        return LowestoftFile.of(InputFile.read(Files.writeString(folder.resolve(name), lines.replace("/", "\r\n"))))
                .orElseThrow();
    }

    private static String shown(Table table) {
        return table.values()
                .mapToObj(value -> Double.isNaN(value) ? "NA" : Words.number(value))
                .collect(Collectors.joining(" "));
    }

    private static void assertWarns(List<Message> warnings, String expected) {
        assertThat(warnings).allMatch(warning -> warning.place().isPresent());
        assertThat(warnings.stream().map(Message::text).collect(Collectors.joining(" ")))
                .satisfies(all -> assertThat(expected == null ? all.isEmpty() : all.contains(expected))
                        .as(all)
                        .isTrue());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 1/2001 2002/1 2/5/7/8              | 7 8      |
            1 5/2001 2002/1 2/5/7/8              | 7 7 8 8  |
            1 2/2001 2002/1 2/1/1 2/3 4/5 6      | 1 2 3 4  | 3 rows for 2 years
            1 5/2001 2002/1 2/2/1 2/1 2          | 1 2 1 2  |
            1 5/2001 2002/1 2/3/0.2              | 0.2 0.2 0.2 0.2 |
            1 2/2001 2002/1 2/1/1 2 9/3 4 9      | 1 2 3 4  |
            1 2/2001 2002/1 2/1/1 2/3 4 9        | 1 2 3 4  | more values than others
            1 2/2001 2002/3 3/1/1/2              | 1 2      |
            1 2/2001 2001/1 2/1/1 2              | 1 2      |
            1 2/2001 2002/1 2/1//1 2/3 4/The end | 1 2 3 4  |
            1 2 # type/2001 2002 # years/1 2/1 # code/1 2 # 2001/3 4 | 1 2 3 4 |
            1\t2\t\t/2001\t2002\t/0\t1/1\t/8.975e+02\t\t0/NA -1 | 897.5 0 NA NA | 1 negative value
            1 2/2001 2002/1 2/1/#' attr(x) <- 1/1 2/3 4 | 1 2 3 4 | only a comment here
            1 2/2001 2002/1 2/1/1 NA/3 4         | 1 NA 3 4 | was the plus group
            """)
    void aTableIsRead(String lines, String values, String warning) throws IOException {
        Table table = file("t.txt", "1999, \"a title\"/" + lines).table();
        assertThat(shown(table)).isEqualTo(values);
        assertWarns(table.warnings(), warning);
    }

    @Test
    void aWarningNamesItsCells() throws IOException {
        Table table =
                file("t.txt", "title/1 2/2001 2004/1 2/1/-1 -1/-1 2/3 4/-1 5").table();
        assertWarns(
                table.warnings(), "4 negative values, taken as missing: age 1 in 2001-2002, 2004 and age 2 in 2001.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 2/2001 2003/1 2/1/1 2/3 4          | t.txt:3: the header gives 3 years (2001 to 2003), but there are 2 rows
            1 5/2001 2002/1 2/2/1 2/1 3          | t.txt:7: the format code 2
            1 5/2001 2002/1 3/2/1 2              | t.txt:6: this row has 2 values, but needs 3
            1 2/2001 2002/1 3/1/1 2 3/4 5/6      | t.txt:7: this row has 2 values
            1 2/2001 2002/1 2/1/1,5 2/3 4        | t.txt:6: this row has a comma
            1 5/2001 2002/1 2/3/0.8 0.2          | t.txt:6: the format code 3 says that all ages are alike
            2 2/2001 2002/1 2/1/1 2/3 4          | t.txt:2: expected the sex 1
            1 2/2001 2002/1 2/4/1 2/3 4          | t.txt:5: the format code is 4
            1 2/2001 2002/1 2/1/2001 1 2/2002 3 4 | t.txt:6: the rows start with their year
            """)
    void aTableIsRefused(String lines, String message) {
        assertThatThrownBy(() -> file("t.txt", "title/" + lines).table())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            101/A/2001 2002/1 1 0 0.5/1 2/10 20 -1/2 0 4        | A 0.25: 2 NA 0 2 |
            101/A/2001 2002/1 1 1 1/1 2/-1 -1 -1/1 3 4          | A 1: NA NA 3 4 |
            101/A/2001 2002/1 1 0 0/1 2/NA NA NA/0 3 4          | A 0: NA NA NA NA |
            101/A/2001 2002/1 1 0 0/1 2/1 1 2 # 2001/1 3 4      | A 0: 1 2 3 4 |
            101/A/2001 2002/1 1 0 0/1 2/1 1 2 9 9/1 3 4         | A 0: 1 2 3 4 |
            102/1st, Q1/2001 2001/1 1 0 0/0 0/1 5/2 B/2001 2001/1 1 0 0/-1 -1/1 6 | 1st, Q1 0: 5; 2 B 0: 6 |
            102/A/2001 2001/1 1 0 0/1 1/1 5///B/2001 2001/1 1 0 0/1 1/1 6 | A 0: 5; B 0: 6 |
            101/A/2001 2001/1 1 0 0/1 1/1 5/B/2001 2001/1 1 0 0/1 1/1 6 | A 0: 5 | has 1 survey, but has 2
            666/A/2001 2001/1 1 0 0/1 1/1 5                     | A 0: 5 | has 566 surveys, but has 1
            102/A/2001 2001/1 1 0 0/1 1/1 5/A/2001 2001/1 1 0 0/1 1/1 6 | A 0: 5; A-2 0: 6 |
            """)
    void surveysAreRead(String lines, String values, String warning) throws IOException {
        List<LowestoftSurvey> surveys = file("s.txt", "title/" + lines).surveys();
        assertThat(surveys.stream()
                        .map(survey -> survey.name() + " "
                                + Words.number(survey.timing().orElseThrow()) + ": " + shown(survey.table()))
                        .collect(Collectors.joining("; ")))
                .isEqualTo(values);
        assertWarns(surveys.get(0).table().warnings(), warning);
    }

    @Test
    void aWarningKnowsItsLineEvenIfItShowsOnlyTheFile() throws IOException {
        Table table = file("t.txt", "t/1 2/2001 2002/1 2/1/1 2/3 -4").table();
        Message warning = table.warnings().get(0);
        assertThat(table.place()).isEqualTo(Place.of(folder.resolve("t.txt").toString()));
        assertThat(warning.code()).isEqualTo("negative-values");
        assertThat(warning.place()).contains(new Place(table.source(), 7, 0));
        assertThat(warning.withPlaces(Place::withoutFolders).text())
                .isEqualTo("t.txt has 1 negative value, taken as missing: age 2 in 2002.");
    }

    @Test
    void discardsAreAddedUnlessTheWholeCatchIsGiven() throws IOException {
        file("a", "t/1 2/2001 2001/1 2/1/30 10");
        file("b", "t/1 22/2001 2001/1 2/1/10 0");
        file("c", "t/1 3/2001 2001/1 2/1/2 3");
        file("d", "t/1 23/2001 2001/1 2/1/1 0");
        file("e", "t/1 25/2001 2001/1 2/3/NA");
        LowestoftSet set = LowestoftSet.at(folder).orElseThrow();
        assertThat(shown(set.table(Role.CATCH_NUMBERS).orElseThrow())).isEqualTo("40 10");
        assertThat(shown(set.table(Role.CATCH_WEIGHT).orElseThrow())).isEqualTo("1.75 3");
        file("e", "t/1 25/2001 2001/1 2/1/44 11");
        assertThat(shown(LowestoftSet.at(folder)
                        .orElseThrow()
                        .table(Role.CATCH_NUMBERS)
                        .orElseThrow()))
                .isEqualTo("44 11");
    }

    @Test
    void twoFilesForOneRoleNeedAnIndexOrSamsNames() throws IOException {
        file("m1.txt", "t/1 5/2001 2001/1 1/3/0.1");
        file("nm.dat", "t/1 5/2001 2001/1 1/3/0.2");
        assertThatThrownBy(() -> LowestoftSet.at(folder)).hasMessageContaining("m1.txt and nm.dat both hold");
        file("cn.dat", "t/1 1/2001 2001/1 1/1/9");
        assertThat(shown(LowestoftSet.at(folder)
                        .orElseThrow()
                        .table(Role.NATURAL_MORTALITY)
                        .orElseThrow()))
                .isEqualTo("0.2");
        file("index.txt", "t/1/****/M1.TXT /gone.txt");
        LowestoftSet set = LowestoftSet.at(folder).orElseThrow();
        assertThat(shown(set.table(Role.NATURAL_MORTALITY).orElseThrow())).isEqualTo("0.1");
        assertWarns(set.warnings(), "gone.txt is not there");
    }
}
