package org.stockscope.engine;

import static org.stockscope.engine.RemedyRow.row;
import static org.stockscope.engine.RemedyStocks.OPEN_LOOP;
import static org.stockscope.engine.SmallStocks.BIOLOGY;
import static org.stockscope.engine.SmallStocks.LAW;
import static org.stockscope.engine.SmallStocks.ZONES;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A text table whose header, rows or columns are not clear. */
final class RemediesForLayouts {
    private static final String AGES = "model: {" + BIOLOGY + ", fishing_mortality: 0.3, fecundity: 2, " + LAW
            + "}\ndata: {catch_at_age: {file: t.csv}}\n" + OPEN_LOOP;

    static final List<RemedyRow> ROWS = List.of(
            total("the table has no rows", "year,catch", "t.csv := year,catch|2001,5|2002,6"),
            total("no years with values beside them", "catch|5.5|6.5", "t.csv := year,catch|2001,5.5|2002,6.5"),
            total(
                    "the first row holds numbers, not a header",
                    "2001,5|2002,6|2003,7",
                    "t.csv ~ ^2001 ~ year,catch|2001"),
            total("no column of numbers was found", "year,catch|2001,many|2002,few", "t.csv ~ many|few ~ 5"),
            total(
                    "there is more than one column 'catch'",
                    "year,catch,catch|2001,5,7|2002,6,8 & data.catch.column=catch",
                    "t.csv ~ catch$ ~ other",
                    "data.catch.range=A1:B3"),
            total(
                    "has no heading",
                    "year,catch,,cpue|2001,5,7,1|2002,6,8,1",
                    "t.csv ~ ,, ~ ,effort, & data.catch.column=catch",
                    "data.catch.range=A1:B3",
                    "data.catch.column=catch"),
            total(
                    "more than one column or row of years",
                    "year,catch,year,effort|2001,5,2003,1|2002,6,2004,2",
                    "data.catch.range=A1:B3"),
            total("write decimals with a point, and no separator", "year,catch|2001,5,5|2002,6,5", "t.csv ~ ,5$ ~ .5"),
            byAge(
                    "leave a missing value empty or NA, and write",
                    "year,1,2|2001,5,3|2002,6|2003,5,3",
                    "t.csv ~ ^2002,6 ~ 2002,6,",
                    "t.csv ~ ^2002,6 ~ 2002,6,NA"),
            total(
                    "this row has numbers but no year",
                    "year,catch|2001,5|2002,6|,7",
                    "t.csv ~ ^, ~ 2003,",
                    "t.csv ~ ^,7 ~",
                    "data.catch.range=A1:B3"),
            total(
                    "swallows the next rows",
                    "year,catch,note|2001,5,\"a|2002,6,b|2003,7,c\"|2004,5,d",
                    "t.csv ~ \"a ~ \"a\"",
                    "t.csv ~ \"a ~ a"),
            total("check the quotation marks", "year,catch,note|2001,5,\"a|2002,6,b", "t.csv ~ \"a ~ \"a\""),
            total("tables-read-as-one", "year,catch|2001,5|2002,6|South,|2003,7|2004,8", "data.catch.range=A1:B3"),
            total(
                    "is repeated (first on line 2)",
                    "year,catch|2001,5|2002,6|2001,7",
                    "t.csv ~ ^2001,7 ~",
                    "data.catch.range=A1:B3"),
            byAge(
                    "the label '1' is repeated",
                    "year,1,2,Age 1|2001,5,3,1|2002,6,3,1",
                    "t.csv ~ Age 1 ~ Age 3",
                    "data.catch_at_age.range=A1:C3"),
            byAge(
                    "it is not clear which column holds the values",
                    "year,age,north,south|2001,1,5,6|2001,2,3,4|2002,1,5,6|2002,2,3,4",
                    "data.catch_at_age.column=north"),
            byAge(
                    "fewer cells than there are years",
                    "age,2001,2002,2003|1,5,6,7|2,3,4",
                    "t.csv ~ ,4$ ~ ,4,",
                    "t.csv ~ ,4$ ~ ,4,NA"),
            byAge(
                    "or remove the column",
                    "age,20O1,2002,2003,2004|1,5,6,7,5|2,3,4,3,3",
                    "t.csv ~ 20O1 ~ 2001",
                    "t.csv ~ ^(\\w+),\\w+ ~ $1"),
            byAge(
                    "is not a year: write one such as 2001",
                    "age,2001,2002,20O3,2004,2005|1,5,6,7,5,5|2,3,4,3,3,3",
                    "t.csv ~ 20O3 ~ 2003"),
            row(
                    "has no years, and holds",
                    AGES,
                    "t.csv := year,1,2|2001,5,3|2002,6,3 & m.csv := age,m,weight|1,0.2,1|2,0.2,2 & model.natural_mortality={file: m.csv}",
                    "model.natural_mortality.column=m"),
            row(
                    "without a heading or a class",
                    AGES,
                    "t.csv := year,1,2|2001,5,3|2002,6,3 & m.csv := age,m|1,0,2|2,0,2 & model.natural_mortality=m.csv",
                    "m.csv ~ 0,2 ~ 0.2"),
            total(
                    "error-columns-left-out",
                    "year,catch,cv|2001,5,7|2002,6,8",
                    "data.catch.column=cv",
                    "t.csv ~ cv ~ landed & data.catch.column=landed"),
            total(
                    "keys-read-as-one",
                    "year,stock,catch|2001,north,5|2002,north,6|2003,south,7|2004,south,8",
                    "data.catch.where={stock: north}"),
            byAge(
                    "check its header, or pick a part",
                    "year,"
                            + IntStream.rangeClosed(1, 1001)
                                    .mapToObj(Integer::toString)
                                    .collect(Collectors.joining(","))
                            + "|2001" + ",5".repeat(1001) + "|2002" + ",6".repeat(1001),
                    "data.catch_at_age.range=A1:C3"));

    private RemediesForLayouts() {}

    /** A text as the total catch of a model that takes any times. */
    static RemedyRow total(String shows, String text, String... remedies) {
        return row(shows, ZONES + "data: {catch: {file: t.csv}}\n" + OPEN_LOOP, "t.csv := " + text, remedies);
    }

    private static RemedyRow byAge(String shows, String text, String... remedies) {
        return row(shows, AGES, "t.csv := " + text, remedies);
    }
}
