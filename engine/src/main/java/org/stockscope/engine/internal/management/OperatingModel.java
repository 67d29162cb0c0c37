package org.stockscope.engine.internal.management;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.plan.Source;
import org.stockscope.engine.internal.simulation.Draws;
import org.stockscope.engine.internal.simulation.Evidence;
import org.stockscope.engine.internal.simulation.World;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Substeps;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** A simulation that goes on from a fit: its history is the fit's data, and its stock a draw from the fit's last state. */
public final class OperatingModel {
    private static final int MOST_YEARS = 1000;

    private final Plan origin;
    private final Supplier<Evidence> evidence;
    private @Nullable FittedStock stock;

    /** The experiment is fitted once for all seeds, and only when that is needed. */
    public OperatingModel(Plan origin, Supplier<Evidence> evidence) {
        this.origin = origin;
        this.evidence = evidence;
    }

    /** The stock of one seed, fished at its last F until the year that the keys give. */
    public World world(Source.FromFit source) {
        Source.FromFit.Keys keys = source.keys();
        FittedStock fitted;
        try {
            fitted = fitted();
        } catch (BadInputException fault) {
            throw source.place()
                    .fault(Message.of("origin-unusable", "{file} gives no stock to simulate: {fault}")
                            .with("file", keys.from())
                            .with("fault", fault.asMessage()));
        }
        int last = (int) fitted.history().times().last();
        int years = keys.until().orElse(last) - last;
        if (years < 0 || years > MOST_YEARS) {
            throw source.place()
                    .fault(Message.of(
                                    "error-until-out-of-range",
                                    "until must be a year from {first,whole}, that of the last catch, to {last,whole}: correct it, or leave it out")
                            .with("first", last)
                            .with("last", last + MOST_YEARS));
        }
        World world = new FittedWorld(fitted, new Draws(keys.seed()));
        double[] levels = world.stepper().fleets().stream()
                .mapToDouble(fleet -> world.steering().usual())
                .toArray();
        IntStream.range(0, years).forEach(year -> world.fish(levels));
        return world;
    }

    private synchronized FittedStock fitted() {
        if (stock == null) {
            if (origin.estimators().isEmpty()) {
                throw new BadInputException(
                        Message.of("error-origin-without-observer", "it has no observer. Add smoother"));
            }
            if (origin.problem().find(Cohorts.class).isEmpty()
                    || origin.problem().stepsPerYear() > 1) {
                throw new BadInputException(
                        Message.of(
                                "error-origin-model-cannot-go-on",
                                "only a model that speaks of F and moves in whole years can go on from its fit. Simulate it from initial_state instead"));
            }
            if (origin.estimators().get(0).problem().find(Substeps.class).isPresent()
                    || !origin.estimators().get(0).observer().estimatesStock()) {
                throw new BadInputException(
                        Message.of(
                                "error-origin-fit-cannot-go-on",
                                "only a fit of the stock without substeps can go on. Use smoother first, and give its model substeps: 1"));
            }
            stock = new FittedStock(origin.estimators().get(0), evidence.get());
        }
        return stock;
    }
}
