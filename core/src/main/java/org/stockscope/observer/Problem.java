package org.stockscope.observer;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.stockscope.data.CatchKind;
import org.stockscope.data.CatchUnit;
import org.stockscope.data.Series;
import org.stockscope.internal.distribution.StableRandom;
import org.stockscope.math.Derivations;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.model.Capability;
import org.stockscope.model.Dynamics;
import org.stockscope.model.Fleet;
import org.stockscope.model.Fleets;
import org.stockscope.model.Model;
import org.stockscope.model.Totals;
import org.stockscope.solver.Solver;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Input;

/** What an observer is told besides the observations: the model's capabilities, what a catch is, a first guess, the effort and a solver. */
public final class Problem {
    private final Model model;
    private final Map<String, Expr> efforts;
    private final Optional<UnderEfforts> underEfforts;
    private final Dynamics dynamics;

    /** A model may make its capabilities anew whenever it is asked, and a fit asks a hundred times. */
    private final Map<Class<?>, Optional<? extends Capability>> found;

    private CatchUnit catchUnit = CatchUnit.NUMBERS;
    private CatchKind catchKind = CatchKind.TOTAL;
    private double[] initialState;
    private Tape effort;
    private Optional<Solver> solver = Optional.empty();
    private Optional<Result> earlier = Optional.empty();
    private Map<String, Double> fixed = Map.of();
    private Map<String, Double> starts = Map.of();
    private List<Fleet> fleets = List.of();
    private long seed = 1;
    private Set<Result.Part> wanted = Result.Part.USUAL;
    private Derivations derivations = new Derivations();

    private Problem(Model model, Map<String, Expr> efforts, double[] initialState, Tape effort) {
        this.model = model;
        this.efforts = efforts;
        underEfforts = model.find(Fleets.class).map(own -> new UnderEfforts(model, own, efforts));
        dynamics = Dynamics.of(underEfforts.isPresent() ? underEfforts.get() : model);
        found = new ConcurrentHashMap<>();
        this.initialState = initialState;
        this.effort = effort;
    }

    private Problem(Problem other) {
        model = other.model;
        efforts = other.efforts;
        underEfforts = other.underEfforts;
        dynamics = other.dynamics;
        found = other.found;
        initialState = other.initialState;
        effort = other.effort;
    }

    /** A problem whose catches are totals in numbers, whose first guess is 1 in each class, and which has no effort yet. */
    public static Problem of(Model model) {
        double[] ones = new double[model.classes().size()];
        Arrays.fill(ones, 1);
        Problem problem =
                new Problem(model.prepared(), Map.of(), ones, new Tape(List.of(), List.of(Expr.of(Double.NaN))));
        return problem.withFleets(problem.underEfforts.stream()
                .flatMap(own -> own.fleets().efforts().keySet().stream())
                .map(name -> Fleet.named(name, model.classes()))
                .toList());
    }

    /** This problem with catches of another unit or kind, which the model must be able to give. */
    public Problem withCatches(CatchUnit unit, CatchKind kind) {
        if (unit == CatchUnit.BIOMASS
                && !classes().isEmpty()
                && meanCatchWeights().isEmpty()) {
            throw BadInputException.about("catch_unit", Refusals.biomassWithoutWeights());
        }
        if (kind == CatchKind.RATE && !dynamics.isContinuous()) {
            throw BadInputException.about("catch_is", Refusals.rateInSteps());
        }
        return changed(copy -> {
            copy.catchUnit = unit;
            copy.catchKind = kind;
        });
    }

    /** This problem with another first guess. */
    public Problem withInitialState(double... stock) {
        if (stock.length != initialState.length) {
            throw new IllegalArgumentException(stock.length + " values for the classes " + model.classes());
        }
        return changed(copy -> copy.initialState = stock.clone());
    }

    /** Adds the effort, as an equation in time alone. */
    public Problem withEffort(Expr overTime) {
        return changed(copy -> copy.effort = new Tape(List.of(), List.of(overTime)));
    }

    /** This problem with an integrator, which a continuous model needs. */
    public Problem withSolver(Solver integrator) {
        return changed(copy -> copy.solver = Optional.of(integrator));
    }

    /** Adds the observer's own result on nearly the same data. */
    public Problem withEarlier(Result result) {
        return changed(copy -> copy.earlier = Optional.of(result));
    }

    /** This problem with some parameters held at a value, by their names in {@code parameters.csv}. */
    public Problem withFixed(Map<String, Double> values) {
        return changed(copy -> copy.fixed = Map.copyOf(values));
    }

    /** This problem with the values from which the search for some parameters starts. Their priors stay as they are. */
    public Problem withStarts(Map<String, Double> values) {
        return changed(copy -> copy.starts = Map.copyOf(values));
    }

    /** This problem for a reader of only some of the parts that a result may lack. */
    public Problem wanting(Result.Part... parts) {
        return changed(copy -> copy.wanted = Set.copyOf(List.of(parts)));
    }

    /** This problem for a reader of some further parts. */
    public Problem alsoWanting(Collection<Result.Part> parts) {
        return wanting(Stream.concat(wanted.stream(), parts.stream()).toArray(Result.Part[]::new));
    }

    /** Whether anyone will read a part of the result. Leaving out the others saves time, but must not change the estimate or its status. */
    public boolean wants(Result.Part part) {
        return wanted.contains(part);
    }

    /** This problem with derivations that it shares with others. */
    public Problem withDerivations(Derivations shared) {
        return changed(copy -> copy.derivations = shared);
    }

    /** Where an observer may keep the equations that it derives. All fits of one experiment share them. */
    public Derivations derivations() {
        return derivations;
    }

    /** This problem with other random numbers. */
    public Problem withSeed(long other) {
        return changed(copy -> copy.seed = other);
    }

    /** A new stream of random numbers. It is the same at every call, differs between the replicates of a study, and is independent of a simulation's errors. */
    public RandomGenerator random() {
        return new StableRandom(~seed);
    }

    /** This problem with the fleets that share the catch. */
    public Problem withFleets(List<Fleet> all) {
        return changed(copy -> copy.fleets = List.copyOf(all));
    }

    /** This problem with each of several fleets' efforts, as an equation in time. The one effort is then a multiplier on them all, and is 1. */
    public Problem withEfforts(Map<String, Expr> byFleet) {
        return copyTo(new Problem(
                model,
                Collections.unmodifiableMap(new LinkedHashMap<>(byFleet)),
                initialState,
                new Tape(List.of(), List.of(Expr.ONE))));
    }

    /** By fleet, as an equation in time; none unless several fleets each have an effort. */
    public Map<String, Expr> efforts() {
        return efforts;
    }

    /** None if the catch is not split by fleet. */
    public List<Fleet> fleets() {
        return underEfforts
                .map(own -> fleets.stream()
                        .map(fleet -> fleet.withShare(own.filled(fleet.share().values(), Expr.ONE)))
                        .toList())
                .orElse(fleets);
    }

    /** The fleets' names; without any, {@link Series#ALL_FLEETS} alone. */
    public List<String> fleetNames() {
        return fleets.isEmpty()
                ? List.of(Series.ALL_FLEETS)
                : fleets.stream().map(Fleet::name).toList();
    }

    /** How many steps of a discrete model make a year. */
    public int stepsPerYear() {
        return model.stepsPerYear();
    }

    /** As {@link #catchOf}, for each fleet; without fleets, under {@link Series#ALL_FLEETS}. None if the fishing is not known. */
    public Map<String, List<Expr>> catchByFleet(List<Expr> stock, Expr effortThen) {
        Map<String, List<Expr>> byFleet = new LinkedHashMap<>();
        catchOf(stock, effortThen).ifPresent(whole -> {
            if (fleets.size() <= 1) {
                byFleet.put(fleetNames().get(0), whole);
                return;
            }
            fleets.forEach(fleet -> byFleet.put(
                    fleet.name(),
                    underEfforts
                            .map(own -> own.filled(own.fleets().caught(fleet.name(), stock), effortThen))
                            .orElseGet(() -> Expr.products(whole, fleet.share().values()))));
        });
        return byFleet;
    }

    /** The parameters to hold. An observer that holds one reports it as {@link Result.Parameter#fixed()}. */
    public Map<String, Double> fixed() {
        return fixed;
    }

    /** Where to start the search for some parameters. */
    public Map<String, Double> starts() {
        return starts;
    }

    /** How the model's stock moves. */
    public Dynamics dynamics() {
        return dynamics;
    }

    /** In a closed loop the last assessment, or another on nearly the same data, from which an iteration may start. It must change only how fast the estimate is found. */
    public Optional<Result> earlier() {
        return earlier;
    }

    /** The effort at any time, also between samples; NaN if none was given. */
    public double effortAt(double time) {
        return effort.at(time)[0];
    }

    /** Whether the model's catch depends on the effort. */
    public boolean needsEffort() {
        Expr variable = Expr.variable("effort");
        return catchOf(Expr.variables("x", initialState.length), variable)
                .filter(caught -> Expr.sum(caught).dependsOn(variable))
                .isPresent();
    }

    /** Each class's catch under known fishing: during a step, or per unit of time for a continuous model. */
    public Optional<List<Expr>> catchOf(List<Expr> stock, Expr effortThen) {
        return dynamics.caught(stock, effortThen);
    }

    /** Whether each catch is summed over the time to the next sample, as a continuous model's totals are. */
    public boolean integratesCatch() {
        return dynamics.isContinuous() && catchKind == CatchKind.TOTAL;
    }

    /** The integrator for a continuous model. */
    public Solver solver() {
        return solver.orElseThrow(() -> new IllegalStateException("the problem was given no solver"));
    }

    /** Whether a continuous model's catches are totals or rates. */
    public CatchKind catchKind() {
        return catchKind;
    }

    /** The classes' labels, in the order of the state. */
    public List<String> classes() {
        return model.classes();
    }

    /** The model's keys that give nothing but this input. */
    public List<String> keysOnlyFor(Input input) {
        return model.keysOnlyFor(input);
    }

    /** What the total catches count. */
    public CatchUnit catchUnit() {
        return catchUnit;
    }

    /** A copy of the first guess at the stock. */
    public double[] initialState() {
        return initialState.clone();
    }

    /** A capability that the observer can do without. */
    public <C extends Capability> Optional<C> find(Class<C> kind) {
        return found.computeIfAbsent(
                        kind,
                        unused -> underEfforts.isPresent() ? underEfforts.get().find(kind) : model.find(kind))
                .map(kind::cast);
    }

    /** A capability that the observer needs. If the model lacks it, the user is told what to add. */
    public <C extends Capability> C get(Class<C> kind) {
        return find(kind).orElseThrow(() -> lacking(kind));
    }

    /** The refusal of a model that lacks a capability, which tells the user what to add. */
    public BadInputException lacking(Class<? extends Capability> kind) {
        return new BadInputException(Refusals.lacking(kind, model, dynamics.isContinuous()));
    }

    /** Each class's catch in the unit of the observed catch. */
    public List<Expr> inCatchUnit(List<Expr> caught) {
        return catchUnit == CatchUnit.NUMBERS ? caught : weighed(caught);
    }

    /**
     * The quantities of {@code totals.csv}, as far as the model allows.
     *
     * @param fishing each class's fishing mortality, where it is known or estimated
     * @param caught each class's catch, likewise
     */
    public Map<String, Expr> totals(List<Expr> stock, Optional<List<Expr>> fishing, Optional<List<Expr>> caught) {
        Map<String, Expr> totals = new LinkedHashMap<>();
        if (dynamics.hasClasses()) {
            totals.put(Totals.NUMBERS, Expr.sum(stock));
        }
        find(Totals.class).ifPresent(more -> totals.putAll(more.of(stock, fishing)));
        caught.ifPresent(numbers -> {
            Expr whole = Expr.sum(weighed(numbers));
            totals.put(Totals.CATCH, whole);
            new CatchWeights(find(Totals.class), fleets()).ofLandings().ifPresent(weights -> {
                Expr landed = Expr.dot(numbers, weights);
                totals.put(Totals.LANDINGS, landed);
                // Rounded weights can make the landings a little more than the catch.
                totals.put(Totals.DISCARDS, whole.minus(landed).max(Expr.ZERO));
            });
        });
        return totals;
    }

    private List<Expr> weighed(List<Expr> caught) {
        return meanCatchWeights().map(weight -> Expr.products(caught, weight)).orElse(caught);
    }

    /** The mean weight of a caught fish of each class, over all fleets. Nothing if the catch is a number of fish. */
    public Optional<List<Expr>> meanCatchWeights() {
        return new CatchWeights(find(Totals.class), fleets()).ofCatch();
    }

    /** A problem never changes once it has been handed out. */
    private Problem changed(Consumer<Problem> change) {
        Problem copy = copyTo(new Problem(this));
        change.accept(copy);
        return copy;
    }

    private Problem copyTo(Problem copy) {
        copy.catchUnit = catchUnit;
        copy.catchKind = catchKind;
        copy.solver = solver;
        copy.earlier = earlier;
        copy.fixed = fixed;
        copy.starts = starts;
        copy.fleets = fleets;
        copy.seed = seed;
        copy.wanted = wanted;
        copy.derivations = derivations;
        return copy;
    }
}
