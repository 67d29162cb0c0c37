package org.stockscope.observers.internal.assessment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.distribution.Distribution;
import org.stockscope.distribution.JointDistribution;
import org.stockscope.internal.math.Vectors;
import org.stockscope.math.Batch;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.math.Unknown;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;
import org.stockscope.observers.internal.statespace.Fit;
import org.stockscope.observers.internal.statespace.FixedEffect;
import org.stockscope.observers.internal.statespace.ForwardPass;
import org.stockscope.observers.internal.statespace.Method;
import org.stockscope.observers.internal.statespace.Posterior;
import org.stockscope.observers.internal.statespace.StateSpace;
import org.stockscope.observers.internal.statespace.VarianceParameter;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;
import org.stockscope.spi.UnusedKeys;

/** A stock, its data and the user's settings, put together as a state-space model. */
final class StockModel {

    private final Settings settings;
    private final Parameters parameters;
    private final Noises noises;
    private final Formulation formulation;
    private final StateEquations equations;
    private final int lastCatch;

    /** How many times the data have. The fit may go on after them. */
    private final int observedTimes;

    /** The process noise, where the model's own equations hold it. */
    private final Optional<Unknown> noiseOfModel;

    private final double[][] startingPath;
    private final List<Unknown> unknowns;
    private final List<VarianceParameter> classNoises;
    private final List<Measurements.Used> used;
    private final StateSpace stateSpace;

    /** The priors on the parameters of the observations. */
    private final List<StateSpace.Prior> ofErrors;

    private final List<Message> warnings = new ArrayList<>();

    /** Refuses what cannot be fitted. */
    StockModel(Problem problem, Observations given, Settings settings) {
        this(problem, given, settings, 1);
    }

    /** The same with some of the model's substeps taken as one. */
    StockModel(Problem problem, Observations given, Settings settings, int stride) {
        Preconditions.ofSeries(problem, given);
        observedTimes = given.times().size();

        this.settings = settings;
        formulation = Formulation.of(problem, given, settings);
        noiseOfModel = formulation.noiseOfModel();
        Observations data = formulation.data();
        List<Series> catches = formulation.catches();
        List<Series> indices = formulation.indices();
        Preconditions.ofNames(settings, catches, indices);
        parameters = new Parameters(settings.coupling(), problem);
        equations = new StateEquations(formulation, catches, settings, stride, warnings::add);
        List<List<Column>> series =
                new Columns(formulation, equations, settings, parameters, warnings::add).of(catches, indices);
        List<Column> columns = series.stream().flatMap(List::stream).toList();
        lastCatch = columns.stream()
                .filter(column -> column.series().kind().isCatch())
                .flatMapToInt(column -> column.last().stream())
                .max()
                .orElseThrow(() -> BadInputException.about(
                        "data",
                        Message.of(
                                "error-needs-positive-catch",
                                "it needs a catch above zero: give catch or catch_at_age under data")));
        startingPath = formulation.startingPath(equations);
        warnings.addAll(formulation.warnings());

        noises = new Noises(settings, formulation, parameters, warnings::add);
        JointDistribution process =
                equations.process(noises, settings, data.times().step());
        classNoises = equations.classNoises(noises);

        List<Expr> transitions = noiseOfModel
                .map(noise -> Expr.substitute(
                        equations.transitions(),
                        List.of(noise.variable()),
                        List.of(classNoises.get(0).value().log())))
                .orElseGet(equations::transitions);
        unknowns = Unknown.in(Stream.of(
                        transitions.stream(),
                        columns.stream().flatMap(column -> Stream.of(column.expected(), column.power())),
                        formulation.priors(equations).stream().map(StateSpace.Prior::error))
                .flatMap(each -> each)
                .toList());
        Measurements measured = new Measurements(
                series, settings.series(), noises, parameters, equations.seen(), this::atStart, warnings::add);
        used = measured.all();
        List<FixedEffect> effects = Stream.concat(
                        unknowns.stream().map(this::effectOf), measured.catchabilities().stream())
                .map(this::heldIfAsked)
                .toList();
        List<Integer> unseen = IntStream.range(1, problem.classes().size())
                .filter(cohort -> !isSeen(cohort))
                .boxed()
                .toList();
        List<StateSpace.Prior> priors = withOtherPriors(
                unseen.isEmpty() ? List.of() : equations.ratioPriors(unseen::contains, firstState()),
                Double.POSITIVE_INFINITY);
        ofErrors = Stream.concat(
                        noises.ratios(used).stream(),
                        NamedPriors.of(settings.coupling(), parameters, effects, columns).stream())
                .toList();
        priors.addAll(ofErrors);
        stateSpace = new StateSpace(
                data.times(),
                equations.states(),
                equations.earlier(),
                equations.later(),
                transitions,
                equations.statesWithin().size(),
                process,
                used.stream().map(Measurements.Used::measurement).toList(),
                priors,
                parameters.variances().stream()
                        .sorted(Comparator.comparing(noises.tails()::contains))
                        .toList(),
                effects);
        Preconditions.ofParameters(parameters, stateSpace, columns);
        warnings.addAll(IdleSettings.ofCells(parameters));
        settings.coupling().starts().orElse(Map.of()).keySet().stream()
                .filter(name -> parameters.heldAt(name).isPresent()
                        || stateSpace.variances().stream()
                                .anyMatch(each -> each.name().equals(name) && !each.isFree()))
                .filter(name -> problem.fixed().isEmpty())
                .forEach(name -> warnings.add(Message.of(
                                "start-of-held",
                                "The start of {parameter} has no effect, since that parameter is not estimated.")
                        .with("parameter", name)));
        warnings.addAll(IdleSettings.ofSeries(
                settings, Stream.concat(catches.stream(), indices.stream()).toList()));
        if (IdleSettings.isByAge(problem, data, equations.estimatesFishing()) && !equations.hasSeveralFs()) {
            Stream.of("fishing_correlation", "fishing_correlation_limit")
                    .forEach(key -> warnings.add(UnusedKeys.warning(key, IdleSettings.ONE_F)));
        }
    }

    Formulation formulation() {
        return formulation;
    }

    StateEquations equations() {
        return equations;
    }

    StateSpace stateSpace() {
        return stateSpace;
    }

    int observedTimes() {
        return observedTimes;
    }

    /** What the results are equations in: the unknowns of the fit, and then the model's process noise if it has one. */
    List<Expr> variables() {
        return Stream.concat(stateSpace.unknowns().stream(), noiseOfModel.map(Unknown::variable).stream())
                .toList();
    }

    /** What a fit says of those variables. */
    Posterior posteriorOf(Fit fit) {
        return noiseOfModel.isPresent() ? fit.smoothedWith(classNoises.get(0)) : fit.smoothed();
    }

    double[][] startingPath() {
        return startingPath;
    }

    double[] firstState() {
        return formulation.firstState(equations, startingPath);
    }

    /** The noise of each class over a year. */
    List<VarianceParameter> classNoises() {
        return classNoises;
    }

    /** The columns that are fitted. */
    List<Measurements.Used> columns() {
        return used;
    }

    /** The error of a series' log under a fit, given its sd. */
    Distribution errorOf(Expr sd, ToDoubleFunction<VarianceParameter> valueOf) {
        return noises.errorOf(sd, tail -> Expr.of(valueOf.applyAsDouble(tail)));
    }

    /** Whether the user's first guess matters. Most fits start from the catches alone. */
    boolean usesInitialState() {
        return !new IdleSettings(formulation.problem(), formulation.data().series(), settings)
                .inputs()
                .contains(Input.START);
    }

    /** The model's parameters, and the observer's own factors. */
    List<Unknown> unknowns() {
        return unknowns;
    }

    /** Whether the model itself has parameters to estimate. */
    boolean estimatesParameters() {
        return !parameters.factors().containsAll(unknowns);
    }

    /** The index of the last time with a catch. */
    int lastCatch() {
        return lastCatch;
    }

    Method method(boolean warm) {
        Problem problem = formulation.problem();
        return new Method(
                formulation.usesReml(),
                settings.observesInformation(formulation) && problem.wants(Result.Part.EXACT_LIMITS),
                warm,
                problem.derivations());
    }

    /** Whether the data may stray far from the noises, which they cannot where each was free to follow them. */
    boolean hasSetNoises(Fit fit) {
        return stateSpace.freeVariances().size() < stateSpace.variances().size()
                || !fit.atLimits().isEmpty()
                || used.stream().anyMatch(each -> each.series().knownSds().isPresent());
    }

    /** First guesses at the parameters and at the states of every time. */
    List<Fit.Start> starts() {
        Map<String, Double> asked = parameters.starts();
        double[] guesses = stateSpace.parameters(
                variance -> asked.containsKey(variance.name())
                        ? variance.variableAt(asked.get(variance.name()))
                        : variance.start(),
                effect -> asked.containsKey(effect.name()) && !effect.held()
                        ? positionOf(effect, asked.get(effect.name()))
                        : effect.start());
        return formulation.trialPaths(this).stream()
                .map(path -> new Fit.Start(guesses, path))
                .toList();
    }

    /** Filters the data from a first state. A filter has no later years to lean on, so it has a prior on every class, F and parameter. */
    ForwardPass filterFrom(double[] first, ToDoubleFunction<VarianceParameter> noises) {
        return new ForwardPass(stateSpace, noises, first, filterPriors(first), formulation.revision());
    }

    List<StateSpace.Prior> filterPriors(double[] first) {
        List<StateSpace.Prior> priors = new ArrayList<>(withOtherPriors(formulation.filterPriors(equations, first), 1));
        priors.addAll(ofErrors);
        equations
                .logFishing()
                .forEach(f -> priors.add(new StateSpace.Prior(f.minus(Math.log(StartingPath.USUAL_FISHING)), 1)));
        return priors;
    }

    /** What can be said before fitting. */
    Verdict verdict() {
        return Verdict.OK
                .withWarnings(warnings)
                .and(new Identifiability(formulation, stateSpace, used, equations.estimatesFishing())
                        .verdict(settings));
    }

    /** Priors on the classes, then the formulation's, then those on the parameters. {@code otherwise} is the sd for one that was given none. */
    private List<StateSpace.Prior> withOtherPriors(List<StateSpace.Prior> ofClasses, double otherwise) {
        List<StateSpace.Prior> priors = new ArrayList<>(ofClasses);
        priors.addAll(formulation.priors(equations));
        // A prior's sd cannot be estimated, so the first step's recruits have the guess at theirs.
        equations
                .deviations()
                .forEach(deviation -> priors.add(new StateSpace.Prior(
                        deviation, classNoises.get(classNoises.size() - 1).guess())));
        for (Unknown unknown : unknowns) {
            double sd = unknown.priorSd().orElse(otherwise);
            if (Double.isFinite(sd)) {
                priors.add(new StateSpace.Prior(
                        unknown.distanceFrom(formulation.guessOf(unknown)),
                        unknown.isSigned() && unknown.priorSd().isEmpty()
                                ? sd * Math.max(1, Math.abs(unknown.guess()))
                                : sd));
            }
        }
        return priors;
    }

    /** Whether a first-year cohort is observed by class before it is lost in the last class. */
    private boolean isSeen(int cohort) {
        List<String> classes = formulation.problem().classes();
        int years = Math.min(formulation.data().times().size(), Math.max(1, classes.size() - 1 - cohort));
        return formulation.data().catchAtAge().isPresent()
                && IntStream.range(0, years)
                        .anyMatch(k -> used.stream()
                                .map(Measurements.Used::measurement)
                                .anyMatch(each -> each.label().equals(classes.get(cohort + k))
                                        && !Double.isNaN(each.observed().applyAsDouble(k))));
    }

    private double[][] atStart(List<Expr> wanted) {
        List<Expr> variables = unknowns.stream().map(Unknown::variable).toList();
        List<Expr> guesses = unknowns.stream()
                .map(unknown -> Expr.of(effectOf(unknown).start()))
                .toList();
        Tape tape = new Tape(
                equations.states(), variables.isEmpty() ? wanted : Expr.substitute(wanted, variables, guesses));
        return new Batch(tape, formulation.data().times()).at(Vectors.transposed(startingPath));
    }

    private FixedEffect effectOf(Unknown unknown) {
        double position =
                unknown.start() + (unknown.isSigned() ? 0 : Math.log(formulation.guessOf(unknown) / unknown.guess()));
        return new FixedEffect(unknown.name(), unknown.variable(), position, unknown.value(), false);
    }

    private FixedEffect heldIfAsked(FixedEffect effect) {
        return parameters
                .heldAt(effect.name())
                .map(value -> effect.heldAt(positionOf(effect, value)))
                .orElse(effect);
    }

    private static double positionOf(FixedEffect effect, double value) {
        return effect.variableAt(value).orElseThrow(() -> Parameters.outOfRange("fixed", effect.name(), value));
    }
}
