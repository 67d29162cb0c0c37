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
import org.stockscope.math.Expr;
import org.stockscope.observer.Search;

/** A model whose parameters are at their maximum likelihood, and its states given all the data. */
public final class Fit {

    private static final int MOST_HALVINGS = 12;
    private static final int MOST_REML_ROUNDS = 12;

    /** The log-likelihood that may be left to gain: parameters are then within a hundredth of their sd. */
    private static final double TOLERANCE = 1e-5;

    /** A last step up to this long is taken along the slopes, without another evaluation. */
    private static final double STRAIGHT = 0.05;

    /** From a start near the optimum, that step may have so much to gain. */
    private static final double LAST_GAIN = 2e-3;

    /** What may be left to gain where no step improves on a point. */
    private static final double WITHIN_ROUNDING = 2e-3;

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

    /** Where a search ended, and what it maximised. */
    private record Optimum(Laplace.Point point, boolean converged, Scoring scoring, Optional<Scoring.Move> left) {
        Optimum(Laplace.Point point, boolean converged, Scoring scoring) {
            this(point, converged, scoring, Optional.empty());
        }
    }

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
        Optional<Scoring.Move> last = optimum.left().filter(move -> Dense.largest(move.change()) < STRAIGHT);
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
            laplace.at(start.parameters(), start.path(), scoring.roughest())
                    .filter(first -> tried.stream().allMatch(path -> differ(path, first.path())))
                    .ifPresent(first -> {
                        tried.add(first.path());
                        Optimum optimum =
                                climb(laplace, scoring, first, method.restricted() ? Method.Pace.USUAL : method.pace());
                        optima.add(method.restricted() ? restricted(model, laplace, information, optimum) : optimum);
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

    /** Climbs again under the slopes that REML adds, until the parameters stand still. */
    private static Optimum restricted(StateSpace model, Laplace laplace, Information information, Optimum plain) {
        Reml reml = new Reml(model, laplace);
        Optimum optimum = plain;
        for (int round = 0; round < MOST_REML_ROUNDS; round++) {
            Laplace.Point from = optimum.point();
            optimum = reml.slopes(from)
                    .flatMap(tilt -> laplace.at(from.parameters(), from.path(), 1e-8)
                            .map(again ->
                                    climb(laplace, new Scoring(model, information, tilt), again, Method.Pace.USUAL)))
                    .filter(Optimum::converged)
                    .orElse(optimum);
            double[] change = optimum.point().parameters().clone();
            Dense.add(change, -1, from.parameters());
            if (Dense.largest(change) < 0.01) {
                break;
            }
        }
        return optimum;
    }

    private static Optimum climb(Laplace laplace, Scoring scoring, Laplace.Point first, Method.Pace pace) {
        boolean warm = pace == Method.Pace.WARM || pace == Method.Pace.GUIDED;
        Laplace.Point point = first;
        Optional<Scoring.Move> previous = Optional.empty();
        double accuracy = scoring.roughest();
        for (int step = 0; step < pace.mostSteps; step++) {
            Scoring.Move move = scoring.move(point, previous, warm ? LAST_GAIN : TOLERANCE);
            // If the gain goes on shrinking as it did, the step that is left ends within the tolerance.
            boolean nearEnough = warm
                    && move.gain() < LAST_GAIN
                    && Dense.largest(move.change()) < STRAIGHT
                    && previous.filter(before -> move.gain() * move.gain() < TOLERANCE * before.gain())
                            .isPresent();
            if (nearEnough || (move.gain() < (pace == Method.Pace.ROUGH ? LAST_GAIN : TOLERANCE) && accuracy < 1e-3)) {
                return new Optimum(point, true, scoring, Optional.of(move));
            }
            // Far from the optimum a rough mode will do.
            double before = accuracy;
            accuracy = Math.max(1e-8, Math.min(scoring.roughest(), 0.05 * move.gain()));
            Optional<Laplace.Point> next = search(laplace, scoring, point, move, accuracy);
            if (next.isEmpty() && (accuracy < before / 2 || !Arrays.equals(move.measuredAt(), point.parameters()))) {
                // The cost to beat came from a rougher mode and may be too low, or the step came from an earlier
                // point's information.
                next = laplace.at(point.parameters(), point.path(), accuracy);
            }
            if (next.isEmpty()) {
                // At a kink, or under a tiny noise, the last thousandths cannot be had.
                return new Optimum(point, move.gain() < WITHIN_ROUNDING && accuracy < 1e-3, scoring);
            }
            previous = Optional.of(move);
            point = next.get();
        }
        return new Optimum(point, false, scoring);
    }

    private static Optional<Laplace.Point> search(
            Laplace laplace, Scoring scoring, Laplace.Point from, Scoring.Move move, double accuracy) {
        double[][] shift = laplace.shiftFor(move.change());
        double fraction = 1;
        for (int halving = 0; halving < MOST_HALVINGS; halving++, fraction /= 2) {
            Optional<Laplace.Point> trial = laplace.at(
                            scoring.moved(from.parameters(), fraction, move.change()),
                            Mode.moved(from.path(), fraction, shift),
                            accuracy)
                    .filter(point -> scoring.cost(point) < scoring.cost(from) + accuracy);
            if (trial.isPresent()) {
                return trial;
            }
        }
        return Optional.empty();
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
        IntStream.range(0, known.length).forEach(i -> Dense.add(part[i], -1, Arrays.copyOf(known[i], part.length)));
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
