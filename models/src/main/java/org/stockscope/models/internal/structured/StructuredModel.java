package org.stockscope.models.internal.structured;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.stockscope.model.Capability;
import org.stockscope.model.Harvest;
import org.stockscope.model.Model;
import org.stockscope.model.Step;
import org.stockscope.model.Survival;
import org.stockscope.spi.Input;

/** What ages and stages have in common: they differ only in how survivors move up. */
interface StructuredModel extends Model {
    LifeCycle lifeCycle();

    /** That of the first class, if the classes are ages. */
    default OptionalInt firstAge() {
        return OptionalInt.empty();
    }

    @Override
    default List<String> classes() {
        return lifeCycle().biology().classes();
    }

    @Override
    default List<Capability> capabilities() {
        LifeCycle cycle = lifeCycle();
        List<Capability> offered = new ArrayList<>(List.of(cycle, new StockTotals(cycle)));
        if (cycle.fishery().isKnown()) {
            offered.add(Survival.of(cycle));
            if (cycle.biology().recruitment().isPresent()) {
                offered.add(Step.of(cycle));
            }
        }
        cycle.renewal().ifPresent(offered::add);
        YearClasses.of(cycle, firstAge()).ifPresent(offered::add);
        cycle.fishery().byEffort(cycle.biology().naturalMortality()).ifPresent(offered::add);
        return offered;
    }

    @Override
    default Optional<String> remedyFor(Class<? extends Capability> lacking) {
        if (!Harvest.class.isAssignableFrom(lacking)) {
            return Optional.empty();
        }
        return Optional.of(
                lifeCycle().fishery().isKnown()
                        ? "it needs a recruitment law: give the model one, such as"
                                + " recruitment: {type: beverton-holt, beta: 0.001}"
                        : "it needs known fishing: give the model catchability (with effort), fishing_mortality or"
                                + " harvest_fraction");
    }

    @Override
    default List<String> keysOnlyFor(Input input) {
        return switch (input) {
            case FISHING -> lifeCycle().fishery().keysOfMortality();
            case LAW -> List.of("recruitment", "fecundity", "newborn_survival", "recruitment_lag", "spawners_counted");
            default -> List.of();
        };
    }
}
