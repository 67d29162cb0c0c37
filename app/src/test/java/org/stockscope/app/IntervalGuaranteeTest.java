package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockscope.engine.Catalog;
import org.stockscope.engine.Outcome;
import org.stockscope.math.Expr;
import org.stockscope.model.RecruitmentLaw;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Status;
import org.stockscope.spi.Type;

/**
 * The truth is never outside the bounds. It is worked out here, with errors at their very limits.
 * {@code -Dstockscope.cases=10000} runs more stocks.
 */
class IntervalGuaranteeTest {
    private static final int STEPS = 16;
    private static final int PREDICTED = 3;
    private static final Catalog CATALOG = Stocks.with(Hassell.class);
    private static final List<Law> LAWS = List.of(
            new Law("{type: beverton-holt, beta: 0.001}", x -> x / (1 + 0.001 * x)),
            new Law("{type: ricker, alpha: 9, beta: 0.001}", x -> 9 * x * Math.exp(-0.001 * x)),
            new Law("{type: power, alpha: 20, beta: 0.6}", x -> 20 * Math.pow(x, 0.4)),
            new Law("{type: shepherd, alpha: 2, beta: 1e-9, c: 3}", x -> 2 * x / (1 + 1e-9 * x * x * x)),
            new Law("{type: deriso-schnute, beta: 0.0002, gamma: 2}", x -> x * Math.sqrt(Math.max(0, 1 - 0.0002 * x))),
            new Law(
                    "{type: saila-lorda, alpha: 0.05, beta: 0.001, gamma: 1.5}",
                    x -> 0.05 * Math.pow(x, 1.5) * Math.exp(-0.001 * x)),
            new Law("{type: depensatory, alpha: 0.001, beta: 1e-6}", x -> 0.001 * x * x / (1 + 1e-6 * x * x)),
            new Law("{type: formula, expression: 'min(a * x, 800)', a: 0.4}", x -> Math.min(0.4 * x, 800)),
            new Law(
                    "{type: formula, expression: '300 + 400 * step(x - 2000) + 100 * sin(x / 200)'}",
                    x -> 300 + (x >= 2000 ? 400 : 0) + 100 * Math.sin(x / 200)),
            new Law("{type: hassell}", x -> 3 * x / Math.pow(1 + 0.001 * x, 1.5)),
            new Law("null", x -> 500 + 500 * Math.sin(x)));

    @TempDir
    Path folder;

    private record Law(String yaml, DoubleUnaryOperator recruits) {}

    @Type(name = "hassell", summary = "A stranger's law")
    record Hassell() implements RecruitmentLaw {
        @Override
        public Expr recruits(Expr x) {
            return x.times(3).div(x.times(0.001).plus(1).pow(1.5));
        }
    }

    @Test
    void theTruthIsNeverOutside() throws IOException {
        int cases = Integer.getInteger("stockscope.cases", Sweep.of(330, LAWS.size()));
        int informative = 0;
        for (int seed = 0; seed < cases; seed++) {
            informative += holdsAndTheLastWidthIs(seed, 0) < 1 ? 1 : 0;
        }
        // Bounds from 0 to infinity would hold too.
        assertThat(informative).isGreaterThan(2 * cases / 3);
    }

    @Tag("slow")
    @Test
    void norIsItOutsideBoundsFromPastCatchesAlone() throws IOException {
        int cases = Integer.getInteger("stockscope.cases", Sweep.of(165, LAWS.size()));
        int informative = 0;
        for (int seed = 0; seed < cases; seed++) {
            informative += holdsAndTheLastWidthIs(seed, seed % 4 == 3 ? 2 : 1) < 2 ? 1 : 0;
        }
        assertThat(informative).isGreaterThan(cases / 2);
    }

    /** The width of the total at the last catch, as a share of the true total. */
    private double holdsAndTheLastWidthIs(int seed, int lead) throws IOException {
        Random random = new Random(new SplittableRandom(-seed).nextLong());
        boolean bisection = seed % 7 == 0;
        int classes = 2 + random.nextInt(bisection ? 2 : 6);
        RandomStock stock = new RandomStock(seed, classes, random.nextInt(3) == 0 ? random.nextInt(classes) : 0);
        Law law = LAWS.get(seed % LAWS.size());
        double catchError = new double[] {0, 1e-6, 0.01, 0.05, 0.3}[random.nextInt(5)];
        double recruitmentError = law.yaml().equals("null") ? 0 : new double[] {0, 0, 0.01, 0.2, 1}[random.nextInt(5)];
        double[] fecundity =
                random.doubles(classes, -1, 3).map(b -> Math.max(0, b)).toArray();
        DoubleSupplier share =
                () -> random.nextInt(5) == 0 ? 2 * random.nextDouble() - 1 : random.nextBoolean() ? 1 : -1;

        List<RealVector> truth = new ArrayList<>(List.of(new ArrayRealVector(stock.start)));
        StringBuilder catches = new StringBuilder("year,catch");
        for (int k = 0; k < STEPS + PREDICTED; k++) {
            RealVector x = truth.get(k);
            double caught =
                    x.dotProduct(new ArrayRealVector(stock.catchRow(k))) * (1 + catchError * share.getAsDouble());
            if (k < STEPS) {
                catches.append('\n')
                        .append(k)
                        .append(',')
                        .append(k < STEPS - 1 && random.nextInt(8) == 0 ? "NA" : caught);
            }
            RealVector next = stock.survival(k).operate(x);
            next.addToEntry(
                    0,
                    law.recruits().applyAsDouble(x.dotProduct(new ArrayRealVector(fecundity)))
                            * (1 + recruitmentError * share.getAsDouble()));
            truth.add(next);
        }
        Files.writeString(folder.resolve("catch.csv"), catches);
        double[] domain = Arrays.stream(stock.start)
                .map(fish -> random.nextInt(4) == 0 ? fish : 4 * fish)
                .toArray();
        domain[0] = law.yaml().equals("null") ? 1000 : domain[0];
        String keys = "type: interval, catch_error: %s, recruitment_error: %s, domain: %s, predict: %s%s%s"
                .formatted(
                        catchError,
                        recruitmentError,
                        Stocks.list(domain),
                        PREDICTED,
                        random.nextInt(3) == 0 ? ", horizon: " + (1 + random.nextInt(2 * classes)) : "",
                        (bisection ? ", method: bisection, max_boxes: 2000" : "") + ", lead: " + lead);
        Outcome outcome = CATALOG.read(
                        Files.writeString(folder.resolve("stock.yaml"), stock.experiment(law.yaml(), keys)),
                        "simulate=null",
                        "data.catch=catch.csv",
                        "model.fecundity=" + Stocks.list(fecundity))
                .run();

        assertThat(Stocks.verdict(outcome, "interval").status())
                .as("seed %s: %s", seed, keys)
                .isEqualTo(Status.OK);
        Estimates bounds = outcome.result("interval").stock();
        Estimates totals = outcome.totals("interval");
        for (int k = 0; k < STEPS + PREDICTED; k++) {
            for (int i = 0; i < classes; i++) {
                assertThat(truth.get(k).getEntry(i))
                        .as("seed %s, time %s, class %s", seed, k, i)
                        .isBetween(bounds.lower(k, i), bounds.upper(k, i));
            }
            assertThat(truth.get(k).getL1Norm())
                    .as("seed %s, time %s", seed, k)
                    .isBetween(totals.lower(k, 0), totals.upper(k, 0));
        }
        return (totals.upper(STEPS - 1, 0) - totals.lower(STEPS - 1, 0))
                / truth.get(STEPS - 1).getL1Norm();
    }
}
