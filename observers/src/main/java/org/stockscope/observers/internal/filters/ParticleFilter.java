package org.stockscope.observers.internal.filters;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.observer.Check;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;
import org.stockscope.statespace.Beliefs;
import org.stockscope.statespace.NoiseKeys;
import org.stockscope.statespace.Particles;
import org.stockscope.statespace.StateSpaceModel;
import org.stockscope.statespace.StateSpaceObserver;
import org.stockscope.statespace.Weights;

@Type(
        name = "particle",
        summary = "The bootstrap particle filter: it assumes no shape of the stock's uncertainty",
        source = "Gordon, Salmond and Smith (1993), IEE Proceedings F 140, 107-113")
record ParticleFilter(
        @Param(doc = "how many particles", atLeast = 2, atMost = 1_000_000, orElse = "10000")
        int particles,

        @Param(doc = "the seed of its draws; by default they follow from the simulation's")
        Optional<Long> seed,

        @Inline NoiseKeys noises)
        implements StateSpaceObserver {
    /** With fewer effective particles than this, the estimate is that of chance. */
    private static final int COLLAPSED = 5;

    /** With fewer than this, the limits are rough. */
    private static final int THIN = 50;

    @Override
    public Result estimate(StateSpaceModel model) {
        RandomGenerator random =
                seed.map(model.problem()::withSeed).orElse(model.problem()).random();
        Beliefs beliefs = model.beliefs();
        double[] effective = new double[model.times().size()];
        Particles states = model.start().draw(particles, random);
        for (int k = 0; k < effective.length; k++) {
            states = k == 0 ? states : model.process(k - 1).draw(states, random);
            Weights weights = Weights.ofLogs(model.observations(k).logDensity(model.observed(k), states));
            effective[k] = weights.effectiveCount();
            states = states.select(weights.resample(random));
            beliefs.add(states);
        }
        Result result = beliefs.result();
        return result.withSeries(Estimates.of(
                        TimeSeries.of(model.times(), List.of("effective_particles"), k -> new double[] {effective[k]})))
                .withVerdict(result.verdict().and(verdictOn(effective, model.times())));
    }

    private static Verdict verdictOn(double[] effective, Timeline times) {
        int worst = IntStream.range(0, effective.length)
                .boxed()
                .min(Comparator.comparingDouble(k -> effective[k]))
                .orElseThrow();
        double fewest = effective[worst];
        Message finding = Message.of(
                        "fewest-particles", "at time {time,time} the effective number of particles is only {count,2}")
                .with("time", times.at(worst))
                .with("count", fewest);
        Verdict verdict = Verdict.OK
                .withFigure("fewest_effective_particles", fewest)
                .withCheck(new Check(
                        Message.of("particles-enough", "Enough particles"),
                        fewest < COLLAPSED ? Check.Grade.FAIL : fewest < THIN ? Check.Grade.CAUTION : Check.Grade.PASS,
                        fewest < THIN
                                ? finding
                                : Message.of("particles-worth", "their effective number is always {count,3} or more")
                                        .with("count", fewest)));
        return fewest >= COLLAPSED
                ? verdict
                : verdict.withStatus(
                        Status.NOT_CONVERGED,
                        Message.of(
                                        "particles-collapsed",
                                        "The particles have collapsed: {finding}. Raise particles, or use unscented.")
                                .with("finding", finding));
    }
}
