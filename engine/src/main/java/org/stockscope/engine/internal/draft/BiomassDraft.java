package org.stockscope.engine.internal.draft;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.Message;

/** The experiment of a stock without classes: a total catch, with an effort or an index. */
record BiomassDraft(
        Draft draft, Entries entries, SeriesFinder series, LengthLines lengths, List<SeriesColumn> catches) {
    private static final Pattern UNIT = Pattern.compile(".*\\((.+)\\)");

    /** With fewer years of an index, a production model seldom ends ok. */
    private static final int FEWEST_FOR_A_FIT = 8;

    private static final int FEWEST_FOR_A_TREND = 5;

    boolean hasData() {
        return !catches.isEmpty()
                && !(rates().isEmpty() && series.of(Vocabulary.EFFORT).isEmpty());
    }

    void write() {
        if (isShort(rates())) {
            withIndicators();
        } else {
            withCatchRates();
        }
    }

    /** An index that is long enough for a trend, and too short for a fit. */
    private boolean isShort(List<SeriesColumn> rates) {
        long years = rates.stream()
                .flatMapToDouble(rate -> IntStream.range(0, rate.table().rows())
                        .filter(row -> rate.table().get(row, 0) > 0)
                        .mapToDouble(rate.table()::year))
                .map(Math::floor)
                .distinct()
                .count();
        return years >= FEWEST_FOR_A_TREND
                && years < FEWEST_FOR_A_FIT
                && catches.get(0).table().span().step() == 1;
    }

    private void withIndicators() {
        draft.line("model:");
        lengths.lifeHistory("  ");
        draft.line("data:");
        entries.totalCatch(catches, series.lacks(Vocabulary.CATCH));
        new CatchRateLines(draft, entries, rates(), List.of()).write(catches, false);
        lengths.data();
        draft.line("observers:");
        draft.line(
                "  - type: indicators",
                Message.of("init-indicators", "the index has too few years for a production model"));
        if (lengths.any()) {
            draft.line("  - type: lbspr");
        }
        draft.guess(
                "forecast: {options: [{rule: " + (lengths.any() ? "rfb" : "rb") + "}]}",
                Message.of(
                        "init-empirical-rule",
                        "it starts from the recent catch; if a catch was advised, add last_advice"));
    }

    private void withCatchRates() {
        List<SeriesColumn> rates = rates();
        draft.line("model:");
        draft.line(
                "  type: surplus-production",
                rates.isEmpty()
                        ? Message.of("init-catch-and-effort", "there are no ages, only a catch and its effort")
                        : Message.of("init-catch-and-rate", "there are no ages, only a catch and a catch rate"));
        draft.guess(
                "  shape: schaefer",
                Message.of("init-schaefer", "the stock grows fastest at half its unfished size; with fox, at 37%"));
        long steps = Math.round(1 / catches.get(0).table().span().step());
        if (steps > 1) {
            draft.line("  steps_per_year: " + steps, Message.of("init-steps-per-year", "as the catch has"));
        }
        draft.offer("conventions: spict");
        draft.comment(
                " ",
                Message.of(
                        "init-initial-depletion",
                        "If the stock was already fished down in the first year, add its share: initial_depletion: {estimate: 0.5, prior_sd: 0.3}"));
        if (rates.isEmpty()) {
            entries.series(
                    "effort: ",
                    series.of(Vocabulary.EFFORT),
                    Message.of("init-effort", "the effort that took the catch"),
                    series.lacks(Vocabulary.EFFORT));
        }
        draft.line("data:");
        entries.totalCatch(catches, series.lacks(Vocabulary.CATCH));
        if (!rates.isEmpty()) {
            new CatchRateLines(draft, entries, rates, series.errors()).write(catches, true);
        }
        lengths.data();
        Matcher unit = UNIT.matcher(catches.get(0).column().heading());
        if (unit.matches()) {
            draft.line(
                    "units: {weight: " + Draft.quoted(unit.group(1)) + "}",
                    Message.of("init-unit-from-heading", "from the catch's heading; only a label"));
        }
        UsualLines.smoother(
                draft,
                Message.of("init-smoother-for-catch-rates", "it allows for noise, and gives MSY with limits"),
                lengths);
    }

    /** A faint sign of an index does not outweigh an effort, and the fleets that make up the catch are no indices. */
    private List<SeriesColumn> rates() {
        List<SeriesColumn> rates = series.of(Vocabulary.CPUE, Vocabulary.INDEX);
        boolean faint = rates.stream().allMatch(SeriesColumn::isFaint);
        return faint
                        && (!series.of(Vocabulary.EFFORT).isEmpty()
                                || Sums.isSum(
                                        catches.get(0).table(),
                                        rates.stream().map(SeriesColumn::table).toList()))
                ? List.of()
                : rates;
    }
}
