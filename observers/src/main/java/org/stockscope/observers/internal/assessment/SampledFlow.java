package org.stockscope.observers.internal.assessment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.CatchKind;
import org.stockscope.data.Timeline;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.model.Flow;
import org.stockscope.model.Step;
import org.stockscope.observer.Problem;
import org.stockscope.spi.BadInputException;
import org.stockscope.stock.Efforts;
import org.stockscope.text.Words;

/**
 * A continuous model from one sample to the next. Its Runge-Kutta steps are written out as equations, so that they have
 * exact derivatives like any other model's.
 */
final class SampledFlow implements Step {
    private static final double ACCURACY = 1e-6;
    private static final int MOST_STEPS = 256;

    /** Keeps a step's last stage inside it, since a table's next row starts where the step ends. */
    private static final double ALMOST = 1 - 1e-5;

    /** An effort that changes between samples is followed month by month at least. */
    private static final int STEPS_PER_YEAR = 12;

    private final CatchKind kind;
    private final double period;
    private final List<Expr> variables;
    private final Expr effort = Expr.variable("effort");

    /** The rates of the classes, then those of their catches. */
    private final List<Expr> rates;

    private final List<Expr> atSample;
    private final List<Expr> afterPeriod;

    /** The effort when a share of a Runge-Kutta step has passed. */
    private interface StepEffort {
        Expr at(int step, double share);
    }

    SampledFlow(Problem problem, Timeline times) {
        Flow flow = problem.get(Flow.class);
        kind = problem.catchKind();
        period = times.step();
        variables = Expr.variables("x", problem.classes().size());
        rates = Stream.concat(flow.rates(variables, effort).stream(), flow.catchRates(variables, effort).stream())
                .toList();
        atSample = ratesAt(variables, 0, Expr.known("effort", problem::effortAt));
        List<Efforts.Trend> lines = IntStream.range(0, times.size())
                .mapToObj(k -> Efforts.over(problem, times.at(k), period))
                .toList();
        boolean steady = IntStream.range(0, times.size())
                .allMatch(k -> !(Math.abs(lines.get(k).rise()) > 0)
                        && !(Math.abs(lines.get(k).mean() - problem.effortAt(times.at(k))) > 0));
        int needed = stepsFor(
                problem,
                times.at(0),
                lines.stream().mapToDouble(Efforts.Trend::mean).max().orElseThrow());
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
                steps,
                (step, share) -> Expr.known(
                        "effort",
                        time -> byStep.get(step).get(times.indexOf(time)).at(share)));
    }

    /** Doubles the steps until that changes nothing, under the highest effort. */
    private int stepsFor(Problem problem, double time, double highest) {
        // The stock may be well above its first guess, where its rates are faster.
        double[] guess = problem.initialState();
        double[] larger = Arrays.stream(guess).map(fish -> 2 * fish).toArray();
        StepEffort held = (step, share) -> Expr.of(highest);
        List<Expr> coarse = integrated(1, held);
        for (int steps = 1; steps <= MOST_STEPS; steps *= 2) {
            List<Expr> fine = integrated(2 * steps, held);
            Tape both = new Tape(
                    variables, Stream.concat(coarse.stream(), fine.stream()).toList());
            if (agree(both.at(time, guess), ACCURACY) && agree(both.at(time, larger), 1000 * ACCURACY)) {
                return steps;
            }
            coarse = fine;
        }
        throw BadInputException.about(
                "initial_state",
                "from its first guess the model changes too fast for samples " + Words.number(period)
                        + " apart, or its parameters jump between them: give an initial_state nearer to the stock, or catches at shorter intervals");
    }

    @Override
    public List<Expr> next(List<Expr> stock, Expr unused) {
        return Expr.substitute(afterPeriod.subList(0, stock.size()), variables, stock);
    }

    @Override
    public List<Expr> caught(List<Expr> stock, Expr unused) {
        return Expr.substitute(
                (kind == CatchKind.RATE ? atSample : afterPeriod).subList(stock.size(), rates.size()),
                variables,
                stock);
    }

    private List<Expr> integrated(int steps, StepEffort efforts) {
        double length = period / steps;
        List<Expr> state = Stream.concat(variables.stream(), variables.stream().map(unused -> Expr.ZERO))
                .toList();
        for (int step = 0; step < steps; step++) {
            List<Expr> first = ratesAt(state, step * length, efforts.at(step, 0));
            Expr midway = efforts.at(step, 0.5);
            List<Expr> second = ratesAt(plus(state, length / 2, first), (step + 0.5) * length, midway);
            List<Expr> third = ratesAt(plus(state, length / 2, second), (step + 0.5) * length, midway);
            List<Expr> fourth = ratesAt(
                    plus(state, length, third), Math.min((step + 1) * length, ALMOST * period), efforts.at(step, 1));
            state = plus(state, length / 6, plus(plus(first, 1, fourth), 2, plus(second, 1, third)));
        }
        return state;
    }

    private List<Expr> ratesAt(List<Expr> state, double later, Expr effortThen) {
        return Expr.substitute(
                later == 0 ? rates : Expr.withKnownValues(rates, known -> time -> known.applyAsDouble(time + later)),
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
