package org.stockscope.engine.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stockscope.data.Observation;
import org.stockscope.data.Observations;
import org.stockscope.data.Survey;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.binding.Faults;
import org.stockscope.engine.internal.plan.Noise;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.plan.World;
import org.stockscope.text.Words;
import org.stockscope.stock.StockTape;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.math.Expr;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Flow;
import org.stockscope.observer.Problem;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;

/** A stock whose truth is known. All noise is added here, so that a model holds none. */
public final class Simulation implements Plan.Source {
    /** The keys of a simulated survey of numbers. */
    public record SurveyDesign(
            @Param(doc = "what results call it") Optional<String> name,

            @Param(doc = "the fraction of the year that has passed when it is taken", atLeast = 0, atMost = 1)
            double timing,

            @Param(doc = "index per fish; 0 for a class that it does not see", atLeast = 0, orElse = "1")
            PerClass catchability,

            @Param(doc = "sd of the log of the index", atLeast = 0, orElse = "0")
            double noise) {}

    /** The keys that say what is observed of the catch. */
    public record Sampling(
            @Param(doc = "whether the catch of each class is observed", orElse = "false")
            boolean catchAtAge,

            @Param(
                    doc = "whether observers get only the samples of a continuous catch that has no noise",
                    orElse = "false")
            boolean sampled) {}

    private final Problem problem;
    private final Timeline allTimes;
    private final Noise noise;
    private final Sampling sampling;
    private final Map<String, SurveyDesign> surveys;
    private final Node.Mapping keys;

    /** The problem's initial state is the true one. */
    public Simulation(
            Problem problem,
            Timeline times,
            Noise noise,
            Sampling sampling,
            Map<String, SurveyDesign> surveys,
            Node.Mapping keys) {
        this.problem = problem;
        allTimes = times;
        this.noise = noise;
        this.sampling = sampling;
        this.surveys = surveys;
        this.keys = keys;
    }

    @Override
    public Plan.Evidence first(int steps) {
        Draws draws = new Draws(noise.seed());
        TrueStock truth = truth(allTimes.first(steps), draws.split(), draws.split());
        refuseImpossibleCatch(truth);
        Observations data =
                sampling.catchAtAge() ? catchesByClass(truth, draws.split()) : totalCatches(truth, draws.split());
        List<Survey> taken = surveys.entrySet().stream()
                .map(survey -> survey(survey.getKey(), survey.getValue(), truth.stock(), draws.split()))
                .toList();
        boolean exact = noise.catchNoise() == 0 && noise.catchError() == 0 && !sampling.sampled();
        return new Plan.Evidence(
                truth.signal()
                        .filter(signal -> exact)
                        .map(data::withExactCatch)
                        .orElse(data)
                        .withSurveys(taken),
                Optional.of(truth.stock()),
                Optional.of(noise));
    }

    @Override
    public OptionalLong seed() {
        return OptionalLong.of(noise.seed());
    }

    @Override
    public Plan.Source withSeed(long seed) {
        return new Simulation(problem, allTimes, noise.withSeed(seed), sampling, surveys, keys);
    }

    @Override
    public World world() {
        return new SimulatedWorld(this, problem, allTimes);
    }

    Simulation under(Problem other, Timeline times) {
        return new Simulation(other, times, noise, sampling, surveys, keys);
    }

    private TrueStock truth(Timeline times, Draws recruitment, Draws process) {
        try {
            if (problem.find(Flow.class).isEmpty()) {
                return TrueStock.stepped(problem, times, noise, recruitment, process);
            }
            if (noise.recruitmentNoise() > 0 || noise.recruitmentError() > 0) {
                throw BadInputException.about(
                        noise.recruitmentNoise() > 0 ? "recruitment_noise" : "recruitment_error",
                        "a continuous model has no yearly recruits: use process_noise, or give a parameter as a table by year");
            }
            return TrueStock.flowing(problem, times, noise, process);
        } catch (BadInputException fault) {
            throw Faults.placed(fault, "simulate: ", List.of(keys));
        }
    }

    private void refuseImpossibleCatch(TrueStock truth) {
        double first = Arrays.stream(truth.caught().apply(0)).sum();
        if (!(first >= 0 && Double.isFinite(first))) {
            throw keys.place()
                    .fault("simulate: the first catch is " + Words.number(first)
                            + ": choose a model and parameters that keep it finite and not negative");
        }
    }

    private Observations totalCatches(TrueStock truth, Draws draws) {
        return landings(
                problem,
                truth.stock().times(),
                effortAt(truth.stock().times()),
                truth.caught(),
                () -> draws.factor(noise.catchNoise(), noise.catchError()));
    }

    private Observations catchesByClass(TrueStock truth, Draws draws) {
        TimeSeries numbers = TimeSeries.of(
                truth.stock().times(),
                problem.classes(),
                k -> draws.disturb(truth.caught().apply(k), noise.catchNoise(), noise.catchError()));
        return landings(problem, numbers.times(), effortAt(numbers.times()), numbers::row, () -> 1.0)
                .withCatchAtAge(numbers);
    }

    private IntToDoubleFunction effortAt(Timeline times) {
        return k -> problem.effortAt(times.at(k));
    }

    static Observations landings(
            Problem problem,
            Timeline times,
            IntToDoubleFunction effort,
            IntFunction<double[]> numbers,
            Supplier<Double> error) {
        StockTape weighed = new StockTape(problem.classes().size(), (byClass, unused) -> problem.inCatchUnit(byClass));
        return Observations.of(times, k -> {
            double[] caught = weighed.at(times.at(k), numbers.apply(k), 0);
            return new Observation(
                    times.at(k),
                    effort.applyAsDouble(k),
                    Arrays.stream(caught).sum() * error.get(),
                    caught[0] * error.get());
        });
    }

    private Survey survey(String name, SurveyDesign design, TimeSeries truth, Draws draws) {
        List<Integer> seen = IntStream.range(0, truth.columns().size())
                .filter(i -> !design.catchability().get(i).is(0))
                .boxed()
                .toList();
        Optional<Cohorts> cohorts = problem.find(Cohorts.class);
        if (seen.isEmpty() || (cohorts.isEmpty() && design.timing() > 0)) {
            throw keys.get("surveys")
                    .orElse(keys)
                    .place()
                    .fault(
                            seen.isEmpty()
                                    ? "the survey " + name + " sees no class: give it a catchability above 0"
                                    : "this model tells its stock only at the start of a year: set timing: 0 for '"
                                            + name + "'");
        }
        IntFunction<double[]> index = TrueStock.along(truth, problem, (stock, e) -> {
            List<Expr> alive = cohorts.map(
                            model -> model.alive(stock, model.knownFishing(e).orElseThrow(), design.timing()))
                    .orElse(stock);
            return seen.stream()
                    .map(Expr.products(alive, design.catchability().values())::get)
                    .toList();
        });
        List<String> labels = seen.stream().map(truth.columns()::get).toList();
        TimeSeries values = TimeSeries.of(truth.times(), labels, k -> draws.disturb(index.apply(k), design.noise(), 0));
        return new Survey(name, design.timing(), Survey.Measure.NUMBERS, values);
    }
}
