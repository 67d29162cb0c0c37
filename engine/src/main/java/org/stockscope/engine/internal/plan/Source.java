package org.stockscope.engine.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.observer.Problem;
import org.stockscope.spi.Param;
import org.stockscope.spi.Place;
import org.stockscope.stock.Efforts;

/** Where an experiment's observations are to come from. */
public sealed interface Source {
    /** What is observed. A simulation's series have no values yet. */
    List<Series> series();

    /** That of a simulation. */
    OptionalLong seed();

    Source withSeed(long seed);

    /** The user's own data, the reference to compare estimates with, and what screening found. */
    record RealData(Observations data, Optional<TimeSeries> reference, Screened screened) implements Source {
        @Override
        public List<Series> series() {
            return data.series();
        }

        @Override
        public OptionalLong seed() {
            return OptionalLong.empty();
        }

        @Override
        public Source withSeed(long seed) {
            return this;
        }
    }

    /** A simulation of the model. The problem's initial state is the true one. */
    record Simulated(
            Problem problem,
            Timeline times,
            Noise noise,
            Sampling sampling,
            Map<String, SurveyDesign> surveys,
            Node.Mapping keys)
            implements Source {
        @Override
        public List<Series> series() {
            List<Series> all = new ArrayList<>(Efforts.series(problem, times.first(0)));
            problem.fleetNames().forEach(fleet -> all.add(Series.plannedFor(fleet, Series.Kind.CATCH, List.of())));
            all.add(Series.planned(Series.Kind.FIRST_CLASS_CATCH, List.of()));
            problem.fleetNames().stream()
                    .filter(fleet -> sampling.catchAtAge())
                    .forEach(fleet -> all.add(Series.plannedFor(fleet, Series.Kind.CATCH_AT_AGE, problem.classes())));
            surveys.forEach((name, survey) -> all.add(survey.planned(name)));
            sampling.lengths().ifPresent(design -> all.add(design.planned()));
            return all;
        }

        @Override
        public OptionalLong seed() {
            return OptionalLong.of(noise.seed());
        }

        @Override
        public Source withSeed(long seed) {
            return new Simulated(problem, times, noise.withSeed(seed), sampling, surveys, keys);
        }

        /** The same simulation of another problem, over other times. */
        public Simulated under(Problem other, Timeline span) {
            return new Simulated(other, span, noise, sampling, surveys, keys);
        }
    }

    /** A simulation that goes on from another experiment's fit. */
    record FromFit(Origin origin, Keys keys, Place place) implements Source {
        /** The keys under {@code simulate} that go with {@code from}. */
        public record Keys(
                @Param(doc = "an experiment whose first observer's fit gives the stock")
                String from,

                @Param(doc = "the last year under the last F; by default that of the last catch")
                Optional<Integer> until,

                @Param(doc = "the seed of every random draw", orElse = "1")
                long seed) {}

        /** That experiment. All seeds share one instance, by which its fit is found again. */
        public static final class Origin {
            private final Plan plan;

            public Origin(Plan plan) {
                this.plan = plan;
            }

            public Plan plan() {
                return plan;
            }
        }

        @Override
        public List<Series> series() {
            return origin.plan().source().map(Source::series).orElse(List.of());
        }

        @Override
        public OptionalLong seed() {
            return OptionalLong.of(keys.seed());
        }

        @Override
        public Source withSeed(long seed) {
            return new FromFit(origin, new Keys(keys.from(), keys.until(), seed), place);
        }
    }
}
