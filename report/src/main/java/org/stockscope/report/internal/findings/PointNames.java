package org.stockscope.report.internal.findings;

import java.util.Map;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.spi.Message;

/** Reference points as a reader knows them. */
public final class PointNames {
    private static final Map<String, Message> SHOWN = Map.ofEntries(
            Map.entry("msy", Message.of("report-msy", "MSY")),
            Map.entry("fmsy", Message.of("report-fmsy", "Fmsy")),
            Map.entry("bmsy", Message.of("report-bmsy", "Bmsy")),
            Map.entry("fmsy_lower", Message.of("report-fmsy-lower", "Fmsy lower")),
            Map.entry("fmsy_upper", Message.of("report-fmsy-upper", "Fmsy upper")),
            Map.entry("fmsy_uncapped", Message.of("report-fmsy-uncapped", "Fmsy uncapped")),
            Map.entry("fmsy_lower_uncapped", Message.of("report-fmsy-lower-uncapped", "Fmsy lower uncapped")),
            Map.entry("fmsy_upper_uncapped", Message.of("report-fmsy-upper-uncapped", "Fmsy upper uncapped")),
            Map.entry("effort_msy", Message.of("report-effort-at-msy", "Effort at MSY")),
            Map.entry("btrigger", Message.of("report-msy-btrigger", "MSY Btrigger")),
            Map.entry("fp05", Message.of("report-fp-05", "Fp.05")),
            Map.entry("b5", Message.of("report-b5", "B5")),
            Map.entry("sigma", Message.of("report-sigma", "σ")),
            Map.entry("rho", Message.of("report-rho", "ρ")));

    private static final Map<String, Message> STEADY = Map.ofEntries(
            Map.entry("msy", Message.of("report-means-msy", "the largest catch that can go on for ever")),
            Map.entry("fmsy", Message.of("report-means-fmsy", "the F that gives MSY, or the one agreed in its place")),
            Map.entry("bmsy", Message.of("report-means-bmsy", "the stock that gives MSY")),
            Map.entry("effort_msy", Message.of("report-means-effort-msy", "the effort that gives MSY")),
            Map.entry(
                    "f01",
                    Message.of("report-means-f01", "the F at which more fishing adds a tenth as much as at first")),
            Map.entry("b01", Message.of("report-means-b01", "the stock under F0.1")),
            Map.entry("fmax", Message.of("report-means-fmax", "the F of the highest yield per recruit")),
            Map.entry("blim", Message.of("report-means-blim", "agreed: below it the stock is at risk")),
            Map.entry("bpa", Message.of("report-means-bpa", "agreed: from it on, the stock is very likely above Blim")),
            Map.entry("btrigger", Message.of("report-means-btrigger", "agreed: below it F is lowered")),
            Map.entry(
                    "fmsy_lower", Message.of("report-means-fmsy-lower", "agreed: the lower end of the range of Fmsy")),
            Map.entry("fmsy_upper", Message.of("report-means-fmsy-upper", "agreed: its upper end")),
            Map.entry("fpa", Message.of("report-means-fpa", "agreed: the most F that is precautionary")),
            Map.entry("flim", Message.of("report-means-flim", "agreed: the F that leads the stock to Blim")));

    private static final Map<String, Message> STOCHASTIC = Map.ofEntries(
            Map.entry(
                    "fmsy",
                    Message.of("report-stochastic-fmsy", "the F of the highest median yield, but no more than Fp.05")),
            Map.entry("fmsy_lower", Message.of("report-stochastic-fmsy-lower", "the least F with 95% of that yield")),
            Map.entry("fmsy_upper", Message.of("report-stochastic-fmsy-upper", "the most, but no more than Fp.05")),
            Map.entry(
                    "fmsy_uncapped",
                    Message.of("report-stochastic-fmsy-uncapped", "the F of the highest median yield")),
            Map.entry(
                    "fmsy_lower_uncapped",
                    Message.of("report-stochastic-lower-uncapped", "the least F with 95% of it")),
            Map.entry(
                    "fmsy_upper_uncapped", Message.of("report-stochastic-upper-uncapped", "the most F with 95% of it")),
            Map.entry("msy", Message.of("report-stochastic-msy", "the median yield at Fmsy")),
            Map.entry(
                    "fp05",
                    Message.of(
                            "report-stochastic-fp05",
                            "Fpa: under the advice rule, the SSB is below Blim in 5% of the years")),
            Map.entry("flim", Message.of("report-stochastic-flim", "the SSB is below Blim in half of the years")),
            Map.entry("blim", Message.of("report-stochastic-blim", "as agreed, or else the lowest estimated SSB")),
            Map.entry(
                    "bpa",
                    Message.of(
                            "report-stochastic-bpa", "from it on, the stock is above Blim with a probability of 95%")),
            Map.entry(
                    "btrigger",
                    Message.of("report-stochastic-btrigger", "below it F is lowered; Bpa, unless another is agreed")),
            Map.entry(
                    "b5",
                    Message.of("report-stochastic-b5", "at the uncapped Fmsy, the SSB is below it in 5% of the years")),
            Map.entry(
                    "sigma",
                    Message.of("report-stochastic-sigma", "the sd of the log of the recruits around their curve")),
            Map.entry("rho", Message.of("report-stochastic-rho", "the autocorrelation of those errors")));

    private PointNames() {}

    public static Message meaningOf(String name) {
        return name.contains("msy.")
                ? Message.of("report-means-fleet-part", "that fleet's part")
                : STEADY.getOrDefault(
                        name,
                        name.startsWith("f")
                                ? Message.of(
                                                "report-means-spr",
                                                "the F that leaves {percent}% of the unfished spawners per recruit")
                                        .with("percent", Message.ofNumbers(name.substring(1)))
                                : Message.of(
                                        "report-means-ssb-under-f",
                                        "the SSB under that F, with the last ten years' recruitment"));
    }

    public static Message meaningOfStochastic(String name) {
        return STOCHASTIC.getOrDefault(name, Texts.NONE);
    }

    public static Message shown(String name) {
        return name.contains("msy.")
                ? Texts.labelled(
                        shown(name.substring(0, name.indexOf('.'))),
                        Message.ofText(name.substring(name.indexOf('.') + 1)))
                : SHOWN.getOrDefault(
                        name,
                        Message.ofNumbers(Character.toUpperCase(name.charAt(0))
                                + name.substring(1)
                                        .replace('_', ' ')
                                        .replaceFirst("^01$", "0.1")
                                        .replaceFirst("^([1-9].*)", "$1%")));
    }
}
