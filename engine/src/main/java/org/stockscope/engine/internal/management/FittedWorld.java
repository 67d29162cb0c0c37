package org.stockscope.engine.internal.management;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.stockscope.advice.internal.projection.DrawnFutures;
import org.stockscope.advice.internal.projection.Steering;
import org.stockscope.advice.internal.projection.Stepper;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.simulation.Draws;
import org.stockscope.engine.internal.simulation.Evidence;
import org.stockscope.engine.internal.simulation.World;
import org.stockscope.model.Totals;
import org.stockscope.observer.Problem;
import org.stockscope.stock.ObservationModel;

/** One draw from a {@link FittedStock}, fished on from its last catch. Its truth before then is not known, and so is missing. */
final class FittedWorld implements World {
    private final FittedStock stock;
    private final DrawnFutures futures;
    private final Draws errors;
    private final List<Fished> years = new ArrayList<>();

    /** A year's true stock, each fleet's level of fishing, and each column as it was observed. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Fished(double[] truth, double[] levels, double[] observed) {}

    FittedWorld(FittedStock stock, Draws draws) {
        this.stock = stock;
        futures = new DrawnFutures(stock.basis(), Optional.empty(), 1, draws.seed());
        errors = draws.split();
    }

    @Override
    public Stepper stepper() {
        return stock.basis().stepper();
    }

    @Override
    public Stepper.State state() {
        return futures.states().get(1);
    }

    @Override
    public Steering steering() {
        return stock.steering();
    }

    @Override
    public double fish(double[] levels) {
        Stepper.ProjectedYear year = stepper().year(state(), levels);
        years.add(new Fished(
                year.stock(),
                levels,
                stock.observed(state(), year.stock(), stepper().fishing(state(), levels), errors)));
        futures.advance(futures.states().stream()
                .map(state -> stepper().year(state, levels))
                .toList());
        return year.total(Totals.CATCH);
    }

    @Override
    public Evidence evidence() {
        Observations past = stock.history();
        Problem problem = stock.problem();
        int known = past.times().size();
        Timeline times = Timeline.of(past.times().at(0), 1, known + years.size());
        Optional<TimeSeries> atAge = Observations.ofSeries(
                        times,
                        past.series(Series.Kind.CATCH_AT_AGE).stream()
                                .map(numbers -> continued(numbers, times))
                                .toList())
                .catchAtAge();
        List<Series> all = past.series().stream()
                .map(series -> switch (series.kind()) {
                    case EFFORT -> effort(series, times);

                    case CATCH, FIRST_CLASS_CATCH ->
                        ownNumbers(series, times)
                                .or(() -> atAge)
                                .map(numbers -> summed(series, numbers))
                                .orElseGet(() -> continued(series, times));
                    default -> continued(series, times);
                })
                .toList();
        return new Evidence(
                Observations.ofSeries(times, all),
                Optional.of(TimeSeries.of(
                        times,
                        problem.classes(),
                        k -> k < known ? missing() : years.get(k - known).truth())),
                Optional.of(stock.noise()));
    }

    /** An effort that was fitted goes on like a survey. Any other is what the model takes for that F, or F as a multiple of the last. */
    private Series effort(Series past, Timeline times) {
        if (stock.columns().stream().anyMatch(column -> column.series().equals(past))) {
            return continued(past, times);
        }
        boolean isInput = !stock.problem().dynamics().observesEffort();
        double unit = stock.problem().needsEffort()
                ? stock.basis().levelOfEffort(past.fleet(), 1)
                : isInput ? stock.basis().lastLevel() : Double.NaN;
        int known = past.values().times().size();
        return past.withValues(times, k -> {
            double effort = k < known
                    ? past.values().get(k, 0)
                    : years.get(k - known)
                                    .levels()[Math.max(0, stepper().fleets().indexOf(past.fleet()))]
                            / unit;
            return new double[] {Double.isNaN(effort) && isInput ? 1 : effort};
        });
    }

    /** The catch at age of the fleet that a total belongs to. */
    private Optional<TimeSeries> ownNumbers(Series total, Timeline times) {
        return stock.history().series(Series.Kind.CATCH_AT_AGE).stream()
                .filter(numbers -> numbers.fleet().equals(total.fleet()))
                .findFirst()
                .map(numbers -> continued(numbers, times).values());
    }

    private Series summed(Series past, TimeSeries atAge) {
        Timeline times = atAge.times();
        IntToDoubleFunction sums = ObservationModel.summed(past.kind(), stock.problem(), times, atAge::row);
        return past.withValues(
                times,
                k -> k < past.values().times().size() ? past.values().row(k) : new double[] {sums.applyAsDouble(k)});
    }

    /** A class that was never caught still is not; any other column that has ended is missing. */
    private Series continued(Series past, Timeline times) {
        int known = past.values().times().size();
        return past.withValues(times, k -> {
            if (k < known) {
                return past.values().row(k);
            }
            double[] row = past.kind() == Series.Kind.CATCH_AT_AGE
                    ? new double[past.labels().size()]
                    : past.missing();
            for (int i = 0; i < stock.columns().size(); i++) {
                if (stock.columns().get(i).series().equals(past)) {
                    row[stock.columns().get(i).index()] = years.get(k - known).observed()[i];
                }
            }
            return row;
        });
    }

    private double[] missing() {
        return stock.problem().classes().stream()
                .mapToDouble(label -> Double.NaN)
                .toArray();
    }
}
