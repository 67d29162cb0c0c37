package org.stockscope.engine.internal.refits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Assessment;
import org.stockscope.analysis.Refit;
import org.stockscope.analysis.Routine;
import org.stockscope.data.ResultTable;
import org.stockscope.observer.Check;
import org.stockscope.observer.Plot;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Search;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Place;
import org.stockscope.spi.Type;
import org.stockscope.stock.Quantities;

@Type(name = "profile", summary = "Refits with a parameter, or a key of the model, held at each of some values")
@Routine("{}")
public record Profile(
        @Param(
                key = "profile",
                doc =
                        "by a name in parameters.csv or a key of the model, the values to hold it at; [] for some around an estimate, and {} for the usual profiles")
        Map<String, List<Double>> values)
        implements FitCheck {

    private static final String MORTALITY = "natural_mortality_factor";
    private static final int MOST_VALUES = 1000;

    /** Half of χ² with one degree of freedom, at the 5% level. */
    private static final double SIGNIFICANT_GAIN = 1.92;

    /** The refits along one name. {@code estimate} is the fit's own value, if it estimates it. */
    private record Trace(
            String name, Optional<Double> estimate, List<Double> values, List<Peak> peaks, List<Message> refusals) {
        List<Integer> inOrder() {
            return IntStream.range(0, values.size())
                    .boxed()
                    .sorted(Comparator.comparing(values::get))
                    .toList();
        }
    }

    public Profile {
        if (values.values().stream().mapToInt(List::size).sum() > MOST_VALUES) {
            throw BadInputException.about(
                    "profile",
                    Message.of("error-profile-too-long", "profile has more than {limit,whole} values: give fewer")
                            .with("limit", MOST_VALUES));
        }
    }

    @Override
    public Optional<Message> obstacle(Assessment fit) {
        return FitCheck.unlessUsable(fit)
                .or(() -> values.isEmpty() ? FitCheck.unlessSearched(fit) : whyNoneIsKnown(fit));
    }

    @Override
    public AnalysisResult analyse(Assessment fit) {
        List<Trace> all = (values.isEmpty() ? usual(fit) : values)
                .entrySet().stream()
                        .map(each -> trace(fit, each.getKey(), each.getValue()))
                        .toList();
        List<Trace> traces =
                all.stream().filter(trace -> !trace.values().isEmpty()).toList();
        Verdict refusals = Verdict.OK.withWarnings(
                all.stream().flatMap(trace -> trace.refusals().stream()).toList());
        if (traces.isEmpty()) {
            return AnalysisResult.of(refusals);
        }
        AnalysisResult result = AnalysisResult.of(
                        traces.stream().map(trace -> verdict(fit, trace)).reduce(refusals, Verdict::and))
                .withTable(new ResultTable(
                        "profile",
                        Peak.header("observer", "parameter", "value"),
                        cells -> traces.forEach(trace -> IntStream.range(
                                        0, trace.values().size())
                                .forEach(i -> trace.peaks()
                                        .get(i)
                                        .endRow(cells.text(fit.observer())
                                                .text(trace.name())
                                                .number(trace.values().get(i)))))));
        return traces.stream()
                .map(trace -> AnalysisResult.NONE.withPlot(plot(fit, trace)))
                .reduce(result, AnalysisResult::and);
    }

    private Optional<Message> whyNoneIsKnown(Assessment fit) {
        List<Message> refusals = new ArrayList<>();
        boolean some = values.entrySet().stream()
                .anyMatch(each -> each.getValue().isEmpty()
                        || each.getValue().stream()
                                .anyMatch(value -> holding(fit, each.getKey(), value, refusals::add)
                                        .isPresent()));
        return refusals.stream().filter(why -> !some).findFirst();
    }

    private static Optional<Problem> holding(Assessment fit, String name, double value, Consumer<Message> refuse) {
        try {
            return Optional.of(
                    parameter(fit, name).isPresent()
                            ? fit.problem().withFixed(Map.of(name, value))
                            : fit.problemWith(name.replaceFirst("^model\\.", ""), value));
        } catch (BadInputException refusal) {
            refuse.accept(Message.of(
                            "neither-parameter-nor-key",
                            "{name} is no parameter of the fit, so it is taken as a key of the model, which refuses it ({why})")
                    .with("name", name)
                    .with("why", refusal.asMessage().withPlaces(Place::withoutFolders)));
            return Optional.empty();
        }
    }

    /** The level of M, if the model has that key, and the first parameter that has limits. */
    private static Map<String, List<Double>> usual(Assessment fit) {
        Map<String, List<Double>> usual = new LinkedHashMap<>();
        try {
            Problem unused = fit.problemWith(MORTALITY, 1);
            usual.put(
                    MORTALITY,
                    IntStream.rangeClosed(5, 15)
                            .mapToObj(tenths -> tenths / 10.0)
                            .toList());
        } catch (BadInputException noSuchKey) {
            // A model without an M has only its parameters.
        }
        fit.result().search().parameters().keySet().stream()
                .filter(name -> !around(fit, name).isEmpty())
                .findFirst()
                .ifPresent(name -> usual.putIfAbsent(name, List.of()));
        return usual;
    }

    /** Nine values, which reach 1.5 times as far from the estimate as its 95% limits. */
    private static List<Double> around(Assessment fit, String name) {
        return parameter(fit, name).filter(own -> own.lower() < own.upper() && Double.isFinite(own.upper())).stream()
                .flatMap(own -> IntStream.rangeClosed(-4, 4).mapToObj(step -> {
                    double limit = step < 0 ? own.lower() : own.upper();
                    double way = 1.5 * Math.abs(step) / 4;
                    return own.lower() > 0
                            ? own.estimate() * Math.pow(limit / own.estimate(), way)
                            : own.estimate() + way * (limit - own.estimate());
                }))
                .toList();
    }

    private static Optional<Result.Parameter> parameter(Assessment fit, String name) {
        return fit.result().parameters().stream()
                .filter(each -> each.name().equals(name))
                .findFirst();
    }

    private static Trace trace(Assessment fit, String name, List<Double> given) {
        Optional<Result.Parameter> own = parameter(fit, name);
        List<Double> wanted =
                given.isEmpty() ? around(fit, name) : given.stream().distinct().toList();
        List<Message> refusals = new ArrayList<>();
        Consumer<Message> refuse =
                why -> refusals.add(Message.of("profile-refused", "The profile of {name} is incomplete: {why,sentence}")
                        .with("name", name)
                        .with("why", why.withPlaces(Place::withoutFolders)));
        if (wanted.isEmpty()) {
            refuse.accept(Message.of(
                    "profile-without-values", "it is not estimated with limits, so it needs a list of values"));
        }
        List<Double> held = new ArrayList<>();
        List<Refit> refits = new ArrayList<>();
        for (double value : wanted) {
            holding(fit, name, value, refuse).ifPresent(problem -> {
                refits.add(new Refit(problem.wanting(), fit.data()));
                held.add(value);
            });
        }
        List<Refit.Outcome> outcomes = fit.refit(refits);
        outcomes.forEach(outcome -> outcome.refusal()
                .ifPresent(why -> refuse.accept(
                        own.isPresent()
                                        && !own.get().fixed()
                                        && !fit.result().search().equals(Search.NONE)
                                        && !fit.result().search().parameters().containsKey(name)
                                ? Message.of(
                                        "parameter-derived", "it follows from other parameters, and so cannot be held")
                                : why)));
        List<Integer> done = IntStream.range(0, held.size())
                .filter(i -> outcomes.get(i).refusal().isEmpty())
                .boxed()
                .toList();
        return new Trace(
                name,
                own.filter(each -> !each.fixed()).map(Result.Parameter::estimate),
                done.stream().map(held::get).toList(),
                done.stream().map(i -> Peak.of(fit, outcomes.get(i))).toList(),
                refusals);
    }

    /** An estimate should lie at the peak. A value that was given need not, so there the question is how much rests on it. */
    private static Verdict verdict(Assessment fit, Trace trace) {
        Peak own = Peak.of(fit);
        List<Integer> usable = trace.inOrder().stream()
                .filter(i -> trace.peaks().get(i).isOk())
                .toList();
        Message subject = Message.of("profile-of", "Profile of {name}").with("name", trace.name());
        if (usable.isEmpty()) {
            return Verdict.OK.withCheck(new Check(
                    subject,
                    Check.Grade.CAUTION,
                    Message.of("profile-failed", "no refit along {name} ends ok")
                            .with("name", trace.name())));
        }
        int best = Collections.max(
                usable, Comparator.comparingDouble(i -> trace.peaks().get(i).objective()));
        double gain = trace.peaks().get(best).objective() - own.objective();
        DoubleSummaryStatistics sizes = usable.stream()
                .mapToDouble(i -> trace.peaks().get(i).lastSize())
                .summaryStatistics();
        boolean missed = trace.estimate().isPresent() && gain > Peak.TOLERANCE;
        Message finding = (Double.isNaN(gain)
                        ? Message.of(
                                "profile-sizes",
                                "as {name} goes from {from,3} to {to,3}, {size} ends between {least} and {most}")
                        : gain > Peak.TOLERANCE
                                ? Message.of(
                                        "profile-higher",
                                        "with {name} at {best,3} the log-likelihood is higher by {gain,2}, and {size} ends at {other} and not {own}")
                                : Message.of(
                                        "profile-peak-at-fit",
                                        "no {name} from {from,3} to {to,3} fits noticeably better, and over that range {size} ends between {least} and {most}"))
                .with("name", trace.name())
                .with("from", trace.values().get(usable.get(0)))
                .with("to", trace.values().get(usable.get(usable.size() - 1)))
                .with("size", Quantities.phraseOf(FitCheck.sizeName(fit)))
                .with("least", sizes.getMin())
                .with("most", sizes.getMax())
                .with("best", trace.values().get(best))
                .with("gain", gain)
                .with("other", trace.peaks().get(best).lastSize())
                .with("own", own.lastSize());
        Verdict verdict = Verdict.OK.withCheck(new Check(
                subject,
                missed
                        ? Check.Grade.FAIL
                        : Double.isNaN(gain)
                                ? Check.Grade.NONE
                                : gain > SIGNIFICANT_GAIN ? Check.Grade.CAUTION : Check.Grade.PASS,
                finding));
        return missed
                ? verdict.withWarning(
                        Message.of("profile-misses-peak", "The fit is not at the peak of its profile: {finding}.")
                                .with("finding", finding))
                : usable.size() > 1 && sizes.getMin() == sizes.getMax()
                        ? verdict.withWarning(
                                Message.of("profile-flat", "The values of {name} make no difference to this estimate.")
                                        .with("name", trace.name()))
                        : verdict;
    }

    private static Plot plot(Assessment fit, Trace trace) {
        Peak own = Peak.of(fit);
        Function<ToDoubleFunction<Peak>, List<Plot.Curve>> curves = value -> Plots.curves(
                Plot.Curve.of(
                        Plots.FIT,
                        Plot.Style.REFERENCE,
                        trace.inOrder(),
                        trace.values()::get,
                        i -> value.applyAsDouble(own)),
                Message.of("held-at-value", "held at that value"),
                Plot.Style.JOINED,
                trace.inOrder().stream().mapToDouble(trace.values()::get).toArray(),
                trace.inOrder().stream().map(trace.peaks()::get).toList(),
                value);
        Optional<Message> across = Optional.of(Message.ofText(trace.name()));
        return new Plot(
                Message.of(
                                "profile-caption",
                                "The fit with {name} held at each value. The log-likelihood includes any priors, and values within 1.92 of its peak fit about as well.")
                        .with("name", trace.name()),
                List.of(
                        new Plot.Panel(
                                Message.of("profile-title", "Likelihood profile"),
                                across,
                                Plots.AGAINST_FIT,
                                curves.apply(peak -> peak.objective() - own.objective())),
                        Plots.lastSizePanel(fit, across, curves.apply(Peak::lastSize))));
    }
}
