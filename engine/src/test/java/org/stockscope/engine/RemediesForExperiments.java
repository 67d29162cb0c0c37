package org.stockscope.engine;

import static org.stockscope.engine.RemedyRow.row;
import static org.stockscope.engine.RemedyStocks.AT_AGE;
import static org.stockscope.engine.RemedyStocks.KNOWN;
import static org.stockscope.engine.RemedyStocks.OPEN_LOOP;
import static org.stockscope.engine.RemedyStocks.SMOOTHER;
import static org.stockscope.engine.RemedyStocks.TOTAL;
import static org.stockscope.engine.RemedyStocks.WEIGHED;
import static org.stockscope.engine.SmallStocks.ZONES;

import java.util.List;

/** The YAML of an experiment, its formulas and its settings. */
final class RemediesForExperiments {
    private static final String FIT = KNOWN + TOTAL + "observers: [unknown-input]\n";

    static final List<RemedyRow> ROWS = List.of(
            row("this is not an experiment: it needs keys", "just words", "", "e.yaml := " + FIT.replace('\n', '|')),
            row("spaces, not tabs", FIT + "units:\n\tnumbers: fish", "", "e.yaml ~ \\t(.) ~   $1"),
            row("is repeated (first on line", FIT + "effort: 2", "", "e.yaml ~ ^effort: 2 ~"),
            row(
                    "the merge key << needs a map",
                    KNOWN + TOTAL + "observers: [{type: unknown-input}, {<<: first, name: b}]",
                    "",
                    "e.yaml ~ \\[\\{type ~ [&first {type & e.yaml ~ <<: first ~ <<: *first"),
            row(
                    "as a comment: remove the space",
                    ZONES + OPEN_LOOP + "data:\n  catch:\n    column: Captures (t)\n    file: book.xlsx #Données",
                    "",
                    "e.yaml ~ .# ~ #",
                    "e.yaml ~ .# ~ #Données # the sheet"),
            row(
                    "a backslash is an escape",
                    FIT,
                    "set/t.csv <- catch.csv & e.yaml ~ catch.csv ~ \"set\\\\t.csv\"",
                    "e.yaml ~ \\\\ ~ /"),
            row(
                    "which is a Windows path",
                    FIT,
                    "set/t.csv <- catch.csv & data.catch=set\\t.csv",
                    "data.catch=set/t.csv"),
            row("as two values: write decimal points", FIT, "e.yaml ~ 0\\.3, ~ 0,3,", "e.yaml ~ 0,3, ~ 0.3,"),
            row("is longer than the limit of", FIT + "name: " + "long ".repeat(100_001), "", "e.yaml ~ ^name.* ~"),
            row(
                    "more than the limit of 1000: leave some out",
                    WEIGHED + AT_AGE + SMOOTHER,
                    "forecast.options=[" + "{f: 0}, ".repeat(1000) + "{f: 1}]",
                    "forecast.options=[{f: 1}]"),
            row(
                    "the key natural_mortality is missing",
                    FIT,
                    "model.natural_mortality=null",
                    "model.natural_mortality=0.2"),
            row(
                    "Did you mean 'catch_unit'?",
                    FIT,
                    "e.yaml ~ catch.csv ~ catch.csv, catch_units: numbers",
                    "e.yaml ~ catch_units ~ catch_unit"),
            row("needs a type: add type", FIT, "model.type=null", "model.type=age-structured"),
            row("Did you mean 'smoother'?", FIT, "observers=[smother]", "observers=[smoother]"),
            // Formulas.
            row(
                    "write decimals with a point, not a comma",
                    FIT,
                    "effort=1,5 + sin(t / 3) / 2",
                    "effort=1.5 + sin(t / 3) / 2"),
            row("a product needs its *", FIT, "effort=0.1 t", "effort=0.1 * t"),
            row("simplify it", FIT, "effort=" + "(".repeat(200) + "t" + ")".repeat(200), "effort=t"),
            row("there is no function sine", FIT, "effort=2 + sine(t)", "effort=2 + sin(t)"),
            row("max takes two values", FIT, "effort=max(t)", "effort=max(t, 2)"),
            row("k has no value", FIT, "effort=2 + sin(k)", "effort=2 + sin(t)"),
            row("let no alias refer to itself", FIT + "units: &all {numbers: *all}", "", "e.yaml ~ \\*all ~ fish"),
            row("must be a finite number", FIT, "model.natural_mortality=1e999", "model.natural_mortality=0.2"),
            row(
                    "with the smaller first",
                    KNOWN + AT_AGE + SMOOTHER,
                    "data.surveys.1.years=[20, 1]",
                    "data.surveys.1.years=[1, 20]"));

    private RemediesForExperiments() {}
}
