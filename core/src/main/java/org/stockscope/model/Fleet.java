package org.stockscope.model;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.stockscope.math.Expr;
import org.stockscope.spi.PerClass;

/**
 * One of the fleets that share a stock. What it lacks is the model's own.
 *
 * @param share its part of each class's catch, which is also its part of each class's F
 * @param catchWeight the mean weight of a fish in its catch
 * @param landedFraction the share of its catch in numbers that it lands
 * @param landedWeight the mean weight of a fish that it lands
 */
public record Fleet(
        String name,
        PerClass share,
        Optional<PerClass> catchWeight,
        Optional<PerClass> landedFraction,
        Optional<PerClass> landedWeight) {

    /** A fleet that has nothing of its own, and takes the whole catch of some classes. */
    public static Fleet named(String name, List<String> classes) {
        return new Fleet(
                name,
                new PerClass(classes, Collections.nCopies(classes.size(), Expr.ONE)),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    /** This fleet with another part of each class's catch. */
    public Fleet withShare(List<Expr> byClass) {
        return new Fleet(name, new PerClass(share.classes(), byClass), catchWeight, landedFraction, landedWeight);
    }
}
