package org.stockscope.observers.internal.assessment;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.CatchKind;
import org.stockscope.data.Timeline;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.model.Flow;
import org.stockscope.observer.Problem;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.stock.Efforts;

/**
 * A continuous model from one sample to the next. Its Runge-Kutta steps are written out as equations, so that they have
 * exact derivatives like any other model's.
 */
final class SampledFlow {
    private static final double ACCURACY = 1e-6;
    private static final int MOST_STEPS = 256;

    /** Keeps a step's last stage inside it, since a table's next row starts where the step ends. */
    private static final double ALMOST = 1 - 1e-5;

    /** An effort that changes between samples is followed month by month at least. */
    private static final int STEPS_PER_YEAR = 12;

    private final CatchKind kind;
    private final List<String> fleets;
    private final double period;
    private final List<Expr> variables;
    private final Expr effort = Expr.variable("effort");

    /** The rates of the classes, then those of each fleet's catches of them. */
    private final List<Expr> rates;

    private final List<Expr> atSample;
    private final List<Expr> afterPeriod;

    /** The effort when a share of a Runge-Kutta step has passed. */
    private interface StepEffort {
        Expr at(int step, double share);
    }

    SampledFlow(Problem problem, Timeline times) {
        fleets = problem.fleetNames();
        kind = problem.catchKind();
        period = times.step();
        variables = Expr.variables("x", problem.classes().size());
        rates = ratesOf(problem);
        atSample = ratesAt(rates, variables, 0, Expr.known("effort", problem::effortAt));
        List<Efforts.Trend> lines = IntStream.range(0, times.size())
                .mapToObj(k -> Efforts.over(problem, times.at(k), period))
                .toList();
        Map<String, Expr> highest = new LinkedHashMap<>();
        problem.efforts()
                .keySet()
                .forEach(fleet -> highest.put(fleet, Expr.of(highestOf(Efforts.ofFleet(problem, fleet), times))));
        boolean steady = isSteady(problem, times)
                && highest.keySet().stream().allMatch(fleet -> isSteady(Efforts.ofFleet(problem, fleet), times));
        int needed = stepsFor(
                highest.isEmpty() ? problem : problem.withEfforts(highest), times.at(0), highestOf(problem, times));
        int months = steady ? 1 : (int) Math.min(MOST_STEPS, Math.ceil(STEPS_PER_YEAR * period - 1e-6));
        int steps = months * ((needed + months - 1) / months);
        List<List<Efforts.Trend>> byStep = IntStream.range(0, steps)
                .mapToObj(step -> steady
                        ? lines
                        : IntStream.range(0, times.size())
                                .mapToObj(
                                        k -> Efforts.over(problem, times.at(k) + period * step / steps, period / steps))
                                .toList())
                .toList();
        afterPeriod = integrated(
                rates,
                steps,
                (step, share) -> Expr.known(
                        "effort",
                        time -> byStep.get(step).get(times.indexOf(time)).at(share)));
    }

    private List<Expr> ratesOf(Problem problem) {
        return Stream.concat(
                        problem.get(Flow.class).rates(variables, effort).stream(),
                        problem.catchByFleet(variables, effort).values().stream()
                                .flatMap(List::stream))
                .toList();
    }

    private double highestOf(Problem problem, Timeline times) {
        return IntStream.range(0, times.size())
                .mapToDouble(k -> Efforts.over(problem, times.at(k), period).mean())
                .max()
                .orElseThrow();
    }

    /** Whether the effort changes only at the samples. */
    private boolean isSteady(Problem problem, Timeline times) {
        return IntStream.range(0, times.size()).allMatch(k -> {
            Efforts.Trend line = Efforts.over(problem, times.at(k), period);
            return !(Math.abs(line.rise()) > 0) && !(Math.abs(line.mean() - problem.effortAt(times.at(k))) > 0);
        });
    }

    /** Doubles the steps until that changes nothing, under the highest effort. */
    private int stepsFor(Problem problem, double time, double highest) {
        // The stock may be well above its first guess, where its rates are faster.
        double[] guess = problem.initialState();
        double[] larger = Arrays.stream(guess).map(fish -> 2 * fish).toArray();
        StepEffort held = (step, share) -> Expr.of(highest);
        List<Expr> hardest = ratesOf(problem);
        List<Expr> coarse = integrated(hardest, 1, held);
        for (int steps = 1; steps <= MOST_STEPS; steps *= 2) {
            List<Expr> fine = integrated(hardest, 2 * steps, held);
            Tape both = new Tape(
                    variables, Stream.concat(coarse.stream(), fine.stream()).toList());
            if (agree(both.at(time, guess), ACCURACY) && agree(both.at(time, larger), 1000 * ACCURACY)) {
                return steps;
            }
            coarse = fine;
        }
        throw BadInputException.about(
                "initial_state",
                Message.of(
                                "error-too-fast-for-samples",
                                "from its first guess the model changes too fast for samples {period} apart, or its parameters jump between them: give an initial_state nearer to the stock, or catches at shorter intervals")
                        .with("period", period));
    }

    List<Expr> next(List<Expr> stock) {
        return Expr.substitute(afterPeriod.subList(0, stock.size()), variables, stock);
    }

    /** Each fleet's catch of each class. */
    Map<String, List<Expr>> catches(List<Expr> stock) {
        int size = stock.size();
        List<Expr> all = Expr.substitute(
                (kind == CatchKind.RATE ? atSample : afterPeriod).subList(size, rates.size()), variables, stock);
        Map<String, List<Expr>> byFleet = new LinkedHashMap<>();
        IntStream.range(0, fleets.size())
                .forEach(i -> byFleet.put(fleets.get(i), all.subList(i * size, (i + 1) * size)));
        return byFleet;
    }

    private List<Expr> integrated(List<Expr> equations, int steps, StepEffort efforts) {
        double length = period / steps;
        List<Expr> state = Stream.concat(
                        variables.stream(),
                        equations.stream().skip(variables.size()).map(unused -> Expr.ZERO))
                .toList();
        for (int step = 0; step < steps; step++) {
            List<Expr> first = ratesAt(equations, state, step * length, efforts.at(step, 0));
            Expr midway = efforts.at(step, 0.5);
            List<Expr> second = ratesAt(equations, plus(state, length / 2, first), (step + 0.5) * length, midway);
            List<Expr> third = ratesAt(equations, plus(state, length / 2, second), (step + 0.5) * length, midway);
            List<Expr> fourth = ratesAt(
                    equations,
                    plus(state, length, third),
                    Math.min((step + 1) * length, ALMOST * period),
                    efforts.at(step, 1));
            state = plus(state, length / 6, plus(plus(first, 1, fourth), 2, plus(second, 1, third)));
        }
        return state;
    }

    private List<Expr> ratesAt(List<Expr> equations, List<Expr> state, double later, Expr effortThen) {
        return Expr.substitute(
                later == 0
                        ? equations
                        : Expr.withKnownValues(equations, known -> time -> known.applyAsDouble(time + later)),
                Stream.concat(variables.stream(), Stream.of(effort, Expr.TIME)).toList(),
                Stream.concat(state.stream().limit(variables.size()), Stream.of(effortThen, Expr.TIME.plus(later)))
                        .toList());
    }

    private static List<Expr> plus(List<Expr> state, double factor, List<Expr> change) {
        return IntStream.range(0, state.size())
                .mapToObj(i -> state.get(i).plus(change.get(i).times(factor)))
                .toList();
    }

    /** Whether the two halves of a list are equal to a relative accuracy. */
    private static boolean agree(double[] both, double accuracy) {
        int half = both.length / 2;
        return IntStream.range(0, half)
                .allMatch(i -> Math.abs(both[i] - both[half + i]) <= accuracy * Math.abs(both[half + i])
                        && Double.isFinite(both[half + i]));
    }
}
