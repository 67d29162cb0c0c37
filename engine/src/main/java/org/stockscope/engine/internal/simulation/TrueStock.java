package org.stockscope.engine.internal.simulation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.stockscope.data.CatchKind;
import org.stockscope.data.CatchSignal;
import org.stockscope.data.Solution;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.distribution.Normal;
import org.stockscope.engine.internal.plan.Noise;
import org.stockscope.math.Expr;
import org.stockscope.model.Flow;
import org.stockscope.observer.Problem;
import org.stockscope.solver.Solver;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.stock.ObservationModel;
import org.stockscope.stock.StockTape;

/**
 * A simulated stock and what it really gave.
 *
 * @param caught by fleet, each class's catch at a time's index, in the stock's unit
 * @param signal for an undisturbed continuous stock, its catch rate at every instant
 */
record TrueStock(TimeSeries stock, Map<String, IntFunction<double[]>> caught, Optional<CatchSignal> signal) {

    /** Runs a problem on from its initial state, under its effort. */
    static TrueStock of(Problem problem, Timeline times, Noise noise, Draws recruitment, Draws process) {
        return problem.dynamics().isContinuous()
                ? flowing(problem, times, noise, process)
                : stepped(problem, times, noise, recruitment, process);
    }

    private static TrueStock stepped(Problem problem, Timeline times, Noise noise, Draws recruitment, Draws process) {
        TimeSeries path = new TruePath(problem, times, noise, recruitment, process).stock();
        return new TrueStock(
                path,
                byFleet(problem, along(path, problem, (x, effort) -> catches(problem, x, effort))),
                Optional.empty());
    }

    /** Each fleet's catch of each class, one fleet after the other. */
    static List<Expr> catches(Problem problem, List<Expr> stock, Expr effort) {
        return problem.catchByFleet(stock, effort).values().stream()
                .flatMap(List::stream)
                .toList();
    }

    private static Map<String, IntFunction<double[]>> byFleet(Problem problem, IntFunction<double[]> catches) {
        int size = problem.classes().size();
        Map<String, IntFunction<double[]>> byFleet = new LinkedHashMap<>();
        for (String fleet : problem.fleetNames()) {
            int from = size * byFleet.size();
            byFleet.put(fleet, k -> Arrays.copyOfRange(catches.apply(k), from, from + size));
        }
        return byFleet;
    }

    /** A continuous model. Process noise strikes at the samples, in proportion to the root of their spacing. */
    private static TrueStock flowing(Problem problem, Timeline times, Noise noise, Draws process) {
        if (noise.recruitmentNoise() > 0 || noise.recruitmentError() > 0) {
            throw BadInputException.about(
                    noise.recruitmentNoise() > 0 ? "recruitment_noise" : "recruitment_error",
                    Message.of(
                            "error-recruit-noise-in-continuous-model",
                            "a continuous model has no yearly recruits: use process_noise, or give a parameter as a table by year"));
        }
        Flow flow = problem.get(Flow.class);
        int size = problem.classes().size();
        int width = size * (1 + problem.fleetNames().size());
        // The catches are added up beside the stock.
        StockTape rates = new StockTape(
                size,
                (x, effort) -> Stream.concat(flow.rates(x, effort).stream(), catches(problem, x, effort).stream())
                        .toList());
        Solver.Equations equations =
                (time, state) -> rates.at(time, Arrays.copyOf(state, size), problem.effortAt(time));
        Solver solver = problem.solver().sharper();
        double sd = noise.processNoise() * Math.sqrt(times.step());
        // Legs keep the memory of a long run small, and its sums of catches exact.
        int leg = sd > 0 ? 1 : 1000;
        double[] stock = problem.initialState();
        Deque<double[]> ahead = new ArrayDeque<>();
        TimeSeries both = TimeSeries.of(times, Collections.nCopies(width, ""), k -> {
            if (ahead.size() < 2) {
                double[] from = k == 0 ? stock : process.disturb(Arrays.copyOf(ahead.pop(), size), Normal.of(sd), 0);
                Solution path = solver.solve(
                        equations,
                        Arrays.copyOf(from, width),
                        Timeline.of(times.at(k), times.step(), Math.min(leg, times.size() - k) + 1));
                path.brokeDownAt().ifPresent(time -> {
                    throw new BadInputException(Message.of(
                                    "error-simulation-broke-down",
                                    "the integration broke down at time {time,time}: the stock ran away, or the solver's max_steps ran out, or its fixed step is too long. Check the parameters and the solver")
                            .with("time", time));
                });
                ahead.addAll(path.states());
            }
            double[] now = ahead.pop();
            Arrays.setAll(now, i -> i < size ? Math.max(0, now[i]) : Math.max(0, ahead.getFirst()[i] - now[i]));
            return now;
        });
        TimeSeries path = TimeSeries.of(times, problem.classes(), k -> Arrays.copyOf(both.row(k), size));
        IntFunction<double[]> caught = problem.catchKind() == CatchKind.RATE
                ? along(path, problem, (x, effort) -> catches(problem, x, effort))
                : k -> Arrays.copyOfRange(both.row(k), size, width);
        return new TrueStock(
                path, byFleet(problem, caught), sd > 0 ? Optional.empty() : Optional.of(signal(problem, times)));
    }

    /** Equations in the stock and the effort, at each time's index. */
    static IntFunction<double[]> along(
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
