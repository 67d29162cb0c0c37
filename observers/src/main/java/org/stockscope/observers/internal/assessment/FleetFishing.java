package org.stockscope.observers.internal.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stockscope.data.Series;
import org.stockscope.distribution.JointDistribution;
import org.stockscope.distribution.Normal;
import org.stockscope.math.Expr;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/**
 * One fleet's estimated fishing mortality.
 *
 * @param logs a state for each distinct F
 * @param indices for each class, the index of its state; -1 if the fleet does not catch it
 */
record FleetFishing(Series caught, List<Expr> logs, List<Integer> indices) {

    /** A total catch gives all classes one F. In a catch at age, the classes share theirs by the groups, or else from the plateau on. */
    static FleetFishing of(Series caught, List<String> classes, Coupling keys, Consumer<Message> warn) {
        if (!caught.kind().isByClass()) {
            return new FleetFishing(caught, Expr.variables("log F", 1), Collections.nCopies(classes.size(), 0));
        }
        Groups groups = Groups.of("f_groups", keys.fGroups(), caught);
        List<Integer> unfished = keys.unfishedAges().orElse(Map.of()).getOrDefault(caught.name(), List.of()).stream()
                .map(age -> Groups.classOf("unfished_ages", age, classes))
                .toList();
        int plateau =
                keys.fGroups().filter(all -> all.containsKey(caught.name())).isPresent()
                        ? classes.size()
                        : keys.fPlateau()
                                .map(age -> Groups.classOf("f_plateau", age, classes))
                                .orElse(classes.size() > 2 ? classes.size() - 2 : classes.size() - 1);
        // A state is known by its group's index, or else by a number after those.
        List<Integer> states = new ArrayList<>();
        int last = -1;
        int lastClass = -1;
        for (int i = 0; i < classes.size(); i++) {
            double[] column = caught.values().column(i);
            int group = groups.indexOf(i);
            if (unfished.contains(i)) {
                if (group >= 0) {
                    throw BadInputException.about(
                            "unfished_ages",
                            Message.of(
                                            "error-class-unfished-and-grouped",
                                            "the class {class} is in both unfished_ages and f_groups: keep it in one")
                                    .with("class", classes.get(i)));
                }
                states.add(-1);
            } else if (group >= 0 || Arrays.stream(column).anyMatch(number -> number > 0)) {
                last = group >= 0
                        ? group
                        : lastClass >= plateau ? last : groups.members().size() + i;
                lastClass = i;
                states.add(last);
            } else {
                // No record is not the same as no catch, except before the first age that is fished.
                boolean unrecorded = last >= 0 && Arrays.stream(column).allMatch(Double::isNaN);
                Message why = unrecorded
                        ? Message.of(
                                "class-without-catch-figure",
                                "Class {class} has no catch figure at all, so it takes the F of the class before.")
                        : Message.of("class-never-caught", "Class {class} is never caught, so its F is 0.");
                warn.accept(ofFleet(caught, why.with("class", classes.get(i))));
                states.add(unrecorded ? last : -1);
            }
        }
        List<Integer> byAge =
                states.stream().filter(state -> state >= 0).distinct().toList();
        List<Integer> order = byAge.size() == groups.members().size()
                ? byAge.stream().sorted().toList()
                : byAge;
        return new FleetFishing(
                caught,
                Expr.variables("log F", order.size()),
                states.stream().map(order::indexOf).toList());
    }

    /** A warning about a catch, which names its fleet if it has one. */
    static Message ofFleet(Series caught, Message warning) {
        return caught.fleet().equals(Series.ALL_FLEETS)
                ? warning
                : warning.followedBy(
                        Message.of("in-fleet", "That is in the fleet {fleet}.").with("fleet", caught.fleet()));
    }

    /** What a fleet adds to the name of a parameter or a series. */
    static String suffixOf(String fleet) {
        return fleet.equals(Series.ALL_FLEETS) ? "" : "." + fleet;
    }

    Optional<Expr> logOf(int index) {
        return Optional.of(indices.get(index)).filter(i -> i >= 0).map(logs::get);
    }

    /** Each class's F, where {@code open} is 1 while the fleet fishes. */
    List<Expr> byClass(Expr open) {
        List<Expr> distinct = logs.stream().map(log -> log.exp().times(open)).toList();
        return indices.stream().map(i -> i < 0 ? Expr.ZERO : distinct.get(i)).toList();
    }

    /** The catch without the classes that have no F. */
    Series fished() {
        return !caught.kind().isByClass() || !indices.contains(-1)
                ? caught
                : caught.withValues(caught.values().times(), k -> {
                    double[] row = caught.values().row(k);
                    Arrays.setAll(row, i -> indices.get(i) < 0 ? Double.NaN : row[i]);
                    return row;
                });
    }

    /** The changes of its log Fs in one step, whose sds are in proportion to {@code root}. A shared F has the noise of its youngest class. */
    JointDistribution steps(Noises noises, Settings settings, double root) {
        List<Normal> steps = IntStream.range(0, logs.size())
                .mapToObj(state -> new Normal(
                        noises.fishing(caught, indices.indexOf(state)).value().times(root)))
                .toList();
        if (steps.size() < 2) {
            return JointDistribution.independent(steps);
        }
        Expr correlation = noises.fishingCorrelation(caught).value();
        return settings.fishingCorrelationStructure()
                        .flatMap(all -> all.get(caught.name()))
                        .equals(Optional.of(Settings.FishingStructure.COMPOUND_SYMMETRY))
                ? JointDistribution.correlated(
                        steps,
                        IntStream.range(0, steps.size())
                                .mapToObj(i -> Collections.nCopies(i, correlation))
                                .toList())
                : JointDistribution.autoregressive(steps, correlation);
    }
}
