package org.stockscope.observers.internal.assessment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.math.Expr;
import org.stockscope.math.Unknown;
import org.stockscope.model.Production;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Verdict;
import org.stockscope.observers.internal.statespace.ForwardPass;
import org.stockscope.observers.internal.statespace.Indicator;
import org.stockscope.observers.internal.statespace.StateSpace;
import org.stockscope.spi.Message;

/**
 * What differs between the kinds of assessment: which series are fitted, whether F is a state, the priors and the starts.
 * One is chosen for a stock, here and nowhere else. The defaults are those of classes that move in whole years.
 */
sealed interface Formulation permits AtAge, TotalCatch, BiomassDynamic, ContinuousTime {
    static Formulation of(Problem problem, Observations data, Settings settings) {
        Formulation yearly = data.catchAtAge().isPresent() ? new AtAge(problem, data) : new TotalCatch(problem, data);
        return problem.dynamics().isContinuous()
                ? new ContinuousTime(problem, data)
                : problem.find(Production.class)
                        .<Formulation>map(model -> new BiomassDynamic(
                                problem, BiomassDynamic.withNextStep(problem, data), model, settings))
                        .orElse(yearly);
    }

    /** The usual noises, and the sd of the prior on their logs where the data cannot tell them apart. */
    record UsualNoises(double process, double caught, double survey, double priorSd, double surveyPriorSd) {}

    Problem problem();

    Observations data();

    UsualNoises usualNoises();

    /** Whether the data can tell the stock's size when F is estimated. */
    Verdict identifiability(boolean surveyed);

    /** A first guess at the states, with a row for each time. */
    double[][] startingPath(StateEquations equations);

    /** A guess at the first time's states from its own data alone. */
    default double[] firstState(StateEquations equations, double[][] startingPath) {
        return startingPath[0];
    }

    /** A continuous model from one sample to the next. */
    default Optional<SampledFlow> flow() {
        return Optional.empty();
    }

    /** Whether F is a state even where the model gives it, unless the user says otherwise. */
    default boolean estimatesFishing() {
        return data().catchAtAge().isPresent();
    }

    /** Whether a fleet did not fish at a time's index. Its estimated F is 0 then, and its state walks on unseen until it fishes again. */
    default boolean isClosed(int k, String fleet) {
        return data().isClosed(k, fleet);
    }

    /** 1 at the times when a fleet fishes, else 0. */
    default Expr open(String fleet) {
        return Indicator.of(data().times(), k -> !isClosed(k, fleet));
    }

    /** A series without its values of those times, which say nothing more. */
    default Series whileOpen(Series series) {
        return series.withValues(
                data().times(),
                k -> isClosed(k, series.fleet())
                        ? series.missing()
                        : series.values().row(k));
    }

    /** The catch of each fleet: by class if it is known so. */
    default List<Series> catches() {
        return data().series(data().catchAtAge().isPresent() ? Series.Kind.CATCH_AT_AGE : Series.Kind.CATCH).stream()
                .map(this::whileOpen)
                .toList();
    }

    /** The other series that are fitted. */
    default List<Series> indices() {
        return data().indices();
    }

    /** A column with the catchability that the model itself has for it, if it has one. */
    default Column scaled(Column column) {
        return column;
    }

    /** What is known of the first state, beyond the ratios of its classes. */
    default List<StateSpace.Prior> priors(StateEquations equations) {
        return List.of();
    }

    /** A filter has no later times to lean on, so it needs a prior on every class. These are around a first state. */
    default List<StateSpace.Prior> filterPriors(StateEquations equations, double[] first) {
        return equations.ratioPriors(i -> true, first);
    }

    /** How much a filter goes back over at each new time. */
    default ForwardPass.Revision revision() {
        return new ForwardPass.Revision(15, 30);
    }

    /** The paths from which the fit is tried. */
    default List<double[][]> trialPaths(StockModel stock) {
        return List.<double[][]>of(stock.startingPath());
    }

    default double guessOf(Unknown unknown) {
        return unknown.guess();
    }

    /** Whether a search that ends at no peak is made again, carefully. That pays where the parameters are few and the likelihood is far from a parabola. */
    default boolean triesAgain() {
        return false;
    }

    /** Whether the noises have priors on their ratios, in the place of those on their sizes. */
    default boolean tiesNoises() {
        return false;
    }

    /** The process noise, where the model's own equations hold it. */
    default Optional<Unknown> noiseOfModel() {
        return Optional.empty();
    }

    /** What a user who wants no estimate to depend on a later year must give, besides the noises. */
    default Optional<Message> hindsight() {
        return Optional.empty();
    }

    /** The ratios by which the fit is judged, where they can be known without the stock's size. */
    default Optional<Ratios> ratios(StockModel stock, Result result) {
        return Optional.empty();
    }

    /** Whether the noises maximise the restricted likelihood. */
    default boolean usesReml() {
        return false;
    }

    /** The parameters to report, from those that were estimated. */
    default Map<String, Expr> reported(Map<String, Expr> estimated) {
        return estimated;
    }

    /** Further parameters to report, as equations in the first state. */
    default Map<String, Expr> reportedAtStart(StateEquations equations) {
        return Map.of();
    }

    /** The series whose length decides how well the stock's size is known. */
    default List<Series> mainSeries() {
        return catches();
    }

    /** With fewer years of those, the limits of a fit hold the truth too seldom. See docs/smoother.md for the simulations. */
    default int fewestYears() {
        return 12;
    }

    /** What can be said against the data before any fit. */
    default List<Message> warnings() {
        return List.of();
    }
}
