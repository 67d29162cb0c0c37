package org.stockscope.engine;

import static org.stockscope.engine.RemedyRow.row;
import static org.stockscope.engine.RemedyStocks.KNOWN;
import static org.stockscope.engine.RemedyStocks.SIMULATED;
import static org.stockscope.engine.RemedyStocks.SMOOTHER;
import static org.stockscope.engine.RemedyStocks.TOTAL;

import java.util.List;

/** A third party's plugin that is at fault, or that cannot give what is asked. */
final class RemediesForPlugins {
    private static final String MINE = SIMULATED + "observers: [unknown-input]\n";
    private static final String POND =
            "model: pond\neffort: 2\nsimulate: {initial_state: 300, until: 20, catch_noise: 0.05}\n" + SMOOTHER;
    private static final String HELD = KNOWN + TOTAL + SMOOTHER;

    static final List<RemedyRow> ROWS = List.of(
            row(
                    "recruits-not-set-apart",
                    "model: lumped\neffort: 0.2\nsimulate: {initial_state: 200, until: 10, recruitment_noise: 0.2}\nobservers: [open-loop]",
                    "plugins Lumped",
                    "model={type: equations, next: {all: all / 2}, recruits: 100, catch: effort * all}"),
            row(
                    "correct-plugin",
                    MINE,
                    "plugins Throws & model.recruitment=mine",
                    "plugins Sound",
                    "plugins & model.recruitment={type: ricker, beta: 0.001}"),
            row("rebuild-plugin", MINE, "plugins Unlinked & model.recruitment=mine", "plugins Sound"),
            row(
                    "shadows-built-in",
                    KNOWN + TOTAL + SMOOTHER + "retrospective: 1",
                    "plugins Retrospective",
                    "plugins Renamed",
                    "plugins"),
            row("two plugins are named 'ricker'", MINE, "plugins Ricker", "plugins Sound", "plugins"),
            row("must have @Type", MINE, "plugins Untyped", "plugins Sound", "plugins"),
            row("needs @Param on size", MINE, "plugins Undeclared & model.recruitment=mine", "plugins Declared"),
            row(
                    "cannot have the key type: rename it",
                    MINE,
                    "plugins KeyCalledType & model.recruitment=mine",
                    "plugins Declared"),
            row(
                    "see @Param for the types",
                    MINE,
                    "plugins KeyOfOtherType & model.recruitment=mine",
                    "plugins Declared"),
            row("has the name of another top-level key", MINE, "plugins Effort", "plugins Renamed", "plugins"),
            row(
                    "use-effort-or-catch",
                    POND,
                    "plugins Pond & forecast.options=[{f: 0.2}]",
                    "forecast.options=[{effort: 2}]",
                    "forecast.options=[{catch: 40}]"),
            row(
                    "set timing: 0",
                    POND,
                    "plugins Pond & simulate.surveys=[{timing: 0.5, noise: 0.1}]",
                    "simulate.surveys.1.timing=0"),
            row(
                    "leave it out, or use a model with weights",
                    POND,
                    "plugins Pond & simulate=null & data={catch: yield.csv, surveys: [{file: cpue.csv, timing: 0, measures: biomass}]}",
                    "data.surveys=null",
                    "model=surplus-production & effort=null"),
            row(
                    "parameter-not-settable",
                    HELD,
                    "plugins Held & observers=[unknown-input] & held={parameter: catch_noise, value: 0.1}",
                    "observers=[smoother]"),
            row(
                    "cannot be given a value for luck: choose from",
                    HELD,
                    "plugins Held & held={parameter: luck, value: 0.1}",
                    "held.parameter=catch_noise"),
            row(
                    "choose a value within its range",
                    HELD,
                    "plugins Held & held={parameter: catch_noise, value: -1}",
                    "held.value=0.1"));

    private RemediesForPlugins() {}
}
