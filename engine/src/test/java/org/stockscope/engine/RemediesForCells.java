package org.stockscope.engine;

import java.util.List;

/** The times and numbers of a text table. */
final class RemediesForCells {

    static final List<RemedyRow> ROWS = List.of(
            RemediesForLayouts.total(
                    "'2OO2' is not a year",
                    "year,catch|2001,5|2OO2,6|2003,7|2004,5",
                    "t.csv ~ 2OO2 ~ 2002",
                    "t.csv ~ ^2OO2.*\\n ~"),
            RemediesForLayouts.total(
                    "months without their years",
                    "month,catch|1,0.5|2,0.6|3,0.7",
                    "t.csv ~ ^(\\d) ~ 2001,$1 & t.csv ~ ^month ~ year,month",
                    "t.csv ~ ^(\\d) ~ 2001-0$1"),
            RemediesForLayouts.total(
                    "a spreadsheet's number for a day",
                    "date,catch|36892,5|37257,6|37622,7",
                    "t.csv := date,catch|2001-01-01,5|2002-01-01,6|2003-01-01,7"),
            RemediesForLayouts.total(
                    "is not a part of the year",
                    "year,quarter,catch|2001,1,5|2001,2,6|2001,3,6|2001,7,7",
                    "t.csv ~ ,7,7 ~ ,4,7"),
            RemediesForLayouts.total(
                    "not evenly spaced",
                    "year,catch|2001,5|2002,6|2003,7|2004.4,5|2005,5|2006,5",
                    "t.csv ~ 2004.4 ~ 2004"),
            RemediesForLayouts.total(
                    "may be a month or a fraction", "year,catch|2001.01,5|2001.02,6|2001.03,7", "t.csv ~ \\. ~ -"),
            RemediesForLayouts.total(
                    "is not written like the other times",
                    "year,catch|2001,5|2002-02-15,6|2003,7",
                    "t.csv ~ -02-15 ~",
                    "t.csv ~ ^(\\d+), ~ $1-02-15,"),
            RemediesForLayouts.total(
                    "may have its day or its month first",
                    "date,catch|01/02/2001,5|01/03/2001,6|01/04/2001,7",
                    "t.csv ~ ^(..)/(..)/(....) ~ $3-$2-$1"),
            RemediesForLayouts.total(
                    "decimal-point-assumed",
                    "year\tcatch|2001\t1.234|2002\t1.345",
                    "data.catch.decimal=point",
                    "data.catch.decimal=comma"),
            RemediesForLayouts.total(
                    "use one decimal mark throughout", "year;catch|2001;5,5|2002;6.5|2003;7,5", "t.csv ~ \\. ~ ,"),
            RemediesForLayouts.total(
                    "or a thousands separator",
                    "year;catch|2001;1,234|2002;1,345",
                    "data.catch.decimal=point",
                    "data.catch.decimal=comma",
                    "t.csv ~ , ~"),
            RemediesForLayouts.total(
                    "may mean zero or unknown", "year,catch|2001,5|2002,-|2003,7", "t.csv ~ - ~ 0", "t.csv ~ - ~"),
            RemediesForLayouts.total(
                    "mend the spreadsheet's formula",
                    "year,catch|2001,5|2002,#DIV/0!|2003,7",
                    "t.csv ~ #.* ~ 6",
                    "t.csv ~ #.* ~"),
            RemediesForLayouts.total(
                    "write a plain one such as 1234.5",
                    "year,catch,landed|2001,5,4|2002,about 6,5|2003,7,6 & data.catch.column=catch",
                    "t.csv ~ about. ~",
                    "t.csv ~ about 6 ~ NA",
                    "data.catch.column=landed"),
            RemediesForLayouts.total(
                    "'6e999' is not a number", "year,catch|2001,5|2002,6e999|2003,7", "t.csv ~ e999 ~"));

    private RemediesForCells() {}
}
