package org.stockscope.stock;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stockscope.data.Series;
import org.stockscope.data.Timeline;
import org.stockscope.distribution.Distribution;
import org.stockscope.math.Expr;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Harvest;
import org.stockscope.model.Totals;
import org.stockscope.observer.Problem;
import org.stockscope.spi.BadInputException;
import org.stockscope.text.Words;

/**
 * A stock during one step, as its fleets and surveys see it: the equations of what each series should show, and its
 * error. Fitting, simulation and forecasts all take them from here, so they cannot disagree.
 */
public final class ObservationModel {
    /** Keeps 0/0 out of a share of the fishing when there is none. */
    private static final Expr LEAST_FISHING = Expr.of(1e-100);

    private final Problem problem;
    private final List<Expr> stock;
    private final Map<String, List<Expr>> fleets;
    private final Optional<List<Expr>> fishing;
    private final Optional<List<Expr>> caught;

    private ObservationModel(
            Problem problem,
            List<Expr> stock,
            Map<String, List<Expr>> fleets,
            Optional<List<Expr>> fishing,
            Optional<List<Expr>> caught) {
        this.problem = problem;
        this.stock = stock;
        this.fleets = fleets;
        this.fishing = fishing;
        this.caught = caught;
    }

    /** Under the fishing that the model gives for an effort. A continuous model has no catch yet: add it with {@link #withCatch}. */
    public static ObservationModel underEffort(Problem problem, List<Expr> stock, Expr effort) {
        return new ObservationModel(
                problem,
                stock,
                Map.of(),
                problem.find(Cohorts.class).flatMap(model -> model.knownFishing(effort)),
                problem.find(Harvest.class).map(model -> model.caught(stock, effort)));
    }

    /** Under each class's F, for a model that offers {@link Cohorts}. */
    public static ObservationModel underFishing(Problem problem, List<Expr> stock, List<Expr> fishing) {
        return underFleets(problem, stock, Map.of(Series.ALL_FLEETS, fishing));
    }

    /** Under the F of each class in each fleet. The stock feels their sum, and a fleet takes its share of each class's catch. */
    public static ObservationModel underFleets(Problem problem, List<Expr> stock, Map<String, List<Expr>> fleets) {
        List<Expr> sum = IntStream.range(0, stock.size())
                .mapToObj(i ->
                        Expr.sum(fleets.values().stream().map(own -> own.get(i)).toList()))
                .toList();
        return new ObservationModel(
                problem,
                stock,
                fleets,
                Optional.of(sum),
                Optional.of(problem.get(Cohorts.class).caught(stock, sum)));
    }

    /** This step with each class's catch worked out in another way, as by integrating a continuous model. */
    public ObservationModel withCatch(List<Expr> byClass) {
        return new ObservationModel(problem, stock, fleets, fishing, Optional.of(byClass));
    }

    /**
     * The total catch, or that of the first class, that a catch by class amounts to at each time's index. The sum is
     * compensated, so that an observer which adds up the same fish finds no error at all.
     */
    public static IntToDoubleFunction summed(
            Series.Kind kind, Problem problem, Timeline times, IntFunction<double[]> byClass) {
        StockTape terms = new StockTape(problem.classes().size(), (caught, unused) -> termsOf(kind, problem, caught));
        return k -> Arrays.stream(terms.at(times.at(k), byClass.apply(k), 0)).sum();
    }

    /** What a catch by class adds up to, in the unit of the observed total catch. */
    public static Expr totalOf(Problem problem, List<Expr> caught) {
        return Expr.sum(termsOf(Series.Kind.CATCH, problem, caught));
    }

    /** The same in the unit of the quantity {@code catch}, which is a weight wherever there are weights. */
    public static Expr yieldOf(Problem problem, List<Expr> caught) {
        return requireNonNull(
                problem.totals(caught, Optional.empty(), Optional.of(caught)).get(Totals.CATCH));
    }

    /** The error in the log of one column of a series: the given one, divided by the root of each value's weight. */
    public static Distribution errorOf(Series series, int column, Distribution unweighted) {
        return series.weights()
                .map(weights -> unweighted.times(Expr.known("weight", time -> {
                    int k = weights.times().indexOf(time);
                    return k >= 0 && weights.get(k, column) > 0 ? 1 / Math.sqrt(weights.get(k, column)) : 1;
                })))
                .orElse(unweighted);
    }

    /** Each class's F in all fleets, if it is known or estimated. */
    public Optional<List<Expr>> fishing() {
        return fishing;
    }

    /** Each class's catch in all fleets, in the stock's own unit. */
    public List<Expr> caught() {
        return caught.orElseThrow(() -> problem.lacking(Harvest.class));
    }

    /** The quantities of {@code totals.csv}. */
    public Map<String, Expr> totals() {
        return problem.totals(stock, fishing, caught);
    }

    /**
     * What each column of a series should show. An index or an effort shows that times a catchability.
     *
     * @throws BadInputException if the model cannot tell it
     */
    public List<Expr> expected(Series series) {
        return switch (series.kind()) {
            case EFFORT -> List.of(fishingOf(series).get(0));
            case CATCH, FIRST_CLASS_CATCH -> List.of(Expr.sum(termsOf(series.kind(), problem, caughtBy(series))));
            case CLOSED -> throw new IllegalArgumentException("a closure is an input, of which nothing is expected");
            case CATCH_AT_AGE -> caughtBy(series);
            case NUMBERS ->
                series.labels().stream()
                        .map(problem.classes()::indexOf)
                        .map(aliveFor(series)::get)
                        .toList();
            case SSB, BIOMASS, FISHABLE_BIOMASS ->
                List.of(within(series).biomassFor(series).orElseThrow(() -> untold(series)));
        };
    }

    private static List<Expr> termsOf(Series.Kind kind, Problem problem, List<Expr> caught) {
        return problem.inCatchUnit(caught).subList(0, kind == Series.Kind.FIRST_CLASS_CATCH ? 1 : caught.size());
    }

    private List<Expr> fishingOf(Series series) {
        return Optional.ofNullable(fleets.get(series.fleet()))
                .or(() -> fishing.filter(all -> series.fleet().equals(Series.ALL_FLEETS)))
                .orElseThrow(
                        () -> BadInputException.about(
                                "data",
                                "the series " + series.name()
                                        + " needs the F of its own fleet, which is neither known nor estimated: add the fleets up"));
    }

    private List<Expr> caughtBy(Series series) {
        if (series.fleet().equals(Series.ALL_FLEETS)) {
            return caught();
        }
        List<Expr> own = fishingOf(series);
        return IntStream.range(0, stock.size())
                .mapToObj(i -> caught().get(i)
                        .times(own.get(i).div(fishing.orElseThrow().get(i).max(LEAST_FISHING))))
                .toList();
    }

    private List<Expr> aliveFor(Series index) {
        return index.timing() == 0
                ? stock
                : fishing.map(f -> problem.get(Cohorts.class).alive(stock, f, index.timing()))
                        .orElseThrow(() -> BadInputException.about(
                                "data",
                                "this model tells its stock only at the start of a year: set timing: 0 for '"
                                        + index.name() + "'"));
    }

    /** This step without the fish that an index does not count. */
    private ObservationModel within(Series index) {
        return index.classes()
                .map(counted -> IntStream.range(0, stock.size())
                        .mapToObj(i -> counted.contains(problem.classes().get(i)) ? stock.get(i) : Expr.ZERO)
                        .toList())
                .map(part -> new ObservationModel(problem, part, fleets, fishing, caught))
                .orElse(this);
    }

    private Optional<Expr> biomassFor(Series index) {
        Optional<Totals> totals = problem.find(Totals.class);
        if (index.kind() == Series.Kind.FISHABLE_BIOMASS) {
            return fishing.flatMap(f -> problem.dynamics()
                    .exploitableBiomass(stock, f)
                    .or(() -> totals.flatMap(Totals::catchWeight)
                            .map(weight -> Expr.dot(Expr.products(aliveFor(index), f), weight.values())
                                    .div(Expr.sum(f).max(LEAST_FISHING)))));
        }
        if (!problem.dynamics().hasClasses()) {
            return Optional.of(aliveFor(index).get(0));
        }
        return index.kind() == Series.Kind.SSB
                ? totals.map(model -> model.of(stock, fishing).get(Totals.SSB))
                : totals.flatMap(Totals::stockWeight).map(weight -> Expr.dot(aliveFor(index), weight.values()));
    }

    private BadInputException untold(Series index) {
        return BadInputException.about(
                "data",
                "the survey " + index.name() + " measures " + Words.of(index.kind()) + ", which the model cannot tell: "
                        + (problem.find(Totals.class).isEmpty()
                                ? "leave it out, or use a model with weights, such as surplus-production"
                                : "give the model stock_weight"
                                        + (index.kind() == Series.Kind.SSB
                                                ? " and maturity, or set the survey's measures"
                                                : "")));
    }
}
