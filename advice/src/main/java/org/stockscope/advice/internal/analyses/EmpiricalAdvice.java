package org.stockscope.advice.internal.analyses;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stockscope.analysis.AnalysisResult;
import org.stockscope.analysis.Assessment;
import org.stockscope.analysis.Scenario;
import org.stockscope.analysis.WordedCells;
import org.stockscope.data.ResultTable;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.rule.EmpiricalRule;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;

/** The advice of each option that has an empirical rule, from an observer's indicators. Nothing is projected. */
final class EmpiricalAdvice {
    private final Forecast keys;
    private final Assessment fit;
    private final Map<String, EmpiricalRule.Derivation> byOption = new LinkedHashMap<>();
    private Verdict verdict = Verdict.OK;

    EmpiricalAdvice(Forecast keys, Assessment fit) {
        this.keys = keys;
        this.fit = fit;
    }

    AnalysisResult result() {
        EmpiricalRule.Indicators seen = EmpiricalRule.Indicators.of(
                fit.result(),
                keys.lastAdvice().stream().mapToDouble(Double::doubleValue).findFirst());
        if (Stream.of(EmpiricalRule.Indicators.INDEX, EmpiricalRule.Indicators.MEAN_LENGTH)
                        .map(seen::series)
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(Double::isNaN)
                && fit.setup().problems().size() > 1) {
            return AnalysisResult.of(Verdict.OK.withNote(Message.of(
                    "no-index-for-rules", "It gets no advice, since it gives no index for a rule to follow.")));
        }
        keys.options()
                .forEach(option -> option.empiricalRule()
                        .ifPresentOrElse(
                                rule -> derive(option, rule, seen),
                                () -> verdict = verdict.and(keys.passingOver(option, fit))));
        if (byOption.isEmpty()) {
            return AnalysisResult.of(verdict);
        }
        Timeline years = Timeline.of(fit.data().times().last() + (keys.interim().isPresent() ? 2 : 1), 1, 2);
        List<Scenario> scenarios = byOption.entrySet().stream()
                .map(option -> Scenario.of(
                        option.getKey(),
                        Estimates.of(TimeSeries.of(years, List.of(Totals.CATCH, Totals.LANDINGS), k -> new double[] {
                            option.getValue().advised(), option.getValue().landings()
                        })),
                        Status.OK))
                .toList();
        CatchOptions table = new CatchOptions(scenarios, 0, keys.lastAdvice(), keys.lastTac());
        byOption.forEach((option, found) -> verdict = verdict.withNote(inWords(option, found, years.at(0))));
        double lastCatch = fit.data().lastCatch() < 0
                ? Double.NaN
                : fit.data().at(fit.data().lastCatch()).totalCatch();
        return AnalysisResult.of(verdict.and(table.figuresOf(scenarios.get(0), false, lastCatch)))
                .withTable(table.table(fit.observer()))
                .withTable(new ResultTable(
                        Names.ADVICE_COMPONENTS,
                        List.of("option", "observer", "component", "value", "meaning"),
                        cells -> byOption.forEach((option, found) -> found.components()
                                .forEach(each -> WordedCells.add(
                                                cells.text(option)
                                                        .text(fit.observer())
                                                        .text(each.symbol())
                                                        .number(each.value()),
                                                each.meaning())
                                        .endRow()))));
    }

    private void derive(Option option, EmpiricalRule rule, EmpiricalRule.Indicators seen) {
        try {
            EmpiricalRule.Derivation found = rule.derive(seen);
            if (found.advised() >= 0) {
                byOption.put(option.label(), found);
                verdict = verdict.withWarnings(found.warnings());
            } else {
                verdict = verdict.withWarning(option.leftOut(Controller.NO_ADVICE));
            }
        } catch (BadInputException none) {
            verdict = verdict.withWarning(option.leftOut(none.asMessage()));
        }
    }

    private static Message inWords(String option, EmpiricalRule.Derivation found, double year) {
        Message when = (found.years() == 1
                        ? Message.of("for-the-year", "{first,time}")
                        : Message.of("for-the-years", "each year from {first,time} to {last,time}"))
                .with("first", year)
                .with("last", year + found.years() - 1);
        Message advice = Message.of(
                        Names.EMPIRICAL_ADVICE, "Under the option “{option}”, the advised catch for {when} is {catch}.")
                .with("option", option)
                .with("when", when)
                .with("catch", found.advised());
        return found.landings() < found.advised()
                ? advice.followedBy(Message.of("of-that-landed", "Of that, {landings} would be landed.")
                        .with("landings", found.landings()))
                : advice;
    }
}
