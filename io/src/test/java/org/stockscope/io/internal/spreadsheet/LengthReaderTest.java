package org.stockscope.io.internal.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Table;

/** One sample of lengths, in each of the forms in which people keep it. */
class LengthReaderTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,10.5,11.5,12.5,13.5|2001,1,3,0,2|2002,0,2,1,",
                "Length,2001,2002|10.5,1,0|11.5,3,2|12.5,0,1|13.5,2,0",
                "Longueur (cm);2001;2002|10,5;1;0|11,5;3;2|12,5;0;1|13,5;2;0|Total;6;3",
                "\"year\",\"X10.5\",\"X11.5\",\"X12.5\",\"X13.5\"|2001,1,3,0,2|2002,0,2,1,0",
                "year\t10-11\t11-12\t12-13\t13-14\ttotal|2001\t1\t3\t0\t2\t6|2002\t0\t2\t1\t0\t3",
                "year,length,number|2001,10.5,1|2001,11.5,3|2001,13.5,2|2002,12.5,1|2002,11.5,2",
                "Mensurations|Année;Taille;Effectif|2001;10,5;1|;11,5;3|;13,5;2|2002;11,5;2|;12,5;1",
                "year,gear,length,n|2001,a,10.5,1|2001,a,11.5,1|2001,b,11.5,2|2001,b,13.5,2|2002,a,12.5,1|2002,a,11.5,2",
                "date,length,weight|2001-03-02,10.5,9|2001-03-02,11.5,12|2001-05-20,11.5,13|2001-05-20,11.5,11|2001-05-20,13.5,20"
                        + "|2001-12-31,13.5,22|2002-01-01,11.5,12|2002-06-15,12.5,15|2002-06-15,11.5,11"
            })
    void everyFormGivesTheSameTable(String text) {
        Table table = read(text, Optional.empty());

        assertThat(table.columns()).containsExactly("10.5", "11.5", "12.5", "13.5");
        assertThat(new double[] {table.year(0), table.year(1)}).containsExactly(2001, 2002);
        assertThat(table.values().toArray()).containsExactly(1, 3, 0, 2, 0, 2, 1, 0);
    }

    @Test
    void singleFishGoIntoClassesThatStartAtAMultipleOfTheWidth() {
        Table table = read("year,length|2001,10.3|2001,11.97|2001,12|2001,15.21", Optional.of(2.0));

        assertThat(table.columns()).containsExactly("11", "13", "15");
        assertThat(table.values().toArray()).containsExactly(2, 1, 1);
    }

    @Test
    void classesThatAreJoinedKeepTheirMeanLabel() {
        Table table = read("year,10.5,11.5,12.5,13.5|2001,1,3,0,2", Optional.of(2.0));

        assertThat(table.columns()).containsExactly("11", "13");
        assertThat(table.values().toArray()).containsExactly(4, 2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "year,10,12,15|2001,1,2,3 > not of one width, as at 12",
                "year,length,n|2001,10,-1|2001,11,2 > t.csv:2: column 'n': neither a length nor a number of fish can be negative",
                "year,length,n|2001,ten,1|2001,11,2 > 'ten' is not a length",
                "year,length,stuks|2001,10,7|2001,11,2 > 'stuks' may count the fish",
                "year,fork length,total length|2001,10,11|2001,11,12 > several columns of lengths",
                "year,catch|2001,10|2002,11 > no lengths were found"
            })
    void whatIsUnclearIsRefused(String text, String words) {
        assertThatThrownBy(() -> read(text, Optional.empty())).hasMessageContaining(words);
    }

    @Test
    void aColumnThatNumbersTheFishDoesNotCountThem() {
        String fish = IntStream.rangeClosed(1, 30)
                .mapToObj(i -> i + ",2001," + (10 + i % 3))
                .collect(Collectors.joining("|", "No,year,length|", ""));

        assertThat(read(fish, Optional.empty()).values().toArray()).containsExactly(10, 10, 10);
    }

    private static Table read(String text, Optional<Double> width) {
        return TableReader.lengths(
                new InputFile(Path.of("t.csv"), text.replace('|', '\n').getBytes(StandardCharsets.UTF_8)),
                Selection.ALL,
                width);
    }
}
