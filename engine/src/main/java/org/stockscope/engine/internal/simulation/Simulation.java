package org.stockscope.engine.internal.simulation;

import org.stockscope.engine.internal.projection.Draws;
import org.stockscope.engine.internal.projection.TrueStock;
import java.util.ArrayList;
import java.util.Arrays;
import org.stockscope.spi.BadInputException;
import org.stockscope.math.Expr;
import org.stockscope.engine.internal.binding.Faults;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.List;
import org.stockscope.engine.internal.plan.Noise;
import org.stockscope.distribution.Normal;
import org.stockscope.stock.ObservationModel;
import org.stockscope.data.Observations;
import java.util.Optional;
import org.stockscope.observer.Problem;
import org.stockscope.data.Series;
import org.stockscope.engine.internal.plan.Source;
import org.stockscope.stock.StockTape;
import java.util.stream.Stream;
import org.stockscope.engine.internal.plan.SummedCatch;
import org.stockscope.engine.internal.plan.SurveyDesign;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import java.util.function.UnaryOperator;
import org.stockscope.text.Words;
import static java.util.Objects.requireNonNull;

/** A stock whose truth is known, and its series as the observation model gives them. All noise is added here, so that a model holds none. */
public record Simulation(Source.Simulated plan) {
    /** The evidence, up to a number of steps. */
    public Evidence first(int steps) {
        Noise noise = plan.noise();
        Problem problem = plan.problem();
        Timeline times = plan.times().first(steps);
        Draws draws = new Draws(noise.seed());
        TrueStock truth = truth(times, draws.split(), draws.split());
        List<Series> all = new ArrayList<>(List.of(
                Series.planned(Series.Kind.EFFORT, List.of()).withValues(times, k -> new double[] {problem.effortAt(times.at(k))})));
        all.addAll(catches(truth, draws.split()));
        plan.series().stream().filter(series -> series.kind().isIndex()).forEach(survey -> all.add(survey(survey, truth, draws.split())));
        Observations data = Observations.ofSeries(times, all);
        boolean exact = noise.catchNoise() == 0 && noise.catchError() == 0 && !plan.sampling().sampled();
        return new Evidence(truth.signal().filter(signal -> exact).map(data::withExactCatch).orElse(data), Optional.of(truth.stock()), Optional.of(noise));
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
                throw new BadInputException(
                        "the first catch is " + Words.number(first) + ": choose a model and parameters that keep it finite and not negative");
            }
            return truth;
        } catch (BadInputException fault) {
            throw Faults.placed(fault, "simulate: ", List.of(plan.keys()));
        }
    }

    /** Where each class's catch is observed, the totals are its sums. Else each total has an error of its own. */
    private List<Series> catches(TrueStock truth, Draws draws) {
        List<Series> totals = plan.series().stream().filter(series -> series.kind().isCatch() && !series.kind().isByClass()).toList();
        List<Series> sampled = plan.sampling().catchAtAge() ? List.of(Series.planned(Series.Kind.CATCH_AT_AGE, plan.problem().classes())) : totals;
        TimeSeries values = observed(
                truth,
                sampled.stream().flatMap(series -> series.values().columns().stream()).toList(),
                seen -> sampled.stream().flatMap(series -> seen.expected(series).stream()).toList(),
                expected -> draws.disturb(expected, Normal.of(plan.noise().catchNoise()), plan.noise().catchError()));
        return plan.sampling().catchAtAge()
                ? Stream.concat(
                                totals.stream().map(total -> SummedCatch.of(total.kind(), plan.problem(), values)),
                                Stream.of(sampled.get(0).withValues(values.times(), values::row)))
                        .toList()
                : IntStream.range(0, totals.size())
                        .mapToObj(i -> totals.get(i).withValues(values.times(), k -> new double[] {values.get(k, i)}))
                        .toList();
    }

    private Series survey(Series planned, TrueStock truth, Draws draws) {
        SurveyDesign design = requireNonNull(plan.surveys().get(planned.name()));
        try {
            if (planned.labels().isEmpty()) {
                throw new BadInputException("the survey " + planned.name() + " sees no class: give it a catchability above 0");
            }
            TimeSeries values = observed(
                    truth,
                    planned.labels(),
                    seen -> Expr.products(seen.expected(planned), design.seen().values()),
                    expected -> draws.disturb(expected, Normal.of(design.noise()), 0));
            return planned.withValues(values.times(), values::row);
        } catch (BadInputException fault) {
            throw plan.keys().get("surveys").orElse(plan.keys()).place().fault(fault.asMessage());
        }
    }

    /** Some of the observation model's equations along the true stock, with their errors. */
    private TimeSeries observed(TrueStock truth, List<String> columns, Function<ObservationModel, List<Expr>> equations, UnaryOperator<double[]> errors) {
        Problem problem = plan.problem();
        int classes = problem.classes().size();
        StockTape expected = new StockTape(
                2 * classes,
                (both, effort) -> equations.apply(
                        ObservationModel.underEffort(problem, both.subList(0, classes), effort).withCatch(both.subList(classes, 2 * classes))));
        Timeline times = truth.stock().times();
        return TimeSeries.of(times, columns, k -> {
            double[] both = Arrays.copyOf(truth.stock().row(k), 2 * classes);
            System.arraycopy(truth.caught().apply(k), 0, both, classes, classes);
            return errors.apply(expected.at(times.at(k), both, problem.effortAt(times.at(k))));
        });
    }
}
