package org.stockscope.observers.internal.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.math.Interval;
import org.stockscope.model.Renewal;
import org.stockscope.model.Survival;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Guarantee;
import org.stockscope.observer.Observer;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;
import org.stockscope.spi.UnusedKeys;

@Type(
        name = "interval",
        summary = "Guaranteed bounds on every class, from bounds on the errors",
        source =
                "interval moving horizon state estimation (IMHSE); Neumaier and Shcherbina (2004) for the linear programs",
        needs = Survival.class)
record IntervalObserver(
        @Inline Assumptions.Keys assumed,

        @Param(doc = "steps to bound past the last catch", atLeast = 0, atMost = 10_000, orElse = "0")
        int predict,

        @Param(
                doc = "catches used together; by default twice the classes, or for bisection the classes",
                atLeast = 1,
                atMost = 500)
        Optional<Integer> horizon,

        @Param(doc = "linear programs, or the paper's bisection", orElse = "auto")
        Method method,

        @Param(
                doc = "for bisection, the width at which a box is no longer split; by default 0.1% of the domain",
                above = 0)
        Optional<Double> tolerance,

        @Param(
                doc = "for bisection, the boxes after which a window is given up",
                above = 0,
                atMost = 1e7,
                orElse = "500000")
        int maxBoxes)
        implements Observer, UnusedKeys {

    enum Method {
        AUTO,
        BISECTION
    }

    @Override
    public Verdict check(Problem problem, Observations data) {
        Assumptions stock = new Assumptions(problem, data, assumed, predict);
        // Build the equations of the years to predict now, so that a bad effort there is refused before the run.
        IntStream.range(data.times().size(), stock.times().size()).forEach(stock::year);
        return stock.inWords().and(Distinguishability.of(stock));
    }

    @Override
    public List<Message> unusedKeys() {
        return Stream.of("tolerance", "max_boxes")
                .filter(key -> method == Method.AUTO)
                .map(key -> UnusedKeys.warning(key, Message.of("only-for-bisection", "it is for method: bisection")))
                .toList();
    }

    @Override
    public List<Message> unusedKeys(Problem problem, List<Series> series) {
        return problem.find(Renewal.class).isPresent()
                ? List.of()
                : List.of(UnusedKeys.warning(
                        "recruitment_error",
                        Message.of(
                                "no-renewal", "the model has no recruitment law, or does not offer it as a Renewal")));
    }

    @Override
    public Optional<Guarantee> guarantee(Problem problem, Observations data) {
        return Optional.of(new Assumptions(problem, data, assumed, predict).guarantee());
    }

    @Override
    public Result estimate(Problem problem, Observations data) {
        Assumptions stock = new Assumptions(problem, data, assumed, predict);
        int classes = problem.classes().size();
        Bounder bounder = method == Method.AUTO
                ? new MovingWindow(stock, horizon.orElse(2 * classes))
                : new Bisection(
                        stock,
                        horizon.orElse(classes),
                        tolerance.orElse(1e-3
                                * Arrays.stream(stock.domain())
                                        .mapToDouble(Interval::hi)
                                        .max()
                                        .orElseThrow()),
                        maxBoxes);
        List<Interval[]> found = new ArrayList<>();
        Verdict verdict = Verdict.OK;
        try {
            while (found.size() < stock.times().size()) {
                found.add(bounder.next());
            }
        } catch (NoBounds reason) {
            verdict = reason.at(stock.times().at(found.size()));
        }
        Timeline times = stock.times().first(found.size());
        return Result.of(table(times, problem.classes(), 0, found), verdict.and(bounder.verdict()))
                .withTotals(table(times, stock.totals(), classes, found));
    }

    private static Estimates table(Timeline times, List<String> columns, int first, List<Interval[]> bounds) {
        Function<ToDoubleFunction<Interval>, TimeSeries> side = end -> TimeSeries.of(
                times,
                columns,
                k -> Arrays.stream(bounds.get(k), first, first + columns.size())
                        .mapToDouble(end)
                        .toArray());
        return Estimates.guaranteed(side.apply(Interval::middle), side.apply(Interval::lo), side.apply(Interval::hi));
    }

    @Override
    public Set<Input> ignoredInputs(Problem problem, List<Series> series) {
        return Set.of(
                Input.START,
                Input.INDICES,
                Input.WEIGHTS,
                Input.FIRST_CLASS_CATCH,
                Input.EXACT_CATCH,
                Input.CLOSURES,
                Input.DRAWS);
    }
}
