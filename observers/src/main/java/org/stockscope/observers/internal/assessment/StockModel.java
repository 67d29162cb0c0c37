package org.stockscope.observers.internal.assessment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Observations;
import org.stockscope.data.Survey;
import org.stockscope.stock.Names;
import org.stockscope.text.Words;
import org.stockscope.math.Expr;
import org.stockscope.math.Unknown;
import org.stockscope.model.Flow;
import org.stockscope.model.Production;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.observers.internal.statespace.VarianceParameter;
import org.stockscope.observers.internal.statespace.StateSpace;
import org.stockscope.spi.BadInputException;

/** A stock, its data and the user's settings, put together as a state-space model. */
final class StockModel {
    private static final int OBSERVATIONS_PER_NOISE = 3;

    private final Problem problem;
    private final Observations data;
    private final Optional<CatchRates> rates;
    private final StateEquations dynamics;

    private final int lastCatch;

    private final double[] first;
    private final double[][] start;
    private final List<Unknown> unknowns;
    private final StateSpace stateSpace;
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Refuses what cannot be fitted. */
    StockModel(Problem problem, Observations data, Settings settings) {
        this.problem = problem;
        this.data = data;
        rates = problem.find(Production.class).map(model -> new CatchRates(model, data));
        settings.checkNames(Stream.concat(
                        data.surveys().stream().map(Survey::name),
                        rates.flatMap(unused -> CatchRates.effortIn(data)).map(unused -> Names.EFFORT).stream())
                .toList());
        dynamics = new StateEquations(problem, data, settings, warnings::add);
        List<Column> series = Column.all(problem, data, dynamics, settings, warnings::add);
        lastCatch = series.stream()
                .filter(each -> each.name().equals(Column.CATCH))
                .flatMapToInt(each -> each.times(data.times()))
                .max()
                .orElseThrow(() -> BadInputException.about(
                        "data", "it needs a catch above zero: give catch or catch_at_age under data"));
        if (rates.isPresent()) {
            start = rates.get().start(dynamics);
            first = start[0];
        } else {
            StartingPath starts = new StartingPath(problem, data, dynamics);
            first = isContinuous() ? starts.guess() : starts.first();
            start = isContinuous()
                    ? Collections.nCopies(data.times().size(), first).toArray(double[][]::new)
                    : starts.path(first);
        }
        rates.flatMap(CatchRates::lackOfContrast).ifPresent(warnings::add);
        Noises noises = new Noises(settings, Regime.of(problem, data), warnings::add);
        List<StateSpace.Transition> transitions = dynamics.transitions(noises);
        unknowns = Unknown.in(Stream.of(
                        transitions.stream().map(StateSpace.Transition::mean),
                        series.stream().map(Column::expected),
                        rates.stream().map(biomass -> biomass.model().firstBiomass()))
                .flatMap(each -> each)
                .toList());
        List<Expr> variables = unknowns.stream().map(Unknown::variable).toList();
        List<Expr> guesses =
                unknowns.stream().map(unknown -> Expr.of(startOf(unknown))).toList();
        Measurements measured = new Measurements(
                series,
                noises,
                dynamics.states(),
                data.times(),
                start,
                equations -> variables.isEmpty() ? equations : Expr.substitute(equations, variables, guesses),
                warnings::add);
        List<StateSpace.FixedEffect> constants = new ArrayList<>();
        unknowns.forEach(unknown -> constants.add(
                new StateSpace.FixedEffect(unknown.name(), unknown.variable(), startOf(unknown), unknown.value())));
        constants.addAll(measured.catchabilities());
        stateSpace = new StateSpace(
                data.times(),
                dynamics.states(),
                transitions,
                measured.all(),
                priors(i -> !isSeen(i, measured.all()), Double.POSITIVE_INFINITY),
                constants);

        List<String> unused = new ArrayList<>(noises.unused());
        if (settings.fPlateau().isPresent()
                && !(dynamics.estimatesFishing() && data.catchAtAge().isPresent())) {
            unused.add("f_plateau");
        }
        if (!unused.isEmpty()) {
            warnings.add("With this model and these data, there is no use for " + Words.some(unused) + ".");
        }
    }

    StateSpace stateSpace() {
        return stateSpace;
    }

    /** First guesses at the states of every time. */
    List<double[][]> starts() {
        return isContinuous() ? TrialPaths.of(this) : List.<double[][]>of(start);
    }

    /** A guess at the first year's states that uses no later year. */
    double[] firstYearAlone() {
        return first.clone();
    }

    /** A filter has no later years to lean on, so it needs a prior on every class, F and parameter. */
    List<StateSpace.Prior> priorsForFilter(double[] around) {
        List<StateSpace.Prior> priors = new ArrayList<>(priors(i -> !isContinuous(), 1));
        for (int i = 0; isContinuous() && i < around.length; i++) {
            priors.add(new StateSpace.Prior(dynamics.logStock().get(i).minus(around[i]), 1));
        }
        dynamics.logFishing()
                .forEach(f -> priors.add(new StateSpace.Prior(f.minus(Math.log(StartingPath.USUAL_FISHING)), 1)));
        return priors;
    }

    /** The index of the last time with a catch. */
    int lastCatch() {
        return lastCatch;
    }

    boolean isContinuous() {
        return problem.find(Flow.class).isPresent();
    }

    Problem problem() {
        return problem;
    }

    Observations data() {
        return data;
    }

    StateEquations dynamics() {
        return dynamics;
    }

    /** What can be said before fitting. */
    Verdict verdict() {
        // One value only fixes the survey's own catchability.
        boolean surveyed = stateSpace.measurements().stream()
                .anyMatch(each -> !each.series().equals(Column.CATCH) && each.count(data.times()) > 1);
        boolean atAge = data.catchAtAge().isPresent();
        Verdict verdict = Verdict.OK.withNote(
                "It fits " + (atAge ? "the catch at age" : "the total catch") + (surveyed ? " and the surveys" : "")
                        + ", with F " + (dynamics.estimatesFishing() ? "estimated" : "known") + ", and estimates "
                        + Words.count(
                                stateSpace.freeSpreads().size()
                                        + (long) stateSpace.constants().size(),
                                "parameter")
                        + ". It allows for noise, so no effort threshold applies; its limits show how well the data fix the stock.");
        for (String warning : warnings) {
            verdict = verdict.withWarning(warning);
        }
        if (stateSpace.spareObservations()
                < Math.max(
                        1,
                        OBSERVATIONS_PER_NOISE
                                * stateSpace.spreads().stream()
                                        .filter(VarianceParameter::restsOnDataAlone)
                                        .count())) {
            return verdict.withStatus(
                    Status.UNIDENTIFIABLE,
                    "There are too few observations: the model could pass through nearly all of them, and would"
                            + " take that for certainty. Add a survey or more years, or give the noises as numbers.");
        }
        if (!dynamics.estimatesFishing() || ((atAge || rates.isPresent()) && surveyed)) {
            return verdict;
        }
        if (rates.isPresent()) {
            return verdict.withStatus(
                    Status.UNIDENTIFIABLE, "A catch alone cannot tell a stock's size. Add effort, or cpue under data.");
        }
        if (atAge) {
            return verdict.withWarning(
                    "There is no survey, so the last years rest only on F changing slowly. Add one if you can.");
        }
        return verdict.withStatus(
                Status.UNIDENTIFIABLE,
                "A total catch cannot tell which classes are fished, nor a large stock, lightly fished, from a small"
                        + " one, heavily fished. Give the model its fishing (catchability with effort, fishing_mortality or harvest_fraction), or add catch_at_age and a survey.");
    }

    /**
     * Priors on the first year's ratios between classes, around the steady stock's, and on the model's parameters.
     *
     * @param needsOne the classes that get a prior
     * @param otherwise the sd for a parameter that was given none
     */
    private List<StateSpace.Prior> priors(IntPredicate needsOne, double otherwise) {
        List<StateSpace.Prior> priors = new ArrayList<>();
        List<Expr> logStock = dynamics.logStock();
        IntStream.range(1, logStock.size())
                .filter(needsOne)
                .forEach(i -> priors.add(new StateSpace.Prior(
                        logStock.get(i).minus(logStock.get(i - 1)).minus(first[i] - first[i - 1]), 1)));
        rates.ifPresent(biomass -> priors.add(biomass.firstYear(logStock.get(0))));
        for (Unknown unknown : unknowns) {
            double sd = unknown.priorSd().orElse(otherwise);
            if (Double.isFinite(sd)) {
                priors.add(new StateSpace.Prior(unknown.value().log().minus(Math.log(guessOf(unknown))), sd));
            }
        }
        return priors;
    }

    /** Whether a first-year cohort is observed by class before it is lost in the last class. */
    private boolean isSeen(int cohort, List<StateSpace.Measurement> measurements) {
        List<String> classes = problem.classes();
        int years = Math.min(data.times().size(), Math.max(1, classes.size() - 1 - cohort));
        return data.catchAtAge().isPresent()
                && IntStream.range(0, years)
                        .anyMatch(k -> measurements.stream()
                                .anyMatch(each -> each.label().equals(classes.get(cohort + k))
                                        && !Double.isNaN(each.observed().applyAsDouble(k))));
    }

    private double guessOf(Unknown unknown) {
        return rates.map(biomass -> biomass.guessOf(unknown)).orElse(unknown.guess());
    }

    private double startOf(Unknown unknown) {
        return unknown.start() + Math.log(guessOf(unknown) / unknown.guess());
    }
}
