package org.stockscope.benchmarks.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockscope.engine.Catalog;
import org.stockscope.engine.Outcome;
import org.stockscope.observer.Estimates;

/** How often the smoother's limits hold the last true stock, against the number of years. The argument is the number of simulations for each. */
public final class ShortSeries {
    private static final List<Integer> YEARS = List.of(5, 6, 8, 10, 12, 15, 20, 30);

    private static final String AGES = """
            model: {type: age-structured, ages: [1, %d], natural_mortality: 0.2, catchability: %s, stock_weight: 1, maturity: 1,
                    recruitment: {type: beverton-holt, beta: 0.001}}
            effort: 3 + 1.5 * sin(t / 3 + PHASE)
            observers: [{type: smoother, model: {recruitment: null}}]
            simulate: {initial_state: 400, recruitment_noise: 0.6, process_noise: 0.1, catch_noise: 0.2, %s,
            """;
    private static final String SURVEYED = "catch_at_age: true, surveys: [{timing: 0.2, noise: 0.3}]";
    private static final String BIOMASS = """
            model: {type: surplus-production, growth: 0.4, capacity: 1000, catchability: 0.1}
            effort: 2.2 + 1.5 * sin(t / 3 + PHASE)
            observers: [{type: smoother, model: {growth: null, capacity: null, catchability: null}}]
            simulate: {initial_state: [700], process_noise: 0.07, catch_noise: 0.15,
            """;

    private record Stock(String name, String experiment) {}

    private ShortSeries() {}

    public static void main(String[] arguments) {
        int simulations = Integer.parseInt(arguments[0]);
        Catalog catalog = Catalog.installed();
        System.out.println(
                "Of the runs that end ok, the percentage whose limits hold the last total; in brackets, the percentage that end ok.");
        System.out.println("years: " + YEARS);
        for (Stock stock : List.of(
                new Stock("5 ages, F near 0.3", AGES.formatted(5, "0.1", SURVEYED)),
                new Stock("10 ages, F near 0.1", AGES.formatted(10, "0.033", SURVEYED)),
                new Stock("total catch, known F", AGES.formatted(5, "0.1", "catch_at_age: false")),
                new Stock("one biomass", BIOMASS))) {
            System.out.print(stock.name() + ":");
            for (int years : YEARS) {
                List<Boolean> held = IntStream.range(0, simulations)
                        .mapToObj(seed -> catalog.parse(stock.experiment().replace("PHASE", Integer.toString(seed))
                                + " start: 1, until: " + years + ", seed: " + seed + "}"))
                        .flatMap(experiment -> holds(experiment.run()).stream())
                        .toList();
                System.out.printf(
                        Locale.ROOT,
                        " %.0f (%.0f)",
                        100.0 * held.stream().filter(hit -> hit).count() / held.size(),
                        100.0 * held.size() / simulations);
            }
            System.out.println();
        }
    }

    private static Optional<Boolean> holds(Outcome outcome) {
        Estimates totals = outcome.totals("smoother");
        int last = totals.values().times().size() - 1;
        double truth = Arrays.stream(outcome.truth().orElseThrow().row(last)).sum();
        return Optional.of(totals.lower(last, 0) <= truth && truth <= totals.upper(last, 0))
                .filter(hit -> outcome.isOk());
    }
}
