package org.stockscope.engine;

import static org.stockscope.engine.RemedyRow.row;
import static org.stockscope.engine.RemedyStocks.OPEN_LOOP;
import static org.stockscope.engine.SmallStocks.ZONES;

import java.util.List;

/** A file, a workbook or a part of one that is not found or not read. */
final class RemediesForFiles {
    private static final String READ = ZONES + "data: {catch: {file: zones.csv}}\n" + OPEN_LOOP;
    private static final String BOOK = "data.catch={file: 'book.xlsx#Données', column: Captures (t)}";
    private static final String LONG =
            "zones.csv := year,stock,catch|2001,north,5|2002,north,6|2001,south,7|2002,south,8";

    static final List<RemedyRow> ROWS = List.of(
            row("no-such-file", READ, "data.catch.file=t.csv", "data.catch.file=zones.csv", "t.csv <- zones.csv"),
            row("not-a-file", READ, "data.catch.file=set", "data.catch.file=zones.csv"),
            row(
                    "this is not a text file",
                    READ,
                    "t.csv := " + "\1\2\0\0\0data".repeat(50) + " & data.catch.file=t.csv",
                    "t.csv <- zones.csv",
                    "t.xlsx <- book.xlsx & data.catch={file: 't.xlsx#Données', column: Captures (t)}"),
            row(
                    "there is no encoding 'latin'",
                    READ,
                    "data.catch.encoding=latin",
                    "data.catch.encoding=windows-1252",
                    "data.catch.encoding=null"),
            row(
                    "this is not text in",
                    READ,
                    "zones.csv ~ year ~ année & data.catch.encoding=US-ASCII",
                    "data.catch.encoding=UTF-8",
                    "data.catch.encoding=null"),
            row(
                    "a workbook states its own encoding",
                    READ,
                    BOOK + " & data.catch.encoding=UTF-8",
                    "data.catch.encoding=null"),
            row(
                    "this is not a workbook, so it has no sheet",
                    READ,
                    "data.catch.file=zones.csv#one",
                    "data.catch.file=zones.csv"),
            row("there is no sheet 'other'", READ, "data.catch.file=book.xlsx#other", BOOK),
            row("is not a range", READ, "data.catch.range=top", "data.catch.range=A1:B9"),
            row("there is no column 'landed'", READ, "data.catch.column=landed", "data.catch.column=catch"),
            row(
                    "with years or dates under it",
                    READ,
                    "data.catch.time=when",
                    "data.catch.time=year",
                    "data.catch.time=null"),
            row("this holds a table for each stock", READ, LONG, "data.catch.where={stock: north}"),
            row(
                    "to select rows by",
                    READ,
                    LONG + " & data.catch.where={area: north}",
                    "data.catch.where={stock: north}"),
            row("to select rows by", READ, "data.catch.where={area: north}", "data.catch.where=null"),
            row(
                    "no row has 'east'",
                    READ,
                    LONG + " & data.catch.where={stock: east}",
                    "data.catch.where={stock: south}"));

    private RemediesForFiles() {}
}
