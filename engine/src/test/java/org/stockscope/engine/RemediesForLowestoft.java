package org.stockscope.engine;

import static org.stockscope.engine.RemedyRow.row;
import static org.stockscope.engine.RemedyStocks.SMOOTHER;

import java.util.List;

/** A Lowestoft set, or a file of one. */
final class RemediesForLowestoft {
    private static final String SET = "model: {type: age-structured}\ndata: {lowestoft: set}\n" + SMOOTHER;
    private static final String INDEX = "Invented stock|1|cn.dat|cw.dat|sw.dat|nm.dat|mo.dat|survey.dat";
    private static final String LARVAE =
            "set/ssb.txt := Larvae|1 3 2|'YEAR' 'VPA' 'larvae'|2020 1 50|2021 1 60|2022 1 55";

    static final List<RemedyRow> ROWS = List.of(
            row("no Lowestoft set was found at", SET, "data.lowestoft=.", "data.lowestoft=set"),
            row(
                    "is listed twice",
                    SET,
                    "data.surveys=[{name: spring, ages: [1, 4]}, {name: spring, timing: 0.2}]",
                    "data.surveys=[{name: spring, ages: [1, 4], timing: 0.2}]"),
            row(
                    "takes no where or encoding",
                    SET,
                    "data.surveys=[{name: spring, encoding: UTF-8}]",
                    "data.surveys=[{name: spring}]"),
            row(
                    "a Lowestoft file has no sheet, range",
                    SET,
                    "model.maturity={file: set/mo.dat, range: 'A1:B9'}",
                    "model.maturity={file: set/mo.dat}"),
            row(
                    "this is the index of a Lowestoft set",
                    SET,
                    "set/index.txt := " + INDEX + " & data={catch_at_age: set/index.txt}",
                    "data={lowestoft: set/index.txt}"),
            row(
                    "there are two index files",
                    SET,
                    "set/index.txt := " + INDEX + " & set/other.txt <- set/index.txt",
                    "data.lowestoft=set/index.txt"),
            row(
                    "both hold the",
                    SET,
                    "set/a.txt <- set/cn.dat & set/b.txt <- set/cn.dat & remove set/cn.dat",
                    "remove set/b.txt",
                    "set/index.txt := " + INDEX.replace("cn.dat", "a.txt")),
            row(
                    "there is no survey 'winter'",
                    SET,
                    "data.surveys=[{file: 'set/survey.dat#winter'}]",
                    "data.surveys.1.file=set/survey.dat#spring"),
            row(
                    "the file does not say when",
                    SET,
                    LARVAE + " & data.surveys=[{name: spring}, {file: set/ssb.txt, measures: biomass}]",
                    "data.surveys.2.timing=0"),
            row(
                    "each row must start with a year of its own",
                    SET,
                    LARVAE.replace("2021", "2020") + " & data.surveys=[{name: spring}, {file: set/ssb.txt}]",
                    "set/ssb.txt ~ 2020 1 60 ~ 2021 1 60"),
            row(
                    "on four lines",
                    SET,
                    "set/survey.dat ~ \\z ~ winter|1995 2024| & set/survey.dat ~ ^102 ~ 103",
                    "set/survey.dat ~ ^winter\\n.*\\n ~",
                    "set/survey.dat ~ ^winter\\n.* ~ winter|2020 2022|1 1 0 0.1|2 2|1 50|1 60|1 55"),
            row(
                    "must be fractions of the year",
                    SET,
                    "set/survey.dat ~ 0.15 0.25 ~ 2 3",
                    "set/survey.dat ~ ^1 1 2 3 ~ 1 1 0.15 0.25"),
            row(
                    "or -1 -1 for an index without ages",
                    SET,
                    "set/survey.dat ~ ^1 5$ ~ 1 500",
                    "set/survey.dat ~ ^1 500$ ~ 1 5"),
            row(
                    "the survey 'spring' gives 30 years",
                    SET,
                    "set/survey.dat ~ ^1 1471.1.*\\n ~",
                    "set/survey.dat ~ spring\\n1995 ~ spring|1996",
                    "set/survey.dat ~ ^1 5$ ~ 1 5|1 1500 3500 1700 1700 1500"),
            row("combine the sexes", SET, "set/cn.dat ~ ^1 2$ ~ 2 2", "set/cn.dat ~ ^2 2$ ~ 1 2"),
            row("the format code is 4", SET, "set/cn.dat ~ ^1$ ~ 4", "set/cn.dat ~ ^4$ ~ 1"),
            row("none below 0", SET, "set/cn.dat ~ ^1 6$ ~ 1 600", "set/cn.dat ~ ^1 600$ ~ 1 6"),
            row(
                    "the header gives 31 years",
                    SET,
                    "set/cn.dat ~ ^1995 2024 ~ 1995 2025",
                    "set/cn.dat ~ ^1995 2025 ~ 1995 2024",
                    "set/cn.dat ~ ^(.+)\\n\\z ~ $1|$1|"),
            row(
                    "says that all years are alike",
                    SET,
                    "set/nm.dat := M|1 5|1995 1996|1 6|2|.2 .2 .2 .2 .2 .2|.3 .2 .2 .2 .2 .2",
                    "set/nm.dat ~ ^2$ ~ 1",
                    "set/nm.dat ~ ^\\.3.* ~"),
            row(
                    "says that all ages are alike",
                    SET,
                    "set/nm.dat := M|1 5|1995 2024|1 6|3|.3 .2 .2 .2 .2 .2",
                    "set/nm.dat ~ ^3$ ~ 2",
                    "set/nm.dat ~ ^\\.3.* ~ .2"),
            row("this row has a comma", SET, "set/cn.dat ~ ^9302 ~ 9302,5", "set/cn.dat ~ , ~ ."),
            row("but needs 6", SET, "set/cn.dat ~ ^9302 23954 ~ 23954", "set/cn.dat ~ ^23954 ~ NA 23954"),
            row(
                    "'239S4' is not a number",
                    SET,
                    "set/cn.dat ~ 23954 ~ 239S4",
                    "set/cn.dat ~ 239S4 ~ 23954",
                    "set/cn.dat ~ 239S4 ~ NA"),
            row(
                    "the rows start with their year",
                    SET,
                    "set/nm.dat := M|1 5|1995 1996|1 6|1|1995 .2 .2 .2 .2 .2 .2|1996 .2 .2 .2 .2 .2 .2",
                    "set/nm.dat ~ ^199. \\. ~ .",
                    "set/nm.dat ~ ^(199.) (\\..*) ~ $2 # $1"));

    private RemediesForLowestoft() {}
}
