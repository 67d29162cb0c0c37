package org.stockscope.engine.internal.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Timeline;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Spawning;
import org.stockscope.model.Step;
import org.stockscope.model.Totals;
import org.stockscope.observer.Problem;
import org.stockscope.stock.ObservationModel;
import org.stockscope.stock.Quantities;

/**
 * One year of a discrete model under any fishing. For a model that speaks of F, that is each class's F; for any other it is
 * the effort, as a list of one.
 */
public final class Stepper {
    /** A mean F beyond which a fleet cannot go: a catch that needs more is out of reach. */
    public static final double MOST_FISHING = 5;

    /** For a model without F, the most effort is this many times the last. */
    public static final double MOST_EFFORTS = 20;

    private final int classes;
    private final boolean byFishing;
    private final boolean hasLaw;
    private final boolean weighsCatch;
    private final List<String> totals;
    private final int lag;
    private final Tape tape;

    /**
     * A stock at the start of a year, with the fleet's pattern, whose mean F is 1, and the values of the estimated variables.
     *
     * @param spawned the recruits that earlier years' spawners have left for the coming years, the nearest first
     * @param deviation at a lag of 0, the factor on the law's recruits of this year, whose number still follows its fishing; else NaN
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    public record State(
            double time, double[] stock, double[] selection, double[] parameters, double[] spawned, double deviation) {
        /** One from which no later year follows. */
        public State(double time, double[] stock, double[] selection, double[] parameters) {
            this(time, stock, selection, parameters, new double[0], Double.NaN);
        }

        State withSelection(double[] pattern) {
            return new State(time, stock, pattern, parameters, spawned, deviation);
        }
    }

    /** What a year gives. */
    public final class ProjectedYear {
        private final double[] inputs;
        private final double[] values;

        private ProjectedYear(double[] inputs, double[] values) {
            this.inputs = inputs;
            this.values = values;
        }

        /** The stock at its start. */
        public double[] stock() {
            return Arrays.copyOf(inputs, classes);
        }

        /** The next stock, without its recruits. */
        public double[] survivors() {
            return Arrays.copyOf(values, classes);
        }

        public double[] caught() {
            return Arrays.copyOfRange(values, classes, 2 * classes);
        }

        /** Those that its spawners leave under the law, whenever they join; 0 without one. */
        public double recruits() {
            return values[2 * classes];
        }

        public double[] totals() {
            return Arrays.copyOfRange(values, 2 * classes + 1, values.length);
        }

        /** NaN for a quantity that the model lacks. */
        public double total(String name) {
            return totals.contains(name) ? values[2 * classes + 1 + totals.indexOf(name)] : Double.NaN;
        }

        /** The best measure of the stock's size. */
        public double size() {
            return total(sizeName());
        }
    }

    /**
     * Flattens the model.
     *
     * @param parameters the variables that a state gives values for
     * @param biology what becomes of each value that a table gives by time
     */
    public Stepper(Problem problem, List<Expr> parameters, UnaryOperator<DoubleUnaryOperator> biology) {
        classes = problem.classes().size();
        Optional<Cohorts> cohorts = problem.find(Cohorts.class);
        byFishing = cohorts.isPresent();
        List<Expr> stock = Expr.variables("x", classes);
        List<Expr> fishing = Expr.variables("F", byFishing ? classes : 1);
        ObservationModel seen = byFishing
                ? ObservationModel.underFishing(problem, stock, fishing)
                : ObservationModel.underEffort(problem, stock, fishing.get(0));
        Optional<Spawning> spawning = problem.find(Spawning.class).filter(model -> byFishing);
        lag = spawning.map(Spawning::lag).orElse(1);
        Optional<Expr> recruits = spawning.map(model -> model.recruits(stock, fishing))
                .or(() -> cohorts.map(model -> model.recruits(stock)).orElse(Optional.of(Expr.ZERO)));
        hasLaw = recruits.isPresent();
        weighsCatch = Quantities.weighsCatch(problem);
        Map<String, Expr> quantities = seen.totals();
        totals = List.copyOf(quantities.keySet());
        List<Expr> equations = new ArrayList<>(cohorts.map(model -> model.survivors(stock, fishing))
                .orElseGet(() -> problem.get(Step.class).next(stock, fishing.get(0))));
        equations.addAll(seen.caught());
        equations.add(recruits.orElse(Expr.ZERO));
        equations.addAll(quantities.values());
        tape = new Tape(
                Stream.of(stock, fishing, parameters).flatMap(List::stream).toList(),
                Expr.withKnownValues(equations, biology));
    }

    /** Tables as they are up to a time, and after it their mean over some years. */
    public static UnaryOperator<DoubleUnaryOperator> averagedAfter(double last, Timeline years) {
        return known -> {
            double mean = IntStream.range(0, years.size())
                    .mapToDouble(years::at)
                    .map(known)
                    .average()
                    .orElseThrow();
            return time -> time <= last ? known.applyAsDouble(time) : mean;
        };
    }

    public List<String> totals() {
        return totals;
    }

    public String sizeName() {
        return Quantities.sizeAmong(totals);
    }

    public boolean hasLaw() {
        return hasLaw;
    }

    public boolean weighsCatch() {
        return weighsCatch;
    }

    public boolean speaksOfFishing() {
        return byFishing;
    }

    /** A year under the state's selection times a level. */
    public ProjectedYear year(State state, double level) {
        int pattern = state.selection().length;
        double[] values = Arrays.copyOf(state.stock(), classes + pattern + state.parameters().length);
        for (int i = 0; i < pattern; i++) {
            values[classes + i] = level * state.selection()[i];
        }
        System.arraycopy(state.parameters(), 0, values, classes + pattern, state.parameters().length);
        if (!Double.isNaN(state.deviation())) {
            values[0] = state.deviation() * tape.at(state.time(), values)[2 * classes];
        }
        return new ProjectedYear(values, tape.at(state.time(), values));
    }

    /** The years from spawning to the first class. */
    int lag() {
        return lag;
    }

    /**
     * The state after a year.
     *
     * @param recruits the first class, unless it follows the law
     * @param errors a factor for each class
     */
    State next(State state, ProjectedYear year, OptionalDouble recruits, double[] errors) {
        double[] queue = Arrays.copyOf(state.spawned(), state.spawned().length + 1);
        queue[queue.length - 1] = year.recruits();
        double[] stock = year.survivors();
        stock[0] = recruits.orElse(stock[0] + queue[0]);
        Arrays.setAll(stock, i -> stock[i] * errors[i]);
        return new State(
                state.time() + 1,
                stock,
                state.selection(),
                state.parameters(),
                Arrays.copyOfRange(queue, 1, queue.length),
                lag == 0 && recruits.isEmpty() ? errors[0] : Double.NaN);
    }

    /** The level of some fishing: its mean F, or the effort. */
    public double levelOf(State state, double[] fishing) {
        double mean = year(new State(state.time(), state.stock(), fishing, state.parameters()), 1)
                .total(Totals.FBAR);
        return Double.isNaN(mean) ? Arrays.stream(fishing).average().orElseThrow() : mean;
    }

    /** The state with the pattern of some fishing. Where that has no mean F, all classes are fished alike. */
    public State selecting(State state, double[] fishing) {
        double level = levelOf(state, fishing);
        return state.withSelection(
                Arrays.stream(fishing).map(f -> level > 0 ? f / level : 1).toArray());
    }

    /** The least level that takes a catch, if one up to the most does. */
    public OptionalDouble levelFor(State state, double amount, double most) {
        return amount <= 0
                ? OptionalDouble.of(0)
                : Roots.first(level -> year(state, level).total(Totals.CATCH) - amount, most, 1);
    }

    /** Whether a year's equations read any value by year. */
    public static boolean changesWithTime(Problem problem) {
        AtomicBoolean found = new AtomicBoolean();
        Stepper unused = new Stepper(problem, List.of(), known -> {
            found.set(true);
            return known;
        });
        return found.get();
    }
}
