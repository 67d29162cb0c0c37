package org.stockscope.observers.internal.assessment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.distribution.JointDistribution;
import org.stockscope.distribution.Normal;
import org.stockscope.math.Expr;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Recruitment;
import org.stockscope.model.Spawning;
import org.stockscope.model.Step;
import org.stockscope.model.Substeps;
import org.stockscope.model.Survival;
import org.stockscope.observer.Problem;
import org.stockscope.observers.internal.statespace.StateSpace;
import org.stockscope.observers.internal.statespace.VarianceParameter;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.stock.ObservationModel;

/** A stock's equations in the states: the log of each class and, where fishing is estimated, of each fleet's distinct Fs. */
final class StateEquations {
    private final Problem problem;
    private final List<Expr> logStock;
    private final List<Expr> stock;
    private final List<FleetFishing> fleets = new ArrayList<>();
    private final List<Expr> states;

    /** For each class, where the states of its Fs stand among all. */
    private final int[][] fishingStates;

    private final ObservationModel seen;
    private final Optional<List<Expr>> survivors;
    private final List<Expr> next;
    private final List<Expr> later;
    private final Optional<LaggedRecruits> lagged;

    private final Optional<WithinStep> within;

    /** Where the model sets its recruits apart from every class's survivors. */
    private final Optional<Intake> intake;

    /**
     * Recruits whose noise is a state of its own, since they may be a part of several classes.
     *
     * @param deviation the log of a step's recruits over the law's
     */
    private record Intake(Recruitment model, List<Expr> survivors, Expr recruits, Expr deviation) {
        List<Expr> next(Expr expected) {
            return model.joined(survivors, expected.times(deviation.exp()));
        }
    }

    StateEquations(
            Formulation formulation, List<Series> catches, Settings settings, int stride, Consumer<Message> warn) {
        problem = formulation.problem();
        Observations data = formulation.data();
        logStock = Expr.variables("log N", problem.classes().size());
        stock = logStock.stream().map(Expr::exp).toList();
        Optional<Step> step = problem.find(Step.class);
        Optional<Recruitment> apart = problem.find(Recruitment.class);
        Expr deviation = Expr.variable("recruitment deviation");
        Optional<Survival> survival = problem.find(Survival.class).filter(model -> apart.isEmpty() || step.isEmpty());
        if (settings.estimatesFishing(formulation)) {
            Cohorts cohorts = problem.get(Cohorts.class);
            Map<String, List<Expr>> byFleet = new LinkedHashMap<>();
            Map<String, Expr> open = new LinkedHashMap<>();
            for (Series caught : catches) {
                FleetFishing fleet = FleetFishing.of(caught, problem.classes(), settings.coupling(), warn);
                fleets.add(fleet);
                Expr fishes = formulation.open(caught.fleet());
                open.put(caught.fleet(), fishes);
                byFleet.put(caught.fleet(), fleet.byClass(fishes));
            }
            List<Expr> first =
                    Stream.concat(logStock.stream(), logFishing().stream()).toList();
            within = problem.find(Substeps.class).map(model -> new WithinStep(problem, model, stride, first, open));
            seen = within.map(own -> own.seen(false))
                    .orElseGet(() -> ObservationModel.underFleets(problem, stock, byFleet));
            List<Expr> left = cohorts.survivors(stock, seen.fishing().orElseThrow());
            intake = apart.map(
                    model -> new Intake(model, left, cohorts.recruits(stock).orElseThrow(), deviation));
            survivors = Optional.of(left).filter(unused -> apart.isEmpty());
            next = intake.map(own -> own.next(own.recruits())).orElseGet(() -> recruited(left));
        } else {
            if (problem.find(Substeps.class).isPresent()) {
                throw BadInputException.about(
                        "fishing",
                        Message.of(
                                "error-fishing-with-substeps",
                                "with substeps, F is always estimated: remove fishing, or give the model substeps: 1"));
            }
            within = Optional.empty();
            Expr effort = Expr.known(
                    "effort", time -> data.at(data.times().indexOf(time)).effort());
            Optional<SampledFlow> flow = formulation.flow();
            if (flow.isEmpty() && step.isEmpty() && survival.isEmpty()) {
                throw problem.lacking(Step.class);
            }
            ObservationModel known = ObservationModel.underEffort(problem, stock, effort);
            seen = flow.map(sampled -> known.withCatches(sampled.catches(stock)))
                    .orElse(known);
            intake = apart.filter(model -> step.isPresent())
                    .map(model ->
                            new Intake(model, model.survivors(stock, effort), model.recruits(stock, effort), deviation))
                    .filter(own -> !own.recruits().is(0));
            survivors = survival.map(model -> model.survivors(stock, effort));
            next = intake.map(own -> own.next(own.recruits()))
                    .or(() -> flow.map(sampled -> sampled.next(stock)))
                    .or(() -> step.map(whole -> whole.next(stock, effort)))
                    .orElseGet(() -> recruited(survivors.orElseThrow()));
        }
        states = Stream.of(logStock, logFishing(), deviations(), statesWithin())
                .flatMap(List::stream)
                .toList();
        fishingStates = IntStream.range(0, stock.size())
                .mapToObj(i -> fleets.stream()
                        .flatMap(fleet -> fleet.logOf(i).stream())
                        .mapToInt(states::indexOf)
                        .toArray())
                .toArray(int[][]::new);
        later = Expr.variables("next", states.size());
        lagged = problem.find(Spawning.class)
                .filter(model -> survivors.isPresent() || intake.isPresent())
                .flatMap(model -> seen.fishing()
                        .map(fishing -> LaggedRecruits.of(
                                model.recruits(stock, fishing), model.lag(), states, later, data.times())));
    }

    /** The states one step later. */
    List<Expr> later() {
        return later;
    }

    /** The states of the steps before, as far back as the recruits need them. */
    List<List<Expr>> earlier() {
        return lagged.map(LaggedRecruits::earlier).orElse(List.of());
    }

    /** None unless fishing is estimated. */
    List<FleetFishing> fleets() {
        return fleets;
    }

    List<Expr> states() {
        return states;
    }

    /** The last of the states, which lie within a step. */
    List<Expr> statesWithin() {
        return within.map(WithinStep::states).orElse(List.of());
    }

    /** How many times in a step each class and each F has an error. */
    int substeps() {
        return within.map(WithinStep::count).orElse(1);
    }

    /** A path with all its states within each step, from one that has so many substeps. */
    double[][] refined(double[][] path, int known) {
        return within.map(own -> own.refined(path, known)).orElse(path);
    }

    /** The stock as the results show it, where that is with the F of one moment. */
    ObservationModel shown() {
        return within.map(own -> own.seen(true)).orElse(seen);
    }

    List<Expr> logStock() {
        return logStock;
    }

    List<Expr> logFishing() {
        return fleets.stream().flatMap(fleet -> fleet.logs().stream()).toList();
    }

    /** The state that is the recruits' error, if there is one. */
    List<Expr> deviations() {
        return intake.map(Intake::deviation).stream().toList();
    }

    List<Expr> stock() {
        return stock;
    }

    /** The stock as its fleets and surveys see it. */
    ObservationModel seen() {
        return seen;
    }

    boolean estimatesFishing() {
        return !fleets.isEmpty();
    }

    /** Whether some fleet has more than one F. */
    boolean hasSeveralFs() {
        return fleets.stream().anyMatch(fleet -> fleet.logs().size() > 1);
    }

    /** Next year's fish without the recruits, if those are the first class's own concern. */
    Optional<List<Expr>> survivors() {
        return survivors;
    }

    /** Next year's expected stock, with the recruits of this year's stock whatever their lag. It serves first guesses. */
    List<Expr> next() {
        return next;
    }

    /** Whether every class but the last is left after one year. */
    boolean hasAges() {
        return survivors.isPresent()
                && IntStream.range(0, stock.size() - 1)
                        .noneMatch(i -> survivors.orElseThrow().get(i).dependsOn(logStock.get(i)));
    }

    /** Sets the states of a class's F, if it has any, by sharing a total among the fleets that catch it. */
    void setFishing(double[] state, int index, double total) {
        for (int position : fishingStates[index]) {
            state[position] = Math.log(total / fishingStates[index].length);
        }
    }

    /** Each state's mean one step later. Each F is a random walk. */
    List<Expr> transitions() {
        if (within.isPresent()) {
            return within.get().transitions();
        }
        List<Expr> expected =
                new ArrayList<>(lagged.flatMap(recruits -> intake.map(own -> own.next(recruits.expected())))
                        .orElse(next));
        lagged.filter(unused -> intake.isEmpty())
                .ifPresent(recruits ->
                        expected.set(0, survivors.orElseThrow().get(0).plus(recruits.expected())));
        return Stream.of(
                        expected.stream().map(Expr::log),
                        logFishing().stream(),
                        deviations().stream().map(unused -> Expr.ZERO))
                .flatMap(part -> part)
                .toList();
    }

    /** The noise of each class over a year, and then that of the recruits if it is a state. */
    List<VarianceParameter> classNoises(Noises noises) {
        boolean recruited = survivors.isPresent() && problem.dynamics().hasClasses();
        return IntStream.range(0, stock.size() + deviations().size())
                .mapToObj(i -> (recruited && i == 0) || i == stock.size() ? noises.recruitment() : noises.process(i))
                .toList();
    }

    /** The errors of one step, whose variance is in proportion to its length. A fleet's changes of F are correlated between ages. */
    JointDistribution process(Noises noises, Settings settings, double step) {
        double root = Math.sqrt(step / substeps());
        JointDistribution errors = JointDistribution.independent(classNoises(noises).stream()
                .limit(stock.size())
                .map(sd -> new Normal(sd.value().times(root)))
                .toList());
        for (FleetFishing fleet : fleets) {
            errors = errors.and(fleet.steps(noises, settings, root));
        }
        return intake.isEmpty()
                ? Collections.nCopies(substeps(), errors).stream()
                        .reduce(JointDistribution::and)
                        .orElseThrow()
                : errors.and(JointDistribution.independent(
                        List.of(new Normal(noises.recruitment().value()))));
    }

    /** Priors on the first time's ratio of some classes to the class before, around those of a state. */
    List<StateSpace.Prior> ratioPriors(IntPredicate wanted, double[] state) {
        return IntStream.range(1, logStock.size())
                .filter(wanted)
                .mapToObj(i -> new StateSpace.Prior(
                        logStock.get(i).minus(logStock.get(i - 1)).minus(fromData(state[i] - state[i - 1])), 1))
                .toList();
    }

    /** As a constant it would be part of the equations' form, and a refit to other data could not share their derivatives. */
    private static Expr fromData(double value) {
        return Expr.known("first ratio", time -> value);
    }

    /** Without a law, the first class stays as it is. */
    private List<Expr> recruited(List<Expr> left) {
        List<Expr> expected = new ArrayList<>(left);
        expected.set(
                0,
                problem.find(Cohorts.class)
                        .flatMap(model -> model.recruits(stock))
                        .map(left.get(0)::plus)
                        .orElse(stock.get(0)));
        return expected;
    }
}
