package org.stockscope.observers.internal.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.stockscope.internal.math.Vectors;

/**
 * The interval observer's dual simplex beside ojAlgo's solver, on one window's programs: the least and the most of each
 * age at its end, under catches known to 5% and recruits known to 20% of a law. It lies in the solver's package to reach it.
 */
public final class SolverChoice {
    private static final int ROUNDS = 30;
    private static final double SURVIVAL = 0.6;

    private final int size;
    private final List<double[]> rows = new ArrayList<>();
    private final List<Double> reach = new ArrayList<>();
    private final List<double[]> costs = new ArrayList<>();

    /** An unknown u from −1 to 1 stands for 1 + u/2 times its true value, so the truth is at 0. */
    private SolverChoice(int ages) {
        size = 3 * ages - 1;
        double[][] stock = new double[ages][size];
        for (int age = 0; age < ages; age++) {
            stock[age][age] = Math.pow(SURVIVAL, age);
        }
        for (int recruits = ages; recruits < size; recruits++) {
            double[] caught = new double[size];
            double[] offLaw = new double[size];
            for (int age = 0; age < ages; age++) {
                Vectors.add(caught, (1 + 0.3 * Math.sin(recruits / 2.0)) / (1 + Math.exp(2.0 - age)), stock[age]);
                Vectors.add(offLaw, age < 2 ? 0 : -0.3, stock[age]);
            }
            offLaw[recruits] = 1;
            addRow(caught, 0.1 * Arrays.stream(caught).sum());
            addRow(offLaw, 0.4);
            double[][] next = new double[ages][size];
            next[0][recruits] = 1;
            for (int age = 0; age < ages; age++) {
                Vectors.add(next[Math.min(age + 1, ages - 1)], SURVIVAL, stock[age]);
            }
            stock = next;
        }
        for (int sign : new int[] {1, -1}) {
            Arrays.stream(stock).map(age -> scaled(age, sign / length(age))).forEach(costs::add);
        }
    }

    public static void main(String[] unused) {
        System.out.println("ages  unknowns  us per program: ours, ojAlgo  times  sum of minima: ours, ojAlgo");
        for (int ages : new int[] {3, 10, 20}) {
            SolverChoice window = new SolverChoice(ages);
            double ours = window.microseconds(window::byDualSimplex);
            double theirs = window.microseconds(window::byOjAlgo);
            System.out.printf(
                    Locale.ROOT,
                    "%4d %9d %21.1f %7.1f %6.0f %20.6f %.6f%n",
                    ages,
                    window.size,
                    ours,
                    theirs,
                    theirs / ours,
                    window.byDualSimplex(),
                    window.byOjAlgo());
        }
    }

    private double byDualSimplex() {
        double[] hi = reach.stream().mapToDouble(Double::doubleValue).toArray();
        DualSimplex solver = new DualSimplex(size, rows.toArray(double[][]::new), scaled(hi, -1), hi);
        return costs.stream()
                .mapToDouble(cost -> solver.minimise(cost, 1e-9).minimum())
                .sum();
    }

    /** Its variables cannot be negative, so they are u + 1. */
    private double byOjAlgo() {
        double sum = 0;
        for (double[] cost : costs) {
            LinearSolver.Builder program = LinearSolver.newBuilder(cost);
            for (int i = 0; i < rows.size(); i++) {
                double shift = Arrays.stream(rows.get(i)).sum();
                program.inequality(reach.get(i) + shift, rows.get(i))
                        .inequality(reach.get(i) - shift, scaled(rows.get(i), -1));
            }
            Optimisation.Result result = program.lower(0).upper(2).build().solve();
            sum += result.getValue() - Arrays.stream(cost).sum();
        }
        return sum;
    }

    private double microseconds(DoubleSupplier solve) {
        long least = Long.MAX_VALUE;
        long end = System.nanoTime() + 3_000_000_000L;
        for (int round = 0; round < ROUNDS || System.nanoTime() < end; round++) {
            long started = System.nanoTime();
            if (Double.isFinite(solve.getAsDouble())) {
                least = Math.min(least, System.nanoTime() - started);
            }
        }
        return least / 1e3 / costs.size();
    }

    private void addRow(double[] weights, double most) {
        rows.add(scaled(weights, 1 / length(weights)));
        reach.add(most / length(weights));
    }

    private static double length(double[] weights) {
        return Math.sqrt(Vectors.dot(weights, weights));
    }

    private static double[] scaled(double[] weights, double factor) {
        return Arrays.stream(weights).map(weight -> weight * factor).toArray();
    }
}
