package org.stockscope.engine.internal.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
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
import org.stockscope.math.Expr;
import org.stockscope.observer.Problem;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.stock.Efforts;
import org.stockscope.stock.ObservationModel;

/** A stock whose truth is known, and its series as the observation model gives them. All noise is added here, so that a model holds none. */
public record Simulation(Source.Simulated plan) {
    /** The evidence, up to a number of steps. */
    public Evidence first(int steps) {
        Noise noise = plan.noise();
        Timeline times = plan.times().first(steps);
        Draws draws = new Draws(noise.seed());
        TrueStock truth = truth(times, draws.split(), draws.split());
        List<Series> all = new ArrayList<>(Efforts.series(plan.problem(), times));
        all.addAll(catches(truth, draws.split()));
        plan.series().stream()
                .filter(series -> series.kind().isIndex())
                .forEach(survey -> all.add(survey(survey, truth, draws.split())));
        try {
            plan.sampling().lengths().ifPresent(design -> all.add(new LengthSample(design, truth).drawn(draws)));
        } catch (BadInputException fault) {
            throw plan.keys().get("lengths").orElse(plan.keys()).place().fault(fault.asMessage());
        }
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
            double first = truth.caught().values().stream()
                    .flatMapToDouble(own -> Arrays.stream(own.apply(0)))
                    .sum();
            if (!(first >= 0 && Double.isFinite(first))) {
                throw new BadInputException(Message.of(
                                "error-first-catch-impossible",
                                "the first catch is {catch}: choose a model and parameters that keep it finite and not negative")
                        .with("catch", first));
            }
            return truth;
        } catch (BadInputException fault) {
            throw Faults.placed(fault, why -> Faults.ofKey("simulate", why), List.of(plan.keys()));
        }
    }

    /** The catches. Where each class's catch is observed, the totals are its sums; else each total has an error of its own. */
    private List<Series> catches(TrueStock truth, Draws draws) {
        Problem problem = plan.problem();
        Timeline times = truth.stock().times();
        double bound = plan.noise().catchError();
        Map<String, IntFunction<double[]>> byClass = new LinkedHashMap<>(truth.caught());
        List<Series> atAge = new ArrayList<>();
        if (plan.sampling().catchAtAge()) {
            truth.caught().forEach((fleet, caught) -> {
                Draws own = atAge.isEmpty() ? draws : draws.split();
                atAge.add(Series.plannedFor(fleet, Series.Kind.CATCH_AT_AGE, problem.classes())
                        .withValues(
                                times,
                                k -> own.disturb(
                                        caught.apply(k),
                                        plan.noise().catchNoise(),
                                        plan.sampling().catchCorrelation().orElse(0.0),
                                        bound)));
            });
            atAge.forEach(numbers -> byClass.put(numbers.fleet(), numbers.values()::row));
        }
        List<Series> planned = plan.series().stream()
                .filter(series -> series.kind().isCatch() && !series.kind().isByClass())
                .toList();
        List<IntToDoubleFunction> sums =
                planned.stream().map(series -> sumOf(series, byClass, times)).toList();
        Distribution error = Normal.of(plan.noise().catchNoise());
        // Time by time, so that a longer simulation begins with the same draws.
        TimeSeries totals = TimeSeries.of(
                times,
                Collections.nCopies(sums.size(), ""),
                k -> sums.stream()
                        .mapToDouble(sum -> sum.applyAsDouble(k) * (atAge.isEmpty() ? draws.factor(error, bound) : 1))
                        .toArray());
        List<Series> all = new ArrayList<>();
        IntStream.range(0, planned.size())
                .forEach(i -> all.add(planned.get(i).withValues(times, k -> new double[] {totals.get(k, i)})));
        all.addAll(atAge);
        closures(atAge, times).ifPresent(all::add);
        return all;
    }

    /** What a total should show, from the catch by class of its own fleet, or of all. */
    private IntToDoubleFunction sumOf(Series total, Map<String, IntFunction<double[]>> byClass, Timeline times) {
        List<IntToDoubleFunction> parts = byClass.entrySet().stream()
                .filter(fleet -> List.of(Series.ALL_FLEETS, fleet.getKey()).contains(total.fleet()))
                .map(fleet -> ObservationModel.summed(
                        total.kind(), ObservationModel.alone(plan.problem(), fleet.getKey()), times, fleet.getValue()))
                .toList();
        return parts.size() == 1
                ? parts.get(0)
                : k -> parts.stream().mapToDouble(part -> part.applyAsDouble(k)).sum();
    }

    /** Whoever has the data knows in which years nothing was fished, as a user says under {@code closed}. */
    private static Optional<Series> closures(List<Series> atAge, Timeline times) {
        IntPredicate closed = k -> atAge.stream()
                .flatMapToDouble(numbers -> Arrays.stream(numbers.values().row(k)))
                .allMatch(number -> number == 0);
        return atAge.isEmpty() || IntStream.range(0, times.size()).noneMatch(closed)
                ? Optional.empty()
                : Optional.of(Series.planned(Series.Kind.CLOSED, List.of())
                        .withValues(times, k -> new double[] {closed.test(k) ? 1 : 0}));
    }

    private Series survey(Series planned, TrueStock truth, Draws draws) {
        SurveyDesign design = requireNonNull(plan.surveys().get(planned.name()));
        try {
            if (design.seen().classes().isEmpty()) {
                throw new BadInputException(Message.of(
                                "error-survey-sees-no-class",
                                "the survey {name} sees no class: give it a catchability above 0")
                        .with("name", planned.name()));
            }
            IntFunction<double[]> expected = TrueStock.along(
                    truth.stock(),
                    plan.problem(),
                    (stock, effort) ->
                            seenBy(design, planned, ObservationModel.underEffort(plan.problem(), stock, effort)));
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

    private static List<Expr> seenBy(SurveyDesign design, Series planned, ObservationModel stock) {
        List<Expr> byClass = design.weighs()
                ? design.seen().classes().stream()
                        .map(label -> stock.expected(planned.withClasses(List.of(label)))
                                .get(0))
                        .toList()
                : stock.expected(planned);
        List<Expr> seen = Expr.products(
                byClass.stream()
                        .map(fish -> fish.pow(design.power().orElse(1.0)))
                        .toList(),
                design.seen().values());
        return design.weighs() ? List.of(Expr.sum(seen)) : seen;
    }
}
