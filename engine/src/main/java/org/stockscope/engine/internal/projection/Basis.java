package org.stockscope.engine.internal.projection;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.math.Unknown;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.LastState;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.BadInputException;
import org.stockscope.stock.FleetShares;
import org.stockscope.stock.Names;

/** Where advice starts: an estimate at the year after its last catch, with recent biology and selection. */
public final class Basis {
    private static final int USUAL_RECRUITMENT_YEARS = 10;

    private final Problem problem;
    private final Result result;
    private final LastState last;
    private final Stepper stepper;
    private final double lastCatch;
    private final double largest;

    private final Observations data;
    private final Tape stockAndFishing;
    private final double[] recentFishing;

    public Basis(Problem given, Observations data, Result result, int averageYears) {
        problem = withFittedShares(given, result, data.lastCatch() + 1);
        this.data = data;
        this.result = result;
        int lastIndex = data.lastCatch();
        lastCatch = data.times().at(lastIndex);
        TimeSeries stock = result.stock().values();
        largest = IntStream.range(0, stock.columns().size())
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(stock.column(i)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        int years = Math.min(averageYears, lastIndex + 1);
        Timeline recent = Timeline.of(lastCatch - years + 1, 1, years);
        last = result.lastState().orElseGet(this::lastEstimate);
        stepper = new Stepper(
                problem, last.variables(), Stepper.averagedAfter(data.times().last(), recent));
        stockAndFishing = new Tape(
                last.variables(),
                Stream.concat(last.stock().stream(), last.fishing().orElseGet(() -> List.of(effort())).stream())
                        .toList());
        List<double[]> fishing =
                IntStream.range(0, years).mapToObj(k -> fishingAt(recent.at(k))).toList();
        double[] mean = IntStream.range(0, fishing.get(0).length)
                .mapToDouble(i ->
                        fishing.stream().mapToDouble(row -> row[i]).average().orElseThrow())
                .toArray();
        // After years without fishing, the selection is the one that the model gives to any effort, or else that of the
        // last year fished.
        recentFishing = Arrays.stream(mean).sum() > 0
                ? mean
                : problem.find(Cohorts.class)
                        .flatMap(model -> model.knownFishing(Expr.ONE))
                        .map(this::valuesOf)
                        .or(() -> IntStream.iterate(lastIndex, k -> k >= 0, k -> k - 1)
                                .mapToObj(k -> fishingAt(data.times().at(k)))
                                .filter(row -> Arrays.stream(row).sum() > 0)
                                .findFirst())
                        .orElse(mean);
    }

    /** The fleets share the F as the estimate says, up to the last catch. */
    private static Problem withFittedShares(Problem problem, Result result, int years) {
        if (result.fleets().size() != problem.fleets().size()) {
            return problem;
        }
        List<List<Expr>> shares = FleetShares.of(result.fleets().stream()
                .map(fleet -> fleet.fishing().values().first(years))
                .toList());
        return problem.withFleets(IntStream.range(0, shares.size())
                .mapToObj(i -> problem.fleets().get(i).withShare(shares.get(i)))
                .toList());
    }

    public Stepper stepper() {
        return stepper;
    }

    public Problem problem() {
        return problem;
    }

    public LastState last() {
        return last;
    }

    /** The time of the last catch. */
    public double lastCatch() {
        return lastCatch;
    }

    /** The largest estimate of any class and time. */
    double largest() {
        return largest;
    }

    /** The state at the last estimate's time, for some values of its variables. The selection shares their error. */
    public Stepper.State stateOf(double[] variables) {
        double[] own = stockAndFishing.at(last.time(), variables);
        double[] central = stockAndFishing.at(last.time(), last.mean());
        int classes = last.stock().size();
        double[] fishing = IntStream.range(0, recentFishing.length)
                .mapToDouble(i ->
                        recentFishing[i] * (central[classes + i] > 0 ? own[classes + i] / central[classes + i] : 1))
                .toArray();
        return stepper.selecting(
                new Stepper.State(
                        last.time(), Arrays.copyOf(own, classes), fishing, variables, spawned(variables), Double.NaN),
                fishing);
    }

    /** The year classes that are born and have yet to join: the law's, from the estimated spawners. Those before the data are the first year's. */
    private double[] spawned(double[] variables) {
        TimeSeries stock = result.stock().values();
        double[] spawned = new double[Math.max(0, stepper.lag() - 1)];
        Arrays.setAll(spawned, i -> {
            int k = Math.max(0, stock.times().indexOf(last.time()) - spawned.length + i);
            double time = stock.times().at(k);
            return stepper.year(new Stepper.State(time, stock.row(k), fishingAt(time), variables), 1)
                    .recruits();
        });
        return spawned;
    }

    /** How much harder a state was fished than the central one: a share of its last fishing, or an effort, is that much more F. */
    public double fishingError(Stepper.State state) {
        ToDoubleFunction<double[]> level = variables -> {
            double[] own = stockAndFishing.at(last.time(), variables);
            return stepper.levelOf(state, Arrays.copyOfRange(own, last.stock().size(), own.length));
        };
        double central = level.applyAsDouble(last.mean());
        return central > 0 ? level.applyAsDouble(state.parameters()) / central : 1;
    }

    /**
     * The law's parameters whose limits span more than a factor of 1000. Their normal distribution is a poor sketch: data that
     * leave beta open down to 0 still exclude a large one, which a draw would take as often.
     */
    public List<Unknown> openParameters() {
        return Unknown.in(
                        problem
                                .find(Cohorts.class)
                                .flatMap(model -> model.recruits(
                                        Expr.variables("x", last.stock().size())))
                                .stream()
                                .toList())
                .stream()
                .filter(unknown -> {
                    int i = last.variables().indexOf(unknown.variable());
                    return i >= 0 && Futures.spanOfLimits(Math.sqrt(last.covariance()[i][i])) > 1000;
                })
                .toList();
    }

    /** What futures are drawn from: the estimate's covariance, with the open parameters held. */
    double[][] covarianceToDraw() {
        double[][] covariance =
                Arrays.stream(last.covariance()).map(double[]::clone).toArray(double[][]::new);
        for (Unknown open : openParameters()) {
            int held = last.variables().indexOf(open.variable());
            Arrays.fill(covariance[held], 0);
            Arrays.stream(covariance).forEach(row -> row[held] = 0);
        }
        return covariance;
    }

    /** The first time at which biology is the recent years' mean. */
    public double firstAveragedTime() {
        return data.times().last() + 1;
    }

    /** A year that has been fished already, under the F that it had. */
    Stepper.ProjectedYear fishedYear(Stepper.State state) {
        double[] own = stockAndFishing.at(state.time(), state.parameters());
        return stepper.year(
                state.withSelection(Arrays.copyOfRange(own, last.stock().size(), own.length)), 1);
    }

    /** The mean F, or the effort, of the last year with a catch. */
    public double lastLevel() {
        return stepper.levelOf(stateOf(last.mean()), fishingAt(lastCatch));
    }

    /** The estimated catch of that year. */
    public double lastAmount() {
        TimeSeries stock = result.stock().values();
        return stepper.year(
                        new Stepper.State(
                                lastCatch,
                                stock.row(
                                        Math.min(data.lastCatch(), stock.times().size() - 1)),
                                fishingAt(lastCatch),
                                last.mean()),
                        1)
                .total(Totals.CATCH);
    }

    /** The level that an effort gives; NaN if nothing links the two. */
    public double levelOfEffort(double effort) {
        return !stepper.speaksOfFishing()
                ? effort
                : fishingUnder(effort, problem)
                        .map(f -> stepper.levelOf(stateOf(last.mean()), valuesOf(f)))
                        .orElseGet(() -> effort
                                * result.parameters().stream()
                                        .filter(each -> each.name().equals(Names.CATCHABILITY))
                                        .mapToDouble(Result.Parameter::estimate)
                                        .findFirst()
                                        .orElse(Double.NaN));
    }

    /** Each class's F, if the model makes it depend on the effort. */
    public static Optional<List<Expr>> fishingUnder(double effort, Problem problem) {
        Expr variable = Expr.variable("effort");
        return problem.get(Cohorts.class)
                .knownFishing(variable)
                .filter(f -> Expr.sum(f).dependsOn(variable))
                .map(f -> Expr.substitute(f, List.of(variable), List.of(Expr.of(effort))));
    }

    /** The model's equations at the estimated parameters, in the last year with a catch. */
    public double[] valuesOf(List<Expr> equations) {
        return new Tape(last.variables(), equations).at(lastCatch, last.mean());
    }

    /** The logs of the first class in some years, by default the last ten with a catch. */
    public double[] logRecruits(Optional<AgeRange> years) {
        TimeSeries stock = result.stock().values();
        AgeRange wanted = years.orElse(new AgeRange((int) lastCatch - USUAL_RECRUITMENT_YEARS + 1, (int) lastCatch));
        return IntStream.range(0, stock.times().size())
                .filter(k -> wanted.contains((int) stock.times().at(k)) && stock.get(k, 0) > 0)
                .mapToDouble(k -> Math.log(stock.get(k, 0)))
                .toArray();
    }

    private double[] fishingAt(double time) {
        return result.fishing()
                .map(Estimates::values)
                .map(f -> f.row(f.times().indexOf(time)))
                .orElseGet(() -> {
                    double[] own = stockAndFishing.at(time, last.mean());
                    return Arrays.copyOfRange(own, last.stock().size(), own.length);
                });
    }

    /** For an observer that states no uncertainty: its last estimate, as in the 2008 paper's section 4. */
    private LastState lastEstimate() {
        TimeSeries stock = result.stock().values();
        int k = Math.min(data.lastCatch(), stock.times().size() - 1);
        Optional<List<Expr>> estimated = result.fishing()
                .map(f -> Arrays.stream(f.values().row(k)).mapToObj(Expr::of).toList());
        return new LastState(
                stock.times().at(k),
                List.of(),
                new double[0],
                new double[0][],
                Arrays.stream(stock.row(k)).mapToObj(Expr::of).toList(),
                problem.find(Cohorts.class)
                        .map(
                                model -> model.knownFishing(effort())
                                        .or(() -> estimated)
                                        .orElseThrow(
                                                () -> new BadInputException(
                                                        "advice needs each class's F, which neither the model nor this observer gives: use smoother"))),
                Collections.nCopies(stock.columns().size(), 0.0),
                List.of());
    }

    private Expr effort() {
        return Expr.known("effort", time -> data.at(data.times().indexOf(time)).effort());
    }
}
