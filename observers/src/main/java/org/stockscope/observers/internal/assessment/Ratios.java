package org.stockscope.observers.internal.assessment;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.math.Tape;
import org.stockscope.math.Unknown;
import org.stockscope.model.Production;
import org.stockscope.model.Totals;
import org.stockscope.observer.Check;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.LastState;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;

/** Judges a stock of one biomass by B/Bmsy and F/Fmsy in its last catch year. Advice rests on those, and the data often fix them where they leave the size open. */
record Ratios(StockModel stock, Production model, Result result) {
    private static final List<String> RATIOS = List.of(Names.B_BMSY, Names.F_FMSY);
    private static final double WIDEST = 10;

    /** Nothing if the model gives no ratios. */
    static Optional<Ratios> of(StockModel stock, Production model, Result result) {
        return Optional.of(new Ratios(stock, model, result))
                .filter(unused ->
                        result.totals().orElseThrow().values().columns().containsAll(RATIOS));
    }

    /** {@code remedy} is what would narrow them, and {@code ofSize} what the limits of the biomass show. */
    Verdict verdict(Message remedy, Verdict ofSize) {
        if (RATIOS.stream().anyMatch(name -> !(value(name) >= 0))) {
            return Verdict.OK.withStatus(
                    Status.UNIDENTIFIABLE,
                    Message.of(
                            "points-below-zero",
                            "The process noise is so large against the growth that the stochastic Bmsy or Fmsy is below zero. Give the model points: deterministic, or growth a prior_sd."));
        }
        List<String> fished = RATIOS.stream().filter(name -> value(name) > 0).toList();
        Message finding = Message.of("ratios-span", "in {time,time} the limits span a factor of {factors,and}")
                .with("time", totals().values().times().at(last()))
                .with(
                        "factors",
                        fished.stream()
                                .map(name -> Message.of("factor-for-ratio", "{factor,3} for {ratio}")
                                        .with("factor", span(name))
                                        .with(
                                                "ratio",
                                                name.equals(Names.B_BMSY)
                                                        ? Message.of("ratio-b-bmsy", "B/Bmsy")
                                                        : Message.of("ratio-f-fmsy", "F/Fmsy"))));
        boolean open = fished.stream().anyMatch(this::isOpen);
        Verdict checks = Verdict.OK
                .withCheck(new Check(
                        Message.of("ratios-narrow", "B/Bmsy and F/Fmsy known within a factor of 10"),
                        open
                                ? Check.Grade.FAIL
                                : fished.stream().anyMatch(name -> span(name) > WIDEST)
                                        ? Check.Grade.CAUTION
                                        : Check.Grade.PASS,
                        finding))
                .and(plausibility());
        if (open) {
            return checks.withStatus(
                    Status.UNIDENTIFIABLE,
                    Message.of(
                                    "ratios-not-fixed",
                                    "The data do not fix the ratios that advice rests on: {finding}. They say least of {parameters}.")
                            .with("finding", finding)
                            .with("parameters", loosest())
                            .followedBy(remedy));
        }
        return ofSize.status() == Status.OK
                ? checks.and(ofSize)
                : checks.withWarning(Message.of(
                                "only-ratios-fixed",
                                "The data fix B/Bmsy and F/Fmsy, but not the stock's size: the limits of the biomass span a factor of {factor,3}. They say least of {parameters}. Use the ratios, and not the biomass, F, Bmsy or Fmsy alone.")
                        .with("factor", span(Totals.BIOMASS))
                        .with("parameters", loosest()));
    }

    /** ICES counts the powers of ten between the limits, as SPiCT does. That lets a factor of up to 100 pass, with a caution. */
    private boolean isOpen(String ratio) {
        return !(Math.floor(Math.log10(upper(ratio))) - Math.floor(Math.log10(lower(ratio))) <= 1);
    }

    /** The model's own parameters with the widest limits. */
    private Stream<Message> loosest() {
        Set<String> own = Stream.concat(
                        stock.unknowns().stream()
                                .filter(unknown -> !unknown.isSigned())
                                .map(Unknown::name),
                        Stream.of(Names.INITIAL_DEPLETION, Names.CATCHABILITY))
                .collect(Collectors.toSet());
        List<Result.Parameter> ranked = result.parameters().stream()
                .filter(each -> !each.fixed()
                        && (own.contains(each.name()) || each.name().startsWith("survey_catchability")))
                .sorted(Comparator.<Result.Parameter, Boolean>comparing(
                                each -> each.name().contains(Names.CATCHABILITY))
                        .thenComparingDouble(each -> each.lower() / each.upper()))
                .toList();
        List<String> wide = ranked.stream()
                .filter(each -> each.upper() > WIDEST * each.lower())
                .limit(3)
                .map(Result.Parameter::name)
                .toList();
        if (ranked.isEmpty()) {
            return Stream.of(Message.of("loosest-last-years", "the last years"));
        }
        return (wide.isEmpty() ? List.of(ranked.get(0).name()) : wide).stream().map(Message::ofText);
    }

    private Verdict plausibility() {
        LastState last = result.lastState().orElseThrow();
        double share = model.capacity()
                .map(capacity -> new Tape(
                                last.variables(),
                                List.of(requireNonNull(model.referencePoints().get("bmsy"))
                                        .div(capacity)))
                        .at(totals().values().times().at(last()), last.mean())[0])
                .orElse(Double.NaN);
        List<String> noisy = result.parameters().stream()
                .filter(each -> each.name().matches("(process|catch|survey)_noise.*") && each.estimate() > 1)
                .map(Result.Parameter::name)
                .toList();
        Verdict noises = Verdict.OK.withCheck(new Check(
                Message.of("noises-plausible", "No noise implausibly large"),
                noisy.isEmpty() ? Check.Grade.PASS : Check.Grade.CAUTION,
                noisy.isEmpty()
                        ? Message.of("noises-below-one", "the sds of the process and of the observations are below 1")
                        : Message.of("noises-above-one", "the sd is above 1 for {noises}")
                                .with("noises", noisy)));
        boolean plausible = share >= 0.1 && share <= 0.9;
        return Double.isNaN(share)
                ? noises
                : noises.withCheck(new Check(
                        Message.of("shape-plausible", "Bmsy between 0.1 and 0.9 of the capacity"),
                        plausible ? Check.Grade.PASS : Check.Grade.FAIL,
                        Message.of("bmsy-share", "Bmsy is {share,2} of the capacity")
                                .with("share", share)));
    }

    private double span(String quantity) {
        return upper(quantity) / lower(quantity);
    }

    private double value(String quantity) {
        return totals().values().get(last(), totals().values().columns().indexOf(quantity));
    }

    private double lower(String quantity) {
        return totals().lower(last(), totals().values().columns().indexOf(quantity));
    }

    private double upper(String quantity) {
        return totals().upper(last(), totals().values().columns().indexOf(quantity));
    }

    /** The index of the last catch, or where a year has several steps, of the middle of the last year. */
    private int last() {
        return Math.max(0, stock.lastCatch() - (stock.formulation().problem().stepsPerYear() - 1) / 2);
    }

    private Estimates totals() {
        return result.totals().orElseThrow();
    }
}
