package org.stockscope.observers.internal.statespace;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.stockscope.distribution.JointDistribution;
import org.stockscope.distribution.Normal;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;

/** All that a Kalman filter takes from a model's distributions: the variance parameters and covariances of its errors, at any time and state. */
final class Covariances {
    private final JointDistribution process;
    private final List<Expr> readings;
    private final List<Expr> usual;
    private final List<Expr> parameters;
    private final Tape tape;

    /** They are worked out once if nothing in them changes. */
    private final Optional<At> constant;

    /** The covariance of the process, and the variance of each prior and then of each measurement: at its error, and for a small one. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record At(double[][] process, double[] readings, double[] usual) {}

    Covariances(StateSpace model, ToDoubleFunction<VarianceParameter> valueOf) {
        process = new JointDistribution(model.process().links().stream()
                .map(link -> new JointDistribution.Link(
                        link.coefficients(), new Normal(link.innovation().sd())))
                .toList());
        Function<Function<StateSpace.Measurement, Expr>, List<Expr>> sdsAt = error -> Stream.concat(
                        model.priors().stream().map(prior -> Expr.of(prior.sd())),
                        model.measurements().stream()
                                .map(each -> each.error().isNormal()
                                        ? each.error().sd()
                                        : each.error()
                                                .precisionAt(error.apply(each))
                                                .pow(-0.5)))
                .toList();
        readings = sdsAt.apply(each -> each.difference(model.times()));
        usual = sdsAt.apply(each -> Expr.ZERO);
        parameters = Stream.concat(
                        process.links().stream()
                                .flatMap(link -> Stream.concat(
                                        link.coefficients().stream(),
                                        Stream.of(link.innovation().sd()))),
                        Stream.concat(readings.stream(), usual.stream()))
                .distinct()
                .toList();
        List<VarianceParameter> free = model.freeVariances();
        List<Expr> values = Expr.substitute(
                parameters,
                free.stream().map(VarianceParameter::variable).toList(),
                free.stream()
                        .map(each -> Expr.of(each.variableAt(valueOf.applyAsDouble(each))))
                        .toList());
        tape = new Tape(model.unknowns(), values);
        constant = values.stream().allMatch(value -> value.constant().isPresent())
                ? Optional.of(evaluated(0, new double[model.unknowns().size()]))
                : Optional.empty();
    }

    At at(double time, double[] point) {
        return constant.orElseGet(() -> evaluated(time, point));
    }

    private At evaluated(double time, double[] point) {
        double[] values = tape.at(time, point);
        ToDoubleFunction<Expr> valueOf = parameter -> values[parameters.indexOf(parameter)];
        return new At(process.covariance(valueOf), variances(readings, valueOf), variances(usual, valueOf));
    }

    private static double[] variances(List<Expr> sds, ToDoubleFunction<Expr> valueOf) {
        return sds.stream().mapToDouble(valueOf).map(sd -> sd * sd).toArray();
    }
}
