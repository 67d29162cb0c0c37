package org.stockscope.observers.internal.interval;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.math.Expr;
import org.stockscope.math.Interval;
import org.stockscope.math.Partial;
import org.stockscope.math.Tape;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Renewal;
import org.stockscope.model.Survival;
import org.stockscope.observer.Problem;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.stock.ObservationModel;

/** Reads a model's matrices, law and totals off its capabilities, on intervals. */
final class Equations {
    private final List<Expr> stock;
    private final Expr effort = Expr.variable("effort");
    private final Sums survivors;
    private final Sums caughtAndNewborns;
    private final Map<String, Expr> totals;
    private final List<Optional<Sums>> linearTotals;
    private final List<Tape> totalsOverBox;
    private final Optional<Tape> law;
    private final Optional<Tape> lawSlope;

    /** Equations whose slopes in the stock depend on time and effort alone. */
    private record Sums(int count, List<Partial> entries, Tape weights, Tape withoutFish) {
        /** Nothing if, at this time, one of them has a constant term, and so is not zero for an empty stock. */
        Optional<List<ClassSum>> at(double time, double effort) {
            Interval[] values = weights.over(time, Interval.of(effort));
            if (Arrays.stream(values).anyMatch(weight -> !(weight.hi() >= 0 && Double.isFinite(weight.width())))) {
                throw BadInputException.about(
                        "effort",
                        Message.of(
                                        "error-negative-share-to-bound",
                                        "at time {time,time} a survival, catch share or weight is negative or not finite: check the effort and the model up to the last step to bound")
                                .with("time", time));
            }
            if (Arrays.stream(withoutFish.at(time, effort)).anyMatch(value -> value != 0)) {
                return Optional.empty();
            }
            return Optional.of(IntStream.range(0, count)
                    .mapToObj(row -> {
                        int[] own = IntStream.range(0, values.length)
                                .filter(i -> entries.get(i).equation() == row)
                                .toArray();
                        return new ClassSum(
                                Arrays.stream(own)
                                        .map(i -> entries.get(i).variable())
                                        .toArray(),
                                Arrays.stream(own)
                                        .mapToObj(i -> Rounding.ofWeight(values[i]))
                                        .toArray(Interval[]::new));
                    })
                    .toList());
        }
    }

    Equations(Problem problem) {
        stock = Expr.variables("x", problem.classes().size());
        Survival model = problem.get(Survival.class);
        Optional<Renewal> renewal = problem.find(Renewal.class);
        List<Expr> caught = model.caught(stock, effort);
        survivors = sums(model.survivors(stock, effort)).orElseThrow(Equations::notLinear);
        caughtAndNewborns = sums(List.of(
                        ObservationModel.totalOf(problem, caught),
                        renewal.map(own -> own.newborns(stock)).orElse(Expr.ZERO)))
                .orElseThrow(Equations::notLinear);
        totals = problem.totals(
                stock, problem.find(Cohorts.class).flatMap(own -> own.knownFishing(effort)), Optional.of(caught));
        linearTotals =
                totals.values().stream().map(total -> sums(List.of(total))).toList();
        totalsOverBox =
                totals.values().stream().map(total -> tapeOf(List.of(total))).toList();
        Expr newborns = Expr.variable("newborns");
        Optional<Expr> recruits = renewal.map(own -> own.recruitsFrom(newborns));
        law = recruits.map(f -> new Tape(List.of(newborns), List.of(f)));
        lawSlope = recruits.map(f -> new Tape(List.of(newborns), List.of(f.derivative(newborns))));
    }

    List<String> totals() {
        return List.copyOf(totals.keySet());
    }

    List<ClassSum> survivors(double time, double effortThen) {
        return survivors.at(time, effortThen).orElseThrow(Equations::notLinear);
    }

    /** The law at a time, if there is one; {@code factor} is the range of recruits ÷ law. */
    Optional<LawBounds> law(double time, Interval factor) {
        return law.map(value -> new LawBounds(value, lawSlope.orElseThrow(), time, factor));
    }

    YearEquations year(double time, double effortThen, Interval observed, Recruits recruits) {
        List<ClassSum> both = caughtAndNewborns.at(time, effortThen).orElseThrow(Equations::notLinear);
        List<YearEquations.Total> quantities = IntStream.range(0, totals.size())
                .mapToObj(i -> new YearEquations.Total(
                        linearTotals
                                .get(i)
                                .flatMap(sums -> sums.at(time, effortThen))
                                .map(sums -> sums.get(0)),
                        box -> totalsOverBox.get(i)
                                .over(
                                        time,
                                        Stream.concat(Stream.of(box), Stream.of(Interval.of(effortThen)))
                                                .toArray(Interval[]::new))[0]))
                .toList();
        return new YearEquations(survivors(time, effortThen), both.get(0), observed, both.get(1), recruits, quantities);
    }

    private Optional<Sums> sums(List<Expr> equations) {
        List<Partial> entries = Partial.of(equations, stock);
        if (stock.stream().anyMatch(Expr.sum(Partial.slopes(entries))::dependsOn)) {
            return Optional.empty();
        }
        return Optional.of(new Sums(
                equations.size(),
                entries,
                new Tape(List.of(effort), Partial.slopes(entries)),
                new Tape(
                        List.of(effort),
                        Expr.substitute(equations, stock, Collections.nCopies(stock.size(), Expr.ZERO)))));
    }

    private static BadInputException notLinear() {
        return new BadInputException(
                Message.of(
                        "error-needs-linear-newborns",
                        "it needs survivors, catches and newborns that are linear in the stock, and this model's are not: use smoother"));
    }

    private Tape tapeOf(List<Expr> equations) {
        return new Tape(Stream.concat(stock.stream(), Stream.of(effort)).toList(), equations);
    }
}
