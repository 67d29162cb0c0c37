package org.stockscope.observers.internal.assessment;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Observation;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.stock.Names;
import org.stockscope.stock.Indices;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.math.Unknown;
import org.stockscope.model.Production;
import org.stockscope.observers.internal.statespace.StateSpace;

/** What is special to a stock that is one biomass, known from its catches and catch rates. */
record CatchRates(Production model, Observations data) {
    private static final double CAPACITY_IN_CATCHES = 6;

    /** The first biomass is an equation of the parameters, so its prior only has to be tight. */
    private static final double EXACT = 0.002;

    /** A series that falls and never rises by this share of its fall says little of the rate of growth. */
    private static final double RECOVERY = 0.25;

    /** The name of the constant that scales the effort. */
    static final String EFFORT_PER_F = "1/" + Names.CATCHABILITY;

    /** The effort, if it is there and no CPUE takes its place. It observes F, so its errors are not those of the catch. */
    static Optional<TimeSeries> effortIn(Observations data) {
        return data.surveys().stream().anyMatch(Indices::isCatchRate)
                        || data.steps().noneMatch(step -> step.effort() > 0)
                ? Optional.empty()
                : Optional.of(TimeSeries.of(data.times(), List.of(Names.EFFORT), k -> new double[] {
                    data.at(k).totalCatch() == 0 ? Double.NaN : data.at(k).effort()
                }));
    }

    /** An unknown's first guess. */
    double guessOf(Unknown unknown) {
        return model.capacityToGuess().filter(unknown::equals).isEmpty()
                ? unknown.guess()
                : CAPACITY_IN_CATCHES * largestCatch();
    }

    StateSpace.Prior firstYear(Expr logBiomass) {
        return new StateSpace.Prior(logBiomass.minus(model.firstBiomass().log()), EXACT);
    }

    /** Log biomass and log F in each year: the model's own path under the catches, kept from running out of fish. */
    double[][] start(StateEquations dynamics) {
        Tape first = new Tape(
                List.of(),
                model.capacityToGuess()
                        .map(capacity -> List.of(model.firstBiomass().times(guessOf(capacity) / capacity.guess())))
                        .orElse(List.of(model.firstBiomass())));
        double biomass = first.at(data.times().at(0))[0];
        double caught = data.steps()
                .mapToDouble(Observation::totalCatch)
                .filter(amount -> amount > 0)
                .findFirst()
                .orElseThrow();
        double[] shape = indices()
                .findFirst()
                .map(CatchRates::relative)
                .orElse(new double[data.times().size()]);
        double[][] path = new double[data.times().size()][];
        for (int k = 0; k < path.length; k++) {
            caught = data.at(k).totalCatch() > 0 ? data.at(k).totalCatch() : caught;
            double log = Math.log(Math.max(biomass * Math.exp(shape[k]), k == 0 ? 0 : caught));
            path[k] = Arrays.copyOf(
                    new double[] {log, Math.log(caught) - log},
                    dynamics.states().size());
        }
        return path;
    }

    Optional<String> lackOfContrast() {
        boolean onlyFalls = indices().findAny().isPresent()
                && indices().map(CatchRates::smoothed).allMatch(logs -> {
                    double lowest = Arrays.stream(logs).min().orElse(0);
                    return logs.length > 0
                            && logs[0] > lowest
                            && logs[logs.length - 1] - lowest < RECOVERY * (logs[0] - lowest);
                });
        return onlyFalls
                ? Optional.of(
                        "The catch rate only falls. Such a series cannot tell a large, slow stock from a small, fast one, so growth, capacity and MSY rest partly on the model's shape and priors. Years of recovery, or a prior on growth, would help.")
                : Optional.empty();
    }

    private Stream<double[]> indices() {
        return Stream.concat(
                effortIn(data)
                        .map(unused -> data.steps()
                                .mapToDouble(step -> step.effort() > 0 ? step.totalCatch() / step.effort() : Double.NaN)
                                .toArray())
                        .stream(),
                data.surveys().stream().map(survey -> survey.index().column(0)));
    }

    private double largestCatch() {
        return data.steps()
                .mapToDouble(Observation::totalCatch)
                .filter(amount -> amount > 0)
                .max()
                .orElseThrow();
    }

    /** The log of an index over its first value, damped, and held through gaps. */
    private static double[] relative(double[] index) {
        double first =
                Arrays.stream(index).filter(value -> value > 0).findFirst().orElse(1);
        double[] logs = new double[index.length];
        for (int k = 1; k < logs.length; k++) {
            logs[k] = index[k] > 0 ? (logs[k - 1] + Math.log(index[k] / first)) / 2 : logs[k - 1];
        }
        return logs;
    }

    /** Running means of three logs. */
    private static double[] smoothed(double[] index) {
        double[] logs =
                Arrays.stream(index).filter(value -> value > 0).map(Math::log).toArray();
        return IntStream.range(2, logs.length)
                .mapToDouble(k -> (logs[k] + logs[k - 1] + logs[k - 2]) / 3)
                .toArray();
    }
}
