package org.stockscope.models.internal.structured;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.stockscope.model.Capability;
import org.stockscope.model.Harvest;
import org.stockscope.model.Model;
import org.stockscope.model.Recruitment;
import org.stockscope.model.Step;
import org.stockscope.model.Survival;
import org.stockscope.models.internal.RemedyMessages;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;

/** What ages and stages have in common: they differ only in how survivors move up. */
interface StructuredModel extends RemedyMessages {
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
        Optional<Recruitment> apart = cycle.biology()
                .recruitment()
                .filter(law -> stepsPerYear() > 1 || cycle.recruitsInto().isPresent())
                .map(law -> Recruitment.of(cycle, cycle.recruitShares()));
        boolean intoFirst =
                apart.isEmpty() || cycle.recruitShares().stream().skip(1).allMatch(share -> share.is(0));
        if (cycle.fishery().isKnown()) {
            if (intoFirst) {
                offered.add(Survival.of(cycle));
            }
            if (cycle.biology().recruitment().isPresent()) {
                offered.add(apart.map(own -> own.stepUnder(Survival.of(cycle))).orElseGet(() -> Step.of(cycle)));
            }
        }
        apart.ifPresent(offered::add);
        cycle.renewal(cycle.recruitShares().get(0)).ifPresent(offered::add);
        YearClasses.of(cycle, firstAge()).ifPresent(offered::add);
        cycle.fishery()
                .byEffort(cycle.biology().mortality())
                .filter(yearly -> stepsPerYear() == 1)
                .ifPresent(offered::add);
        return offered;
    }

    @Override
    default int stepsPerYear() {
        return lifeCycle().biology().step().perYear();
    }

    @Override
    default Model prepared() {
        if (stepsPerYear() > 1 && !lifeCycle().fishery().seasonLength().is(1)) {
            throw BadInputException.about(
                    "season_length",
                    Message.of(
                            "error-season-length-with-steps",
                            "with steps within the year, the effort of each step makes the season: remove season_length"));
        }
        return this;
    }

    @Override
    default Optional<Message> remedyMessageFor(Class<? extends Capability> lacking) {
        if (!Harvest.class.isAssignableFrom(lacking)) {
            return Optional.empty();
        }
        if (lacking == Survival.class && lifeCycle().fishery().isKnown()) {
            return Optional.of(RECRUITS_INTO_FIRST_CLASS);
        }
        return Optional.of(
                lifeCycle().fishery().isKnown()
                        ? Message.of(
                                "error-needs-recruitment-law",
                                "it needs a recruitment law: give the model one, such as recruitment: {type: beverton-holt, beta: 0.001}")
                        : Message.of(
                                "error-needs-known-fishing",
                                "it needs known fishing: give the model catchability (with effort), fishing_mortality or harvest_fraction"));
    }

    @Override
    default List<String> keysOnlyFor(Input input) {
        return switch (input) {
            case FISHING -> lifeCycle().fishery().keysOfMortality();
            case LAW ->
                List.of(
                        "recruitment",
                        "fecundity",
                        "newborn_survival",
                        "recruits_into",
                        "recruitment_lag",
                        "spawners_counted");
            default -> List.of();
        };
    }
}
