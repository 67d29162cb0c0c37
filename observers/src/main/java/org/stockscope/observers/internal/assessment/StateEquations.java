package org.stockscope.observers.internal.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.stockscope.data.Observations;
import org.stockscope.math.Expr;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Flow;
import org.stockscope.model.Harvest;
import org.stockscope.model.Production;
import org.stockscope.model.Step;
import org.stockscope.model.Survival;
import org.stockscope.observer.Problem;
import org.stockscope.observers.internal.statespace.StateSpace;

/** A stock's equations in the states: the log of each class and, where fishing is estimated, of each distinct F. */
final class StateEquations {
    private final Problem problem;
    private final List<Expr> logStock;
    private final List<Expr> stock;
    private final List<Expr> logFishing;

    /** For each class, the index of its F among {@link #logFishing}; -1 if it has none. */
    private final int[] fishingOf;

    private final Optional<List<Expr>> fishing;
    private final Expr effort;
    private final Optional<Step> step;
    private final List<Expr> caught;
    private final List<Expr> next;

    StateEquations(Problem problem, Observations data, Settings settings, Consumer<String> warn) {
        this.problem = problem;
        logStock = Expr.variables("log N", problem.classes().size());
        stock = logStock.stream().map(Expr::exp).toList();
        effort =
                Expr.known("effort", time -> data.at(data.times().indexOf(time)).effort());
        step = problem.find(Flow.class)
                .<Step>map(flow -> new SampledFlow(problem, data.times()))
                .or(() -> problem.find(Step.class));
        boolean canBeKnown = problem.find(Survival.class).isPresent() || step.isPresent();
        boolean byDefault = problem.find(Cohorts.class).isPresent()
                && (data.catchAtAge().isPresent() || !canBeKnown || isOneBiomass());
        if (settings.fishing().map(Settings.Fishing.ESTIMATED::equals).orElse(byDefault)) {
            problem.get(Cohorts.class);
            fishingOf = tied(data, settings, warn);
            logFishing = Expr.variables("log F", Arrays.stream(fishingOf).max().orElseThrow() + 1);
            // A biomass that gave no catch was not fished. Its F walks on unseen until the fishery opens again.
            Expr open = isOneBiomass() && data.steps().anyMatch(year -> year.totalCatch() == 0)
                    ? Expr.known(
                            "open", time -> data.at(data.times().indexOf(time)).totalCatch() == 0 ? 0 : 1)
                    : Expr.ONE;
            List<Expr> distinct =
                    logFishing.stream().map(log -> log.exp().times(open)).toList();
            fishing = Optional.of(Arrays.stream(fishingOf)
                    .mapToObj(i -> i < 0 ? Expr.ZERO : distinct.get(i))
                    .toList());
        } else {
            if (!canBeKnown) {
                problem.get(Step.class);
            }
            fishingOf = new int[0];
            logFishing = List.of();
            fishing = problem.find(Cohorts.class).flatMap(model -> model.knownFishing(effort));
        }
        caught = catchEquations();
        next = nextEquations();
    }

    List<Expr> states() {
        return Stream.concat(logStock.stream(), logFishing.stream()).toList();
    }

    List<Expr> logStock() {
        return logStock;
    }

    List<Expr> logFishing() {
        return logFishing;
    }

    List<Expr> stock() {
        return stock;
    }

    boolean isOneBiomass() {
        return problem.find(Production.class).isPresent();
    }

    boolean estimatesFishing() {
        return fishingOf.length > 0;
    }

    /** The index of a class's F among the estimated ones; -1 if it has none. */
    int fishingOf(int index) {
        return estimatesFishing() ? fishingOf[index] : -1;
    }

    /** Each class's F, estimated or known; none for a model that does not speak of F. */
    Optional<List<Expr>> fishing() {
        return fishing;
    }

    List<Expr> caught() {
        return caught;
    }

    private List<Expr> catchEquations() {
        if (estimatesFishing()) {
            return problem.get(Cohorts.class).caught(stock, fishing.orElseThrow());
        }
        return step.<Harvest>map(whole -> whole)
                .orElseGet(() -> problem.get(Survival.class))
                .caught(stock, effort);
    }

    /** The fish that are alive at a fraction of the year, if the model can tell. */
    Optional<List<Expr>> alive(double timing) {
        return timing == 0
                ? Optional.of(stock)
                : fishing.map(f -> problem.get(Cohorts.class).alive(stock, f, timing));
    }

    /** Next year's fish without the recruits, if the model sets those apart. */
    Optional<List<Expr>> survivors() {
        return estimatesFishing()
                ? Optional.of(problem.get(Cohorts.class).survivors(stock, fishing.orElseThrow()))
                : problem.find(Survival.class).map(model -> model.survivors(stock, effort));
    }

    /** Next year's expected stock. Without a law, the first class stays as it is. */
    List<Expr> next() {
        return next;
    }

    private List<Expr> nextEquations() {
        if (!estimatesFishing() && step.isPresent()) {
            return step.get().next(stock, effort);
        }
        List<Expr> expected = new ArrayList<>(survivors().orElseThrow());
        expected.set(
                0,
                problem.find(Cohorts.class)
                        .flatMap(model -> model.recruits(stock))
                        .map(expected.get(0)::plus)
                        .orElse(stock.get(0)));
        return expected;
    }

    List<StateSpace.Transition> transitions(Noises noises) {
        List<StateSpace.Transition> transitions = new ArrayList<>();
        boolean recruited = survivors().isPresent() && !isOneBiomass();
        for (Expr expected : next()) {
            transitions.add(new StateSpace.Transition(
                    expected.log(),
                    recruited && transitions.isEmpty() ? noises.recruitment() : noises.process(transitions.size()),
                    Optional.empty()));
        }
        for (int i = 0; i < logFishing.size(); i++) {
            transitions.add(new StateSpace.Transition(
                    logFishing.get(i),
                    noises.fishing(),
                    i == 0 ? Optional.empty() : Optional.of(noises.fishingCorrelation())));
        }
        return transitions;
    }

    /** An age that is never caught has no F, and the ages from the plateau on have one. */
    private int[] tied(Observations data, Settings settings, Consumer<String> warn) {
        int classes = stock.size();
        int[] indices = new int[classes];
        if (data.catchAtAge().isEmpty()) {
            return indices;
        }
        int plateau = settings.fPlateau()
                .map(age -> Settings.classOf("f_plateau", age, problem.classes()))
                .orElse(classes > 2 ? classes - 2 : classes - 1);
        int last = -1;
        int lastClass = -1;
        for (int i = 0; i < classes; i++) {
            double[] column = data.catchAtAge().get().column(i);
            boolean isCaught = Arrays.stream(column).anyMatch(number -> number > 0);
            // No record is not the same as no catch, except before the first age that is fished.
            boolean unrecorded = last >= 0 && Arrays.stream(column).allMatch(Double::isNaN);
            if (isCaught) {
                last += lastClass >= plateau ? 0 : 1;
                lastClass = i;
            } else {
                warn.accept("Class " + problem.classes().get(i)
                        + (unrecorded
                                ? " has no catch figure at all, so it takes the F of the class before."
                                : " is never caught, so its F is 0."));
            }
            indices[i] = isCaught || unrecorded ? last : -1;
        }
        return indices;
    }
}
