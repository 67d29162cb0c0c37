package org.stockscope.engine.internal.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Observation;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.distribution.Distribution;
import org.stockscope.distribution.Normal;
import org.stockscope.engine.internal.binding.Faults;
import org.stockscope.engine.internal.plan.Noise;
import org.stockscope.engine.internal.plan.Source;
import org.stockscope.engine.internal.plan.SurveyDesign;
import org.stockscope.engine.internal.projection.Draws;
import org.stockscope.engine.internal.projection.TrueStock;
import org.stockscope.math.Expr;
import org.stockscope.observer.Problem;
import org.stockscope.spi.BadInputException;
import org.stockscope.stock.ObservationModel;
import org.stockscope.text.Words;

/** A stock whose truth is known, and its series as the observation model gives them. All noise is added here, so that a model holds none. */
public record Simulation(Source.Simulated plan) {
    /** The evidence, up to a number of steps. */
    public Evidence first(int steps) {
        Noise noise = plan.noise();
        Timeline times = plan.times().first(steps);
        Draws draws = new Draws(noise.seed());
        TrueStock truth = truth(times, draws.split(), draws.split());
        List<Series> all = new ArrayList<>(landings(truth, draws.split()).series());
        plan.series().stream()
                .filter(series -> series.kind().isIndex())
                .forEach(survey -> all.add(survey(survey, truth, draws.split())));
        Observations data = Observations.ofSeries(times, all);
        boolean exact = noise.catchNoise() == 0
                && noise.catchError() == 0
                && !plan.sampling().sampled();
        return new Evidence(
                truth.signal().filter(signal -> exact).map(data::withExactCatch).orElse(data),
                Optional.of(truth.stock()),
                Optional.of(noise));
    }

    /** The stock, to be managed from the end of its history on. */
    public World world() {
        return new SimulatedWorld(plan);
    }

    private TrueStock truth(Timeline times, Draws recruitment, Draws process) {
        try {
            TrueStock truth = TrueStock.of(plan.problem(), times, plan.noise(), recruitment, process);
            double first = Arrays.stream(truth.caught().apply(0)).sum();
            if (!(first >= 0 && Double.isFinite(first))) {
                throw new BadInputException("the first catch is " + Words.number(first)
                        + ": choose a model and parameters that keep it finite and not negative");
            }
            return truth;
        } catch (BadInputException fault) {
            throw Faults.placed(fault, "simulate: ", List.of(plan.keys()));
        }
    }

    /** The effort and the catches. Where each class's catch is observed, the totals are its sums; else each total has an error of its own. */
    private Observations landings(TrueStock truth, Draws draws) {
        Problem problem = plan.problem();
        Timeline times = truth.stock().times();
        Distribution error = Normal.of(plan.noise().catchNoise());
        double bound = plan.noise().catchError();
        Optional<TimeSeries> atAge = plan.sampling().catchAtAge()
                ? Optional.of(TimeSeries.of(
                        times,
                        problem.classes(),
                        k -> draws.disturb(
                                truth.caught().apply(k),
                                plan.noise().catchNoise(),
                                plan.sampling().catchCorrelation().orElse(0.0),
                                bound)))
                : Optional.empty();
        IntFunction<double[]> byClass = atAge.isPresent() ? atAge.get()::row : truth.caught();
        IntToDoubleFunction total = ObservationModel.summed(Series.Kind.CATCH, problem, times, byClass);
        IntToDoubleFunction first = ObservationModel.summed(Series.Kind.FIRST_CLASS_CATCH, problem, times, byClass);
        DoubleSupplier factor = () -> atAge.isPresent() ? 1 : draws.factor(error, bound);
        Observations totals = Observations.of(
                times,
                k -> new Observation(
                        times.at(k),
                        problem.effortAt(times.at(k)),
                        total.applyAsDouble(k) * factor.getAsDouble(),
                        first.applyAsDouble(k) * factor.getAsDouble()));
        return atAge.map(numbers -> withClosures(totals.withCatchAtAge(numbers), numbers))
                .orElse(totals);
    }

    /** Whoever has the data knows in which years nothing was fished, as a user says under {@code closed}. */
    private static Observations withClosures(Observations data, TimeSeries caught) {
        IntPredicate closed = k -> Arrays.stream(caught.row(k)).allMatch(number -> number == 0);
        if (IntStream.range(0, data.times().size()).noneMatch(closed)) {
            return data;
        }
        Series closures = Series.planned(Series.Kind.CLOSED, List.of())
                .withValues(data.times(), k -> new double[] {closed.test(k) ? 1 : 0});
        return Observations.ofSeries(
                data.times(),
                Stream.concat(data.series().stream(), Stream.of(closures)).toList());
    }

    private Series survey(Series planned, TrueStock truth, Draws draws) {
        SurveyDesign design = requireNonNull(plan.surveys().get(planned.name()));
        try {
            if (planned.labels().isEmpty()) {
                throw new BadInputException(
                        "the survey " + planned.name() + " sees no class: give it a catchability above 0");
            }
            IntFunction<double[]> expected = TrueStock.along(
                    truth.stock(),
                    plan.problem(),
                    (stock, effort) -> Expr.products(
                            ObservationModel.underEffort(plan.problem(), stock, effort).expected(planned).stream()
                                    .map(fish -> fish.pow(design.power().orElse(1.0)))
                                    .toList(),
                            design.seen().values()));
            return planned.withValues(
                    truth.stock().times(),
                    k -> draws.disturb(
                            expected.apply(k),
                            design.noise(),
                            design.correlation().orElse(0.0),
                            0));
        } catch (BadInputException fault) {
            throw plan.keys().get("surveys").orElse(plan.keys()).place().fault(fault.asMessage());
        }
    }
}
