package org.stockscope.stock;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stockscope.data.Series;
import org.stockscope.data.Timeline;
import org.stockscope.internal.text.Words;
import org.stockscope.math.Expr;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Fleet;
import org.stockscope.model.Harvest;
import org.stockscope.model.Totals;
import org.stockscope.observer.Problem;
import org.stockscope.spi.BadInputException;

/**
 * A stock during one step, as its fleets and surveys see it: the equations of what each series should show.
 * Fitting, simulation and forecasts all take them from here, so they cannot disagree.
 */
public final class ObservationModel {
    /** Keeps 0/0 out of a share of the fishing when there is none. */
    private static final Expr LEAST_FISHING = Expr.of(1e-100);

    private static final List<String> OF_A_FLEET = List.of(Totals.FBAR, Totals.CATCH, Totals.LANDINGS, Totals.DISCARDS);

    private final Problem problem;
    private final List<Expr> stock;

    private final Optional<List<Expr>> fishing;
    private final Optional<List<Expr>> caught;

    /** Each fleet's catch, where it is not just its share of the whole. */
    private final Map<String, List<Expr>> byFleet;

    /** The stock at the start of each of the step's substeps, where those have errors of their own. */
    private final List<List<Expr>> path;

    private ObservationModel(
            Problem problem, List<Expr> stock, Optional<List<Expr>> fishing, Optional<List<Expr>> caught) {
        this(problem, stock, fishing, caught, Map.of(), List.of());
    }

    private ObservationModel(
            Problem problem,
            List<Expr> stock,
            Optional<List<Expr>> fishing,
            Optional<List<Expr>> caught,
            Map<String, List<Expr>> byFleet,
            List<List<Expr>> path) {
        this.path = path;
        this.problem = problem;
        this.stock = stock;
        this.fishing = fishing;
        this.caught = caught;
        this.byFleet = byFleet;
    }

    /** Under the fishing that the model gives for an effort. A continuous model has no catch yet: add it with {@link #withCatches}. */
    public static ObservationModel underEffort(Problem problem, List<Expr> stock, Expr effort) {
        return new ObservationModel(
                problem,
                stock,
                problem.find(Cohorts.class).flatMap(model -> model.knownFishing(effort)),
                problem.find(Harvest.class).map(model -> model.caught(stock, effort)),
                problem.dynamics().isContinuous() || problem.fleets().isEmpty()
                        ? Map.of()
                        : problem.catchByFleet(stock, effort),
                List.of());
    }

    /** Under each class's F, for a model that offers {@link Cohorts}. */
    public static ObservationModel underFishing(Problem problem, List<Expr> stock, List<Expr> fishing) {
        return new ObservationModel(
                problem,
                stock,
                Optional.of(fishing),
                Optional.of(problem.get(Cohorts.class).caught(stock, fishing)));
    }

    /** Under the F of each class in each fleet. The stock feels their sum, and a fleet takes its share of each class's catch. */
    public static ObservationModel underFleets(Problem problem, List<Expr> stock, Map<String, List<Expr>> fleets) {
        List<Expr> sum = Expr.sums(fleets.values());
        List<Fleet> shares = fleets.keySet().stream()
                .filter(name -> !name.equals(Series.ALL_FLEETS))
                .map(name -> {
                    List<Expr> own = requireNonNull(fleets.get(name));
                    List<Expr> share = IntStream.range(0, stock.size())
                            .mapToObj(i -> own.get(i).is(0)
                                    ? Expr.ZERO
                                    : own.get(i).div(sum.get(i).max(LEAST_FISHING)))
                            .toList();
                    return fleetOf(problem, name)
                            .orElse(Fleet.named(name, problem.classes()))
                            .withShare(share);
                })
                .toList();
        return underFishing(shares.isEmpty() ? problem : problem.withFleets(shares), stock, sum);
    }

    /** The names of the fleets that share the catch. */
    public List<String> fleets() {
        return problem.fleets().stream().map(Fleet::name).toList();
    }

    /** One fleet's part of the F and of the catch. What does not concern those, such as the SSB, is to be asked of the whole. */
    public ObservationModel ofFleet(String name) {
        if (name.equals(Series.ALL_FLEETS)) {
            return this;
        }
        Fleet fleet = fleetOf(problem, name).orElseThrow(() -> Unobservable.fleet(name));
        UnaryOperator<List<Expr>> part = all -> Expr.products(all, fleet.share().values());
        return new ObservationModel(
                alone(problem, name),
                stock,
                fishing.map(part),
                Optional.ofNullable(byFleet.get(name)).or(() -> caught.map(part)));
    }

    /** The problem as if a fleet took the whole catch, so that its weights are that fleet's. */
    public static Problem alone(Problem problem, String name) {
        return fleetOf(problem, name)
                .map(fleet -> problem.withFleets(List.of(
                        fleet.withShare(Collections.nCopies(problem.classes().size(), Expr.ONE)))))
                .orElse(problem);
    }

    /** This step with each fleet's catch of each class worked out in another way, as by integrating {@link Problem#catchByFleet}. */
    public ObservationModel withCatches(Map<String, List<Expr>> catches) {
        return new ObservationModel(problem, stock, fishing, Optional.of(Expr.sums(catches.values())), catches, path);
    }

    /** This step with the stock at the start of each of its {@link org.stockscope.model.Substeps substeps}, from which the indices are then taken. */
    public ObservationModel along(List<List<Expr>> substeps) {
        return new ObservationModel(problem, stock, fishing, caught, byFleet, substeps);
    }

    /** A fleet's quantities in {@code fleets.csv}. */
    public Map<String, Expr> totalsOf(String fleet) {
        Map<String, Expr> own = new LinkedHashMap<>(ofFleet(fleet).totals());
        own.keySet().retainAll(OF_A_FLEET);
        // A fleet that does not tell its landings from its discards lands all.
        if (own.containsKey(Totals.CATCH) && totals().containsKey(Totals.LANDINGS)) {
            own.putIfAbsent(Totals.LANDINGS, requireNonNull(own.get(Totals.CATCH)));
            own.putIfAbsent(Totals.DISCARDS, Expr.ZERO);
        }
        return own;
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
            case EFFORT -> List.of(ofFleet(series.fleet()).fishing.orElseThrow().get(0));
            case CATCH, FIRST_CLASS_CATCH -> List.of(ofFleet(series.fleet()).totalCatch(series.kind()));
            case CLOSED -> throw new IllegalArgumentException("a closure is an input, of which nothing is expected");
            case LENGTHS, DISCARDS ->
                throw new IllegalArgumentException("no model of a stock's size reads " + Words.of(series.kind()));
            case CATCH_AT_AGE -> ofFleet(series.fleet()).caught();
            case NUMBERS -> numbersFor(series);
            case TOTAL_NUMBERS -> List.of(Expr.sum(within(series).aliveFor(series)));
            case CATCH_WEIGHT, LANDED_WEIGHT -> List.of(within(series).weightFor(series));
            case SSB, BIOMASS, FISHABLE_BIOMASS ->
                List.of(within(series).biomassFor(series).orElseThrow(() -> Unobservable.measure(series, problem)));
        };
    }

    private static Optional<Fleet> fleetOf(Problem problem, String name) {
        return problem.fleets().stream()
                .filter(fleet -> fleet.name().equals(name))
                .findFirst();
    }

    private static List<Expr> termsOf(Series.Kind kind, Problem problem, List<Expr> caught) {
        return problem.inCatchUnit(caught).subList(0, kind == Series.Kind.FIRST_CLASS_CATCH ? 1 : caught.size());
    }

    private Expr totalCatch(Series.Kind kind) {
        return Expr.sum(termsOf(kind, problem, caught()));
    }

    private List<Expr> numbersFor(Series index) {
        List<Expr> alive = aliveFor(index);
        List<String> labels = index.labels();
        return IntStream.range(0, labels.size())
                .mapToObj(column -> {
                    int i = problem.classes().indexOf(labels.get(column));
                    boolean plusGroup = index.hasPlusGroup() && column == labels.size() - 1;
                    return Expr.sum(alive.subList(i, plusGroup ? alive.size() : i + 1));
                })
                .toList();
    }

    /** Where the values have several moments, each time switches on its own. */
    private List<Expr> aliveFor(Series index) {
        if (!index.isDated()) {
            return aliveAt(momentOf(index.timing()), index);
        }
        Timeline times = index.values().times();
        DoubleUnaryOperator moment = time -> momentOf(index.timingAt(time));
        double[] moments = DoubleStream.concat(
                        DoubleStream.of(momentOf(index.timing())),
                        IntStream.range(0, times.size()).mapToDouble(times::at).map(moment))
                .distinct()
                .sorted()
                .toArray();
        return moments.length == 1
                ? aliveAt(moments[0], index)
                : Expr.sums(Arrays.stream(moments)
                        .mapToObj(each -> {
                            Expr isThen = Expr.known("moment", time -> moment.applyAsDouble(time) == each ? 1 : 0);
                            return aliveAt(each, index).stream()
                                    .map(isThen::times)
                                    .toList();
                        })
                        .toList());
    }

    /** A value belongs to the nearest start of a substep. */
    private double momentOf(double timing) {
        return path.isEmpty() ? timing : Math.min(path.size() - 1, Math.rint(timing * path.size())) / path.size();
    }

    private List<Expr> aliveAt(double timing, Series index) {
        if (!path.isEmpty()) {
            return path.get((int) Math.rint(timing * path.size()));
        }
        return timing == 0
                ? stock
                : fishing.map(f -> problem.get(Cohorts.class).alive(stock, f, timing))
                        .orElseThrow(() -> Unobservable.timing(index));
    }

    /** This step without the fish that an index does not count. */
    private ObservationModel within(Series index) {
        return index.classes()
                .map(counted -> problem.classes().stream()
                        .map(label -> counted.contains(label) ? Expr.ONE : Expr.ZERO)
                        .toList())
                .map(kept -> new ObservationModel(
                        problem, Expr.products(stock, kept), fishing, caught.map(all -> Expr.products(all, kept))))
                .orElse(this);
    }

    /** Where landings are not told from discards, the whole catch is landed. */
    private Expr weightFor(Series index) {
        if (problem.meanCatchWeights().isEmpty() && problem.dynamics().hasClasses()) {
            throw Unobservable.measure(index, problem);
        }
        Map<String, Expr> totals = problem.totals(stock, Optional.empty(), Optional.of(caught()));
        Expr whole = requireNonNull(totals.get(Totals.CATCH));
        return index.kind() == Series.Kind.LANDED_WEIGHT ? totals.getOrDefault(Totals.LANDINGS, whole) : whole;
    }

    private Optional<Expr> biomassFor(Series index) {
        Optional<Totals> totals = problem.find(Totals.class);
        boolean atOneMoment = !problem.dynamics().hasClasses() && (index.isDated() || !path.isEmpty());
        if (index.kind() == Series.Kind.FISHABLE_BIOMASS && !atOneMoment) {
            return fishing.flatMap(f -> problem.dynamics()
                    .exploitableBiomass(stock, f)
                    .or(() -> problem.meanCatchWeights()
                            .map(weight -> Expr.dot(Expr.products(aliveFor(index), f), weight)
                                    .div(Expr.sum(f).max(LEAST_FISHING)))));
        }
        if (!problem.dynamics().hasClasses()) {
            return Optional.of(aliveFor(index).get(0));
        }
        return index.kind() == Series.Kind.SSB
                ? totals.map(model -> model.of(stock, fishing).get(Totals.SSB))
                : totals.flatMap(Totals::stockWeight)
                        .map(weight -> Expr.dot(aliveFor(index), weight.values()))
                        .or(() -> totals.map(
                                model -> model.of(aliveFor(index), fishing).get(Totals.BIOMASS)));
    }
}
