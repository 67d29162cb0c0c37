package org.stockscope.advice.internal.projection;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.stockscope.advice.internal.points.ModelTraits;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.internal.math.Limits95;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.math.Unknown;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Substeps;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.LastState;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.stock.Efforts;
import org.stockscope.stock.FleetShares;
import org.stockscope.stock.Names;

/** Where advice starts: an estimate at the step after its last catch, with recent biology and selection. */
public final class Basis {

    private static final int USUAL_YEARS = 10;

    private final Problem problem;
    private final Result result;
    private final LastState last;
    private final Stepper stepper;
    private final double lastCatch;
    private final double largest;
    private final Observations data;
    private final PastFishing past;
    private final Tape stock;
    private final double[] recentFishing;

    /** The start of the years whose selection goes on, and their number. */
    private final Timeline selected;

    /** For a forecast, in which covariates follow their own future. */
    public Basis(Problem given, Observations data, Result result, int averageYears) {
        this(given, data, result, averageYears, RecentYears.Use.FORECAST);
    }

    /** For a steady stock, under the covariates' recent means. */
    public static Basis steady(Problem given, Observations data, Result result, int averageYears) {
        return new Basis(given, data, result, averageYears, RecentYears.Use.STEADY_STOCK);
    }

    /** For a forecast by ICES's method, in which a year has its own biology wherever a table gives it. */
    public static Basis ices(Problem given, Observations data, Result result, int averageYears) {
        return new Basis(given, data, result, averageYears, RecentYears.Use.ICES_FORECAST);
    }

    private Basis(Problem given, Observations data, Result result, int averageYears, RecentYears.Use use) {
        problem = withFittedShares(given, result, data.lastCatch() + 1);
        this.data = data;
        this.result = result;
        lastCatch = data.times().at(data.lastCatch());
        TimeSeries estimate = result.stock().values();
        largest = IntStream.range(0, estimate.columns().size())
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(estimate.column(i)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        int fished = (int) (firstYear() - data.times().at(0) + 1e-6);
        if (fished < 1) {
            throw new BadInputException(Message.of(
                    "error-advice-needs-whole-year", "advice needs catches of at least one whole year: add more"));
        }
        int years = Math.min(averageYears, fished);
        LastState stated = result.lastState().orElseGet(this::lastEstimate);
        last = stated.fishing().isPresent() ? stated : stated.withFishing(fishingAt(stated.time()));
        boolean hasF = problem.find(Cohorts.class).isPresent();
        stepper = new Stepper(
                problem,
                hasF,
                data.times().step(),
                last.variables(),
                new RecentYears(firstYear() - years, years, firstAveragedTime(), use));
        stock = new Tape(last.variables(), last.stock());
        past = new PastFishing(problem, data, result, last, stepper);
        // Efforts are known exactly, so their last year is no noisy sample of their pattern.
        selected = hasF ? Timeline.of(firstYear() - years, 1, years) : Timeline.of(firstYear() - 1, 1, 1);
        double[] mean = past.meanOver(selected);
        // After years without fishing, the selection is the one that the model gives to any effort, or else that of the
        // last year fished.
        recentFishing = Arrays.stream(mean).sum() > 0
                ? mean
                : past.underEffort(1)
                        .or(() -> IntStream.rangeClosed(1, fished)
                                .mapToObj(back -> past.ofYear(firstYear() - back))
                                .filter(row -> Arrays.stream(row).sum() > 0)
                                .findFirst())
                        .orElse(mean);
    }

    /** The fleets share the F as the estimate says, up to the last catch. Known efforts say so themselves, unless F was estimated. */
    private static Problem withFittedShares(Problem problem, Result result, int years) {
        boolean estimated =
                result.parameters().stream().anyMatch(each -> each.name().startsWith("fishing_noise"));
        if (result.fleets().size() != problem.fleets().size()
                || problem.find(Cohorts.class).isEmpty()
                || (!estimated && !problem.efforts().isEmpty())) {
            return problem;
        }
        List<List<Expr>> shares = FleetShares.of(result.fleets().stream()
                .map(fleet -> fleet.fishing().values().first(years))
                .toList());
        return problem.withFleets(IntStream.range(0, shares.size())
                .mapToObj(i -> problem.fleets().get(i).withShare(shares.get(i)))
                .toList());
    }

    public Stepper stepper() {
        return stepper;
    }

    public Problem problem() {
        return problem;
    }

    public LastState last() {
        return last;
    }

    public Result result() {
        return result;
    }

    PastFishing past() {
        return past;
    }

    /** Each class's F in a year of the data, in all fleets, at a mean F of 1. A year without fishing has that of the recent years. */
    public double[] selectionIn(double year) {
        Stepper.State any = stateOf(last.mean());
        double[] own = past.ofYear(year);
        double[] byFleet = (stepper.levelOf(any, own) > 0 ? stepper.selecting(any, own) : any).selection();
        double[] sum = new double[problem.classes().size()];
        IntStream.range(0, byFleet.length).forEach(i -> sum[i % sum.length] += byFleet[i]);
        return sum;
    }

    /** Equations with each estimated parameter at its estimate. */
    public List<Expr> atEstimate(List<Expr> equations) {
        return Expr.substitute(
                equations,
                last.variables(),
                Arrays.stream(last.mean()).mapToObj(Expr::of).toList());
    }

    /** The time of the last catch. */
    public double lastCatch() {
        return lastCatch;
    }

    /** The end of the last catch's step, where the first year of advice starts. */
    public double firstYear() {
        return data.times().at(data.lastCatch() + 1);
    }

    /** The largest estimate of any class and time. */
    double largest() {
        return largest;
    }

    /** The state at the last estimate's time, for some values of its variables. The selection shares their error. */
    public Stepper.State stateOf(double[] variables) {
        double[] own = past.atLastState(variables);
        double[] central = past.atLastState(last.mean());
        double[] fishing = new double[recentFishing.length];
        Arrays.setAll(
                fishing,
                i -> recentFishing[i]
                        * (central[i % own.length] > 0 ? own[i % own.length] / central[i % own.length] : 1));
        Stepper.State state = stepper.state(last.time(), stock.at(last.time(), variables), fishing, variables);
        return stepper.selecting(state.withStock(state.stock(), spawned(variables)), fishing);
    }

    /** The same at the first time at which biology is the recent years' mean, and in the season in which its selection starts. */
    public Stepper.State steadyStateOf(double[] variables) {
        Stepper.State now = stateOf(variables);
        return stepper.state(
                        firstYear() + Math.ceil(firstAveragedTime() - firstYear() - 1e-6),
                        now.stock(),
                        now.selection(),
                        variables)
                .withStock(now.stock(), now.spawned());
    }

    /** The year classes that are born and have yet to join: the law's, from the estimated spawners. Those before the data are the first year's. */
    private double[] spawned(double[] variables) {
        TimeSeries estimate = result.stock().values();
        double[] spawned = new double[Math.max(0, stepper.lag() - 1)];
        Arrays.setAll(
                spawned,
                i -> pastStep(Math.max(0, estimate.times().indexOf(last.time()) - spawned.length + i), variables)
                        .recruits());
        return spawned;
    }

    private Stepper.ProjectedYear pastStep(int k, double[] variables) {
        TimeSeries estimate = result.stock().values();
        double time = data.times().at(k);
        return stepper.year(
                stepper.state(
                                time,
                                estimate.row(Math.min(k, estimate.times().size() - 1)),
                                past.ofStep(time),
                                variables)
                        .withLength(data.times().step()),
                1);
    }

    /** How much harder a state was fished than the central one: a share of its last fishing, or an effort, is that much more F. */
    public double fishingError(Stepper.State state) {
        double central = stepper.levelOf(state, past.atLastState(last.mean()));
        return central > 0 ? stepper.levelOf(state, past.atLastState(state.parameters())) / central : 1;
    }

    /** The law's parameters whose limits span more than a factor of 1000. A normal distribution describes them badly: data that allow a beta near 0 still exclude a large one, which would be drawn as often. */
    public List<Unknown> openParameters() {
        return Unknown.in(
                        problem
                                .find(Cohorts.class)
                                .flatMap(model -> model.recruits(
                                        Expr.variables("x", last.stock().size())))
                                .stream()
                                .toList())
                .stream()
                .filter(unknown -> {
                    int i = last.variables().indexOf(unknown.variable());
                    return i >= 0 && !unknown.isSigned() && Limits95.span(Math.sqrt(last.covariance()[i][i])) > 1000;
                })
                .toList();
    }

    /** One of the last state's own draws, with the open parameters held. */
    double[] draw(Random random) {
        double[] draw = last.draws().get(random.nextInt(last.draws().size())).clone();
        openParameters().stream()
                .mapToInt(open -> last.variables().indexOf(open.variable()))
                .forEach(held -> draw[held] = last.mean()[held]);
        return draw;
    }

    /** What futures are drawn from: the estimate's covariance, with the open parameters held. */
    double[][] covarianceToDraw() {
        double[][] covariance =
                Arrays.stream(last.covariance()).map(double[]::clone).toArray(double[][]::new);
        for (Unknown open : openParameters()) {
            int held = last.variables().indexOf(open.variable());
            Arrays.fill(covariance[held], 0);
            Arrays.stream(covariance).forEach(row -> row[held] = 0);
        }
        return covariance;
    }

    private double firstAveragedTime() {
        return data.times().at(data.times().size());
    }

    /** A step that has been fished already, under the F that it had. */
    Stepper.ProjectedYear fishedStep(Stepper.State state) {
        return stepper.year(
                state.withSelection(past.at(state.time(), state.parameters()))
                        .withLength(data.times().step()),
                1);
    }

    /** The mean F, or the effort, of the last year with a catch. */
    public double lastLevel() {
        return stepper.levelOf(stateOf(last.mean()), past.ofYear(firstYear() - 1));
    }

    /** The estimated catch of that year. */
    public double lastAmount() {
        int steps = (int) Math.max(1, Math.round(1 / data.times().step()));
        return IntStream.range(0, steps)
                        .mapToDouble(back ->
                                pastStep(data.lastCatch() - back, last.mean()).total(Totals.CATCH))
                        .sum()
                / (steps * data.times().step());
    }

    /** How its fleets follow advice. */
    public Steering steering() {
        // Substeps tell the F at the end of the last catch, and that is the one that goes on.
        double usual =
                problem.find(Substeps.class).isPresent() && problem.stepsPerYear() == 1 && last.time() > lastCatch
                        ? stepper.levelOf(stateOf(last.mean()), past.atLastState(last.mean()))
                        : lastLevel();
        return new Steering(
                stepper,
                usual,
                stepper.hasF()
                        ? Math.max(Stepper.MOST_FISHING, 2 * usual)
                        : Stepper.MOST_EFFORTS * Math.max(usual, Efforts.highestIn(data)),
                this::levelOfEffort);
    }

    /** The level at which all fleets together have an effort; NaN if nothing links the two. */
    public double levelOfEffort(double effort) {
        return levelOfEffort(Series.ALL_FLEETS, effort);
    }

    /** The same for one fleet. */
    public double levelOfEffort(String fleet, double effort) {
        Stepper.State state = stateOf(last.mean());
        if (!problem.efforts().isEmpty()) {
            return effort * stepper.levelOf(state, recentFishing) / past.meanEffort(fleet, selected);
        }
        return !stepper.hasF()
                ? effort
                : past.underEffort(effort)
                        .filter(unused -> ModelTraits.isDrivenByEffort(problem))
                        .map(f -> stepper.levelOf(state, f))
                        .orElseGet(() -> effort
                                * result.parameters().stream()
                                        .filter(each -> each.name().equals(Names.CATCHABILITY))
                                        .mapToDouble(Result.Parameter::estimate)
                                        .findFirst()
                                        .orElse(Double.NaN));
    }

    /** The model's equations at the estimated parameters, in the last year with a catch. */
    public double[] valuesOf(List<Expr> equations) {
        return new Tape(last.variables(), equations).at(lastCatch, last.mean());
    }

    /** The last ten years, which advice draws on unless others are named. */
    public static AgeRange usualYearsUpTo(int year) {
        return new AgeRange(year - USUAL_YEARS + 1, year);
    }

    /** The logs of the first class in some years, by default the last ten with a catch. */
    public double[] logRecruits(Optional<AgeRange> years) {
        TimeSeries estimate = result.stock().values();
        AgeRange wanted = years.orElse(usualYearsUpTo((int) lastCatch));
        return IntStream.range(0, estimate.times().size())
                .filter(k -> wanted.contains((int) estimate.times().at(k)) && estimate.get(k, 0) > 0)
                .mapToDouble(k -> Math.log(estimate.get(k, 0)))
                .toArray();
    }

    /** The same, if there are any. */
    double[] someLogRecruits(Optional<AgeRange> years) {
        double[] logs = logRecruits(years);
        if (logs.length == 0) {
            throw BadInputException.about(
                    "recruitment_years",
                    Message.of(
                            "error-no-recruits-in-recruitment-years",
                            "there is no estimate of recruitment in recruitment_years: choose years of the data"));
        }
        return logs;
    }

    /** For an observer that states no uncertainty: its last estimate, as in the 2008 paper's section 4. */
    private LastState lastEstimate() {
        TimeSeries estimate = result.stock().values();
        int k = Math.min(data.lastCatch(), estimate.times().size() - 1);
        return new LastState(
                estimate.times().at(k),
                List.of(),
                new double[0],
                new double[0][],
                Arrays.stream(estimate.row(k)).mapToObj(Expr::of).toList(),
                Optional.empty(),
                Collections.nCopies(estimate.columns().size(), 0.0),
                List.of());
    }

    /** Each class's F for a last state that has none: the model's, or else the observer's at a time. */
    private Optional<List<Expr>> fishingAt(double last) {
        Optional<List<Expr>> estimated = result.fishing()
                .map(Estimates::values)
                .map(f -> Arrays.stream(f.row(f.times().indexOf(last)))
                        .mapToObj(Expr::of)
                        .toList());
        return problem.find(Cohorts.class)
                .map(
                        model -> model.knownFishing(Expr.known(
                                        "effort",
                                        time -> data.at(data.times().indexOf(time))
                                                .effort()))
                                .or(() -> estimated)
                                .orElseThrow(
                                        () -> new BadInputException(
                                                Message.of(
                                                        "error-advice-needs-f-by-class",
                                                        "advice needs each class's F, which neither the model nor this observer gives: use smoother"))));
    }
}
