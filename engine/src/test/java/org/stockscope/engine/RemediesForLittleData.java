package org.stockscope.engine;

import static org.stockscope.engine.RemedyRow.row;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The warnings and refusals of the methods for little data. */
final class RemediesForLittleData {
    private static final String LENGTHS = SmallStocks.LIFE + "data: {lengths: lengths.csv}\nobservers: [lbspr]\n";
    private static final String INDEX =
            "model: {type: life-history}\ndata: {catch: yield.csv, cpue: cpue.csv}\nobservers: [indicators]\n";
    private static final String RULE = INDEX + "forecast: {options: [{rule: {type: rb}}]}\n";
    private static final String FIT =
            "model: {type: surplus-production}\ndata: {catch: yield.csv, cpue: cpue.csv}\nobservers: [smoother]\n";
    private static final String FISH = "t.csv := year,length,sex|"
            + IntStream.range(0, 400)
                    .mapToObj(i ->
                            "2001," + (17 + 9 * Math.sqrt(-Math.log((i + 0.5) / 400))) + (i % 2 == 0 ? ",f" : ",m"))
                    .collect(Collectors.joining("|"));

    static final List<RemedyRow> ROWS = List.of(
            row("no-last-advice", RULE, "", "forecast.last_advice=90"),
            row("advice-far-from-catch", RULE, "forecast.last_advice=900", "forecast.last_advice=null"),
            row(
                    "option-needs-stock",
                    FIT + "forecast: {options: [{f: 0.2}]}",
                    "observers=[indicators]",
                    "forecast.options=[{rule: rb}]"),
            row("rule-needs-indicators", FIT + "forecast: {options: [{rule: rb}]}", "", "observers=[indicators]"),
            row("lengths-without-linf", INDEX, "data.lengths=lengths.csv", "model.linf=50"),
            row(
                    "rfb needs lengths and linf",
                    RULE,
                    "forecast.options.1.rule.type=rfb",
                    "data.lengths=lengths.csv & model.linf=50",
                    "forecast.options.1.rule.type=rb"),
            row(
                    "rfb is for fish whose k",
                    RULE,
                    "data.lengths=lengths.csv & model.linf=50 & model.k=0.4 & forecast.options.1.rule.type=rfb",
                    "forecast.options.1.rule.multiplier=0.8"),
            row(
                    "chr has no target",
                    RULE,
                    "forecast.options.1.rule.type=chr",
                    "observers.1.harvest_years=[3, 9]",
                    "observers.1.harvest_rate=2"),
            row("counts-raised", LENGTHS, "lengths.csv ~ \\.0(,|$) ~ 000$1", "observers.1.sample_size=1000"),
            row("fish-grouped", LENGTHS, FISH + " & data.lengths={file: t.csv}", "data.lengths.width=1"),
            row(
                    "lengths-added-up",
                    INDEX,
                    "t.csv := year,sex,length,n|30,f,20,5|30,m,20,4|30,f,22,3|30,m,22,1 & data.lengths={file: t.csv}",
                    "data.lengths.where={sex: f}"),
            row(
                    "lengths seem to be in cm and linf in mm",
                    LENGTHS,
                    "model.linf=500 & model.l50=280 & model.l95=330",
                    "model.linf=50 & model.l50=28 & model.l95=33"),
            row(
                    "that year seems to be in another unit",
                    LENGTHS,
                    FISH + "|2002,250,f|2002,260,f & data.lengths={file: t.csv, width: 1}",
                    "t.csv ~ 2002,(\\d\\d)0 ~ 2001,$1"),
            row(
                    "correct that length, or remove it",
                    LENGTHS,
                    FISH + "|2001,250,f & data.lengths={file: t.csv, width: 1}",
                    "t.csv ~ 2001,250 ~ 2001,25"),
            row(
                    "too-few-fish",
                    LENGTHS,
                    FISH + "|2002,25,f|2002,26,f & data.lengths={file: t.csv, width: 1}",
                    "t.csv ~ 2002, ~ 2001,"),
            row(
                    "it needs growth and maturity",
                    FIT,
                    "data.lengths=lengths.csv & observers=[lbspr]",
                    "observers.1.model={type: life-history, linf: 50, m_over_k: 1.5, l50: 28, l95: 33}"),
            row(
                    "it cannot follow substeps",
                    FIT,
                    "model.conventions=spict & observers=[kalman]",
                    "observers=[smoother]",
                    "model.substeps=1 & model.points=deterministic"),
            row(
                    "points-below-zero",
                    FIT,
                    "model.points=stochastic & model.growth=0.5 & observers.1.process_noise=1.2 & model.capacity=1000",
                    "model.points=deterministic"),
            row(
                    "starts-above-capacity",
                    FIT,
                    "model.initial_depletion={estimate: 2, prior_sd: 0.02}",
                    "model.initial_depletion=1"));

    private RemediesForLittleData() {}
}
