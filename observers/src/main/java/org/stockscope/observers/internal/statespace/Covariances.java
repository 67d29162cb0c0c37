package org.stockscope.observers.internal.statespace;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.distribution.Distribution;
import org.stockscope.distribution.JointDistribution;
import org.stockscope.distribution.Normal;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;

/** All that a Kalman filter takes from a model's distributions: the variance parameters and covariances of its errors, at any time and state. */
final class Covariances {
    private final JointDistribution process;
    private final List<Expr> readings;
    private final List<Expr> usual;
    private final Map<Expr, Integer> positions = new HashMap<>();
    private final Tape tape;

    /** They are worked out once if nothing in them changes. */
    private final Optional<At> constant;

    /** That of the process seldom changes, even where the weights of the observations do. */
    private final Optional<double[][]> steadyProcess;

    /** The covariance of the process, and the variance of each prior and then of each measurement: at its error, and for a small one. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record At(double[][] process, double[] readings, double[] usual) {}

    Covariances(StateSpace model, ToDoubleFunction<VarianceParameter> valueOf) {
        process = new JointDistribution(model.process().links().stream()
                .map(link -> new JointDistribution.Link(
                        link.coefficients(), new Normal(link.innovation().sd())))
                .toList());
        readings = sdsAt(model, model.errors().innovations(model.differences()));
        usual = model.hasNormalErrors()
                ? readings
                : sdsAt(model, Collections.nCopies(model.measurements().size(), Expr.ZERO));
        List<Expr> ofProcess = process.links().stream()
                .flatMap(link -> Stream.concat(
                        link.coefficients().stream(),
                        Stream.of(link.innovation().sd())))
                .distinct()
                .toList();
        List<Expr> parameters = Stream.of(ofProcess, readings, usual)
                .flatMap(List::stream)
                .distinct()
                .toList();
        parameters.forEach(parameter -> positions.put(parameter, positions.size()));
        List<Expr> values = model.at(valueOf, parameters);
        tape = new Tape(model.unknowns(), values);
        steadyProcess = Optional.of(values.subList(0, ofProcess.size()))
                .filter(own -> own.stream().allMatch(value -> value.constant().isPresent()))
                .map(own -> process.covariance(parameter -> own.get(requireNonNull(positions.get(parameter)))
                        .constant()
                        .orElseThrow()));
        constant = values.stream().allMatch(value -> value.constant().isPresent())
                ? Optional.of(evaluated(0, new double[model.unknowns().size()]))
                : Optional.empty();
    }

    At at(double time, double[] point) {
        return constant.orElseGet(() -> evaluated(time, point));
    }

    private At evaluated(double time, double[] point) {
        double[] values = tape.at(time, point);
        ToDoubleFunction<Expr> valueOf = parameter -> values[requireNonNull(positions.get(parameter))];
        return new At(
                steadyProcess.orElseGet(() -> process.covariance(valueOf)),
                variances(readings, valueOf),
                variances(usual, valueOf));
    }

    private static List<Expr> sdsAt(StateSpace model, List<Expr> errors) {
        return Stream.concat(
                        model.priors().stream().map(StateSpace.Prior::sd),
                        IntStream.range(0, errors.size()).mapToObj(i -> {
                            Distribution error =
                                    model.measurements().get(i).error().innovation();
                            return error.isNormal()
                                    ? error.sd()
                                    : error.precisionAt(errors.get(i)).pow(-0.5);
                        }))
                .toList();
    }

    private static double[] variances(List<Expr> sds, ToDoubleFunction<Expr> valueOf) {
        return sds.stream().mapToDouble(valueOf).map(sd -> sd * sd).toArray();
    }
}
