package org.stockscope.report.internal.findings;

import java.util.Map;

/** Reference points as a reader knows them. */
public final class PointNames {
    private static final Map<String, String> SHOWN = Map.of(
            "msy",
            "MSY",
            "effort_msy",
            "Effort at MSY",
            "btrigger",
            "MSY Btrigger",
            "fp05",
            "Fp.05",
            "b5",
            "B5",
            "sigma",
            "σ",
            "rho",
            "ρ");

    private static final Map<String, String> STEADY = Map.ofEntries(
            Map.entry("msy", "the largest catch that can go on for ever"),
            Map.entry("fmsy", "the F that gives MSY, or the one agreed in its place"),
            Map.entry("bmsy", "the stock that gives MSY"),
            Map.entry("effort_msy", "the effort that gives MSY"),
            Map.entry("f01", "the F at which more fishing adds a tenth as much as at first"),
            Map.entry("b01", "the stock under F0.1"),
            Map.entry("fmax", "the F of the highest yield per recruit"),
            Map.entry("blim", "agreed: below it the stock is at risk"),
            Map.entry("bpa", "agreed: from it on, the stock is very likely above Blim"),
            Map.entry("btrigger", "agreed: below it F is lowered"),
            Map.entry("fmsy_lower", "agreed: the lower end of the range of Fmsy"),
            Map.entry("fmsy_upper", "agreed: its upper end"),
            Map.entry("fpa", "agreed: the most F that is precautionary"),
            Map.entry("flim", "agreed: the F that leads the stock to Blim"));

    private static final Map<String, String> STOCHASTIC = Map.ofEntries(
            Map.entry("fmsy", "the F of the highest median yield, but no more than Fp.05"),
            Map.entry("fmsy_lower", "the least F with 95% of that yield"),
            Map.entry("fmsy_upper", "the most, but no more than Fp.05"),
            Map.entry("fmsy_uncapped", "the F of the highest median yield"),
            Map.entry("fmsy_lower_uncapped", "the least F with 95% of it"),
            Map.entry("fmsy_upper_uncapped", "the most F with 95% of it"),
            Map.entry("msy", "the median yield at Fmsy"),
            Map.entry("fp05", "Fpa: under the advice rule, the SSB is below Blim in 5% of the years"),
            Map.entry("flim", "the SSB is below Blim in half of the years"),
            Map.entry("blim", "as agreed, or else the lowest estimated SSB"),
            Map.entry("bpa", "from it on, the stock is above Blim with a probability of 95%"),
            Map.entry("btrigger", "below it F is lowered; Bpa, unless another is agreed"),
            Map.entry("b5", "at the uncapped Fmsy, the SSB is below it in 5% of the years"),
            Map.entry("sigma", "the sd of the log of the recruits around their curve"),
            Map.entry("rho", "the autocorrelation of those errors"));

    private PointNames() {}

    public static String meaningOf(String name) {
        return name.contains("msy.")
                ? "that fleet's part"
                : STEADY.getOrDefault(
                        name,
                        name.startsWith("f")
                                ? "the F that leaves " + name.substring(1) + "% of the unfished spawners per recruit"
                                : "the SSB under that F, with the last ten years' recruitment");
    }

    public static String meaningOfStochastic(String name) {
        return STOCHASTIC.getOrDefault(name, "");
    }

    public static String shown(String name) {
        return name.contains("msy.")
                ? shown(name.substring(0, name.indexOf('.'))) + ": " + name.substring(name.indexOf('.') + 1)
                : SHOWN.getOrDefault(
                        name,
                        Character.toUpperCase(name.charAt(0))
                                + name.substring(1)
                                        .replace('_', ' ')
                                        .replaceFirst("^01$", "0.1")
                                        .replaceFirst("^([1-9].*)", "$1%"));
    }
}
