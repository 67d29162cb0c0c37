package org.stockscope.io.internal.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.Message;

/** Files that hold more than the one table that is wanted. */
class LongTablesTest {
    private static InputFile file(String rows) {
        return new InputFile(Path.of("f.csv"), rows.replace('/', '\n').getBytes(StandardCharsets.UTF_8));
    }

    private static Selection where(String key, String value) {
        return Selection.ALL.withWhere(Map.of(key, value));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "slot,age,year,iter,data,units/catch.n,1,2000,1,5,n/catch.n,2,2000,1,6,n/catch.n,1,2001,1,7,n/catch.n,2,2001,1,8,n/m,1,2000,1,0.2,m/m,2,2000,1,0.2,m",
                "slot year 1 2/r1 catch.n 2000 5 6/r2 m 2000 0.2 0.2/r3 catch.n 2001 7 8/r4 m 2001 0.2 0.2",
                "Slot/year,slot,1,2/2000,catch.n,5,6/2000,m,0.2,0.2/2001,catch.n,7,8",
                "slot,age,2000,2001/catch.n,1,5,7/catch.n,2,6,8/m,1,0.2,0.2/m,2,0.2,0.2"
            })
    void aFurtherKeyIsNamedAndSelectsTheRows(String rows) {
        assertThat(TableReader.keysOf(file(rows), Selection.ALL)).isEqualTo(Map.of("slot", List.of("catch.n", "m")));
        assertThatThrownBy(() -> TableReader.read(file(rows), Selection.ALL))
                .hasMessageContaining("each slot (catch.n, m)")
                .hasMessageContaining("where: {slot: catch.n}");
        Table table = TableReader.read(file(rows), where("slot", "catch.n"));
        assertThat(table.columns()).containsExactly("1", "2");
        assertThat(table.values()).containsExactly(5.0, 6.0, 7.0, 8.0);
        assertThat(table.warnings()).isEmpty();
        assertThat(TableReader.keysOf(file(rows), where("slot", "catch.n"))).isEmpty();
    }

    @Test
    void keysMayBeSeveralAndNumbers() {
        InputFile file =
                file("year,stock,fleet,catch/2000,cod,1,5/2000,cod,2,6/2000,ling,1,7/2001,Cod,2,8/2001,ling,1,9");
        assertThat(TableReader.keysOf(file, Selection.ALL)).containsOnlyKeys("stock", "fleet");
        assertThat(TableReader.keysOf(file, where("stock", "cod"))).isEqualTo(Map.of("fleet", List.of("1", "2")));
        Table table = TableReader.read(file, Selection.ALL.withWhere(Map.of("Stock", "COD", "fleet", "2")));
        assertThat(table.columns()).containsExactly("catch");
        assertThat(table.values()).containsExactly(6.0, 8.0);
        assertThat(table.placeOf(1, 0).line()).isEqualTo(5);
        assertThatThrownBy(() -> TableReader.read(file, where("stock", "hake")))
                .hasMessageContaining("one of cod, ling");
        assertThatThrownBy(() -> TableReader.read(file, where("area", "4"))).hasMessageContaining("no column 'area'");
    }

    @Test
    void aSlotWithoutAgesIsASeriesAndBiologyNeedsNoYears() {
        InputFile flr = file(
                "slot,age,year,season,iter,data/catch,all,2000,all,1,5/catch,all,2001,all,1,6/m,1,2000,all,1,0.2/m,2,2000,all,1,0.2");
        assertThat(TableReader.read(flr, where("slot", "catch")).values()).containsExactly(5.0, 6.0);
        assertThat(TableReader.keysOf(flr, Selection.ALL)).containsOnlyKeys("slot");
        InputFile biology = file("stock,age,m/cod,1,0.8/cod,2,0.3/ling,1,0.2/ling,2,0.1");
        assertThat(TableReader.read(biology, where("stock", "ling")).values()).containsExactly(0.2, 0.1);
    }

    @Test
    void surveysThatShareNoYearAreNotJoinedInSilence() {
        Table table = TableReader.read(file("year,survey,index/2000,old,1/2001,old,2/2002,new,30"), Selection.ALL);
        assertThat(table.warnings()).extracting(Message::code).containsExactly("keys-read-as-one");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "se",
                "SE",
                "sd_log",
                "CV (%)",
                "index.se",
                "IndexSE",
                "Std. Error",
                "Écart-type",
                "upper",
                "lcl95"
            })
    void aStandardErrorIsNoClass(String heading) {
        InputFile wide = file("year,index," + heading + "/2000,5,0.1/2001,6,0.2");
        Table table = TableReader.read(wide, Selection.ALL);
        assertThat(table.columns()).containsExactly("index");
        assertThat(table.warnings()).singleElement().asString().contains(heading);
        assertThat(TableReader.read(wide, Selection.ALL.withColumn(heading)).values())
                .containsExactly(0.1, 0.2);
        assertThat(TableReader.read(file("year,age,index," + heading + "/2000,1,5,0.1/2000,2,6,0.2"), Selection.ALL)
                        .values())
                .containsExactly(5.0, 6.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NW,SW,SE", "effort,SD25,SD26", "sd1,sd2,sd3", "lower,middle,upper"})
    void placesAndTablesOfErrorsKeepTheirColumns(String headings) {
        assertThat(TableReader.read(file("year," + headings + "/2000,1,2,3"), Selection.ALL)
                        .columns())
                .hasSize(3);
    }

    @Test
    void oneColumnIsReadWhateverTheOthersHold() {
        InputFile file = file("year;catch;vessels;price/2000;1.5;ca. 12;1,5/2001;2;14;2,5/2002;3;#REF!;3,5");
        assertThat(TableReader.headings(file, Selection.ALL)).containsExactly("year", "catch", "vessels", "price");
        assertThat(TableReader.read(file, Selection.ALL.withColumn("catch")).values())
                .containsExactly(1.5, 2.0, 3.0);
    }
}
