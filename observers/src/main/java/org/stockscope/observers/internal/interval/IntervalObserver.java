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
                doc = "the bounds of each time use only the catches up to so many steps before it; 0 if left out",
                atLeast = 0,
                atMost = 100)
        Optional<Integer> lead,

        @Param(
                doc = "catches used together; by default twice the classes, or for the paper's methods the classes",
                atLeast = 1,
                atMost = 500)
        Optional<Integer> horizon,

        @Param(
                doc =
                        "linear programs; the paper's bisection; or its minimum as printed, which is no guarantee under noise",
                orElse = "auto")
        Method method,

        @Param(
                doc =
                        "for the paper's methods, the width at which a box is no longer split; by default 0.1% of the domain",
                above = 0)
        Optional<Double> tolerance,

        @Param(
                doc = "for the paper's methods, the boxes after which a window is given up",
                above = 0,
                atMost = 1e7,
                orElse = "500000")
        int maxBoxes)
        implements Observer, UnusedKeys {

    enum Method {
        AUTO,
        BISECTION,
        MINIMUM
    }

    /** The method minimum takes the catches and the law as exact, since under a range of recruits it could rule out no box. */
    private Assumptions assumptions(Problem problem, Observations data) {
        return new Assumptions(
                problem,
                data,
                method == Method.MINIMUM ? new Assumptions.Keys(0, 0, assumed.domain()) : assumed,
                predict);
    }

    @Override
    public Verdict check(Problem problem, Observations data) {
        Assumptions assumptions = assumptions(problem, data);
        // Build the equations of the years to predict now, so that a bad effort there is refused before the run.
        IntStream.range(data.times().size(), assumptions.times().size()).forEach(assumptions::year);
        Verdict verdict = assumptions.inWords().and(Distinguishability.of(assumptions));
        return method != Method.MINIMUM
                ? verdict.and(assumptions.ofExactLaw())
                : verdict.withWarning(
                        Message.of(
                                "minimum-no-guarantee",
                                "The method minimum keeps the stocks that fit the catches best. Under any noise the truth is seldom among them, so its bounds are then no guarantee. Those of auto and bisection are."));
    }

    @Override
    public List<Message> unusedKeys() {
        if (method == Method.MINIMUM) {
            return List.of(
                    UnusedKeys.warning(
                            "catch_error",
                            Message.of("minimum-takes-catches", "method: minimum takes each catch as exact")),
                    UnusedKeys.warning(
                            "recruitment_error",
                            Message.of("minimum-takes-law", "method: minimum takes the law as exact")));
        }
        return method == Method.BISECTION
                ? List.of()
                : Stream.of("tolerance", "max_boxes")
                        .map(key -> UnusedKeys.warning(
                                key, Message.of("only-for-bisection", "it is for method: bisection")))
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
        Guarantee assumes = assumptions(problem, data).guarantee();
        // The method minimum never rules a stock out for the size of a catch's error.
        return Optional.of(
                method == Method.MINIMUM
                        ? new Guarantee(
                                assumes.domain(),
                                assumes.domainStated(),
                                Double.POSITIVE_INFINITY,
                                assumes.recruitmentError())
                        : assumes);
    }

    @Override
    public Result estimate(Problem problem, Observations data) {
        Assumptions assumptions = assumptions(problem, data);
        Bounder bounder = bounder(assumptions);
        List<Interval[]> found = new ArrayList<>();
        Verdict verdict = Verdict.OK;
        int ahead = lead.orElse(0);
        int taken = 0;
        try {
            // Under a lead, the first times have no catch to use. Each later one is a prediction from so many steps
            // before.
            Bounder blind = bounder.under(assumptions.knowing(0));
            while (found.size() < Math.min(ahead, assumptions.times().size())) {
                found.add(blind.next());
            }
            for (; taken < assumptions.times().size(); taken++) {
                Interval[] bounds = bounder.next();
                if (found.size() < assumptions.times().size()) {
                    Bounder onward = ahead == 0 ? bounder : bounder.under(assumptions.knowing(taken + 1));
                    for (int step = 0; step < ahead; step++) {
                        bounds = onward.next();
                    }
                    found.add(bounds);
                }
            }
        } catch (NoBounds reason) {
            verdict = reason.at(assumptions.times().at(taken));
        }
        Timeline times = assumptions.times().first(found.size());
        return Result.of(table(times, problem.classes(), 0, found), verdict.and(bounder.verdict()))
                .withTotals(table(times, assumptions.totals(), problem.classes().size(), found));
    }

    private Bounder bounder(Assumptions assumptions) {
        int classes = assumptions.domain().length;
        if (method == Method.AUTO) {
            return new MovingWindow(assumptions, horizon.orElse(2 * classes));
        }
        return new Bisection(
                assumptions,
                method == Method.MINIMUM ? new LeastSquares() : new SetInversion(),
                horizon.orElse(classes),
                tolerance.orElse(1e-3 * Boxes.widthOf(assumptions.domain())),
                maxBoxes);
    }

    private Estimates table(Timeline times, List<String> columns, int first, List<Interval[]> bounds) {
        Function<ToDoubleFunction<Interval>, TimeSeries> side = end -> TimeSeries.of(
                times,
                columns,
                k -> Arrays.stream(bounds.get(k), first, first + columns.size())
                        .mapToDouble(end)
                        .toArray());
        return method == Method.MINIMUM
                ? Estimates.unguaranteed(
                        side.apply(Interval::middle), side.apply(Interval::lo), side.apply(Interval::hi))
                : Estimates.guaranteed(
                        side.apply(Interval::middle), side.apply(Interval::lo), side.apply(Interval::hi));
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
