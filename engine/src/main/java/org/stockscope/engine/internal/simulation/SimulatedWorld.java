package org.stockscope.engine.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.plan.Source;
import org.stockscope.engine.internal.projection.Steered;
import org.stockscope.engine.internal.projection.Stepper;
import org.stockscope.math.Expr;
import org.stockscope.model.Cohorts;
import org.stockscope.observer.Problem;
import org.stockscope.spi.BadInputException;
import org.stockscope.stock.StockTape;

/**
 * A simulation that goes on under efforts which are chosen year by year. Each year it is run again from the start: its draws do not
 * depend on the effort, so the past stays as it was, and all rules meet the same good and bad years.
 */
final class SimulatedWorld implements World {
    private final Source.Simulated simulation;
    private final Problem problem;
    private final Timeline history;
    private final List<Double> efforts = new ArrayList<>();
    private final Stepper stepper;
    private final StockTape selection;

    /** It runs a year past what has been fished, which shows that year's stock. */
    private Evidence ahead;

    SimulatedWorld(Source.Simulated simulation) {
        this.simulation = simulation;
        Problem given = simulation.problem();
        history = simulation.times();
        boolean byEffort = given.needsEffort();
        problem = Steered.after(history.last(), 1, given).withEffort(Expr.known("effort", time -> {
            int managed = (int) Math.rint(time - history.last()) - 1;
            return managed < 0
                    ? (byEffort ? given.effortAt(time) : 1)
                    : managed < efforts.size() ? efforts.get(managed) : 0;
        }));
        if (!problem.needsEffort()) {
            throw new BadInputException(
                    "management needs a fishery to steer, but this model's catch does not depend on the effort: give it fishing above 0");
        }
        stepper = new Stepper(problem, List.of(), UnaryOperator.identity());
        selection = new StockTape(
                0,
                (none, effort) -> problem.find(Cohorts.class)
                        .flatMap(model -> model.knownFishing(effort))
                        .orElse(List.of(effort)));
        ahead = simulated();
    }

    @Override
    public Evidence evidence() {
        return ahead.first(history.size() + efforts.size());
    }

    @Override
    public Stepper stepper() {
        return stepper;
    }

    /** Its selection is the F of one unit of effort, so that a level is an effort. */
    @Override
    public Stepper.State state() {
        int k = history.size() + efforts.size();
        return new Stepper.State(
                history.at(k),
                ahead.truth().orElseThrow().row(k),
                selection.at(history.at(k), new double[0], 1),
                new double[0]);
    }

    @Override
    public double mostFishing() {
        double perEffort = stepper.levelOf(state(), state().selection());
        return !stepper.speaksOfFishing()
                ? Stepper.MOST_EFFORTS * problem.effortAt(history.last())
                : perEffort > 0 ? Stepper.MOST_FISHING / perEffort : 0;
    }

    @Override
    public void fish(double level) {
        efforts.add(level);
        ahead = simulated();
    }

    private Evidence simulated() {
        return new Simulation(
                        simulation.under(problem, Timeline.of(history.at(0), 1, history.size() + efforts.size() + 1)))
                .first(Integer.MAX_VALUE);
    }
}
