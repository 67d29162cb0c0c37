package org.stockscope.observers.internal.assessment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.stockscope.math.Expr;
import org.stockscope.model.Substeps;
import org.stockscope.observer.Problem;
import org.stockscope.stock.ObservationModel;

/** The states of one biomass within a step: after those of its start, the log of the biomass and of each fleet's F in each further substep. */
final class WithinStep {
    private final Problem problem;
    private final Substeps model;

    /** How many of the model's substeps make one here. */
    private final int stride;

    /** The states of each substep, the first among them. */
    private final List<List<Expr>> logs = new ArrayList<>();

    /** By fleet, 1 while it fishes. */
    private final Map<String, Expr> open;

    WithinStep(Problem problem, Substeps model, int stride, List<Expr> first, Map<String, Expr> open) {
        this.stride = stride;
        this.problem = problem;
        this.model = model;
        this.open = open;
        logs.add(first);
        IntStream.range(1, count()).forEach(j -> logs.add(Expr.variables("within", first.size())));
    }

    int count() {
        return model.count() / stride;
    }

    List<Expr> states() {
        return logs.stream().skip(1).flatMap(List::stream).toList();
    }

    /** The step as it is observed. Its F is the mean, or with {@code dated} that of the moment which the model names. */
    ObservationModel seen(boolean dated) {
        OptionalDouble timing = dated ? model.fishingTiming() : OptionalDouble.empty();
        List<List<Expr>> stocks =
                logs.stream().map(own -> List.of(own.get(0).exp())).toList();
        Map<String, List<Expr>> fishing = new LinkedHashMap<>();
        Map<String, List<Expr>> catches = new LinkedHashMap<>();
        for (String fleet : open.keySet()) {
            fishing.put(
                    fleet,
                    List.of(
                            timing.isPresent()
                                    ? datedFishing(fleet, timing.getAsDouble())
                                    : Expr.sum(logs.stream()
                                                    .map(each -> fishingOf(fleet, each))
                                                    .toList())
                                            .div(count())));
            // Each term is one exponential, which keeps the second derivatives of their sum short.
            int position = positionOf(fleet);
            Expr taken = Expr.sum(logs.stream()
                    .map(each -> each.get(0).plus(each.get(position)).exp())
                    .toList());
            catches.put(
                    fleet, List.of(taken.times(requireNonNull(open.get(fleet)).div(count() * problem.stepsPerYear()))));
        }
        return ObservationModel.underFleets(problem, stocks.get(0), fishing)
                .withCatches(catches)
                .along(stocks);
    }

    /** The mean of every state. The first substep of the next step follows from the last of this one, and each other from the one before it. */
    List<Expr> transitions() {
        return IntStream.range(0, count())
                .mapToObj(j -> after(Math.floorMod(j - 1, count())))
                .flatMap(List::stream)
                .toList();
    }

    /** A path with all these substeps, from one that has only some evenly spaced ones in the first columns of its rows. The states move evenly between those. */
    double[][] refined(double[][] path, int known) {
        int width = logs.get(0).size();
        double[][] fine = new double[path.length][width * count()];
        for (int k = 0; k < path.length; k++) {
            for (int j = 0; j < count(); j++) {
                int before = j * known / count();
                double way = (double) j * known / count() - before;
                for (int i = 0; i < width; i++) {
                    double from = path[k][before * width + i];
                    // A step's F stands for all of it, unless it has several.
                    double to = before + 1 < known
                            ? path[k][(before + 1) * width + i]
                            : k + 1 < path.length && (i == 0 || known > 1) ? path[k + 1][i] : from;
                    fine[k][j * width + i] = from + way * (to - from);
                }
            }
        }
        return fine;
    }

    /** Where a year has several steps, each shows the F at its start. As in SPiCT, the season's own factor gives way to the mean of the year's. */
    private Expr datedFishing(String fleet, double timing) {
        int inYear = count() * problem.stepsPerYear();
        int index = inYear > count() ? 0 : (int) Math.min(count() - 1, timing * count());
        Expr seasons = Expr.sum(IntStream.range(0, inYear)
                .mapToObj(j -> season(j).minus(season(index)).exp())
                .toList());
        return fishingOf(fleet, logs.get(index)).times(seasons.div(inYear));
    }

    private List<Expr> after(int index) {
        List<Expr> substep = logs.get(index);
        Expr change = season(index + 1).minus(season(index));
        List<Expr> next = new ArrayList<>(substep.stream().map(change::plus).toList());
        Expr fishing = Expr.sum(
                open.keySet().stream().map(fleet -> fishingOf(fleet, substep)).toList());
        Expr moved = model.next(substep.get(0).exp(), fishing).log();
        next.set(
                0,
                stride == 1
                        ? moved
                        : substep.get(0).plus(moved.minus(substep.get(0)).times(stride)));
        return next;
    }

    private Expr season(int index) {
        return model.season(index * stride);
    }

    private Expr fishingOf(String fleet, List<Expr> substep) {
        return substep.get(positionOf(fleet)).exp().times(requireNonNull(open.get(fleet)));
    }

    private int positionOf(String fleet) {
        return 1 + List.copyOf(open.keySet()).indexOf(fleet);
    }
}
