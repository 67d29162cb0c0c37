package org.stockscope.observers.internal.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.internal.math.Vectors;
import org.stockscope.math.Expr;
import org.stockscope.observer.Search;

/** A model whose parameters are at their maximum likelihood, and its states given all the data. */
public final class Fit {

    /** Paths whose states differ by less than this on average lead to the same fit. */
    private static final double SAME_PATH = 0.1;

    /** Another optimum within this much log-likelihood is about as good. */
    private static final double RIVAL = 2;

    private final StateSpace model;
    private final List<VarianceParameter> variances;
    private final Laplace.Point best;
    private final boolean converged;
    private final Optional<double[][]> covariance;
    private final Smoothed smoothed;
    private final List<String> open;
    private final Supplier<Optional<double[][]>> observed;

    private final boolean rivalled;
    private final JointDensity density;
    private final ToDoubleFunction<Map<String, Double>> logPrior;

    /** First guesses at the parameters, and at the states of every time. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    public record Start(double[] parameters, double[][] path) {}

    private Fit(
            StateSpace model, Laplace laplace, Scoring scoring, Optimum optimum, boolean rivalled, boolean corrected) {
        density = laplace.density;
        logPrior = optimum.scoring().logPrior();
        this.model = model;
        variances = model.freeVariances();
        converged = optimum.converged();
        this.rivalled = rivalled;
        Laplace.Point end = optimum.point();
        Smoothed states = laplace.smoothed(end, model.effects().size());
        covariance = scoring.covariance(end)
                .map(rough ->
                        corrected ? ObservedCurvature.covariance(laplace, scoring, end, states.under(rough)) : rough);
        open = covariance.isPresent() ? List.of() : namesAlong(scoring.flattest(end));

        observed = () -> scoring.observedAtPeak(end);
        Optional<Scoring.Move> last = optimum.straightRest();
        best = last.map(move -> optimum.scoring().after(move)).orElse(end);
        Smoothed moved = last.map(move -> states.after(move.change())).orElse(states);
        smoothed = covariance.map(moved::under).orElse(moved);
    }

    /**
     * Fits a model; nothing if the data leave some of its states free.
     *
     * @param starts the best of the fits from them is kept
     */
    public static Optional<Fit> of(StateSpace model, List<Start> starts, Method method) {
        JointDensity density = JointDensity.of(model, method.derivations());
        Laplace laplace = new Laplace(density, model.times());
        Information information = new Information(model, density, laplace, method);
        Scoring scoring =
                new Scoring(model, information, new double[model.freeVariances().size()]);
        List<double[][]> tried = new ArrayList<>();
        List<Optimum> optima = new ArrayList<>();
        for (Start start : starts) {
            laplace.at(
                            start.parameters(),
                            start.path(),
                            scoring.roughest(),
                            mode -> tried.stream().allMatch(path -> differ(path, mode)))
                    .ifPresent(first -> {
                        tried.add(first.path());
                        Optimum optimum = Optimum.climb(
                                laplace, scoring, first, method.restricted() ? Method.Pace.USUAL : method.pace());
                        optima.add(method.restricted() ? optimum.restricted(model, laplace, information) : optimum);
                    });
        }
        return optima.stream()
                .min(Comparator.comparingDouble(optimum -> scoring.cost(optimum.point())))
                .flatMap(top -> {
                    boolean rivalled = optima.stream()
                            .map(Optimum::point)
                            .anyMatch(other -> scoring.cost(other) < scoring.cost(top.point()) + RIVAL
                                    && differ(other.path(), top.point().path()));
                    // The limits come from the point that was evaluated last.
                    Optional<Laplace.Point> current = laplace.isAt(top.point())
                            ? Optional.of(top.point())
                            : laplace.at(top.point().parameters(), top.point().path(), 1);
                    return current.map(point -> new Fit(
                            model,
                            laplace,
                            scoring,
                            new Optimum(point, top.converged(), top.scoring(), top.left()),
                            rivalled,
                            method.observed() && top.converged() && !density.heavyTailed));
                });
    }

    /** The parameters that take a large part in a direction. */
    private List<String> namesAlong(double[] direction) {
        List<String> names = Stream.concat(
                        variances.stream().map(VarianceParameter::name),
                        model.effects().stream().map(FixedEffect::name))
                .toList();
        return IntStream.range(0, direction.length)
                .filter(i -> Math.abs(direction[i]) > Dense.largest(direction) / 3)
                .mapToObj(names::get)
                .toList();
    }

    private static boolean differ(double[][] one, double[][] other) {
        return IntStream.range(0, one[0].length)
                .anyMatch(i -> IntStream.range(0, one.length)
                                .mapToDouble(k -> Math.abs(one[k][i] - other[k][i]))
                                .average()
                                .orElseThrow()
                        > SAME_PATH);
    }

    public boolean converged() {
        return converged;
    }

    /** Whether a different path, found from another start, fits about as well. */
    public boolean isRivalled() {
        return rivalled;
    }

    /** Whether the data fix every parameter that is not held at a limit. */
    public boolean fixesParameters() {
        return covariance.isPresent();
    }

    /** Whether the search ended at a peak, at which the variance parameters have limits too. */
    public boolean isAtPeak() {
        return converged
                && covariance
                        .filter(matrix -> variances.size() == atLimits().size()
                                || IntStream.range(0, variances.size()).anyMatch(i -> matrix[i][i] > 0))
                        .isPresent();
    }

    /** If they do not, those that they leave open. */
    public List<String> openParameters() {
        return open;
    }

    /** The likelihood's own curvature where the search ended, if that is a peak. */
    public Optional<double[][]> observedInformation() {
        return observed.get();
    }

    /** Where the search ended, as the start for a model with the same parameters and another form of path. */
    public Start end(UnaryOperator<double[][]> path) {
        return new Start(best.parameters(), path.apply(smoothed.modes()));
    }

    public double logLikelihood() {
        return -best.cost();
    }

    /** How the search went. What it added to the log-likelihood are the priors of the variance parameters, and the slopes of REML. */
    public Search search() {
        Map<String, DoubleUnaryOperator> moves = new LinkedHashMap<>();
        for (int i = 0; i < model.effects().size(); i++) {
            FixedEffect effect = model.effects().get(i);
            double found = best.parameters()[variances.size() + i];
            if (!effect.held()) {
                moves.put(effect.name(), distance -> effect.valueAt(found, distance));
            }
        }
        for (int i = 0; i < variances.size(); i++) {
            VarianceParameter variance = variances.get(i);
            double found = best.parameters()[i];
            moves.put(
                    variance.name(),
                    distance ->
                            variance.at(Math.max(variance.lowest(), Math.min(variance.highest(), found + distance))));
        }
        return new Search(Collections.unmodifiableMap(moves), logPrior);
    }

    /** A path of the states, drawn from what the data say of them under the estimated parameters. */
    public Optional<double[][]> draw(RandomGenerator random) {
        Mode mode = new Mode(density, model.times());
        return mode.find(best.parameters(), smoothed.modes(), 1e-6)
                .map(found -> Mode.moved(found.path(), 1, mode.hessian.draw(random)));
    }

    /** Akaike's criterion, counting every parameter that was estimated. */
    public double aic() {
        return 2 * best.cost() + 2.0 * model.estimated();
    }

    public Posterior smoothed() {
        return smoothed;
    }

    /** The same with the log of an sd after the unknowns. */
    public Posterior smoothedWith(VarianceParameter sd) {
        return smoothed.with(variances.indexOf(sd), Math.log(valueOf(sd)));
    }

    /** The part of the covariance at a time's index that is due to the parameters' uncertainty. */
    public double[][] dueToParameters(int k) {
        double[][] part = smoothed.covariance(k);
        double[][] known = smoothed.conditional()[k];
        IntStream.range(0, known.length).forEach(i -> Vectors.add(part[i], -1, Arrays.copyOf(known[i], part.length)));
        return part;
    }

    public double valueOf(VarianceParameter variance) {
        return valueOf(variance, 0);
    }

    /** A variance parameter's value, moved by a number of standard errors; NaN away from the estimate if it has none. */
    public double valueOf(VarianceParameter parameter, double errors) {
        int i = variances.indexOf(parameter);
        if (errors == 0) {
            return parameter.at(i < 0 ? 0 : best.parameters()[i]);
        }
        double variance = i < 0 ? 0 : covariance.map(matrix -> matrix[i][i]).orElse(0.0);
        return variance > 0 ? parameter.at(best.parameters()[i] + errors * Math.sqrt(variance)) : Double.NaN;
    }

    /** The equations with each variance parameter at its estimate. */
    public List<Expr> estimated(List<Expr> equations) {
        return Expr.substitute(
                equations,
                variances.stream().map(VarianceParameter::variable).toList(),
                Arrays.stream(best.parameters(), 0, variances.size())
                        .mapToObj(Expr::of)
                        .toList());
    }

    /** The variance parameters that ran into a limit. */
    public List<VarianceParameter> atLimits() {
        return IntStream.range(0, variances.size())
                .filter(i -> best.parameters()[i] <= variances.get(i).lowest()
                        || best.parameters()[i] >= variances.get(i).highest())
                .mapToObj(variances::get)
                .toList();
    }

    public StateSpace model() {
        return model;
    }
}
