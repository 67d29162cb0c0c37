package org.stockscope.observer;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockscope.data.CatchKind;
import org.stockscope.data.CatchUnit;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.model.Capability;
import org.stockscope.model.Flow;
import org.stockscope.model.Harvest;
import org.stockscope.model.Model;
import org.stockscope.model.Production;
import org.stockscope.model.Step;
import org.stockscope.model.Totals;
import org.stockscope.solver.Solver;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.PerClass;

/** What an observer is told besides the observations: the model's capabilities, what a catch is, a first guess, the effort and a solver. */
public final class Problem {
    private final Model model;
    private final Catches catches;
    private final double[] initialState;
    private final Tape effort;
    private final Optional<Solver> solver;
    private final Optional<Result> earlier;

    private record Catches(CatchUnit unit, CatchKind kind) {}

    private Problem(
            Model model,
            Catches catches,
            double[] initialState,
            Tape effort,
            Optional<Solver> solver,
            Optional<Result> earlier) {
        if (initialState.length != model.classes().size()) {
            throw new IllegalArgumentException(initialState.length + " values for the classes " + model.classes());
        }
        this.model = model;
        this.catches = catches;
        this.initialState = initialState.clone();
        this.effort = effort;
        this.solver = solver;
        this.earlier = earlier;
    }

    /** A problem whose catches are totals in numbers, whose first guess is 1 in each class, and which has no effort yet. */
    public static Problem of(Model model) {
        double[] ones = new double[model.classes().size()];
        Arrays.fill(ones, 1);
        return new Problem(
                model,
                new Catches(CatchUnit.NUMBERS, CatchKind.TOTAL),
                ones,
                new Tape(List.of(), List.of(Expr.of(Double.NaN))),
                Optional.empty(),
                Optional.empty());
    }

    /** This problem with catches of another unit or kind, which the model must be able to give. */
    public Problem withCatches(CatchUnit unit, CatchKind kind) {
        if (unit == CatchUnit.BIOMASS && catchWeight().isEmpty()) {
            throw BadInputException.about(
                    "catch_unit",
                    "a catch in biomass needs weights: give the model catch_weight or stock_weight. If the stock itself is a biomass, remove catch_unit");
        }
        if (kind == CatchKind.RATE && find(Flow.class).isEmpty()) {
            throw BadInputException.about("catch_is", "only a continuous model has a catch rate: remove catch_is");
        }
        return new Problem(model, new Catches(unit, kind), initialState, effort, solver, earlier);
    }

    /** This problem with another first guess. */
    public Problem withInitialState(double... stock) {
        return new Problem(model, catches, stock, effort, solver, earlier);
    }

    /** Adds the effort, as an equation in time alone. */
    public Problem withEffort(Expr overTime) {
        return new Problem(model, catches, initialState, new Tape(List.of(), List.of(overTime)), solver, earlier);
    }

    /** This problem with an integrator, which a continuous model needs. */
    public Problem withSolver(Solver integrator) {
        return new Problem(model, catches, initialState, effort, Optional.of(integrator), earlier);
    }

    /** Adds the observer's own result on the same data without their last years. */
    public Problem withEarlier(Result result) {
        return new Problem(model, catches, initialState, effort, solver, Optional.of(result));
    }

    /** In a closed loop, the last assessment, from which an iteration may start. It must change only how fast the estimate is found. */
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
        return find(Flow.class)
                .map(flow -> flow.catchRates(stock, effortThen))
                .or(() -> find(Harvest.class).map(harvest -> harvest.caught(stock, effortThen)));
    }

    /** The integrator for a continuous model. */
    public Solver solver() {
        return solver.orElseThrow(() -> new IllegalStateException("the problem was given no solver"));
    }

    /** Whether a continuous model's catches are totals or rates. */
    public CatchKind catchKind() {
        return catches.kind();
    }

    /** The classes' labels, in the order of the state. */
    public List<String> classes() {
        return model.classes();
    }

    /** What the total catches count. */
    public CatchUnit catchUnit() {
        return catches.unit();
    }

    /** A copy of the first guess at the stock. */
    public double[] initialState() {
        return initialState.clone();
    }

    /** A capability that the observer can do without. */
    public <C extends Capability> Optional<C> find(Class<C> kind) {
        return model.find(kind);
    }

    /** A capability that the observer needs. If the model lacks it, the user is told what to add. */
    public <C extends Capability> C get(Class<C> kind) {
        return find(kind)
                .orElseThrow(() -> new BadInputException(model.remedyFor(kind)
                        .orElse("it needs a model that offers " + kind.getSimpleName() + ", and this "
                                + (find(Flow.class).isPresent() ? "continuous" : "discrete")
                                + " one does not: choose another "
                                + (find(Flow.class).isEmpty() && kind == Step.class
                                        ? "model, or let this one offer Step"
                                        : "observer, such as kalman"))));
    }

    /** Each class's catch in the unit of the observed catch. */
    public List<Expr> inCatchUnit(List<Expr> caught) {
        return catches.unit() == CatchUnit.NUMBERS ? caught : weighed(caught);
    }

    /**
     * The quantities of {@code totals.csv}, as far as the model allows.
     *
     * @param fishing each class's fishing mortality, where it is known or estimated
     * @param caught each class's catch, likewise
     */
    public Map<String, Expr> totals(List<Expr> stock, Optional<List<Expr>> fishing, Optional<List<Expr>> caught) {
        Map<String, Expr> totals = new LinkedHashMap<>();
        if (find(Production.class).isEmpty()) {
            totals.put(Totals.NUMBERS, Expr.sum(stock));
        }
        find(Totals.class).ifPresent(more -> totals.putAll(more.of(stock, fishing)));
        caught.ifPresent(numbers -> totals.put(Totals.CATCH, Expr.sum(weighed(numbers))));
        return totals;
    }

    private List<Expr> weighed(List<Expr> caught) {
        return catchWeight()
                .map(weight -> Expr.products(caught, weight.values()))
                .orElse(caught);
    }

    private Optional<PerClass> catchWeight() {
        return find(Totals.class).flatMap(Totals::catchWeight);
    }
}
