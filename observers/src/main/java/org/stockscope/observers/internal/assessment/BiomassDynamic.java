package org.stockscope.observers.internal.assessment;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Observation;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.data.Timeline;
import org.stockscope.internal.math.Median;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.math.Unknown;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Production;
import org.stockscope.model.Substeps;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.observers.internal.statespace.StateSpace;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;

/** A stock that is one biomass, known from its catches and from effort or catch rates. */
record BiomassDynamic(Problem problem, Observations data, Production model, Settings settings) implements Formulation {
    private static final double CAPACITY_IN_CATCHES = 6;

    /** The first biomass is an equation of the parameters, so its prior only has to be tight. */
    private static final double EXACT = 0.002;

    /** A series that falls and never rises by this share of its fall says little of the rate of growth. */
    private static final double RECOVERY = 0.25;

    /** The name of the fixed effect that scales the effort. */
    private static final String EFFORT_PER_F = "1/" + Names.CATCHABILITY;

    @Override
    public UsualNoises usualNoises() {
        return tiesNoises()
                ? new UsualNoises(0.1, 0.1, 0.2, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)
                : new UsualNoises(0.05, 0.05, 0.15, 1, 1);
    }

    @Override
    public boolean tiesNoises() {
        return model.followsSpict();
    }

    @Override
    public Optional<Unknown> noiseOfModel() {
        return model.noise();
    }

    @Override
    public Optional<Message> hindsight() {
        return model.capacityToGuess()
                .map(capacity -> Message.of(
                        "give-capacity-too",
                        "For that, give capacity too: its prior is set by the largest catch of any year."));
    }

    @Override
    public Optional<Ratios> ratios(StockModel stock, Result result) {
        return Ratios.of(stock, model, result);
    }

    @Override
    public boolean triesAgain() {
        return true;
    }

    /** Substeps tell the stock and F at the end of the last catch, from which a forecast starts. So the fit goes on for one more step. */
    static Observations withNextStep(Problem problem, Observations data) {
        Timeline times = data.times();
        if (problem.find(Substeps.class).isEmpty() || data.lastCatch() < Math.max(0, times.size() - 1)) {
            return data;
        }
        Timeline longer = Timeline.of(times.at(0), times.step(), times.size() + 1);
        return Observations.ofSeries(
                longer,
                data.series().stream()
                        .map(series -> series.withValues(
                                longer, k -> k < times.size() ? series.values().row(k) : series.missing()))
                        .toList());
    }

    @Override
    public Verdict identifiability(boolean surveyed) {
        return surveyed
                ? Verdict.OK
                : Verdict.OK.withStatus(
                        Status.UNIDENTIFIABLE,
                        Message.of(
                                "catch-alone",
                                "A catch alone cannot tell a stock's size. Add effort, or cpue under data."));
    }

    /** The model's own path under the catches, kept from running out of fish. */
    @Override
    public double[][] startingPath(StateEquations equations) {
        Expr firstBiomass = model.firstBiomass()
                .times(model.capacityToGuess()
                        .map(capacity -> guessOf(capacity) / capacity.guess())
                        .orElse(1.0));
        double biomass =
                new Tape(List.of(), List.of(firstBiomass)).at(data.times().at(0))[0];
        double[] catches = catchesAboveZero();
        double caught = catches[0];
        int next = 0;
        double[] shape = catchRates()
                .findFirst()
                .map(BiomassDynamic::relative)
                .orElse(new double[data.times().size()]);
        double[][] path = new double[data.times().size()][equations.states().size()];
        for (int k = 0; k < path.length; k++) {
            caught = data.at(k).totalCatch() > 0 ? catches[next++] : caught;
            double guess = Math.max(biomass * Math.exp(shape[k]), k == 0 ? 0 : caught);
            path[k][0] = Math.log(guess);
            equations.setFishing(path[k], 0, caught * problem.stepsPerYear() / guess);
        }
        return equations.refined(path, 1);
    }

    @Override
    public boolean estimatesFishing() {
        return true;
    }

    /** A biomass that gave no catch was not fished. */
    @Override
    public boolean isClosed(int k, String fleet) {
        return data.at(k).totalCatch() == 0
                || data.series(Series.Kind.CATCH).stream()
                        .anyMatch(caught ->
                                caught.fleet().equals(fleet) && caught.values().get(k, 0) == 0);
    }

    @Override
    public List<Series> indices() {
        return Stream.concat(efforts().stream(), data.indices().stream()).toList();
    }

    /** The model's catchability links effort to F, and scales the first catch rate too. */
    @Override
    public Column scaled(Column column) {
        String fleet = column.series().fleet();
        Optional<Expr> known = knownCatchability(fleet);
        if (column.series().kind() == Series.Kind.EFFORT) {
            return column.scaled(
                    column.expected().div(known.orElse(Expr.ONE)),
                    Optional.of(EFFORT_PER_F + FleetFishing.suffixOf(fleet)).filter(name -> known.isEmpty()));
        }
        return data.series(Series.Kind.FISHABLE_BIOMASS).indexOf(column.series()) == 0
                        && problem.efforts().isEmpty()
                ? column.scaled(
                        column.expected().times(known.orElse(Expr.ONE)),
                        Optional.of(Names.CATCHABILITY).filter(name -> known.isEmpty()))
                : column;
    }

    @Override
    public List<StateSpace.Prior> priors(StateEquations equations) {
        return List.of(new StateSpace.Prior(
                firstError(equations),
                freeStart().map(depletion -> depletion.priorSd().orElseThrow()).orElse(EXACT)));
    }

    @Override
    public Map<String, Expr> reportedAtStart(StateEquations equations) {
        return freeStart()
                .map(depletion ->
                        Map.of(depletion.name(), firstError(equations).exp().times(depletion.guess())))
                .orElse(Map.of());
    }

    private Expr firstError(StateEquations equations) {
        Expr expected = freeStart()
                .map(depletion -> Expr.substitute(
                                List.of(model.firstBiomass()),
                                List.of(depletion.variable()),
                                List.of(Expr.of(depletion.start())))
                        .get(0))
                .orElseGet(model::firstBiomass);
        return equations.logStock().get(0).minus(expected.log());
    }

    /** In SPiCT the first biomass is a state like any other, and is integrated out. The prior of the initial depletion is then put on that state. */
    private Optional<Unknown> freeStart() {
        Coupling keys = settings.coupling();
        return Unknown.in(List.of(model.firstBiomass())).stream()
                .filter(unknown -> model.followsSpict()
                        && unknown.name().equals(Names.INITIAL_DEPLETION)
                        && unknown.priorSd().isPresent())
                .filter(unknown -> Stream.of(
                                problem.fixed(),
                                keys.fixed().orElse(Map.of()),
                                keys.starts().orElse(Map.of()),
                                keys.priors().orElse(Map.of()))
                        .noneMatch(named -> named.containsKey(unknown.name())))
                .findFirst();
    }

    @Override
    public double guessOf(Unknown unknown) {
        return model.capacityToGuess().filter(unknown::equals).isEmpty()
                ? unknown.guess()
                : CAPACITY_IN_CATCHES
                        * problem.stepsPerYear()
                        * Arrays.stream(catchesAboveZero()).max().orElseThrow();
    }

    @Override
    public boolean usesReml() {
        return !tiesNoises();
    }

    @Override
    public Map<String, Expr> reported(Map<String, Expr> estimated) {
        Map<String, Expr> all = new LinkedHashMap<>(estimated);
        for (Series effort : data.series(Series.Kind.EFFORT)) {
            Optional.ofNullable(all.remove(EFFORT_PER_F + FleetFishing.suffixOf(effort.fleet())))
                    .ifPresent(inverse ->
                            all.put(Names.CATCHABILITY + FleetFishing.suffixOf(effort.fleet()), Expr.ONE.div(inverse)));
        }
        all.putAll(model.referencePoints());
        knownCatchability(Series.ALL_FLEETS)
                .or(() -> Optional.ofNullable(all.get(Names.CATCHABILITY)))
                .ifPresent(q ->
                        all.put("effort_msy", requireNonNull(all.get("fmsy")).div(q)));
        return all;
    }

    @Override
    public List<Series> mainSeries() {
        return indices();
    }

    @Override
    public int fewestYears() {
        return 15;
    }

    @Override
    public List<Message> warnings() {
        boolean onlyFalls = catchRates().findAny().isPresent()
                && catchRates().map(BiomassDynamic::smoothed).allMatch(BiomassDynamic::onlyFalls);
        return onlyFalls
                ? List.of(
                        Message.of(
                                "one-way-trip",
                                "The catch rate only falls. Such a series cannot tell a large, slow stock from a small, fast one, so growth, capacity and MSY rest partly on the model's shape and priors. Years of recovery, or a narrower prior on growth, would help."))
                : List.of();
    }

    /** The efforts, unless a CPUE takes their place. They observe F, so their errors are not those of the catch. */
    private List<Series> efforts() {
        return data.series(Series.Kind.EFFORT).stream()
                .filter(effort -> data.series(Series.Kind.FISHABLE_BIOMASS).isEmpty()
                        && Arrays.stream(effort.values().column(0)).anyMatch(value -> value > 0))
                .map(this::whileOpen)
                .toList();
    }

    /** Several efforts have none in common. */
    private Optional<Expr> knownCatchability(String fleet) {
        if (problem.efforts().isEmpty()) {
            return problem.get(Cohorts.class).knownFishing(Expr.ONE).map(fishing -> fishing.get(0));
        }
        Map<String, Expr> alone = new LinkedHashMap<>();
        problem.efforts().keySet().forEach(name -> alone.put(name, Expr.of(name.equals(fleet) ? 1 : 0)));
        return problem.withEfforts(alone)
                .get(Cohorts.class)
                .knownFishing(Expr.ONE)
                .map(fishing -> fishing.get(0))
                .filter(unused -> alone.containsKey(fleet));
    }

    private Stream<double[]> catchRates() {
        return Stream.concat(
                efforts().stream().limit(1).map(this::perEffort),
                data.indices().stream().map(index -> index.values().column(0)));
    }

    private double[] perEffort(Series effort) {
        Optional<Series> own = data.series(Series.Kind.CATCH).stream()
                .filter(caught -> caught.fleet().equals(effort.fleet()))
                .findFirst();
        return IntStream.range(0, data.times().size())
                .mapToDouble(k -> effort.values().get(k, 0) > 0
                        ? own.map(caught -> caught.values().get(k, 0))
                                        .orElse(data.at(k).totalCatch())
                                / effort.values().get(k, 0)
                        : Double.NaN)
                .toArray();
    }

    /** For the first guesses. Those of a robust fit must not follow a slip. */
    private double[] catchesAboveZero() {
        double[] catches = data.steps()
                .mapToDouble(Observation::totalCatch)
                .filter(amount -> amount > 0)
                .toArray();
        return settings.isRobust() ? runningMedians(catches) : catches;
    }

    /** The log of an index over its first value, damped, and held through gaps. */
    private static double[] relative(double[] index) {
        double first =
                Arrays.stream(index).filter(value -> value > 0).findFirst().orElse(1);
        double[] logs = new double[index.length];
        for (int k = 1; k < logs.length; k++) {
            logs[k] = index[k] > 0 ? (logs[k - 1] + Math.log(index[k] / first)) / 2 : logs[k - 1];
        }
        return logs;
    }

    /** Whether no rise, from any low to any later time, makes up much of the whole fall. */
    private static boolean onlyFalls(double[] logs) {
        double lowest = Double.POSITIVE_INFINITY;
        double rise = 0;
        for (double log : logs) {
            lowest = Math.min(lowest, log);
            rise = Math.max(rise, log - lowest);
        }
        return logs.length > 0 && rise < RECOVERY * (logs[0] - lowest);
    }

    private static double[] smoothed(double[] index) {
        return runningMedians(
                Arrays.stream(index).filter(value -> value > 0).map(Math::log).toArray());
    }

    /** The median of the three values nearest to each. */
    private static double[] runningMedians(double[] values) {
        return IntStream.range(0, values.length)
                .map(k -> Math.max(0, Math.min(k - 1, values.length - 3)))
                .mapToDouble(
                        first -> Median.of(Arrays.stream(values).skip(first).limit(3)))
                .toArray();
    }
}
