package org.stockscope.observer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.spi.Message;

/** All that an observer found. Only the stock and the verdict are required. */
public final class Result {
    private Estimates stock;
    private Verdict verdict;
    private Optional<Estimates> totals = Optional.empty();
    private Optional<Estimates> fishing = Optional.empty();
    private List<Parameter> parameters = List.of();
    private List<Residual> residuals = List.of();
    private List<Residual> processResiduals = List.of();
    private Search search = Search.NONE;
    private List<Fitted> fitted = List.of();
    private List<OfFleet> fleets = List.of();
    private List<Estimates> series = List.of();
    private Optional<LastState> lastState = Optional.empty();
    private List<Message> answer = List.of();
    private List<Plot> plots = List.of();

    /** What a reader can do without, or must ask for. See {@link Problem#wants}. */
    public enum Part {
        /** The residuals of the observations. */
        RESIDUALS,
        /** Each series beside its fitted values. */
        FITTED,
        /** The limits of each class and of its F before the last time of the data. */
        CLASS_LIMITS,
        /** Limits as exact as the observer's keys say. Without it, they need only be good enough for the status. */
        EXACT_LIMITS,
        /** Fitted values also at the times without an observation. */
        PREDICTIONS,
        /** The residuals of the stock's own process. */
        PROCESS_RESIDUALS;

        static final Set<Part> USUAL = Set.of(RESIDUALS, FITTED, CLASS_LIMITS, EXACT_LIMITS);
    }

    /** A parameter with its 95% limits, which are NaN if it has none. */
    public record Parameter(String name, double estimate, double lower, double upper, boolean fixed) {}

    /**
     * An observation against what was expected from all those before it.
     *
     * @param label the class, or nothing for a series without classes
     * @param standardised the difference of the logs, in standard deviations
     */
    public record Residual(
            String series, double time, String label, double observed, double predicted, double standardised) {}

    /** A series of observations beside what the estimate implies for it, in the same columns: classes, or one without a label. */
    public record Fitted(String series, TimeSeries observed, TimeSeries values) {}

    /** One fleet's mean F, catch, landings and discards, and its F in each class. */
    public record OfFleet(String fleet, Estimates totals, Estimates fishing) {}

    private Result(Estimates stock, Verdict verdict) {
        this.stock = stock;
        this.verdict = verdict;
    }

    /** The stock at the start of each time, from the first time of the data on. It may end before or after them. */
    public static Result of(Estimates stock, Verdict verdict) {
        return new Result(stock, verdict);
    }

    /** The result of an observer that could estimate nothing: every value is missing, and the verdict's status says why. */
    public static Result none(Problem problem, Observations data, Verdict verdict) {
        double[] missing = new double[problem.classes().size()];
        Arrays.fill(missing, Double.NaN);
        return of(Estimates.of(TimeSeries.of(data.times(), problem.classes(), k -> missing)), verdict);
    }

    /**
     * The result of an observer that tells how a stock fares, but not its size. It has no classes.
     *
     * @param quantities its rows of {@code totals.csv}
     * @param answer the sentences that open the report
     */
    public static Result ofIndicators(Estimates quantities, List<Message> answer, Verdict verdict) {
        return of(Estimates.of(TimeSeries.of(quantities.values().times(), List.of(), k -> new double[0])), verdict)
                .withTotals(quantities)
                .changed(copy -> copy.answer = List.copyOf(answer));
    }

    /** Adds figures of the observer's own to the report. */
    public Result withPlots(List<Plot> all) {
        return changed(copy -> copy.plots = List.copyOf(all));
    }

    /** False for a result of {@link #ofIndicators}. */
    public boolean hasStock() {
        return !stock.values().columns().isEmpty();
    }

    /** The sentences that open the report, if it has no stock. */
    public List<Message> answer() {
        return answer;
    }

    /** The observer's own figures. */
    public List<Plot> plots() {
        return plots;
    }

    /** Adds the quantities of {@link Problem#totals}. Without them, the engine works them out from the stock. */
    public Result withTotals(Estimates quantities) {
        return changed(copy -> copy.totals = Optional.of(quantities));
    }

    /** Adds each class's fishing mortality. */
    public Result withFishing(Estimates mortality) {
        return changed(copy -> copy.fishing = Optional.of(mortality));
    }

    /** Adds the rows of {@code fleets.csv}. */
    public Result withFleets(List<OfFleet> all) {
        return changed(copy -> copy.fleets = List.copyOf(all));
    }

    /** Adds the rows of {@code parameters.csv}. */
    public Result withParameters(List<Parameter> all) {
        return changed(copy -> copy.parameters = List.copyOf(all));
    }

    /** Adds the rows of {@code residuals.csv}. */
    public Result withResiduals(List<Residual> all) {
        return changed(copy -> copy.residuals = List.copyOf(all));
    }

    /** Adds the rows of {@code process_residuals.csv}. The series is {@code stock} or {@code fishing}, and what is observed is a draw of the state. */
    public Result withProcessResiduals(List<Residual> all) {
        return changed(copy -> copy.processResiduals = List.copyOf(all));
    }

    /** Adds what {@code jitter} and {@code profile} need to know. */
    public Result withSearch(Search done) {
        return changed(copy -> copy.search = done);
    }

    /** Adds the series for the report's figures of the fit. */
    public Result withFitted(List<Fitted> all) {
        return changed(copy -> copy.fitted = List.copyOf(all));
    }

    /** Adds what a forecast needs to carry the uncertainty. Without it a forecast has no limits. */
    public Result withLastState(LastState state) {
        return changed(copy -> copy.lastState = Optional.of(state));
    }

    /** Adds some series of the observer's own, a column for each, to {@code observer_series.csv} and the report. They start with the data. */
    public Result withSeries(Estimates more) {
        return changed(copy ->
                copy.series = Stream.concat(series.stream(), Stream.of(more)).toList());
    }

    /** This result with other estimates of the classes. */
    public Result withStock(Estimates other) {
        return changed(copy -> copy.stock = other);
    }

    /** This result under another verdict. */
    public Result withVerdict(Verdict other) {
        return changed(copy -> copy.verdict = other);
    }

    /** Each class at the start of each time. */
    public Estimates stock() {
        return stock;
    }

    /** Whether the estimates can be used, and why. */
    public Verdict verdict() {
        return verdict;
    }

    /** The observer's own totals, if it gave any. */
    public Optional<Estimates> totals() {
        return totals;
    }

    /** Each class's F, if it gave them. */
    public Optional<Estimates> fishing() {
        return fishing;
    }

    /** Each fleet's part, if the catch is split by fleet and it gave them. */
    public List<OfFleet> fleets() {
        return fleets;
    }

    /** The observer's own series. */
    public List<Estimates> series() {
        return series;
    }

    /** The parameters, estimated and fixed. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /** The residuals, series by series. */
    public List<Residual> residuals() {
        return residuals;
    }

    /** The standardised errors of the stock's process, if they were asked for. */
    public List<Residual> processResiduals() {
        return processResiduals;
    }

    /** How it looked for its estimate. */
    public Search search() {
        return search;
    }

    /** Each series beside its fitted values. */
    public List<Fitted> fitted() {
        return fitted;
    }

    /** What a forecast starts from, if the observer states its uncertainty. */
    public Optional<LastState> lastState() {
        return lastState;
    }

    /** A result never changes once it has been handed out. */
    private Result changed(Consumer<Result> change) {
        Result copy = new Result(stock, verdict);
        copy.totals = totals;
        copy.fishing = fishing;
        copy.parameters = parameters;
        copy.residuals = residuals;
        copy.fitted = fitted;
        copy.processResiduals = processResiduals;
        copy.search = search;
        copy.fleets = fleets;
        copy.series = series;
        copy.lastState = lastState;
        copy.answer = answer;
        copy.plots = plots;
        change.accept(copy);
        return copy;
    }
}
