package org.stockscope.engine.internal.setup;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.stockscope.internal.text.Words;
import org.stockscope.math.Expr;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Fleets;
import org.stockscope.model.Flow;
import org.stockscope.model.Harvest;
import org.stockscope.model.LifeHistory;
import org.stockscope.model.Model;
import org.stockscope.model.Production;
import org.stockscope.model.Recruitment;
import org.stockscope.model.Step;
import org.stockscope.model.Survival;
import org.stockscope.model.Totals;

/** Asks a model for each of its equations once, so that a wrong number of them is found before anything runs. */
final class ModelShape {
    private ModelShape() {}

    static void check(Model model) {
        List<Expr> stock = Expr.variables("x", model.classes().size());
        List<Expr> fishing = Expr.variables("F", stock.size());
        Expr effort = Expr.variable("effort");
        if (stock.isEmpty() && model.find(LifeHistory.class).isPresent()) {
            return;
        }
        if (stock.isEmpty() || Set.copyOf(model.classes()).size() < stock.size()) {
            throw new IllegalStateException("classes() must give at least one label, and none twice");
        }
        if (Stream.of(Harvest.class, Flow.class, Cohorts.class)
                .allMatch(kind -> model.find(kind).isEmpty())) {
            throw new IllegalStateException(
                    "capabilities() must offer at least one of Step, Survival, Flow and Cohorts");
        }
        BiConsumer<String, List<Expr>> expect = (method, equations) -> {
            if (List.copyOf(equations).size() != stock.size()) {
                throw new IllegalStateException(method + "() gives " + Words.count(equations.size(), "value") + " for "
                        + Words.count(stock.size(), "class"));
            }
        };
        model.find(Harvest.class).ifPresent(own -> expect.accept("caught", own.caught(stock, effort)));
        model.find(Step.class).ifPresent(own -> expect.accept("next", own.next(stock, effort)));
        model.find(Survival.class).ifPresent(own -> expect.accept("survivors", own.survivors(stock, effort)));
        model.find(Flow.class).ifPresent(own -> {
            expect.accept("rates", own.rates(stock, effort));
            expect.accept("catchRates", own.catchRates(stock, effort));
        });
        model.find(Fleets.class)
                .ifPresent(own ->
                        own.efforts().keySet().forEach(fleet -> expect.accept("caught", own.caught(fleet, stock))));
        model.find(Recruitment.class).ifPresent(own -> expect.accept("shares", own.shares()));
        model.find(Cohorts.class).ifPresent(own -> {
            expect.accept("survivors", own.survivors(stock, fishing));
            expect.accept("caught", own.caught(stock, fishing));
            expect.accept("alive", own.alive(stock, fishing, 0.5));
            expect.accept("knownFishing", own.knownFishing(effort).orElse(fishing));
            requireNonNull(own.recruits(stock), "recruits() gives null");
        });
        model.find(Production.class).ifPresent(own -> {
            if (stock.size() != 1 || !own.referencePoints().keySet().containsAll(Set.of("msy", "bmsy", "fmsy"))) {
                throw new IllegalStateException(
                        "a Production must have one class, and the reference points msy, bmsy and fmsy");
            }
        });
        model.find(Totals.class).ifPresent(own -> {
            requireNonNull(own.of(stock, Optional.of(fishing)), "of() gives null");
            if (own.catchWeight().isEmpty() && own.stockWeight().isPresent()) {
                throw new IllegalStateException(
                        "catchWeight() is empty although stockWeight() is not: leave it to its default");
            }
        });
    }
}
