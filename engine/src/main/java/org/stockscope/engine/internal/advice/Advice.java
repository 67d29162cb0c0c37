package org.stockscope.engine.internal.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.internal.binding.ThirdPartyPlugins;
import org.stockscope.engine.internal.binding.Spec;
import org.stockscope.text.Words;
import org.stockscope.math.Unknown;
import org.stockscope.model.Production;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;

/**
 * What follows from one estimate.
 *
 * @param perRecruit the totals of one recruit, by mean F
 * @param shortfalls the warnings about options that are left out or not ok, which the verdict has too
 * @param lastAmount the estimated catch of the last year that has one
 */
public record Advice(
        Verdict verdict,
        Optional<TimeSeries> perRecruit,
        List<Forecast> forecasts,
        List<String> shortfalls,
        double lastAmount) {
    public static final Advice NONE = none(Verdict.OK);

    public static Advice none(Verdict why) {
        return new Advice(why, Optional.empty(), List.of(), List.of(), Double.NaN);
    }

    public static Advice of(Problem problem, Observations data, Result result, Requests requests) {
        // For one biomass the reference points are the fit's own parameters, and the point of it.
        boolean shown =
                requests.points().isPresent() || problem.find(Production.class).isPresent();
        if (!shown && requests.forecast().isEmpty()) {
            return NONE;
        }
        if (result.verdict().status() != Status.OK || data.lastCatch() < 0) {
            boolean asked = requests.points().isPresent() || requests.forecast().isPresent();
            return asked
                    ? none(Verdict.OK.withWarning(
                            "It gets no reference points or forecast, since its estimate cannot be used."))
                    : NONE;
        }
        Requests.Points keys = requests.points().orElse(Requests.Points.USUAL);
        Basis steady = new Basis(problem, data, result, keys.averageYears());
        ReferencePoints points = new ReferencePoints(steady, keys);
        Verdict verdict = shown ? points.verdict() : Verdict.OK;
        List<Forecast> forecasts = new ArrayList<>();
        List<String> shortfalls = new ArrayList<>();
        if (requests.forecast().isPresent()) {
            Requests.Outlook outlook = requests.forecast().get();
            Basis basis = new Basis(problem, data, result, outlook.averageYears());
            for (Option option : outlook.options()) {
                Optional<Forecast> forecast = Forecast.of(basis, outlook, option, points.values());
                forecast.ifPresent(forecasts::add);
                shortfalls.addAll(forecast.map(Forecast::warnings)
                        .orElseGet(() -> List.of(option.leftOut(whyLeftOut(outlook, option, basis, keys, points)))));
            }
            List<String> held =
                    basis.openParameters().stream().map(Unknown::name).toList();
            if (!held.isEmpty()) {
                verdict = verdict.withWarning(
                        "The forecast holds " + Words.some(held)
                                + " at the estimate, which the data leave open. Its limits and risk leave that doubt out: trust them only while the stock stays within its past sizes.");
            }
            if (result.lastState().isEmpty()) {
                verdict = verdict.withNote(
                        "The forecast runs the model on from the last estimate (2008, section 4). This observer states no uncertainty to carry, so it has no limits and no risk.");
            }
        }
        return new Advice(
                shortfalls.stream().reduce(verdict, Verdict::withWarning, Verdict::and),
                shown ? points.curves(steady) : Optional.empty(),
                forecasts,
                shortfalls,
                steady.lastAmount());
    }

    private static String whyLeftOut(
            Requests.Outlook outlook, Option option, Basis basis, Requests.Points keys, ReferencePoints points) {
        List<Option> steps =
                Stream.concat(outlook.interim().stream(), Stream.of(option)).toList();
        return steps.stream()
                .flatMap(each -> new Obstacles(basis.problem, keys)
                                .to(each)
                                .or(() -> points.obstacleTo(each.allLevels()))
                                .or(() -> Optional.of(Obstacles.NO_LINK)
                                        .filter(why -> each.target() == Option.Target.EFFORT
                                                && Double.isNaN(basis.levelOfEffort(1))))
                                .map(why -> (each.equals(option) ? "" : "in the interim, ") + why)
                                .stream())
                .findFirst()
                .orElseGet(() -> Obstacles.NO_ADVICE + "."
                        + ThirdPartyPlugins.among(steps.stream()
                                        .flatMap(each -> each.rule().stream())
                                        .map(rule -> new Spec(rule.getClass())))
                                .inWords());
    }
}
