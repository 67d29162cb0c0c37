package org.stockscope.advice.internal.analyses;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hipparchus.special.Erf;
import org.stockscope.advice.internal.projection.Basis;
import org.stockscope.analysis.Assessment;
import org.stockscope.data.Timeline;
import org.stockscope.internal.math.Limits95;
import org.stockscope.model.Substeps;
import org.stockscope.model.Totals;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Verdict;
import org.stockscope.stock.Quantities;

/**
 * Sets the last estimate against its reference points. For a point P, the figures are P itself, {@code ratio_P}, and
 * {@code p_below_P} or {@code p_above_P}.
 *
 * @param ofLandings whether the MSY is one of the landings alone
 */
record StockStatus(Assessment fit, Basis basis, Map<String, Double> points, boolean ofLandings) {
    Verdict verdict() {
        Estimates totals = fit.totals();
        Timeline times = totals.values().times();
        // The points are of whole years: a stock at a year's start, and the mean fishing.
        int steps = (int) Math.max(1, Math.rint(1 / times.step()));
        int fished = Math.min(fit.data().lastCatch(), times.size() - 1) + 1 - steps;
        int size = Quantities.sizeIn(totals.values());
        int sized = fished + steps
                        <= Quantities.lastFinite(
                                totals.values(), size, fit.data().times().size())
                ? fished + steps
                : fished;
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("size_year", times.at(sized));
        figures.put("fishing_year", times.at(fished));
        double last = totals.values().get(sized, size);
        Stream.of(
                        best("btrigger|bmsy|b[1-9].*")
                                .filter(point -> !(points.getOrDefault(point, 0.0) < points.getOrDefault("blim", 0.0))),
                        best("blim"))
                .flatMap(Optional::stream)
                .forEach(point -> compare(figures, point, last, sized, size));
        int fbar = totals.values().columns().indexOf(Totals.FBAR);
        best(basis.stepper().hasF() ? "fmsy|f[1-9].*|f01" : "effort_msy").ifPresent(point -> {
            OptionalDouble timing = fit.problem()
                    .find(Substeps.class)
                    .map(Substeps::fishingTiming)
                    .orElse(OptionalDouble.empty());
            int dated = fished + (int) Math.min(steps - 1, timing.orElse(0) * steps);
            compare(
                    figures,
                    point,
                    timing.isPresent() ? totals.values().get(dated, fbar) : basis.lastLevel(),
                    dated,
                    steps == 1 || timing.isPresent() ? fbar : -1);
        });
        if (figures.size() == 2) {
            return Verdict.OK;
        }
        int landed = totals.values().columns().indexOf(Totals.LANDINGS);
        if (ofLandings && landed >= 0) {
            figures.put(Totals.LANDINGS, totals.values().get(fished, landed));
        } else {
            figures.put(Totals.CATCH, basis.lastAmount());
        }
        best("msy").ifPresent(point -> figures.put(point, requireNonNull(points.get(point))));
        return figures.entrySet().stream()
                .map(figure -> Verdict.OK.withFigure(Verdict.STOCK_STATUS + figure.getKey(), figure.getValue()))
                .reduce(Verdict.OK, Verdict::and)
                .withWarnings(Stream.of("blim", "btrigger")
                        .flatMap(point -> UnitCheck.doubt(point, Optional.ofNullable(points.get(point)), last).stream())
                        .toList());
    }

    /** The first that has a value, among some patterns of names. */
    private Optional<String> best(String patterns) {
        return Arrays.stream(patterns.split("\\|", -1))
                .flatMap(pattern -> points.keySet().stream()
                        .filter(name -> name.matches(pattern) && points.getOrDefault(name, 0.0) > 0))
                .findFirst();
    }

    /** A column of −1 has no limits. */
    private void compare(Map<String, Double> figures, String point, double value, int k, int column) {
        Estimates totals = fit.totals();
        double level = requireNonNull(points.get(point));
        double ratio = value / level;
        double above = Double.NaN;
        if (column >= 0 && !totals.areBounds()) {
            double[] limits = Quantities.limitsOfRatio(totals, k, column, point, level);
            above = chanceAboveOne(ratio, limits[0], limits[1]);
        }
        figures.put(point, level);
        figures.put("ratio_" + point, ratio);
        figures.put(
                (point.startsWith("b") ? "p_below_" : "p_above_") + point, point.startsWith("b") ? 1 - above : above);
    }

    /** The probability that a log-normal value is above 1. Each side of the estimate has the sd that its own limit shows. */
    private static double chanceAboveOne(double estimate, double lower, double upper) {
        double sd = Math.abs(Math.log((estimate > 1 ? lower : upper) / estimate)) / Limits95.Z;
        return 0.5 * Erf.erfc(-Math.log(estimate) / (sd * Math.sqrt(2)));
    }
}
