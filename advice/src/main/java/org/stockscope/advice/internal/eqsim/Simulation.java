package org.stockscope.advice.internal.eqsim;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stockscope.advice.internal.projection.Stepper;
import org.stockscope.rule.HarvestRule;

/** Runs every replicate for many years under one intended F. */
record Simulation(Life life, Draws draws, Replicates replicates, Pairs pairs) {
    /** The kept years of all replicates. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Outcome(double[] yields, double[] sizes) {
        double risk(double blim) {
            int below = 0;
            for (double size : sizes) {
                below += size <= blim ? 1 : 0;
            }
            return below / (double) sizes.length;
        }
    }

    /** The fates of every year of biology and of selection, for intended Fs up to one. */
    Life.Fates[][] fatesUpTo(double highest) {
        Life.Fates[][] fates = new Life.Fates[life.spawners.length][life.selections.length];
        for (int biology = 0; biology < fates.length; biology++) {
            for (int selection = 0; selection < fates[biology].length; selection++) {
                fates[biology][selection] = life.fates(biology, selection, capped(highest * draws.largestError));
            }
        }
        return fates;
    }

    /** No fish outlives more. */
    private static double capped(double fishing) {
        return fishing < 4 * Stepper.MOST_FISHING ? fishing : 4 * Stepper.MOST_FISHING;
    }

    /**
     * @param withError whether the realised F differs from the intended
     * @param trigger the SSB below which F is lowered; 0 for no rule
     */
    Outcome run(Life.Fates[][] fates, double fishing, boolean withError, double trigger) {
        Run run = new Run(fates, fishing, withError, trigger);
        IntStream.range(0, Draws.YEARS).forEach(run::year);
        return new Outcome(run.yields, run.sizes);
    }

    /** It takes some ten million years for a set of points, so the stocks are plain arrays. */
    private final class Run {
        private final int ages = life.ages;
        private final int count = replicates.count();
        private final Life.Fates[][] fates;
        private final double fishing;
        private final boolean withError;
        private final double trigger;

        /** By replicate and age. */
        private final double[] stock = new double[count * ages];

        /** By replicate, the share of the recruits that last year's fishing would leave until spawning. */
        private final double[] spawning = new double[count];

        /** The SSB of the last years, by year in turn, and by replicate. */
        private final double[][] spawners = new double[pairs.lag() + 1][count];

        /** By replicate, where this year's F lies in the tables of fates: its row, and its way to the next. */
        private final int[] rows = new int[count];

        private final double[] ways = new double[count];
        private final double[] recruits = new double[count];
        private final double[] yields = new double[Draws.KEPT * count];
        private final double[] sizes = new double[Draws.KEPT * count];

        Run(Life.Fates[][] fates, double fishing, boolean withError, double trigger) {
            this.fates = fates;
            this.fishing = fishing;
            this.withError = withError;
            this.trigger = trigger;
            Arrays.fill(spawning, 1);
            double[] steady = steady();
            for (int i = 0; i < count; i++) {
                System.arraycopy(steady, 0, stock, i * ages, ages);
            }
            double size = IntStream.range(1, ages)
                    .mapToDouble(age -> steady[age] * life.spawners[0][age])
                    .sum();
            Arrays.stream(spawners).forEach(year -> Arrays.fill(year, size));
        }

        /** The stock that the mean recruitment keeps up. */
        private double[] steady() {
            double[] left = fates[0][0].left();
            int row = ages * (int) (fishing / Life.Fates.STEP);
            double[] steady = new double[ages];
            Arrays.setAll(steady, age -> age == 0 ? pairs.meanRecruits() : steady[age - 1] * left[row + age - 1]);
            steady[ages - 1] /= life.plusGroup ? Math.max(1.0 / Draws.YEARS, 1 - left[row + ages - 1]) : 1;
            return steady;
        }

        void year(int year) {
            double[] now = spawners[year % spawners.length];
            short[] biology = draws.biology[year];
            // The oldest spawners leave their recruits, and then make room for the next year's.
            double[] oldest = spawners[(year + 1) % spawners.length];
            replicates.recruit(year, oldest, recruits);
            short[] selection = draws.selection[year];
            short[] nextBiology = draws.biology[(year + 1) % Draws.YEARS];
            float[] errors = draws.errors[year];
            int kept = year - (Draws.YEARS - Draws.KEPT);
            for (int i = 0; i < count; i++) {
                now[i] += recruits[i] * life.spawners[biology[i]][0] * spawning[i];
                double realised = fishing
                        * (withError ? errors[i] : 1)
                        * (now[i] < trigger ? HarvestRule.shareAt(now[i], trigger) : 1);
                double place = capped(realised) * (1 / Life.Fates.STEP);
                rows[i] = ages * (int) place;
                ways[i] = place - (int) place;
                stock[i * ages] = recruits[i];
            }
            for (int i = 0; kept >= 0 && i < count; i++) {
                yields[kept * count + i] = yieldOf(
                        i,
                        fates[biology[i]][selection[i]].caught(),
                        life.weights[draws.weights[kept][i]],
                        life.shares[draws.shares[kept][i]]);
                sizes[kept * count + i] = now[i];
            }
            for (int i = 0; i < count; i++) {
                oldest[i] = survive(i, fates[biology[i]][selection[i]], life.spawners[nextBiology[i]]);
            }
        }

        private double yieldOf(int replicate, double[] caught, double[] weights, double[] shares) {
            int first = replicate * ages;
            int row = rows[replicate];
            double way = ways[replicate];
            double sum = 0;
            for (int age = 0; age < ages; age++) {
                sum += stock[first + age] * between(caught, row + age, way) * weights[age] * shares[age];
            }
            return sum;
        }

        /** Takes a replicate through a year. It gives the SSB of its survivors in the next. */
        private double survive(int replicate, Life.Fates own, double[] mature) {
            int first = replicate * ages;
            int row = rows[replicate];
            double way = ways[replicate];
            double[] left = own.left();
            double staying = life.plusGroup ? stock[first + ages - 1] * between(left, row + ages - 1, way) : 0;
            double next = 0;

            for (int age = ages - 1; age > 0; age--) {
                double fish = staying + stock[first + age - 1] * between(left, row + age - 1, way);
                stock[first + age] = fish;
                next += fish * mature[age];
                staying = 0;
            }
            if (own.spawning().length == 0) {
                return next;
            }
            spawning[replicate] = between(own.spawning(), row, way);
            for (int age = 1; age < ages; age++) {
                next -= stock[first + age] * mature[age] * (1 - between(own.spawning(), row + age, way));
            }
            return Math.max(0, next);
        }

        private double between(double[] table, int at, double way) {
            return table[at] + way * (table[at + ages] - table[at]);
        }
    }
}
