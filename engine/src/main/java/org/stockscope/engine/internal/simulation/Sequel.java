package org.stockscope.engine.internal.simulation;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.plan.World;
import org.stockscope.spi.Place;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Param;

/** A simulation that goes on from a fit: its history is the fit's data, and its stock a draw from the fit's last state. */
public final class Sequel implements Plan.Source {
    private final Fitted fitted;
    private final Keys keys;
    private final Place place;

    /** The keys under {@code simulate} that go with {@code from}. */
    public record Keys(
            @Param(doc = "an experiment whose first observer's fit gives the stock")
            String from,

            @Param(doc = "the last year under the last F; by default that of the last catch")
            Optional<Integer> until,

            @Param(doc = "the seed of every random draw", orElse = "1")
            long seed) {}

    /** The fit, which is made once for all seeds, and only when it is needed. */
    private static final class Fitted {
        private final Plan origin;
        private @Nullable FittedStock stock;

        Fitted(Plan origin) {
            this.origin = origin;
        }

        synchronized FittedStock get() {
            if (stock == null) {
                stock = new FittedStock(origin);
            }
            return stock;
        }
    }

    public Sequel(Plan origin, Keys keys, Place place) {
        this(new Fitted(origin), keys, place);
    }

    private Sequel(Fitted fitted, Keys keys, Place place) {
        this.fitted = fitted;
        this.keys = keys;
        this.place = place;
    }

    @Override
    public Plan.Evidence first(int steps) {
        Plan.Evidence all = world().evidence();
        return new Plan.Evidence(all.data().first(steps), all.truth().map(truth -> truth.first(steps)), all.noise());
    }

    @Override
    public OptionalLong seed() {
        return OptionalLong.of(keys.seed());
    }

    @Override
    public Plan.Source withSeed(long seed) {
        return new Sequel(fitted, new Keys(keys.from(), keys.until(), seed), place);
    }

    @Override
    public World world() {
        FittedStock stock;
        try {
            stock = fitted.get();
        } catch (BadInputException fault) {
            throw place.fault(keys.from() + " gives no stock to simulate: " + fault.getMessage());
        }
        int last = (int) stock.history().times().last();
        int years = keys.until().orElse(last) - last;
        if (years < 0 || years > 1000) {
            throw place.fault("until must be a year from " + last + ", that of the last catch, to " + (last + 1000)
                    + ": correct it, or leave it out");
        }
        World world = new FittedWorld(stock, new Draws(keys.seed()));
        IntStream.range(0, years).forEach(year -> world.fish(stock.basis().lastLevel()));
        return world;
    }
}
