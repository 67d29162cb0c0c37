package org.stockscope.models.internal.structured;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.stockscope.math.Expr;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Inline;
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;
import org.stockscope.spi.Type;

@Type(
        name = "age-structured",
        summary = "Fish counted by age: each year's survivors move up one class",
        source = "Ngom, Iggidr, Guiro and Ouahbi (2008), equations (1) and (2)")
record AgeStructured(@Inline Biology biology, @Inline Fishery fishery) implements StructuredModel {

    AgeStructured {
        List<String> classes = biology.classes();
        for (int i = 1; i < classes.size(); i++) {
            OptionalInt younger = Labels.ageOf(classes.get(i - 1));
            OptionalInt older = Labels.ageOf(classes.get(i));
            if (younger.isPresent() && older.isPresent() && older.getAsInt() != younger.getAsInt() + 1) {
                throw new BadInputException(Message.of(
                                "error-gap-in-ages",
                                "the tables go from age {younger} to age {older}: add the ages between, or use stage-structured")
                        .with("younger", classes.get(i - 1))
                        .with("older", classes.get(i)));
            }
        }
    }

    @Override
    public LifeCycle lifeCycle() {
        int steps = biology.step().perYear();
        // All fish have their birthday at the turn of the year.
        Expr aging = steps == 1
                ? Expr.ONE
                : Expr.known("end of year", time -> Math.floorMod(Math.round(time * steps) + 1, steps) == 0 ? 1 : 0);
        return new LifeCycle(
                biology,
                fishery,
                Collections.nCopies(biology.classes().size() - 1, aging),
                Expr.ONE,
                aging,
                Optional.empty());
    }

    @Override
    public OptionalInt firstAge() {
        return Labels.ageOf(biology.classes().get(0));
    }
}
