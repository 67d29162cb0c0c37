package org.stockscope.observers.internal.indicators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.stockscope.observer.Plot;
import org.stockscope.spi.Message;

/** SPR by year, and each year's lengths beside the fit. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record SprFigures(Samples samples, List<SprYear> years, double[] smoothed) {
    static final Message LENGTH = Message.of("length-axis", "Length (unit of the samples)");

    List<Plot> all() {
        return List.of(
                new Plot(
                        Message.of(
                                "spr-caption",
                                "Each year is fitted alone. The black lines are the usual target of 0.4 and limit of 0.2 for SPR, and an F that equals M."),
                        List.of(
                                panel(
                                        SprYear.SPR,
                                        Message.of("spr-panel", "Spawning potential ratio"),
                                        Message.of("spr-axis", "SPR"),
                                        SprChecks.TARGET,
                                        SprChecks.LIMIT),
                                panel(
                                        SprYear.F_OVER_M,
                                        Message.of("f-over-m-panel", "Fishing against natural mortality"),
                                        Message.of("f-over-m-axis", "F/M"),
                                        1))),
                new Plot(
                        Message.of(
                                "lengths-caption",
                                "The share of the fish in each class of length, as sampled and as fitted."),
                        years.stream().map(this::lengths).toList()));
    }

    private Plot.Panel panel(int quantity, Message title, Message axis, double... references) {
        List<Plot.Curve> curves = new ArrayList<>();
        Message limits = Message.of("limits-key", "95% limits");
        // The limits of F/M can reach far, and would leave no room for the estimates.
        double most = 2
                        * years.stream()
                                .mapToDouble(year -> year.value(quantity))
                                .max()
                                .orElseThrow()
                + 1;
        years.forEach(year -> curves.add(new Plot.Curve(
                limits, Plot.Style.FAINT, new double[] {year.time(), year.time()}, new double[] {
                    year.lower(quantity), Math.min(most, year.upper(quantity))
                })));
        double[] span = {years.get(0).time() - 0.5, years.get(years.size() - 1).time() + 0.5};
        Arrays.stream(references)
                .forEach(level -> curves.add(new Plot.Curve(
                        Message.of("reference-value", "reference value"), Plot.Style.REFERENCE, span, new double[] {
                            level, level
                        })));
        curves.add(Plot.Curve.of(
                Message.of("estimate-key", "estimate"),
                Plot.Style.DOTS,
                years,
                SprYear::time,
                year -> year.value(quantity)));
        if (quantity == SprYear.SPR && years.size() > 2) {
            curves.add(Plot.Curve.of(
                    Message.of("smoothed-key", "smoothed"),
                    Plot.Style.LINE,
                    years,
                    SprYear::time,
                    year -> smoothed[years.indexOf(year)]));
        }
        return new Plot.Panel(title, Optional.empty(), axis, curves);
    }

    private Plot.Panel lengths(SprYear year) {
        double[] counts = samples.counts().row(year.k());
        double total = Arrays.stream(counts).sum();
        return new Plot.Panel(
                Message.of("lengths-of-year", "{time,time}: SPR {spr,2}")
                        .with("time", year.time())
                        .with("spr", year.value(SprYear.SPR)),
                Optional.of(LENGTH),
                Message.of("share-axis", "Share of the fish"),
                List.of(
                        new Plot.Curve(
                                Message.of("sampled-key", "sampled"),
                                Plot.Style.DOTS,
                                samples.labels(),
                                Arrays.stream(counts)
                                        .map(count -> count / total)
                                        .toArray()),
                        new Plot.Curve(
                                Message.of("fitted-key", "fitted"),
                                Plot.Style.REFERENCE,
                                samples.labels(),
                                year.fit().shares())));
    }
}
