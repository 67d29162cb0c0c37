package org.stockscope.observers.internal.assessment;

import java.util.List;
import java.util.stream.Stream;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.observer.Problem;
import org.stockscope.observers.internal.statespace.FixedEffect;
import org.stockscope.observers.internal.statespace.StateSpace;
import org.stockscope.observers.internal.statespace.VarianceParameter;
import org.stockscope.spi.BadInputException;
import org.stockscope.text.Words;

/** What a program can ask of the smoother, but an experiment's keys cannot, and which would otherwise be passed over. */
final class Refusals {
    private Refusals() {}

    static void ofSeries(Problem problem, Observations data) {
        List<String> byAge = data.series(Series.Kind.CATCH_AT_AGE).stream()
                .map(Series::fleet)
                .toList();
        for (Series total : data.series(Series.Kind.CATCH)) {
            if (!byAge.isEmpty() && !total.fleet().equals(Series.ALL_FLEETS) && !byAge.contains(total.fleet())) {
                throw new BadInputException("the fleet " + total.fleet()
                        + " has only a total catch, beside a catch at age: give every fleet's catch in one form");
            }
        }
        for (Series series : data.series()) {
            List<String> labels = series.labels();
            // A catch at age is read by position, whatever its labels, unless they are the classes in another order.
            boolean fits = series.kind() == Series.Kind.CATCH_AT_AGE
                    ? labels.size() == problem.classes().size()
                            && (labels.equals(problem.classes())
                                    || !problem.classes().containsAll(labels))
                    : !series.kind().isByClass() || problem.classes().containsAll(labels);
            if (!fits) {
                throw new BadInputException("the series " + series.name() + " has the columns " + labels
                        + ": give it the model's classes, " + problem.classes()
                        + (series.kind().isCatch() ? ", in that order" : ", or some of them"));
            }
            if (series.kind().isIndex()
                    && data.indices().stream()
                                    .filter(other -> other.name().equals(series.name()))
                                    .count()
                            > 1) {
                throw new BadInputException("two surveys are named " + series.name() + ": give each a name of its own");
            }
        }
    }

    static void ofParameters(Problem problem, StateSpace model) {
        List<String> own = Stream.concat(
                        model.variances().stream().map(VarianceParameter::name),
                        model.effects().stream().map(FixedEffect::name))
                .toList();
        Stream.concat(problem.fixed().entrySet().stream(), problem.starts().entrySet().stream())
                .forEach(asked -> {
                    String name = asked.getKey();
                    if (!own.contains(name)) {
                        throw new BadInputException(
                                "it cannot be given a value for " + name + ": choose from " + String.join(", ", own));
                    }
                    if (name.equals("fishing_correlation")
                            ? !(Math.abs(asked.getValue()) < 1)
                            : !(asked.getValue() > 0 && Double.isFinite(asked.getValue()))) {
                        throw new BadInputException(name + " cannot be " + Words.number(asked.getValue())
                                + ": choose a value within its range");
                    }
                });
    }
}
