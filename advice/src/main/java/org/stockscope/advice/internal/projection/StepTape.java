package org.stockscope.advice.internal.projection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Series;
import org.stockscope.data.Timeline;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Recruitment;
import org.stockscope.model.Spawning;
import org.stockscope.model.Step;
import org.stockscope.model.Totals;
import org.stockscope.observer.Problem;
import org.stockscope.solver.Solver;
import org.stockscope.stock.Names;
import org.stockscope.stock.ObservationModel;

/**
 * One step of a model under any fishing, as a tape. The fishing has a block for each fleet: each class's F for a model that has an F, else the fleet's effort.
 * A continuous model is integrated over the step first.
 */
final class StepTape {

    private final int classes;
    private final List<String> fleets;
    private final int block;
    private final boolean hasLaw;
    private final int lag;
    private final List<String> totals;
    private final Tape tape;
    private final Optional<Tape> rates;
    private final Optional<Solver> solver;

    /** How many values the solver moves: the stock, and each fleet's catch of each class. */
    private final int integrated;

    /** The values of a step. */
    final class Values {
        private final double[] all;

        private Values(double[] all) {
            this.all = all;
        }

        /** The next stock, without its recruits. */
        double[] survivors() {
            return Arrays.copyOf(all, classes);
        }

        double[] caught() {
            return Arrays.copyOfRange(all, classes, 2 * classes);
        }

        /** What one recruit adds to a class. */
        double share(int index) {
            return all[2 * classes + index];
        }

        /** Those that its spawners leave under the law, whenever they join; 0 without one. */
        double recruits() {
            return all[3 * classes];
        }

        double[] totals() {
            return Arrays.copyOfRange(all, 3 * classes + 1, all.length);
        }
    }

    StepTape(Problem given, boolean hasF, List<Expr> parameters, UnaryOperator<DoubleUnaryOperator> biology) {
        classes = given.classes().size();
        fleets = hasF || !given.efforts().isEmpty() || given.fleets().size() == 1
                ? given.fleetNames()
                : List.of(Series.ALL_FLEETS);
        block = hasF ? classes : 1;
        List<Expr> stock = Expr.variables("x", classes);
        List<Expr> fishing = Expr.variables("F", fleets.size() * block);
        Map<String, List<Expr>> byFleet = blocksOf(fishing, fleets);
        boolean severalEfforts = !hasF && fleets.size() > 1;
        Problem problem = severalEfforts
                ? given.withEfforts(fleets.stream()
                        .collect(Collectors.toMap(fleet -> fleet, fleet -> fishing.get(fleets.indexOf(fleet)))))
                : given;
        Expr effort = severalEfforts ? Expr.ONE : fishing.get(0);
        List<Expr> inputs =
                Stream.of(stock, fishing, parameters).flatMap(List::stream).toList();
        Optional<List<Expr>> flow =
                problem.dynamics().isContinuous() ? problem.dynamics().rightHandSide(stock, effort) : Optional.empty();
        integrated = flow.isPresent() ? classes * (1 + problem.fleetNames().size()) : 0;
        List<Expr> atEnd = Expr.variables("integrated", integrated);
        solver = flow.map(unused -> problem.solver());
        rates = flow.map(change -> new Tape(
                inputs,
                Expr.withKnownValues(
                        Stream.concat(
                                        change.stream(),
                                        problem.catchByFleet(stock, effort).values().stream()
                                                .flatMap(List::stream))
                                .toList(),
                        biology)));

        ObservationModel unintegrated = hasF
                ? ObservationModel.underFleets(problem, stock, byFleet)
                : ObservationModel.underEffort(problem, stock, effort);
        ObservationModel seen = flow.isPresent()
                ? unintegrated.withCatches(blocksOf(atEnd.subList(classes, integrated), problem.fleetNames()))
                : unintegrated;
        Optional<Spawning> spawning = problem.find(Spawning.class).filter(model -> hasF);
        lag = spawning.map(Spawning::lag).orElse(1);
        Optional<Recruitment> apart = problem.find(Recruitment.class);
        Optional<Expr> recruits = !hasF
                ? Optional.of(apart.map(model -> model.recruits(stock, effort)).orElse(Expr.ZERO))
                : spawning.map(model -> model.recruits(stock, seen.fishing().orElseThrow()))
                        .or(() -> problem.get(Cohorts.class).recruits(stock));
        hasLaw = recruits.isPresent();

        Map<String, Expr> quantities = seen.totals();
        if (!hasF) {
            quantities.put(Stepper.EFFORT, Expr.sum(fishing));
        }
        for (String fleet : seen.fleets()) {
            seen.totalsOf(fleet).forEach((name, total) -> quantities.put(name + "." + fleet, total));
            if (severalEfforts) {
                quantities.put(Stepper.EFFORT + "." + fleet, fishing.get(fleets.indexOf(fleet)));
            }
        }
        if (hasF && quantities.containsKey(Totals.FBAR) && quantities.containsKey(Totals.LANDINGS)) {
            quantities.put(
                    Names.FBAR_LANDINGS,
                    requireNonNull(problem.totals(stock, Optional.of(landed(problem, byFleet)), Optional.empty())
                            .get(Totals.FBAR)));
        }
        totals = List.copyOf(quantities.keySet());
        List<Expr> equations = new ArrayList<>(
                flow.isPresent()
                        ? atEnd.subList(0, classes)
                        : hasF
                                ? problem.get(Cohorts.class)
                                        .survivors(stock, seen.fishing().orElseThrow())
                                : apart.map(model -> model.survivors(stock, effort))
                                        .orElseGet(() -> problem.get(Step.class).next(stock, effort)));
        equations.addAll(seen.caught());
        equations.addAll(Stepper.recruitShares(problem));
        equations.add(recruits.orElse(Expr.ZERO));
        equations.addAll(quantities.values());
        tape = new Tape(
                Stream.concat(inputs.stream(), atEnd.stream()).toList(), Expr.withKnownValues(equations, biology));
    }

    /** The part of each class's F whose fish are landed. */
    private static List<Expr> landed(Problem problem, Map<String, List<Expr>> byFleet) {
        return Expr.sums(byFleet.entrySet().stream()
                .map(fishing -> problem.fleets().stream()
                        .filter(fleet -> fleet.name().equals(fishing.getKey()))
                        .flatMap(fleet -> fleet.landedFraction().stream())
                        .findFirst()
                        .or(() -> problem.get(Totals.class).landedFraction())
                        .map(share -> Expr.products(fishing.getValue(), share.values()))
                        .orElse(fishing.getValue()))
                .toList());
    }

    private static Map<String, List<Expr>> blocksOf(List<Expr> all, List<String> names) {
        int size = all.size() / names.size();
        Map<String, List<Expr>> blocks = new LinkedHashMap<>();
        IntStream.range(0, names.size()).forEach(i -> blocks.put(names.get(i), all.subList(i * size, (i + 1) * size)));
        return blocks;
    }

    /** The inputs are the stock, the fishing and the parameters. The length matters only to a continuous model. */
    Values at(double time, double length, double[] inputs) {
        double[] all = Arrays.copyOf(inputs, inputs.length + integrated);
        if (rates.isPresent()) {
            System.arraycopy(integrate(time, length, inputs), 0, all, inputs.length, integrated);
        }
        return new Values(tape.at(time, all));
    }

    private double[] integrate(double time, double length, double[] inputs) {
        double[] point = inputs.clone();
        // A table's next row starts where the step ends.
        double almostEnd = time + length * (1 - 1e-5);
        List<double[]> path = !Double.isFinite(Arrays.stream(inputs).sum())
                ? List.of()
                : solver.orElseThrow()
                        .solve(
                                (now, state) -> {
                                    System.arraycopy(state, 0, point, 0, classes);
                                    return rates.orElseThrow().at(now < almostEnd ? now : almostEnd, point);
                                },
                                Arrays.copyOf(Arrays.copyOf(inputs, classes), integrated),
                                Timeline.of(time, length, 2))
                        .states();
        return IntStream.range(0, integrated)
                .mapToDouble(i -> path.size() == 2 ? Math.max(0, path.get(1)[i]) : Double.NaN)
                .toArray();
    }

    List<String> fleets() {
        return fleets;
    }

    /** How many values each fleet's fishing has. */
    int block() {
        return block;
    }

    boolean hasLaw() {
        return hasLaw;
    }

    /** The steps from spawning to the first class. */
    int lag() {
        return lag;
    }

    List<String> totals() {
        return totals;
    }
}
