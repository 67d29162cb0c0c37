package org.stockscope.engine.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.stockscope.advice.internal.projection.Steering;
import org.stockscope.advice.internal.projection.Stepper;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.plan.Source;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Totals;
import org.stockscope.observer.Problem;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.stock.Efforts;

/** A simulation that goes on under efforts which are chosen year by year. Each year it is run again from the start: its draws do not depend on the effort, so the past stays as it was, and all rules meet the same good and bad years. */
final class SimulatedWorld implements World {

    private final Source.Simulated simulation;
    private final Problem problem;
    private final Timeline history;
    private final int samples;
    private final Stepper stepper;

    /** Each fleet's effort in each step of a year, as in the last year of the history. */
    private final double[] pattern;

    /** The mean effort of that year, of all fleets together. The pattern is relative to it. */
    private final double usual;

    /** Each fleet's effort in each step, for each year that has been managed. */
    private final List<double[]> efforts = new ArrayList<>();

    /** It runs a year past what has been fished, which shows that year's stock. */
    private Evidence ahead;

    SimulatedWorld(Source.Simulated simulation) {
        this.simulation = simulation;
        Problem given = simulation.problem();
        history = simulation.times();
        samples = Stepper.samplesPerYear(history.step())
                .orElseThrow(
                        () -> new BadInputException(
                                Message.of(
                                        "error-management-between-samples",
                                        "management goes by years, so a year must be a whole number of samples: choose such a simulate.step")));
        Problem past = given.needsEffort()
                ? given
                : ScaledFishing.after(history.last(), 1, given).withEffort(Expr.ONE);
        if (!past.needsEffort()) {
            throw new BadInputException(
                    Message.of(
                            "error-management-without-fishery",
                            "management needs a fishery to steer, but this model's catch does not depend on the effort: give it fishing above 0"));
        }
        stepper = new Stepper(past, false, history.step(), List.of(), UnaryOperator.identity());
        problem = ChosenEfforts.from(end(), past, fleet -> time -> chosen(fleet, time));
        double[] lastYear = IntStream.range(0, stepper.stepsPerYear())
                .mapToDouble(k -> Math.max(history.at(0), end() - 1 + k * stepper.stepLength()))
                .flatMap(time -> stepper.fleets().stream()
                        .map(fleet -> Efforts.ofFleet(past, fleet))
                        .mapToDouble(own -> past.dynamics().isContinuous()
                                ? Efforts.over(own, time, stepper.stepLength()).mean()
                                : own.effortAt(time)))
                .map(effort -> Math.max(effort, Stepper.IDLE_EFFORT))
                .toArray();
        usual = Arrays.stream(lastYear).sum() / stepper.stepsPerYear();
        pattern = Arrays.stream(lastYear).map(effort -> effort / usual).toArray();
        ahead = simulated();
    }

    /** The first time that is managed. */
    private double end() {
        return history.at(history.size());
    }

    private double chosen(String fleet, double time) {
        int step = (int) Math.max(0, Math.floor((time - end()) / stepper.stepLength() + 1e-6));
        int year = step / stepper.stepsPerYear();
        return year < efforts.size()
                ? efforts.get(year)[
                        step % stepper.stepsPerYear() * stepper.fleets().size()
                                + Math.max(0, stepper.fleets().indexOf(fleet))]
                : 0;
    }

    private int fished() {
        return history.size() + efforts.size() * samples;
    }

    @Override
    public Evidence evidence() {
        return ahead.first(fished());
    }

    @Override
    public Stepper stepper() {
        return stepper;
    }

    /** Its level is an effort. */
    @Override
    public Stepper.State state() {
        return stateAt(fished(), pattern);
    }

    private Stepper.State stateAt(int k, double[] selection) {
        return stepper.state(history.at(k), ahead.truth().orElseThrow().row(k), selection, new double[0]);
    }

    @Override
    public Steering steering() {
        Stepper.State state = state();
        return new Steering(
                stepper, usual, mostEffort(state), (fleet, effort) -> effort / stepper.levelOf(state, pattern, fleet));
    }

    /** The effort that gives the highest F allowed. For a model without F, a multiple of the highest effort so far. */
    private double mostEffort(Stepper.State state) {
        double mean = stepper.year(state, 1).total(Totals.FBAR);
        return problem.find(Cohorts.class)
                .flatMap(model -> model.knownFishing(Expr.ONE))
                .map(f -> Double.isNaN(mean)
                        ? Arrays.stream(new Tape(List.of(), f).at(history.last()))
                                .average()
                                .orElseThrow()
                        : mean)
                .map(perEffort -> perEffort > 0 ? Stepper.MOST_FISHING / perEffort : 0)
                .orElseGet(() -> Stepper.MOST_EFFORTS
                        * Math.max(usual, Efforts.highestIn(ahead.data().first(history.size()))));
    }

    /** Within the year the stock has errors that the fleets did not foresee, so the catch is added up along the truth. */
    @Override
    public double fish(double[] levels) {
        int first = fished();
        double[] fishing = stepper.fishing(state(), levels);
        efforts.add(fishing);
        ahead = simulated();
        int steps = stepper.stepsPerYear();
        return IntStream.range(0, steps)
                .mapToDouble(k -> stepper.year(
                                stateAt(
                                        first + k * samples / steps,
                                        Arrays.copyOfRange(fishing, k * levels.length, (k + 1) * levels.length)),
                                1)
                        .total(Totals.CATCH))
                .sum();
    }

    private Evidence simulated() {
        return new Simulation(simulation.under(problem, Timeline.of(history.at(0), history.step(), fished() + 1)))
                .first(Integer.MAX_VALUE);
    }
}
