package org.stockscope.engine.internal.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockscope.advice.internal.projection.Stepper;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.distribution.Distribution;
import org.stockscope.distribution.Normal;
import org.stockscope.engine.internal.plan.Noise;
import org.stockscope.math.Expr;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Recruitment;
import org.stockscope.model.Spawning;
import org.stockscope.model.Step;
import org.stockscope.model.Survival;
import org.stockscope.observer.Problem;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.stock.StockTape;

/** A simulated stock of a discrete model, step by step. */
final class TruePath {

    private final Problem problem;
    private final Timeline times;
    private final Noise noise;
    private final Draws recruitment;
    private final Draws process;
    private final int size;
    private final double[] stock;

    /** Whether process noise spares the first class, which then has only its recruits' noise. */
    private final boolean sparesFirstClass;

    /** The next stock, its survivors, each class's share of the recruits, and the recruits. */
    private final StockTape next;

    private final Optional<StockTape> law;
    private final int lag;

    /** The year classes that have yet to join. Those from before the start have the first stock's spawners. */
    private final Deque<Double> spawned = new ArrayDeque<>();

    TruePath(Problem problem, Timeline times, Noise noise, Draws recruitment, Draws process) {
        this.problem = problem;
        this.times = times;
        this.noise = noise;
        this.recruitment = recruitment;
        this.process = process;
        stock = problem.initialState();
        size = stock.length;
        Step step = problem.get(Step.class);
        Optional<Recruitment> apart = problem.find(Recruitment.class);
        Optional<Survival> survival = problem.find(Survival.class);
        sparesFirstClass = apart.isEmpty() && survival.isPresent();
        if (apart.filter(model -> model.recruits(Expr.variables("x", size), Expr.variable("effort"))
                                .is(0))
                        .isPresent()
                && noise.recruitmentNoise() + noise.recruitmentError() > 0) {
            throw BadInputException.about(
                    noise.recruitmentNoise() > 0 ? "recruitment_noise" : "recruitment_error",
                    Message.of(
                            "error-noise-without-recruits",
                            "this model sets no recruits apart: give it recruits, or use process_noise"));
        }
        next = new StockTape(size, (x, effort) -> {
            List<Expr> all = new ArrayList<>(step.next(x, effort));
            // A model that does not say where its recruits are has them in its first class.
            List<Expr> survivors = new ArrayList<>(
                    apart.map(model -> model.survivors(x, effort)).orElse(all));
            if (apart.isEmpty()) {
                survivors.set(
                        0,
                        survival.map(model -> model.survivors(x, effort).get(0)).orElse(Expr.ZERO));
            }
            all.addAll(survivors);
            all.addAll(Stepper.recruitShares(problem));
            all.add(apart.map(model -> model.recruits(x, effort))
                    .orElse(all.get(0).minus(survivors.get(0))));
            return all;
        });
        Optional<Spawning> spawning =
                problem.find(Spawning.class).filter(model -> survival.isPresent() || apart.isPresent());
        lag = spawning.map(Spawning::lag).orElse(1);
        law = spawning.map(model -> new StockTape(
                size,
                (x, effort) -> List.of(model.recruits(
                        x, problem.get(Cohorts.class).knownFishing(effort).orElseThrow()))));
        IntStream.range(1, lag).forEach(unused -> spawned.add(spawnedAt(0)));
    }

    /** It uses the draws up, and so is asked for once. */
    TimeSeries stock() {
        return TimeSeries.of(times, problem.classes(), k -> k == 0 ? stock : advance(k));
    }

    private double[] advance(int k) {
        double[] values = next.at(times.at(k - 1), stock, problem.effortAt(times.at(k - 1)));
        if (law.isPresent() && lag > 0) {
            spawned.add(spawnedAt(k - 1));
        }
        Distribution ofSurvivors = Normal.of(noise.processNoise() * Math.sqrt(times.step()));
        double[] errors = new double[size];
        Arrays.setAll(errors, i -> i == 0 && sparesFirstClass ? 1 : process.factor(ofSurvivors, 0));
        // At a lag of 0 the spawners are the new stock's older classes.
        Arrays.setAll(stock, i -> values[i] * errors[i]);
        double recruits = law.isEmpty() ? values[3 * size] : lag > 0 ? spawned.pop() : spawnedAt(k);
        double deviation = recruitment.factor(Normal.of(noise.recruitmentNoise()), noise.recruitmentError()) - 1;
        for (int i = 0; i < size; i++) {
            double joining = values[2 * size + i] == 0 ? 0 : values[2 * size + i] * recruits;
            stock[i] = errors[i] * ((law.isPresent() ? values[size + i] + joining : values[i]) + joining * deviation);
            if (!(stock[i] >= 0 && Double.isFinite(stock[i]))) {
                throw new BadInputException(Message.of(
                                "error-simulated-class-impossible",
                                "at time {time,time} the class {class} is {value}: choose equations, a recruitment law and parameters that keep the stock finite and not negative")
                        .with("time", times.at(k))
                        .with("class", problem.classes().get(i))
                        .with("value", stock[i]));
            }
        }
        return stock;
    }

    private double spawnedAt(int k) {
        return law.orElseThrow().at(times.at(k), stock, problem.effortAt(times.at(k)))[0];
    }
}
