package org.stockscope.distribution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.math.Expr;

/**
 * The distribution of several errors, as a chain: each is a weighted sum of some before it, plus an innovation that is
 * independent of them. Any multivariate normal can be written so. The density, the draw and the covariance all follow from the chain.
 *
 * @param links one for each error
 */
public record JointDistribution(List<Link> links) {
    /**
     * One error, given those before it.
     *
     * @param coefficients the weights of the errors before it, the nearest first
     */
    public record Link(List<Expr> coefficients, Distribution innovation) {
        /**
         * That of one of some errors, from its regression on those before it when all are scaled to an sd of 1.
         *
         * @param unexplained the share of its variance that they leave
         */
        public static Link of(List<? extends Distribution> errors, int index, List<Expr> weights, Expr unexplained) {
            Expr sd = errors.get(index).sd();
            List<Expr> coefficients = new ArrayList<>();
            for (int back = 0; back < weights.size(); back++) {
                Expr other = errors.get(index - 1 - back).sd();
                coefficients.add(weights.get(back).times(other.equals(sd) ? Expr.ONE : sd.div(other)));
            }
            return new Link(coefficients, errors.get(index).times(unexplained.sqrt()));
        }
    }

    /** Errors that have nothing to do with each other. */
    public static JointDistribution independent(List<? extends Distribution> errors) {
        return new JointDistribution(
                errors.stream().map(error -> new Link(List.of(), error)).toList());
    }

    /** Errors with the correlation ρ^|i − j|: an AR(1) process. */
    public static JointDistribution autoregressive(List<? extends Distribution> errors, Expr correlation) {
        Expr unexplained = Expr.ONE.minus(correlation.pow(2));
        return correlation.is(0)
                ? independent(errors)
                : new JointDistribution(IntStream.range(0, errors.size())
                        .mapToObj(i -> i == 0
                                ? new Link(List.of(), errors.get(0))
                                : Link.of(errors, i, List.of(correlation), unexplained))
                        .toList());
    }

    /** Errors with any correlations: a row for each error, which holds those with the errors before it. */
    public static JointDistribution correlated(List<? extends Distribution> errors, List<List<Expr>> correlations) {
        // The correlation matrix is factored as L D Lᵀ. A link's weights are then a row of −L⁻¹.
        List<List<Expr>> factor = new ArrayList<>();
        List<Expr> unexplained = new ArrayList<>();
        List<List<Expr>> weights = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < errors.size(); i++) {
            List<Expr> covariances = new ArrayList<>();
            List<Expr> row = new ArrayList<>();
            List<Expr> own = new ArrayList<>();
            for (int j = 0; j < i; j++) {
                Expr covariance = correlations.get(i).get(j).minus(Expr.dot(covariances, factor.get(j)));
                Expr entry = covariance.is(0) ? Expr.ZERO : covariance.div(unexplained.get(j));
                for (int k = 0; k < j; k++) {
                    own.set(k, own.get(k).minus(entry.times(weights.get(j).get(k))));
                }
                covariances.add(covariance);
                row.add(entry);
                own.add(entry);
            }
            factor.add(row);
            weights.add(own);
            unexplained.add(Expr.ONE.minus(Expr.dot(covariances, row)));
            List<Expr> nearestFirst = new ArrayList<>(own);
            Collections.reverse(nearestFirst);
            links.add(Link.of(errors, i, nearestFirst, unexplained.get(i)));
        }
        return new JointDistribution(links);
    }

    /** These errors, then others that are independent of them. */
    public JointDistribution and(JointDistribution others) {
        return new JointDistribution(
                Stream.concat(links.stream(), others.links.stream()).toList());
    }

    /** What is new in each of the errors. */
    public List<Expr> innovations(List<Expr> errors) {
        List<Expr> innovations = new ArrayList<>(errors);
        for (int i = 0; i < links.size(); i++) {
            List<Expr> coefficients = links.get(i).coefficients();
            for (int back = 0; back < coefficients.size(); back++) {
                innovations.set(
                        i, innovations.get(i).minus(coefficients.get(back).times(errors.get(i - 1 - back))));
            }
        }
        return innovations;
    }

    /** The log of the density at some errors. */
    public Expr logDensity(List<Expr> errors) {
        List<Expr> innovations = innovations(errors);
        return Expr.sum(IntStream.range(0, links.size())
                .mapToObj(i -> links.get(i).innovation().logDensity(innovations.get(i)))
                .toList());
    }

    /** Random errors, where {@code valueOf} gives the value of each parameter. */
    public double[] draw(RandomGenerator random, ToDoubleFunction<Expr> valueOf) {
        double[] errors = new double[links.size()];
        for (int i = 0; i < errors.length; i++) {
            errors[i] = inherited(i, coefficientsOf(i, valueOf), errors)
                    + links.get(i).innovation().draw(random, valueOf);
        }
        return errors;
    }

    /** The covariance matrix, where {@code valueOf} gives the value of each coefficient and of each innovation's sd. */
    public double[][] covariance(ToDoubleFunction<Expr> valueOf) {
        double[][] covariance = new double[links.size()][links.size()];
        for (int i = 0; i < covariance.length; i++) {
            double[] coefficients = coefficientsOf(i, valueOf);
            for (int other = 0; other <= i; other++) {
                covariance[i][other] = inherited(i, coefficients, covariance[other]);
                covariance[other][i] = covariance[i][other];
            }
            covariance[i][i] +=
                    Math.pow(valueOf.applyAsDouble(links.get(i).innovation().sd()), 2);
        }
        return covariance;
    }

    private double[] coefficientsOf(int index, ToDoubleFunction<Expr> valueOf) {
        return links.get(index).coefficients().stream().mapToDouble(valueOf).toArray();
    }

    private static double inherited(int index, double[] coefficients, double[] earlier) {
        double sum = 0;
        for (int back = 0; back < coefficients.length; back++) {
            sum += coefficients[back] * earlier[index - 1 - back];
        }
        return sum;
    }
}
