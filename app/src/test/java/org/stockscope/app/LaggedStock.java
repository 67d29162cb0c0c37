package org.stockscope.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stockscope.engine.Outcome;

/** A stock of ages 3 to 9 with a Beverton–Holt law and errors that are correlated between ages, by code that shares nothing with the product. */
final class LaggedStock {
    private static final int YEARS = 50;
    private static final int LAG = 3;
    private static final double NATURAL = 0.2;
    private static final double ALPHA = 1.2;
    private static final double BETA = 4e-4;
    private static final double CORRELATION = 0.6;
    private static final double[] WEIGHT = {0.5, 1, 1.6, 2.3, 3, 3.7, 4.5};
    private static final double[] MATURITY = {0, 0.2, 0.6, 0.9, 1, 1, 1};
    private static final double[] SELECTION = {0.2, 0.6, 1, 1, 1, 1, 1};
    private static final int AGES = WEIGHT.length;

    final double[] ssb = new double[YEARS];
    private final double[][] catches = new double[YEARS][AGES];
    private final double[][] survey = new double[YEARS][AGES];

    LaggedStock(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double[] n = Arrays.stream(perRecruit(0.1)).map(share -> 2700 * share).toArray();
        for (int y = 0; y < YEARS; y++) {
            // Fishing rises and falls again, which shows the law at large and at small stocks.
            double level =
                    (0.1 + 0.8 * Math.pow(Math.sin(Math.PI * y / 42), 2)) * Math.exp(0.08 * random.nextGaussian());
            double[] ofCatch = errors(random, 0.15);
            double[] ofSurvey = errors(random, 0.25);
            double[] next = new double[AGES];
            for (int a = 0; a < AGES; a++) {
                double f = level * SELECTION[a];
                ssb[y] += n[a] * WEIGHT[a] * MATURITY[a];
                catches[y][a] = n[a] * caughtShare(f) * ofCatch[a];
                survey[y][a] = 0.01 * n[a] * Math.exp(-0.3 * (f + NATURAL)) * ofSurvey[a];
                next[Math.min(a + 1, AGES - 1)] += n[a] * Math.exp(-f - NATURAL);
            }
            double spawners = ssb[Math.max(0, y + 1 - LAG)];
            next[0] = ALPHA * spawners / (1 + BETA * spawners);
            Arrays.setAll(n, a -> next[a] * Math.exp((a == 0 ? 0.3 : 0.08) * random.nextGaussian()));
        }
    }

    /** The F of the fully selected ages that gives the largest steady yield, by trying them all. */
    static double fmsy() {
        return IntStream.range(1, 1000)
                .mapToObj(i -> i / 1000.0)
                .max(Comparator.comparingDouble(LaggedStock::steadyYield))
                .orElseThrow();
    }

    Outcome run(Path folder, String... settings) throws IOException {
        SurveyedStock.write(folder.resolve("catch.csv"), catches, LAG);
        SurveyedStock.write(folder.resolve("survey.csv"), survey, LAG);
        Path experiment = Files.writeString(
                folder.resolve("stock.yaml"), """
            model:
              {type: age-structured, natural_mortality: %s, stock_weight: %s, maturity: %s, fbar: [5, 8],
               recruitment: {type: beverton-holt, alpha: {estimate: 3}, beta: {estimate: 0.001}}}
            data: {catch_at_age: catch.csv, surveys: [{file: survey.csv, timing: 0.3}]}
            observers: [{type: smoother, correlation_structure: ar}]
            reference_points: true
            """.formatted(NATURAL, Stocks.list(WEIGHT), Stocks.list(MATURITY)));
        return Stocks.CATALOG.read(experiment, settings).run();
    }

    private static double steadyYield(double level) {
        double[] n = perRecruit(level);
        double spawners = IntStream.range(0, AGES)
                .mapToDouble(a -> n[a] * WEIGHT[a] * MATURITY[a])
                .sum();
        double recruits = (ALPHA * spawners - 1) / (BETA * spawners);
        return recruits
                * IntStream.range(0, AGES)
                        .mapToDouble(a -> n[a] * WEIGHT[a] * caughtShare(level * SELECTION[a]))
                        .sum();
    }

    private static double[] perRecruit(double level) {
        double[] n = new double[AGES];
        Arrays.setAll(n, a -> a == 0 ? 1 : n[a - 1] * Math.exp(-NATURAL - level * SELECTION[a - 1]));
        n[AGES - 1] /= 1 - Math.exp(-NATURAL - level);
        return n;
    }

    private static double caughtShare(double f) {
        return f / (f + NATURAL) * (1 - Math.exp(-f - NATURAL));
    }

    private static double[] errors(Random random, double sd) {
        double[] normal = new double[AGES];
        Arrays.setAll(
                normal,
                a -> a == 0
                        ? random.nextGaussian()
                        : CORRELATION * normal[a - 1]
                                + Math.sqrt(1 - CORRELATION * CORRELATION) * random.nextGaussian());
        return Arrays.stream(normal).map(error -> Math.exp(sd * error)).toArray();
    }
}
