package org.stockscope.observers.internal.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.internal.distribution.StableRandom;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.observers.internal.statespace.Filter;
import org.stockscope.observers.internal.statespace.Posterior;
import org.stockscope.observers.internal.statespace.Tails;
import org.stockscope.spi.Message;
import org.stockscope.statespace.Belief;
import org.stockscope.statespace.Beliefs;
import org.stockscope.statespace.Gaussian;
import org.stockscope.statespace.Particles;

/** A filter's beliefs as an assessment gives them. Of particles it keeps only what the tables need, so that its memory does not grow with their number. */
final class FilterTables implements Beliefs {
    /** Twice the futures of a forecast. */
    private static final int DRAWS_KEPT = 2000;

    private final FilterModel model;
    private final Tape varying;

    /** The quantities that are the same for all particles, such as a known F. */
    private final Tape shared;

    /** Where each of the tables' quantities stands among the distinct ones of those two tapes. */
    private final int[] positions;

    private final int varyingCount;
    private final int states;
    private final List<Moment> moments = new ArrayList<>();
    private final List<Filter.Innovation> innovations = new ArrayList<>();
    private List<double[]> lastDraws = List.of();

    /** One time's belief, and for particles the lower and the upper quantile of each quantity. */
    private record Moment(Gaussian normal, Optional<double[][]> quantiles) {}

    FilterTables(FilterModel model) {
        this.model = model;
        List<Expr> variables = model.stock.stateSpace().states();
        List<Expr> all = model.tables.quantities().stream().distinct().toList();
        List<Expr> ofState = all.stream()
                .filter(quantity -> variables.stream().anyMatch(quantity::dependsOn))
                .toList();
        List<Expr> others =
                all.stream().filter(quantity -> !ofState.contains(quantity)).toList();
        List<Expr> distinct = Stream.concat(ofState.stream(), others.stream()).toList();
        varying = model.chain.tapeOf(ofState);
        shared = model.chain.tapeOf(others);
        varyingCount = ofState.size();
        positions =
                model.tables.quantities().stream().mapToInt(distinct::indexOf).toArray();
        states = variables.size();
    }

    @Override
    public void add(Belief belief) {
        int k = moments.size();
        Gaussian normal = Gaussian.of(belief.mean(), belief.covariance());
        if (k == model.times().size() || normal.mean().length != model.start().mean().length) {
            throw new IllegalArgumentException(
                    "there must be one belief for each time, about a state as long as that of start()");
        }
        if (k > 0) {
            innovations.addAll(model.chain.innovations(k, moments.get(k - 1).normal()));
        }
        Optional<Particles> particles = belief instanceof Particles own ? Optional.of(own) : Optional.empty();
        moments.add(new Moment(
                normal, particles.map(own -> quantilesOf(own, model.times().at(k)))));
        if (k == model.tables.lastIndex()) {
            lastDraws = particles.map(own -> drawsOf(own, k)).orElse(List.of());
        }
    }

    @Override
    public Result result() {
        if (moments.size() < model.times().size()) {
            return Result.none(
                    model.problem(),
                    model.stock.formulation().data(),
                    Verdict.OK.withStatus(
                            Status.DIVERGED,
                            Message.of("filter-broke-down", "The filter broke down at time {time,time}. Use smoother.")
                                    .with("time", model.times().at(moments.size()))));
        }
        Result result = model.tables.result(
                posterior(k -> true),
                model.tables.limits(
                        posterior(k -> moments.get(k).quantiles().isEmpty()),
                        k -> moments.get(k).quantiles()),
                innovations);
        return result.withLastState(result.lastState().orElseThrow().withDraws(lastDraws))
                .withVerdict(result.verdict().and(model.verdict()));
    }

    /** Of the states and the fixed effects, with the parameters' uncertainty, and at some times with the filter's own. */
    private Posterior posterior(IntPredicate withOwnSpread) {
        return new Posterior() {
            @Override
            public double[] mean(int k) {
                return withEffects(moments.get(k).normal().mean());
            }

            @Override
            public double[][] covariance(int k) {
                double[][] all = model.dueToParameters(k);
                double[][] own = moments.get(k).normal().covariance();
                for (int i = 0; i < states && withOwnSpread.test(k); i++) {
                    for (int j = 0; j < states; j++) {
                        all[i][j] += own[i][j];
                    }
                }
                return all;
            }
        };
    }

    private double[] withEffects(double[] state) {
        return DoubleStream.concat(Arrays.stream(state).limit(states), Arrays.stream(model.effects))
                .toArray();
    }

    /** Some of the particles, evenly spaced, each with parameters of its own. */
    private List<double[]> drawsOf(Particles particles, int k) {
        int count = Math.min(DRAWS_KEPT, particles.count());
        Particles drawn = Particles.of(IntStream.range(0, count)
                        .mapToObj(i -> withEffects(particles.get((int) ((long) i * particles.count() / count))))
                        .toArray(double[][]::new))
                .disturbed(
                        Gaussian.of(new double[states + model.effects.length], model.dueToParameters(k)),
                        new StableRandom(model.problem().random().nextLong()));
        return IntStream.range(0, count).mapToObj(drawn::get).toList();
    }

    private double[][] quantilesOf(Particles particles, double time) {
        Particles values = particles.through(varying, time);
        double[] common = shared.at(time, particles.get(0));
        List<double[]> limits = IntStream.rangeClosed(
                        0, Arrays.stream(positions).max().orElseThrow())
                .mapToObj(i -> i < varyingCount
                        ? Tails.limitsOf(values.column(i))
                        : new double[] {common[i - varyingCount], common[i - varyingCount]})
                .toList();
        return IntStream.of(0, 1)
                .mapToObj(side -> Arrays.stream(positions)
                        .mapToDouble(i -> limits.get(i)[side])
                        .toArray())
                .toArray(double[][]::new);
    }
}
