package org.stockscope.stock;

import org.stockscope.data.Series;
import org.stockscope.internal.text.Words;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Totals;
import org.stockscope.observer.Problem;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** The refusals of data for which an {@link ObservationModel} has no expected value. */
final class Unobservable {
    private Unobservable() {}

    static BadInputException fleet(String name) {
        return BadInputException.about(
                "data",
                Message.of(
                                "error-fleet-needs-own-f",
                                "the fleet {fleet} needs an F of its own, which is neither known nor estimated: add the fleets up")
                        .with("fleet", name));
    }

    static BadInputException timing(Series index) {
        return BadInputException.about(
                "data",
                Message.of(
                                "error-stock-only-at-start-of-year",
                                "this model tells its stock only at the start of a year: set timing: 0 for '{survey}'")
                        .with("survey", index.name()));
    }

    static BadInputException measure(Series index, Problem problem) {
        return BadInputException.about(
                "data",
                Message.of(
                                "error-measure-untold",
                                "the survey {survey} measures {measure}, which the model cannot tell: {remedy}")
                        .with("survey", index.name())
                        .with("measure", Words.of(index.kind()))
                        .with("remedy", remedyFor(index, problem)));
    }

    private static Message remedyFor(Series index, Problem problem) {
        if (problem.find(Totals.class).isEmpty()) {
            return Message.of(
                    "error-measure-needs-weights",
                    "leave it out, or use a model with weights, such as surplus-production");
        }
        if (problem.find(Cohorts.class).isEmpty()) {
            return Message.of(
                    "error-measure-needs-total",
                    "give it under surveys, and let it measure numbers, total-numbers, or an ssb or a biomass that is among the model's totals");
        }
        return index.kind() == Series.Kind.SSB
                ? Message.of(
                        "error-measure-needs-maturity",
                        "give the model stock_weight and maturity, or set the survey's measures")
                : Message.of("error-measure-needs-stock-weight", "give the model stock_weight");
    }
}
