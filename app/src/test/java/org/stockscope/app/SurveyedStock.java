package org.stockscope.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stockscope.engine.Outcome;

/**
 * A stock drawn from the smoother's own kind of model, by code that shares nothing with it, as tables that a test may
 * spoil before they are written.
 */
final class SurveyedStock {
    static final int FIRST_YEAR = 1990;
    private static final double NATURAL = 0.25;

    final double[] ssb;
    final double[][] catches;
    final double[][] spring;
    final double[][] autumn;
    final double[][] ssbIndex;
    private final int ages;

    SurveyedStock(int seed, int years, int ages) {
        this(seed, years, ages, 0.15);
    }

    SurveyedStock(int seed, int years, int ages, double processNoise) {
        this.ages = ages;
        Random random = new Random(new SplittableRandom(seed).nextLong());
        ssb = new double[years];
        catches = new double[years][ages];
        spring = new double[years][ages - 1];
        autumn = new double[years][3];
        ssbIndex = new double[years][1];
        double[] f = IntStream.range(0, ages)
                .mapToDouble(a -> 0.45 / (1 + Math.exp(1.5 * (1 - Math.min(a, ages - 2)))))
                .toArray();
        double[] n = IntStream.range(0, ages)
                .mapToDouble(a -> 1e5 * Math.exp(-0.55 * a + 0.4 * random.nextGaussian()))
                .toArray();
        for (int y = 0; y < years; y++) {
            double[] next = new double[ages];
            for (int a = 0; a < ages; a++) {
                double z = f[a] + NATURAL;
                ssb[y] += n[a] * weight(a) * maturity(a);
                catches[y][a] = n[a] * f[a] / z * (1 - Math.exp(-z)) * noise(random, 0.2);
                if (a < ages - 1) {
                    spring[y][a] = 0.01 * (1 + Math.min(a, ages - 3)) * n[a] * Math.exp(-0.2 * z) * noise(random, 0.3);
                }
                if (a < 3) {
                    autumn[y][a] = 0.02 * n[a] * Math.exp(-0.8 * z) * noise(random, 0.25);
                }
                next[Math.min(a + 1, ages - 1)] += n[a] * Math.exp(-z);
            }
            ssbIndex[y][0] = 0.003 * ssb[y] * noise(random, 0.2);
            n[0] *= noise(random, 0.5);
            double shock = random.nextGaussian();
            for (int a = 1; a < ages; a++) {
                n[a] = next[a] * noise(random, processNoise);
                f[a - 1] *= Math.exp(0.12 * shock);
                shock = 0.8 * shock + 0.6 * random.nextGaussian();
            }
            f[ages - 1] = f[ages - 2];
        }
    }

    /** Writes the tables and an experiment with both surveys by age, and runs it. */
    Outcome run(Path folder, String... settings) throws IOException {
        write(folder.resolve("catch.csv"), catches);
        write(folder.resolve("spring.csv"), spring);
        write(folder.resolve("autumn.csv"), autumn);
        write(folder.resolve("ssb.csv"), ssbIndex);
        Path experiment = Files.writeString(folder.resolve("stock.yaml"), """
                model: {type: age-structured, natural_mortality: %s, stock_weight: %s, maturity: %s}
                data:
                  catch_at_age: catch.csv
                  surveys: [{file: spring.csv, timing: 0.2}, {file: autumn.csv, timing: 0.8}]
                observers: [{type: smoother}]
                """.formatted(
                        NATURAL, byAge(SurveyedStock::weight), byAge(SurveyedStock::maturity)));
        return Stocks.CATALOG.read(experiment, settings).run();
    }

    private String byAge(IntToDoubleFunction value) {
        return Stocks.list(IntStream.range(0, ages).mapToDouble(value).toArray());
    }

    private static double weight(int age) {
        return 0.5 * (age + 1);
    }

    private static double maturity(int age) {
        return Math.min(1, age / 3.0);
    }

    private static double noise(Random random, double sd) {
        return Math.exp(sd * random.nextGaussian());
    }

    private static void write(Path file, double[][] table) throws IOException {
        write(file, table, 1);
    }

    static void write(Path file, double[][] table, int firstAge) throws IOException {
        StringBuilder text = new StringBuilder("year");
        IntStream.range(firstAge, firstAge + table[0].length)
                .forEach(age -> text.append(',').append(age));
        for (int y = 0; y < table.length; y++) {
            text.append('\n').append(FIRST_YEAR + y);
            Arrays.stream(table[y]).forEach(value -> text.append(',').append(Double.isNaN(value) ? "" : value));
        }
        Files.writeString(file, text);
    }
}
