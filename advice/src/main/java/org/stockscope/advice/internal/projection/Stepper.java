package org.stockscope.advice.internal.projection;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stockscope.data.Series;
import org.stockscope.math.Expr;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Recruitment;
import org.stockscope.model.Totals;
import org.stockscope.observer.Problem;
import org.stockscope.stock.Quantities;

/** One year of any whole model under any fishing, in as many steps as the fishing has. A level of fishing is a mean F for a model that has an F, and else an effort. */
public final class Stepper {

    /** A mean F beyond which a fleet cannot go: a catch that needs more is out of reach. */
    public static final double MOST_FISHING = 5;

    /** For a model without F, the most effort is this many times the highest so far. */
    public static final double MOST_EFFORTS = 20;

    /** The effort of a fleet that lies idle is raised to this, so that it still has a pattern to scale. */
    public static final double IDLE_EFFORT = 1e-12;

    /** The quantity that is the mean effort of a year, of all fleets together. */
    public static final String EFFORT = "effort";

    /** A continuous model's year has no more steps than this, however dense its samples. */
    private static final int MOST_SAMPLES = 12;

    private static final Pattern SUMMED = Pattern.compile("(catch|landings|discards)(\\..*)?");
    private static final Pattern AVERAGED = Pattern.compile("(fbar|effort)(\\..*)?|f_f(msy|01|sy)|fbar_landings");

    private final int classes;
    private final boolean hasF;
    private final boolean weighsCatch;
    private final double stepLength;
    private final StepTape tape;
    private final List<String> totals;

    /** The positions of the totals that are summed over a year's steps, and of those that are averaged. */
    private final int[] summed;

    private final int[] averaged;

    /**
     * A stock at the start of a year, with the fleets' pattern, whose level is 1, and the values of the estimated variables.
     *
     * @param selection the fishing of each fleet in the first step, then in the second, and so on
     * @param length that of a step, in years
     * @param spawned the recruits that earlier spawners have left for the coming steps, the nearest first
     * @param deviation at a lag of 0, the factor on the law's recruits of this year, whose number still follows its fishing; else NaN
     * @param errors for the end of each step but the last, a factor for each class and one for the recruits; none if they are all 1
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    public record State(
            double time,
            double[] stock,
            double[] selection,
            double[] parameters,
            double length,
            double[] spawned,
            double deviation,
            List<double[]> errors) {

        State withSelection(double[] pattern) {
            return new State(time, stock, pattern, parameters, length, spawned, deviation, errors);
        }

        /** This state with steps of another length. */
        State withLength(double years) {
            return new State(time, stock, selection, parameters, years, spawned, deviation, errors);
        }

        State withStock(double[] fish, double[] unborn) {
            return new State(time, fish, selection, parameters, length, unborn, deviation, errors);
        }

        State withErrors(List<double[]> factors) {
            return new State(time, stock, selection, parameters, length, spawned, deviation, factors);
        }
    }

    /** What a year gives. */
    public final class ProjectedYear {
        private final double[] stock;
        private final double[] values;
        private final State lastStep;
        private final StepTape.Values last;

        private ProjectedYear(double[] stock, double[] values, State lastStep, StepTape.Values last) {
            this.stock = stock;
            this.values = values;
            this.lastStep = lastStep;
            this.last = last;
        }

        /** The stock at its start. */
        public double[] stock() {
            return stock.clone();
        }

        /** The next stock, without the last step's recruits. */
        public double[] survivors() {
            return last.survivors();
        }

        /** The last step's catch of each class. */
        public double[] caught() {
            return last.caught();
        }

        /** Those that the last step's spawners leave under the law, whenever they join; 0 without one. */
        public double recruits() {
            return last.recruits();
        }

        /** Catches are the year's sums, F and effort its means, and all others those at its start. */
        public double[] totals() {
            return values.clone();
        }

        /** NaN for a quantity that the model lacks. */
        public double total(String name) {
            int index = totals.indexOf(name);
            return index < 0 ? Double.NaN : values[index];
        }

        /** One fleet's part of a total. */
        public double total(String name, String fleet) {
            return total(fleet.equals(Series.ALL_FLEETS) ? name : name + "." + fleet);
        }

        /** The best measure of the stock's size. */
        public double size() {
            return total(sizeName());
        }
    }

    /**
     * Turns the model's equations into one tape.
     *
     * @param hasF whether the fishing is each class's F, for which the model must offer {@link Cohorts}
     * @param spacing that of the data
     * @param parameters the variables that a state gives values for
     * @param biology what becomes of each value that a table gives by time
     */
    public Stepper(
            Problem problem,
            boolean hasF,
            double spacing,
            List<Expr> parameters,
            UnaryOperator<DoubleUnaryOperator> biology) {
        classes = problem.classes().size();
        this.hasF = hasF;
        weighsCatch = Quantities.weighsCatch(problem);
        int samples = samplesPerYear(spacing).orElse(1);
        stepLength = 1.0
                / (problem.dynamics().isContinuous()
                        ? IntStream.rangeClosed(1, MOST_SAMPLES)
                                .filter(steps -> samples % steps == 0)
                                .max()
                                .orElseThrow()
                        : problem.stepsPerYear());
        tape = new StepTape(problem, hasF, parameters, biology);
        totals = tape.totals();
        summed = indicesOf(SUMMED);
        averaged = indicesOf(AVERAGED);
    }

    private int[] indicesOf(Pattern names) {
        return IntStream.range(0, totals.size())
                .filter(i -> names.matcher(totals.get(i)).matches())
                .toArray();
    }

    /** Nothing unless a year is a whole number of them. */
    public static OptionalInt samplesPerYear(double spacing) {
        long count = Math.round(1 / spacing);
        return count >= 1 && Math.abs(count * spacing - 1) < 1e-6 ? OptionalInt.of((int) count) : OptionalInt.empty();
    }

    /** What one recruit adds to each class. */
    public static List<Expr> recruitShares(Problem problem) {
        return problem.find(Recruitment.class)
                .map(Recruitment::shares)
                .orElseGet(() -> IntStream.range(0, problem.classes().size())
                        .mapToObj(i -> i == 0 ? Expr.ONE : Expr.ZERO)
                        .toList());
    }

    public List<String> totals() {
        return totals;
    }

    public String sizeName() {
        return Quantities.sizeAmong(totals);
    }

    public boolean hasLaw() {
        return tape.hasLaw();
    }

    public boolean weighsCatch() {
        return weighsCatch;
    }

    public boolean hasF() {
        return hasF;
    }

    /** Those that fish on their own; else {@link Series#ALL_FLEETS} alone. */
    public List<String> fleets() {
        return tape.fleets();
    }

    public int stepsPerYear() {
        return (int) Math.round(1 / stepLength);
    }

    /** In years. */
    public double stepLength() {
        return stepLength;
    }

    /** A state without errors, for which no earlier spawners have left any recruits. */
    public State state(double time, double[] stock, double[] selection, double[] parameters) {
        return new State(time, stock, selection, parameters, stepLength, new double[0], Double.NaN, List.of());
    }

    /** A year under the state's selection times a level. */
    public ProjectedYear year(State state, double level) {
        double[] levels = new double[fleets().size()];
        Arrays.fill(levels, level);
        return year(state, levels);
    }

    /** The same with a level for each fleet. */
    public ProjectedYear year(State state, double[] levels) {
        double[] fishing = fishing(state, levels);
        int width = levels.length * tape.block();
        int steps = fishing.length / width;
        double[] inputs = inputsOf(state, fishing, 0, width);
        if (!Double.isNaN(state.deviation())) {
            inputs[0] = state.deviation()
                    * tape.at(state.time(), state.length(), inputs).recruits();
        }
        State now = state;
        StepTape.Values step = tape.at(now.time(), now.length(), inputs);
        double[] values = step.totals();
        for (int k = 1; k < steps; k++) {
            now = after(
                    now,
                    step,
                    OptionalDouble.empty(),
                    state.errors().isEmpty() ? new double[0] : state.errors().get(k - 1));
            step = tape.at(now.time(), now.length(), inputsOf(now, fishing, k * width, width));
            double[] more = step.totals();
            IntStream.concat(Arrays.stream(summed), Arrays.stream(averaged)).forEach(i -> values[i] += more[i]);
        }
        for (int i : averaged) {
            values[i] /= steps;
        }
        return new ProjectedYear(Arrays.copyOf(inputs, classes), values, now, step);
    }

    /** The state's selection, with each fleet's part times its level. */
    public double[] fishing(State state, double[] levels) {
        double[] fishing = new double[state.selection().length];
        Arrays.setAll(fishing, i -> levels[i / tape.block() % levels.length] * state.selection()[i]);
        return fishing;
    }

    private double[] inputsOf(State state, double[] fishing, int from, int width) {
        double[] inputs = Arrays.copyOf(state.stock(), classes + width + state.parameters().length);
        System.arraycopy(fishing, from, inputs, classes, width);
        System.arraycopy(state.parameters(), 0, inputs, classes + width, state.parameters().length);
        return inputs;
    }

    /** The steps from spawning to the first class. */
    int lag() {
        return tape.lag();
    }

    /**
     * The state after a year, with the selection and the steps of another.
     *
     * @param recruits the first class, unless it follows the law
     * @param errors a factor for each class, and perhaps one for the recruits; none if they are all 1
     */
    State next(State like, ProjectedYear year, OptionalDouble recruits, double[] errors) {
        return after(year.lastStep, year.last, recruits, errors)
                .withSelection(like.selection())
                .withLength(like.length());
    }

    private State after(State state, StepTape.Values step, OptionalDouble recruits, double[] errors) {
        double[] queue = Arrays.copyOf(state.spawned(), state.spawned().length + 1);
        queue[queue.length - 1] = step.recruits();
        double joining = queue[0] * (errors.length > classes ? errors[classes] : 1);
        double[] stock = step.survivors();
        Arrays.setAll(stock, i -> step.share(i) == 0 ? stock[i] : stock[i] + step.share(i) * joining);
        stock[0] = recruits.orElse(stock[0]);
        Arrays.setAll(stock, i -> errors.length == 0 ? stock[i] : stock[i] * errors[i]);
        double deviation = lag() == 0 && recruits.isEmpty() ? (errors.length == 0 ? 1 : errors[0]) : Double.NaN;
        return new State(
                state.time() + state.length(),
                stock,
                state.selection(),
                state.parameters(),
                state.length(),
                Arrays.copyOfRange(queue, 1, queue.length),
                deviation,
                List.of());
    }

    /** The level of some fishing: its mean F, or the effort. */
    public double levelOf(State state, double[] fishing) {
        return levelOf(state, fishing, Series.ALL_FLEETS);
    }

    /** One fleet's part of that. */
    public double levelOf(State state, double[] fishing, String fleet) {
        double mean = hasF
                ? year(state(state.time(), state.stock(), fishing, state.parameters()), 1)
                        .total(Totals.FBAR, fleet)
                : Double.NaN;
        int own = fleet.equals(Series.ALL_FLEETS) ? -1 : fleets().indexOf(fleet);
        return !Double.isNaN(mean)
                ? mean
                : fleets().size()
                        * IntStream.range(0, fishing.length)
                                .mapToDouble(i -> own < 0 || i / tape.block() % fleets().size() == own ? fishing[i] : 0)
                                .average()
                                .orElseThrow();
    }

    /** The state with the pattern of some fishing. Where that has no level, all fleets and classes fish alike. */
    public State selecting(State state, double[] fishing) {
        double level = levelOf(state, fishing);
        return state.withSelection(Arrays.stream(fishing)
                .map(f -> level > 0 ? f / level : 1.0 / fleets().size())
                .toArray());
    }

    /** The best measure of the size of a model's stock. */
    public static String sizeNameOf(Problem problem) {
        return Quantities.sizeAmong(totalsOf(problem));
    }

    /** The totals that a model's years have. */
    public static List<String> totalsOf(Problem problem) {
        return new StepTape(problem, problem.find(Cohorts.class).isPresent(), List.of(), UnaryOperator.identity())
                .totals();
    }

    /** Whether a year's equations read any value by year. */
    public static boolean changesWithTime(Problem problem) {
        AtomicBoolean found = new AtomicBoolean();
        StepTape unused = new StepTape(problem, problem.find(Cohorts.class).isPresent(), List.of(), known -> {
            found.set(true);
            return known;
        });
        return found.get();
    }
}
