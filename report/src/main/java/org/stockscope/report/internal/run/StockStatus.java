package org.stockscope.report.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.analysis.Chart;
import org.stockscope.model.Totals;
import org.stockscope.observer.Verdict;
import org.stockscope.report.internal.chart.Amounts;
import org.stockscope.report.internal.findings.Findings;
import org.stockscope.report.internal.findings.PointNames;
import org.stockscope.stock.Names;
import org.stockscope.stock.Quantities;

/** What a manager asks first: is the stock overfished, is it being overfished, and what may be caught. */
record StockStatus(Findings findings, Findings.Run run, Map<String, Double> figures) {
    private static final String RATIO = "ratio_";

    static StockStatus of(Findings findings, Findings.Run run) {
        return new StockStatus(findings, run, run.verdict().figuresUnder(Verdict.STOCK_STATUS));
    }

    /** The point that the stock's size is judged by. */
    Optional<String> sizePoint() {
        return points().filter(name -> name.startsWith("b")).findFirst();
    }

    /** The same for its fishing. */
    Optional<String> fishingPoint() {
        return points().filter(name -> !name.startsWith("b")).findFirst();
    }

    Stream<String> points() {
        return figures.keySet().stream()
                .filter(name -> name.startsWith(RATIO))
                .map(name -> name.substring(RATIO.length()));
    }

    double value(String figure) {
        return figures.getOrDefault(figure, Double.NaN);
    }

    List<String> sentences(StockSize size) {
        return Stream.of(
                        sizePoint().map(point -> overfished(point, size)),
                        points().filter(point ->
                                        point.equals("blim") && !sizePoint().equals(Optional.of(point)))
                                .map(point -> "The stock is " + (value(RATIO + point) < 1 ? "below" : "above") + " Blim"
                                        + chance("p_below_blim", value(RATIO + point) < 1, ", with a probability of ")
                                        + ".")
                                .findFirst(),
                        fishingPoint().map(this::overfishing),
                        Optional.of("msy").filter(figures::containsKey).map(msy -> againstMsy(size)),
                        advice(size))
                .flatMap(Optional::stream)
                .toList();
    }

    private String overfished(String point, StockSize size) {
        boolean below = value(RATIO + point) < 1;
        return "The stock is " + verdict(below, "p_below_" + point) + "overfished: "
                + Quantities.phraseOf(size.name()).text() + " " + findings.at(value("size_year")) + " is "
                + share(value(RATIO + point)) + " " + PointNames.shown(point)
                + chance("p_below_" + point, true, ". The probability that it is below that point is ") + ".";
    }

    private String overfishing(String point) {
        boolean above = value(RATIO + point) > 1;
        return "The stock is " + verdict(above, "p_above_" + point)
                + "being overfished: "
                + (point.startsWith("f") ? "F " : "the effort ") + findings.at(value("fishing_year")) + " was "
                + share(value(RATIO + point)) + " "
                + (point.startsWith("f") ? PointNames.shown(point) : "the effort that gives MSY")
                + chance("p_above_" + point, true, ". The probability that it was above that point is ") + ".";
    }

    /** Between a probability of 10% and one of 90%, the answer is hedged. */
    private String verdict(boolean holds, String probability) {
        return (Math.abs(value(probability) - 0.5) < 0.4 ? "probably " : "") + (holds ? "" : "not ");
    }

    private String chance(String figure, boolean itself, String lead) {
        String probability = probability(itself ? value(figure) : 1 - value(figure));
        return probability.isEmpty() ? "" : lead + probability;
    }

    private static String probability(double share) {
        return Double.isNaN(share)
                ? ""
                : share > 0.99 ? "over 99%" : share < 0.01 ? "under 1%" : Math.round(100 * share) + "%";
    }

    private static String share(double ratio) {
        return ratio < 2 ? Math.round(100 * ratio) + "% of" : Amounts.rough(ratio) + " times";
    }

    private String againstMsy(StockSize size) {
        boolean landed = figures.containsKey(Totals.LANDINGS);
        double amount = value(landed ? Totals.LANDINGS : Totals.CATCH);
        return (landed ? "The landings " : "The catch ") + findings.at(value("fishing_year")) + ", "
                + weight(amount, size) + (landed ? ", were " : ", was ") + share(amount / value("msy"))
                + " MSY, the most that can be taken year after year.";
    }

    private Optional<String> advice(StockSize size) {
        Map<String, Double> advice = run.verdict().figuresUnder(Verdict.ADVICE);
        return run.chart(Chart.CATCH_OPTIONS).map(options -> {
            if (advice.isEmpty()) {
                return "No catch is advised: that needs an option with a harvest rule, and the reference points that the rule names.";
            }
            double year = advice.getOrDefault("year", Double.NaN);
            double caught = advice.getOrDefault("catch", Double.NaN);
            String risk = probability(advice.getOrDefault(Names.RISK, Double.NaN));
            return "Under the option “"
                    + options.scenarios()
                            .get(options.marks()
                                    .getOrDefault(Chart.ADVISED, 0.0)
                                    .intValue())
                            .label()
                    + "”, the advised catch for " + findings.named(year) + " is "
                    + (caught == 0 ? "zero" : weight(caught, size) + change(advice, options, year)) + "."
                    + (advice.getOrDefault("lowered", 0.0) == 0
                            ? ""
                            : caught == 0
                                    ? " Even without a catch, the stock stays below the least size that the option allows."
                                    : " It is lowered so as to leave the least size that the option allows.")
                    + (risk.isEmpty()
                            ? ""
                            : " The probability that the stock is below Blim a year later is " + risk + ".");
        });
    }

    private String change(Map<String, Double> advice, Chart options, double year) {
        boolean assumed = options.marks().getOrDefault(Chart.INTERIM_YEARS, 0.0) > 0;
        return Map.of(
                        "advice_change", "the last advice",
                        "tac_change", "the last TAC",
                        "catch_change",
                                (assumed ? "the catch assumed for " : "the catch of ") + findings.named(year - 1))
                .entrySet()
                .stream()
                .filter(base -> Double.isFinite(advice.getOrDefault(base.getKey(), Double.NaN)))
                .map(base -> {
                    long percent = Math.round(advice.getOrDefault(base.getKey(), Double.NaN));
                    return (percent == 0
                                    ? ", the same as "
                                    : percent >= 100
                                            ? ", " + Amounts.rough(1 + percent / 100.0) + " times "
                                            : ", " + Math.abs(percent)
                                                    + (percent > 0 ? "% more than " : "% less than "))
                            + base.getValue();
                })
                .findFirst()
                .orElse("");
    }

    private String weight(double amount, StockSize size) {
        return Amounts.of(amount)
                + size.quantity()
                        .unit()
                        .apply(findings.units())
                        .map(unit -> " " + unit)
                        .orElse("");
    }
}
