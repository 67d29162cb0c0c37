package org.stockscope.observers.internal.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.stockscope.data.Series;
import org.stockscope.math.Expr;
import org.stockscope.spi.Message;

/**
 * One fleet's estimated fishing mortality.
 *
 * @param logs a state for each distinct F
 * @param indices for each class, the index of its state; -1 if the fleet does not catch it
 */
record FleetFishing(List<Expr> logs, List<Integer> indices) {
    /** A total catch gives all classes one F. In a catch at age, a class that is never caught has none, and those from the plateau on share one. */
    static FleetFishing of(Series caught, List<String> classes, Settings settings, Consumer<Message> warn) {
        if (!caught.kind().isByClass()) {
            return new FleetFishing(Expr.variables("log F", 1), Collections.nCopies(classes.size(), 0));
        }
        int plateau = settings.fPlateau()
                .map(age -> Settings.classOf("f_plateau", age, classes))
                .orElse(classes.size() > 2 ? classes.size() - 2 : classes.size() - 1);
        List<Integer> indices = new ArrayList<>();
        int last = -1;
        int lastClass = -1;
        for (int i = 0; i < classes.size(); i++) {
            double[] column = caught.values().column(i);
            boolean isCaught = Arrays.stream(column).anyMatch(number -> number > 0);
            // No record is not the same as no catch, except before the first age that is fished.
            boolean unrecorded = last >= 0 && Arrays.stream(column).allMatch(Double::isNaN);
            if (isCaught) {
                last += lastClass >= plateau ? 0 : 1;
                lastClass = i;
            } else {
                Message why = unrecorded
                        ? Message.of(
                                "class-without-catch-figure",
                                "Class {class} has no catch figure at all, so it takes the F of the class before.")
                        : Message.of("class-never-caught", "Class {class} is never caught, so its F is 0.");
                warn.accept(ofFleet(caught, why.with("class", classes.get(i))));
            }
            indices.add(isCaught || unrecorded ? last : -1);
        }
        return new FleetFishing(Expr.variables("log F", last + 1), indices);
    }

    /** A warning about a catch, which names its fleet if it has one. */
    static Message ofFleet(Series caught, Message warning) {
        return caught.fleet().equals(Series.ALL_FLEETS)
                ? warning
                : warning.followedBy(
                        Message.of("in-fleet", "That is in the fleet {fleet}.").with("fleet", caught.fleet()));
    }

    Optional<Expr> logOf(int index) {
        return Optional.of(indices.get(index)).filter(i -> i >= 0).map(logs::get);
    }

    /** Each class's F, where {@code open} is 1 while the fleet fishes. */
    List<Expr> byClass(Expr open) {
        List<Expr> distinct = logs.stream().map(log -> log.exp().times(open)).toList();
        return indices.stream().map(i -> i < 0 ? Expr.ZERO : distinct.get(i)).toList();
    }
}
