package org.stockscope.engine.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stockscope.data.Observation;
import org.stockscope.data.Observations;
import org.stockscope.data.Survey;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.engine.internal.advice.Basis;
import org.stockscope.engine.internal.advice.Futures;
import org.stockscope.engine.internal.advice.Stepper;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.plan.World;
import org.stockscope.stock.Names;
import org.stockscope.model.Production;
import org.stockscope.model.Totals;
import org.stockscope.observer.Problem;

/** One draw from a {@link FittedStock}, fished on from its last catch. Its truth before then is not known, and so is missing. */
final class FittedWorld implements World {
    private final FittedStock stock;
    private final Futures futures;
    private final Draws errors;
    private final List<Fished> years = new ArrayList<>();

    /** A year's true stock, its mean F, and each gauge as it was observed. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Fished(double[] truth, double level, double[] observed) {}

    FittedWorld(FittedStock stock, Draws draws) {
        this.stock = stock;
        futures = new Futures(stock.basis(), Optional.empty(), 1, draws.seed());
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
    public double mostFishing() {
        return Stepper.MOST_FISHING;
    }

    @Override
    public void fish(double level) {
        double[] expected = stock.expected(state(), level);
        years.add(new Fished(
                state().stock(),
                level,
                IntStream.range(0, expected.length)
                        .mapToDouble(i -> expected[i]
                                * errors.factor(stock.gauges().get(i).noise(), 0))
                        .toArray()));
        futures.advance(futures.states().stream()
                .map(state -> stepper().year(state, level))
                .toList());
    }

    @Override
    public Plan.Evidence evidence() {
        Observations past = stock.history();
        Problem problem = stock.problem();
        int known = past.times().size();
        Timeline times = Timeline.of(past.times().at(0), 1, known + years.size());
        Optional<TimeSeries> atAge = past.catchAtAge().map(numbers -> continued(numbers, Totals.CATCH, true, times));
        IntToDoubleFunction effort = effort();
        Observations fromAges = Simulation.landings(
                problem,
                times,
                k -> k < known ? Double.NaN : effort.applyAsDouble(k - known),
                k -> atAge.map(numbers -> numbers.row(k)).orElseGet(this::missing),
                () -> 1.0);
        Observations landings = Observations.of(times, k -> {
            Observation year = k < known ? past.at(k) : fromAges.at(k);
            return new Observation(
                    year.time(),
                    Double.isNaN(year.effort()) && !isOneBiomass() ? 1 : year.effort(),
                    k < known || atAge.isPresent() ? year.totalCatch() : observed(k - known, Totals.CATCH, ""),
                    year.firstClassCatch());
        });
        List<Survey> surveys = past.surveys().stream()
                .map(survey -> new Survey(
                        survey.name(),
                        survey.timing(),
                        survey.measures(),
                        continued(survey.index(), survey.name(), survey.measures() == Survey.Measure.NUMBERS, times)))
                .toList();
        return new Plan.Evidence(
                atAge.map(landings::withCatchAtAge).orElse(landings).withSurveys(surveys),
                Optional.of(TimeSeries.of(
                        times,
                        problem.classes(),
                        k -> k < known ? missing() : years.get(k - known).truth())),
                Optional.of(stock.noise()));
    }

    /** For one biomass it is observed like a survey. Else it is what the model takes for that F, or F as a multiple of the last. */
    private IntToDoubleFunction effort() {
        Basis basis = stock.basis();
        if (isOneBiomass()
                && stock.gauges().stream().anyMatch(gauge -> gauge.series().equals(Names.EFFORT))) {
            return year -> observed(year, Names.EFFORT, "");
        }
        double unit = stock.problem().needsEffort()
                ? basis.levelOfEffort(1)
                : isOneBiomass() ? Double.NaN : basis.lastLevel();
        return year -> years.get(year).level() / unit;
    }

    private boolean isOneBiomass() {
        return stock.problem().find(Production.class).isPresent();
    }

    private TimeSeries continued(TimeSeries past, String series, boolean byClass, Timeline times) {
        int known = past.times().size();
        return TimeSeries.of(
                times,
                past.columns(),
                k -> k < known
                        ? past.row(k)
                        : past.columns().stream()
                                .mapToDouble(label -> observed(k - known, series, byClass ? label : ""))
                                .toArray());
    }

    /** A class that was never caught still is not; any other series that has ended is missing. */
    private double observed(int year, String series, String label) {
        return IntStream.range(0, stock.gauges().size())
                .filter(i -> stock.gauges().get(i).series().equals(series)
                        && stock.gauges().get(i).label().equals(label))
                .mapToDouble(i -> years.get(year).observed()[i])
                .findFirst()
                .orElse(series.equals(Totals.CATCH) ? 0 : Double.NaN);
    }

    private double[] missing() {
        return stock.problem().classes().stream()
                .mapToDouble(label -> Double.NaN)
                .toArray();
    }
}
