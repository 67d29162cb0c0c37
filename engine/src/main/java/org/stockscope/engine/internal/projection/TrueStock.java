package org.stockscope.engine.internal.projection;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.CatchKind;
import org.stockscope.data.CatchSignal;
import org.stockscope.data.Solution;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.distribution.Distribution;
import org.stockscope.distribution.Normal;
import org.stockscope.engine.internal.plan.Noise;
import org.stockscope.math.Expr;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Flow;
import org.stockscope.model.Spawning;
import org.stockscope.model.Step;
import org.stockscope.model.Survival;
import org.stockscope.observer.Problem;
import org.stockscope.solver.Solver;
import org.stockscope.spi.BadInputException;
import org.stockscope.stock.ObservationModel;
import org.stockscope.stock.StockTape;
import org.stockscope.text.Words;

/**
 * A simulated stock and what it really gave.
 *
 * @param caught each class's catch at a time's index, in the stock's unit
 * @param signal for an undisturbed continuous stock, its catch rate at every instant
 */
public record TrueStock(TimeSeries stock, IntFunction<double[]> caught, Optional<CatchSignal> signal) {

    /** Runs a problem on from its initial state, under its effort. */
    public static TrueStock of(Problem problem, Timeline times, Noise noise, Draws recruitment, Draws process) {
        return problem.dynamics().isContinuous()
                ? flowing(problem, times, noise, process)
                : stepped(problem, times, noise, recruitment, process);
    }

    /** A discrete model, year by year. */
    private static TrueStock stepped(Problem problem, Timeline times, Noise noise, Draws recruitment, Draws process) {
        Step step = problem.get(Step.class);
        Optional<Survival> survival = problem.find(Survival.class);
        Distribution ofRecruits = Normal.of(noise.recruitmentNoise());
        Distribution ofSurvivors = Normal.of(noise.processNoise());
        double[] stock = problem.initialState();
        // One more value after the next stock: the part of the first class that is not new.
        StockTape next = new StockTape(
                stock.length,
                (x, effort) -> Stream.concat(
                                step.next(x, effort).stream(),
                                Stream.of(survival.map(model ->
                                                model.survivors(x, effort).get(0))
                                        .orElse(Expr.ZERO)))
                        .toList());
        Optional<Spawning> spawning = problem.find(Spawning.class).filter(model -> survival.isPresent());
        int lag = spawning.map(Spawning::lag).orElse(1);
        Optional<StockTape> law = spawning.map(model -> new StockTape(
                stock.length,
                (x, effort) -> List.of(model.recruits(
                        x, problem.get(Cohorts.class).knownFishing(effort).orElseThrow()))));
        IntToDoubleFunction spawnedAt = k -> law.orElseThrow().at(times.at(k), stock, problem.effortAt(times.at(k)))[0];
        // The year classes that have yet to join. Those from before the start have the first stock's spawners.
        Deque<Double> spawned = new ArrayDeque<>();
        IntStream.range(1, lag).forEach(year -> spawned.add(spawnedAt.applyAsDouble(0)));
        TimeSeries path = TimeSeries.of(times, problem.classes(), k -> {
            if (k > 0) {
                double[] expected = next.at(times.at(k - 1), stock, problem.effortAt(times.at(k - 1)));
                double recruits = expected[0] - expected[stock.length];
                if (law.isPresent() && lag > 0) {
                    spawned.add(spawnedAt.applyAsDouble(k - 1));
                }
                double[] errors = new double[stock.length];
                Arrays.setAll(errors, i -> i > 0 || survival.isEmpty() ? process.factor(ofSurvivors, 0) : 1);
                Arrays.setAll(stock, i -> expected[i] * errors[i]);
                if (law.isPresent()) {
                    recruits = lag > 0 ? spawned.pop() : spawnedAt.applyAsDouble(k);
                    expected[0] = expected[stock.length] + recruits;
                }
                stock[0] = errors[0]
                        * (expected[0] + recruits * (recruitment.factor(ofRecruits, noise.recruitmentError()) - 1));
                for (int i = 0; i < stock.length; i++) {
                    if (!(stock[i] >= 0 && Double.isFinite(stock[i]))) {
                        throw new BadInputException(
                                "at time " + Words.time(times.at(k)) + " the class "
                                        + problem.classes().get(i) + " is " + Words.number(stock[i])
                                        + ": choose a recruitment law and parameters that keep the stock finite and not negative");
                    }
                }
            }
            return stock;
        });
        return new TrueStock(path, along(path, problem, step::caught), Optional.empty());
    }

    /** A continuous model. Process noise strikes at the samples, in proportion to the root of their spacing. */
    private static TrueStock flowing(Problem problem, Timeline times, Noise noise, Draws process) {
        if (noise.recruitmentNoise() > 0 || noise.recruitmentError() > 0) {
            throw BadInputException.about(
                    noise.recruitmentNoise() > 0 ? "recruitment_noise" : "recruitment_error",
                    "a continuous model has no yearly recruits: use process_noise, or give a parameter as a table by year");
        }
        Flow flow = problem.get(Flow.class);
        int size = problem.classes().size();
        // Each class's catch is added up beside it.
        StockTape rates = new StockTape(
                size,
                (x, effort) -> Stream.concat(flow.rates(x, effort).stream(), flow.catchRates(x, effort).stream())
                        .toList());
        Solver.Equations equations =
                (time, state) -> rates.at(time, Arrays.copyOf(state, size), problem.effortAt(time));
        Solver solver = problem.solver().sharper();
        double sd = noise.processNoise() * Math.sqrt(times.step());
        // Legs keep the memory of a long run small, and its sums of catches exact.
        int leg = sd > 0 ? 1 : 1000;
        double[] stock = problem.initialState();
        Deque<double[]> ahead = new ArrayDeque<>();
        TimeSeries both = TimeSeries.of(times, Collections.nCopies(2 * size, ""), k -> {
            if (ahead.size() < 2) {
                double[] from = k == 0 ? stock : process.disturb(Arrays.copyOf(ahead.pop(), size), Normal.of(sd), 0);
                Solution path = solver.solve(
                        equations,
                        Arrays.copyOf(from, 2 * size),
                        Timeline.of(times.at(k), times.step(), Math.min(leg, times.size() - k) + 1));
                path.brokeDownAt().ifPresent(time -> {
                    throw new BadInputException(
                            "the integration broke down at time " + Words.time(time)
                                    + ": the stock ran away, or the solver's max_steps ran out, or its fixed step is too long. Check the parameters and the solver");
                });
                ahead.addAll(path.states());
            }
            double[] now = ahead.pop();
            Arrays.setAll(now, i -> i < size ? Math.max(0, now[i]) : Math.max(0, ahead.getFirst()[i] - now[i]));
            return now;
        });
        TimeSeries path = TimeSeries.of(times, problem.classes(), k -> Arrays.copyOf(both.row(k), size));
        IntFunction<double[]> caught = problem.catchKind() == CatchKind.RATE
                ? along(path, problem, flow::catchRates)
                : k -> Arrays.copyOfRange(both.row(k), size, 2 * size);
        return new TrueStock(path, caught, sd > 0 ? Optional.empty() : Optional.of(signal(problem, times)));
    }

    /** Equations in the stock and the effort, at each time's index. */
    public static IntFunction<double[]> along(
            TimeSeries stock, Problem problem, BiFunction<List<Expr>, Expr, List<Expr>> equations) {
        StockTape tape = new StockTape(stock.columns().size(), equations);
        return k -> tape.at(
                stock.times().at(k),
                stock.row(k),
                problem.effortAt(stock.times().at(k)));
    }

    /** Integrates the stock and an observer as one system, in which the observer gets nothing but the catch rate. */
    private static CatchSignal signal(Problem problem, Timeline times) {
        Flow flow = problem.get(Flow.class);
        int size = problem.classes().size();
        StockTape stock = new StockTape(
                size,
                (x, effort) -> Stream.concat(
                                flow.rates(x, effort).stream(),
                                Stream.of(ObservationModel.totalOf(problem, flow.catchRates(x, effort))))
                        .toList());
        return (observer, start) -> {
            Solution joint = problem.solver()
                    .solve(
                            (time, state) -> {
                                double[] rates = stock.at(time, Arrays.copyOf(state, size), problem.effortAt(time));
                                return joined(
                                        rates,
                                        size,
                                        observer.rates(
                                                time, Arrays.copyOfRange(state, size, state.length), rates[size]));
                            },
                            joined(problem.initialState(), size, start),
                            times);
            return new Solution(
                    joint.states().stream()
                            .map(state -> Arrays.copyOfRange(state, size, state.length))
                            .toList(),
                    joint.brokeDownAt());
        };
    }

    private static double[] joined(double[] first, int size, double[] second) {
        double[] joined = Arrays.copyOf(first, size + second.length);
        System.arraycopy(second, 0, joined, size, second.length);
        return joined;
    }
}
