package org.stockscope.observers.internal.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Series;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.math.Unknown;
import org.stockscope.model.Totals;
import org.stockscope.observer.Check;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.observers.internal.statespace.Fit;
import org.stockscope.observers.internal.statespace.StateSpace;
import org.stockscope.observers.internal.statespace.VarianceParameter;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;
import org.stockscope.stock.Quantities;

/** Whether a fit can be trusted, and what would help if not. */
final class Diagnosis {
    /** Limits further apart than this factor say nothing of a stock's size. */
    private static final double WIDEST = 10;

    /** The same for a parameter. */
    private static final double WIDEST_OF_PARAMETER = 1000;

    private static final int HIGHEST_FISHING = 5;

    private Diagnosis() {}

    static Verdict withoutFit(StockModel stock) {
        Verdict before = stock.verdict();
        return before.status() != Status.OK
                ? before
                : before.withStatus(
                        Status.UNIDENTIFIABLE,
                        Message.of("no-best-path", "The data do not fix the stock: no one path fits them best.")
                                .followedBy(remedyFor(stock)));
    }

    static Verdict of(StockModel stock, Fit fit, Result result) {
        Verdict verdict = stock.verdict()
                .withFigure(Verdict.LOG_LIKELIHOOD, fit.logLikelihood())
                .withFigure(Verdict.AIC, fit.aic());
        if (!fit.model().freeVariances().isEmpty()) {
            verdict = verdict.withFigure(Names.NOISES_AT_LIMIT, fit.atLimits().size());
        }
        for (VarianceParameter variance : fit.atLimits()) {
            verdict = verdict.withWarning(Message.of(
                            "noise-at-limit",
                            "{noise} ran to its limit and is held at {value,4}. The limits leave out its uncertainty, and may be too narrow.")
                    .with("noise", variance.name())
                    .with("value", fit.valueOf(variance)));
        }
        verdict = verdict.withWarnings(runToZero(stock, result));
        if (!fit.converged()) {
            verdict = verdict.withStatus(
                    Status.NOT_CONVERGED,
                    Message.of(
                            "search-stopped",
                            "The fit stopped before it reached the best parameters. Fix some of the noises or"
                                    + " estimated parameters, and look for errors in the data."));
        }
        if (fit.isRivalled()) {
            return verdict.withStatus(
                    Status.UNIDENTIFIABLE,
                    Message.of(
                            "two-optima",
                            "Two different stocks fit the catches about equally well, and the limits show only one of them. Add a survey or the catch of each class, or more years."));
        }
        if (!fit.fixesParameters()) {
            return verdict.withStatus(
                    Status.UNIDENTIFIABLE,
                    Message.of(
                                    "parameters-not-fixed",
                                    "The data do not fix all the parameters, and so not the stock's size. They leave {parameters} open.")
                            .with(
                                    "parameters",
                                    fit.openParameters().isEmpty()
                                            ? Stream.of(Message.of("some-parameters", "some of them"))
                                            : fit.openParameters().stream().map(Message::ofText))
                            .followedBy(remedyFor(stock)));
        }
        return verdict.and(ofEstimates(stock, result));
    }

    /** What the estimates themselves show, whether or not anything was fitted. */
    static Verdict ofEstimates(StockModel stock, Result result) {
        Verdict ofSize = ofWidths(result.totals().orElseThrow(), stock);
        return stock.formulation()
                .ratios(stock, result)
                .map(ratios -> ratios.verdict(remedyFor(stock), ofSize))
                .orElse(ofSize)
                .and(ofFishing(result, stock))
                .and(ofResiduals(result, stock.stateSpace()))
                .and(ofParameters(result, stock))
                .and(ofFirstBiomass(result))
                .and(ofLength(stock.formulation(), stock.stateSpace()));
    }

    /** Where every noise is given, the limits are right at any length. */
    private static Verdict ofLength(Formulation formulation, StateSpace model) {
        List<Series> main = formulation.mainSeries();
        long years = IntStream.range(0, formulation.data().times().size())
                .filter(k -> main.stream().anyMatch(series -> series.isObservedAt(k)))
                .count();
        if (years >= formulation.fewestYears() || model.freeVariances().isEmpty()) {
            return Verdict.OK;
        }
        Message finding = Message.of(
                        "too-few-years", "{years,count,year} of data are too few for the limits to mean much")
                .with("years", (double) years);
        return Verdict.OK
                .withWarning(Message.of(
                                "short-series",
                                "The {finding}. In simulations of this kind of fit with fewer than {fewest} years, the 95% limits missed the true stock far more often than one time in twenty.")
                        .with("finding", finding)
                        .with("fewest", formulation.fewestYears()))
                .withCheck(new Check(Message.of("series-long-enough", "Enough years"), Check.Grade.CAUTION, finding));
    }

    /** Only what applies to this model. Whether it is enough depends on what the user knows, so it cannot be tried first. */
    private static Message remedyFor(StockModel stock) {
        List<Message> ways = new ArrayList<>(List.of(Message.of("add-survey-or-years", "add a survey or more years")));
        if (stock.equations().estimatesFishing()
                && stock.formulation().problem().dynamics().hasClasses()) {
            ways.add(Message.of("give-known-fishing", "or give the model its fishing and set fishing: known"));
        }
        if (stock.estimatesParameters()) {
            ways.add(Message.of(
                    "give-parameters", "or give the model's estimated parameters a value or a narrow prior_sd"));
        }
        return Message.of("add-information", "It needs more information: {ways,all}.")
                .with("ways", ways.stream());
    }

    /** With F large enough the stock is just the catch, which fits any total catch and means nothing. */
    private static Verdict ofFishing(Result result, StockModel stock) {
        TimeSeries totals = result.totals().orElseThrow().values();
        int column = totals.columns().indexOf(Totals.FBAR);
        if (column < 0) {
            return Verdict.OK;
        }
        Estimates limits = result.totals().orElseThrow();
        long absurd = IntStream.range(0, totals.times().size())
                .filter(k ->
                        totals.get(k, column) > HIGHEST_FISHING && limits.upper(k, column) > limits.lower(k, column))
                .count();
        return 2 * absurd > totals.times().size()
                ? Verdict.OK.withStatus(
                        Status.UNIDENTIFIABLE,
                        Message.of(
                                        "fishing-absurd",
                                        "In most years the estimated F is above {most}: the fit takes the stock to be no more than its catch.")
                                .with("most", HIGHEST_FISHING)
                                .followedBy(remedyFor(stock)))
                : Verdict.OK;
    }

    private static Verdict ofResiduals(Result result, StateSpace model) {
        // Heavy tails allow for outliers, so only the other residuals are held against the noises.
        double furthest = model.hasNormalErrors() ? Double.POSITIVE_INFINITY : 4;
        double size = Math.sqrt(result.residuals().stream()
                .filter(residual -> !(Math.abs(residual.standardised()) > furthest))
                .mapToDouble(residual -> Math.pow(residual.standardised(), 2))
                .average()
                .orElse(0));
        Message stray = Message.of(
                        "noises-too-small",
                        "The data stray from the model {factor,2} times as far as the noises allow, so the limits are too narrow.")
                .with("factor", size);
        Message finding = model.freeVariances().size() == model.variances().size()
                ? stray
                : stray.followedBy(Message.of(
                        "raise-given-noises", "Raise the noises that are given, or leave them to be estimated."));
        return size > 10
                ? Verdict.OK.withStatus(Status.INCONSISTENT, finding)
                : size > 1.5 ? Verdict.OK.withWarning(finding) : Verdict.OK;
    }

    private static Verdict ofFirstBiomass(Result result) {
        return result.parameters().stream()
                .filter(each -> each.name().equals(Names.INITIAL_DEPLETION) && each.lower() > 1)
                .findFirst()
                .map(start -> Verdict.OK.withWarning(Message.of(
                                "starts-above-capacity",
                                "The stock starts at {share,2} times its unfished size: the first catch rates fall faster than the catches explain. Distrust the first years. If it cannot have been above its unfished size, give the model initial_depletion: 1.")
                        .with("share", start.estimate())))
                .orElse(Verdict.OK);
    }

    /** A positive parameter that would be negative ends near 0, where the data no longer tell its log. */
    private static List<Message> runToZero(StockModel stock, Result result) {
        return stock.unknowns().stream()
                .filter(unknown -> unknown.mayBeNegative() && !unknown.isSigned())
                .flatMap(unknown -> result.parameters().stream()
                        .filter(each -> each.name().equals(unknown.name())
                                && !each.fixed()
                                && each.estimate() < unknown.guess() / WIDEST
                                && !(each.upper() < WIDEST_OF_PARAMETER * each.lower())))
                .map(each -> Message.of(
                                "parameter-at-zero",
                                "{parameter} ran to zero, and may be negative. To allow that, add signed: true beside its estimate.")
                        .with("parameter", each.name()))
                .toList();
    }

    private static Verdict ofParameters(Result result, StockModel stock) {
        List<String> signed = stock.unknowns().stream()
                .filter(Unknown::isSigned)
                .map(Unknown::name)
                .toList();
        List<String> loose = result.parameters().stream()
                .filter(each -> !signed.contains(each.name())
                        && each.lower() >= 0
                        && each.upper() > WIDEST_OF_PARAMETER * each.lower())
                .map(Result.Parameter::name)
                .toList();
        return loose.isEmpty()
                ? Verdict.OK
                : Verdict.OK.withWarning(Message.of(
                                "parameters-open",
                                "The data say next to nothing of {parameters}: the limits span more than a factor of 1000.")
                        .with("parameters", loose));
    }

    private static Verdict ofWidths(Estimates totals, StockModel stock) {
        List<String> quantities = totals.values().columns();
        Timeline times = totals.values().times();
        int column = Quantities.sizeIn(totals.values());
        IntPredicate isWide = k -> Double.isFinite(totals.values().get(k, column))
                && !(totals.upper(k, column) <= WIDEST * totals.lower(k, column));
        double[] wide = IntStream.range(0, times.size())
                .filter(isWide)
                .mapToDouble(times::at)
                .toArray();
        // The first years may lie before any survey, and the very last after any catch, with the stock still well
        // known.
        int half = times.size() / 2;
        boolean mostlyWide =
                2 * IntStream.range(half, times.size()).filter(isWide).count() > times.size() - half;
        Message finding = Message.of(
                        "wide-at", "The limits of {quantity} span more than a factor of 10 at {times,time}")
                .with("quantity", quantities.get(column))
                .with("times", Arrays.stream(wide));
        if (mostlyWide || isWide.test(stock.lastCatch())) {
            return Verdict.OK.withStatus(
                    Status.UNIDENTIFIABLE,
                    Message.of("size-not-fixed", "{finding}, so the data do not fix the stock's size.")
                            .with("finding", finding)
                            .followedBy(remedyFor(stock)));
        }
        return wide.length == 0
                ? Verdict.OK
                : Verdict.OK.withWarning(Message.of("wide-years", "{finding}. Do not use the estimates of those years.")
                        .with("finding", finding));
    }
}
