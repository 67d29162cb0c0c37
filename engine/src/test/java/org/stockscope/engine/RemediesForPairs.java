package org.stockscope.engine;

import static org.stockscope.engine.RemedyRow.row;
import static org.stockscope.engine.RemedyStocks.BARE;
import static org.stockscope.engine.RemedyStocks.BIOMASS;
import static org.stockscope.engine.RemedyStocks.FISHING;
import static org.stockscope.engine.RemedyStocks.FLOWING;
import static org.stockscope.engine.RemedyStocks.HIGH_GAIN;
import static org.stockscope.engine.RemedyStocks.KALMAN;
import static org.stockscope.engine.RemedyStocks.KNOWN;
import static org.stockscope.engine.RemedyStocks.SIMULATED;
import static org.stockscope.engine.RemedyStocks.SMOOTHER;
import static org.stockscope.engine.RemedyStocks.TOTAL;
import static org.stockscope.engine.RemedyStocks.WHOLE;
import static org.stockscope.engine.SmallStocks.ZONES;

import java.util.List;

/** An observer that is refused for its model or its data. */
final class RemediesForPairs {

    static final List<RemedyRow> ROWS = List.of(
            row(
                    "it needs known fishing",
                    BARE + TOTAL + "observers: [first-class]",
                    "model.ages=[1, 4] & data.first_class_catch=first.csv",
                    FISHING,
                    "model.fishing_mortality=0.5",
                    "model.harvest_fraction=0.3"),
            row(
                    "it needs a recruitment law",
                    KNOWN + TOTAL + "observers: [open-loop]",
                    "",
                    "model.recruitment={type: beverton-holt, beta: 0.001} & model.fecundity=2"),
            row(
                    "is never caught, so θΛ is 0 and the catch cannot tell",
                    KNOWN + TOTAL + "observers: [unknown-input]",
                    "model.catchability.1=0",
                    "model.catchability.1=0.4",
                    "model.ages=[2, 4] & model.catchability=[0.35, 0.4, 0.4]",
                    "observers=[smoother]"),
            row(
                    "it needs catches for at least two years",
                    KNOWN + TOTAL + "observers: [first-class]",
                    "",
                    "data.first_class_catch=first.csv",
                    "data.catch_at_age=catch_n.csv"),
            row("an index alone cannot tell", BIOMASS, "data.catch=null & data.cpue=cpue.csv", "data.catch=yield.csv"),
            row(
                    "it needs the whole model",
                    BIOMASS,
                    "observers=[open-loop] & effort=2",
                    "model.growth=0.5 & model.capacity=1000 & model.catchability=0.1"),
            row(
                    "it cannot use surplus-production",
                    BIOMASS,
                    "observers=[unknown-input] & data.cpue=cpue.csv",
                    "observers=[smoother]",
                    KALMAN),
            row(
                    "has no equilibrium above zero",
                    HIGH_GAIN,
                    "observers.1.domain=null & effort=8 & model.growth=[0.7, 0.05] & observers.1.initial_state=[3, 2]",
                    "observers.1.domain=[20, 20] & observers.1.domain_lower=0"),
            row(
                    "outside the domain",
                    SIMULATED + "observers: [{type: interval, domain: 600}]",
                    "",
                    "observers.1.domain=5000"),
            row("there is no observer: add one", KNOWN + TOTAL, "", "observers=[{type: unknown-input}]"),
            row(
                    "there is nothing to estimate from",
                    WHOLE + SMOOTHER,
                    "",
                    "data={catch: catch.csv}",
                    "simulate={initial_state: 500, until: 20, catch_noise: 0.1}"),
            row(
                    "it needs a catch above zero",
                    KNOWN + "data: {catch: t.csv}\n" + SMOOTHER,
                    "t.csv := year,catch|1,|2,|3,|4,",
                    "data.catch=catch.csv",
                    "data={catch_at_age: catch_n.csv}"),
            row("the model expects no catch in any year", KNOWN + TOTAL + SMOOTHER, "effort=0", "effort=1.5"),
            row(
                    "it needs the total catch: give catch under data",
                    ZONES + "data: {catch: t.csv}\nobservers: [luenberger]",
                    "t.csv := year,catch|1,|2,|3,",
                    "data.catch=zones.csv"),
            row(
                    "it needs at least two catches, taken with",
                    ZONES + "data: {catch: t.csv}\nobservers: [high-gain]",
                    "t.csv := year,catch|1,0.7|2,|3,",
                    "data.catch=zones.csv"),
            row(
                    "it needs the total catch: give catch or catch_at_age",
                    KNOWN + "data: {catch: t.csv}\nobservers: [{type: interval, catch_error: 0.5, domain: 9000}]",
                    "t.csv := year,catch|1,|2,|3,",
                    "data.catch=catch.csv",
                    "data={catch_at_age: catch_n.csv}"),
            row(
                    "so nothing bounds the stock at the start",
                    KNOWN + TOTAL + "observers: [{type: interval, catch_error: 0.3}]",
                    "",
                    "observers.1.domain=9000"),
            row(
                    "one catch cannot tell",
                    FLOWING + "observers: [high-gain]",
                    "model={type: zones, growth: 0.5, capacity: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11], catchability: 0.1} & simulate={initial_state: 5, until: 4, catch_noise: 0.02, catch_at_age: true}",
                    KALMAN),
            row(
                    "finds no equilibrium above zero to place",
                    SIMULATED + "observers: [luenberger]",
                    "model.recruitment={type: depensatory, alpha: 0.002, beta: 0.000001} & observers.1.initial_state=1",
                    "observers.1.initial_state=[900, 500, 300, 200]",
                    "observers=[kalman] & simulate.catch_noise=0.05"),
            row("so no gain places every pole", FLOWING + "observers: [luenberger]", "model.migration=null", KALMAN),
            row(
                    "the model changes too fast for samples",
                    ZONES + "data: {catch: zones.csv}\n" + SMOOTHER,
                    "observers.1.initial_state=1e9",
                    "observers.1.initial_state=[3, 2]"),
            row("choose another observer, such as kalman", SIMULATED + "observers: [high-gain]", "", KALMAN),
            row("choose another observer, such as kalman", FLOWING + "observers: [unknown-input]", "", KALMAN));

    private RemediesForPairs() {}
}
