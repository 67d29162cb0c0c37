package org.stockscope.advice.internal.projection;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.data.Timeline;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.model.Cohorts;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.LastState;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.stock.Efforts;

/** The fishing that an estimate had, in the form that a {@link Stepper} takes: a block for each fleet. */
final class PastFishing {

    private final Problem problem;
    private final Observations data;
    private final Result result;
    private final LastState last;
    private final Stepper stepper;

    /** In the variables of the last state. */
    private final Tape fishing;

    /** Each fleet's share of each class's F. */
    private final Tape shares;

    PastFishing(Problem given, Observations data, Result result, LastState last, Stepper stepper) {
        this.data = data;
        this.result = result;
        this.last = last;
        this.stepper = stepper;
        Map<String, Expr> efforts = new LinkedHashMap<>();
        given.efforts().forEach((fleet, effort) -> efforts.put(fleet, effort.max(Expr.of(Stepper.IDLE_EFFORT))));
        problem = efforts.isEmpty() ? given : given.withEfforts(efforts);
        shares = new Tape(
                last.variables(), byFleet(Collections.nCopies(given.classes().size(), Expr.ONE)));
        fishing = new Tape(
                last.variables(),
                stepper.hasF()
                        ? byFleet(last.fishing().orElseThrow())
                        : stepper.fleets().stream()
                                .map(fleet -> Expr.known("effort", time -> effortAt(fleet, time)))
                                .toList());
    }

    private List<Expr> byFleet(List<Expr> whole) {
        return problem.fleets().size() < 2 || !stepper.hasF()
                ? whole
                : problem.fleets().stream()
                        .flatMap(fleet -> Expr.products(whole, fleet.share().values()).stream())
                        .toList();
    }

    /** The mean over the step that starts at a time. */
    private double effortAt(String fleet, double time) {
        Problem own = Efforts.ofFleet(problem, fleet);
        return problem.dynamics().isContinuous()
                ? Efforts.over(own, time, stepper.stepLength()).mean()
                : problem.efforts().isEmpty()
                        ? data.at(data.times().indexOf(time)).effort()
                        : own.effortAt(time);
    }

    /** That of a step from the last state on, for some values of its variables. */
    double[] at(double time, double[] variables) {
        return fishing.at(time, variables);
    }

    /** After the last catch no effort is known, but an effort has no error either. */
    double[] atLastState(double[] variables) {
        return stepper.hasF()
                ? at(last.time(), variables)
                : stepper.fleets().stream().mapToDouble(fleet -> 1).toArray();
    }

    /** The estimate of any step. */
    double[] ofStep(double time) {
        return result.fishing()
                .filter(unused -> stepper.hasF())
                .map(Estimates::values)
                .map(f -> {
                    double[] whole = f.row(f.times().indexOf(time));
                    double[] parts = shares.at(time, last.mean());
                    Arrays.setAll(parts, i -> parts[i] * whole[i % whole.length]);
                    return parts;
                })
                .orElseGet(() -> at(time, last.mean()));
    }

    /** That of each step of a year. */
    double[] ofYear(double start) {
        return stepsOf(start)
                .mapToObj(this::ofStep)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** The mean of some years, step by step. */
    double[] meanOver(Timeline years) {
        List<double[]> all = IntStream.range(0, years.size())
                .mapToObj(k -> ofYear(years.at(k)))
                .toList();
        return IntStream.range(0, all.get(0).length)
                .mapToDouble(
                        i -> all.stream().mapToDouble(year -> year[i]).average().orElseThrow())
                .toArray();
    }

    /** A year's F under a steady effort, if the model gives it. */
    Optional<double[]> underEffort(double effort) {
        double time = data.times().at(data.lastCatch());
        return problem.find(Cohorts.class)
                .flatMap(model -> model.knownFishing(Expr.of(effort)))
                .map(f -> new Tape(last.variables(), byFleet(f)).at(time, last.mean()))
                .map(step -> stepsOf(0)
                        .boxed()
                        .flatMapToDouble(unused -> Arrays.stream(step))
                        .toArray());
    }

    /** Of one of several fleets, or of them all. */
    double meanEffort(String fleet, Timeline years) {
        return problem.efforts().keySet().stream()
                .filter(each -> List.of(Series.ALL_FLEETS, each).contains(fleet))
                .mapToDouble(each -> IntStream.range(0, years.size())
                        .boxed()
                        .flatMapToDouble(k -> stepsOf(years.at(k)))
                        .map(time -> effortAt(each, time))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN))
                .sum();
    }

    private DoubleStream stepsOf(double start) {
        return IntStream.range(0, stepper.stepsPerYear()).mapToDouble(k -> start + k * stepper.stepLength());
    }
}
