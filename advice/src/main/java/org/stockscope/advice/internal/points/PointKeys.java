package org.stockscope.advice.internal.points;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.internal.text.Words;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;

/** The keys under {@code reference_points}. */
public record PointKeys(
        @Param(doc = "the last years over which biology and selection are averaged", atLeast = 1, orElse = "3")
        int averageYears,

        @Param(
                doc = "shares of the unfished spawners per recruit, as 0.4 or 40",
                above = 0,
                below = 100,
                orElse = "[0.4]")
        List<Double> spr,

        @Param(doc = "the agreed size below which the stock is at risk", above = 0)
        Optional<Double> blim,

        @Param(doc = "the agreed size below which F is lowered", above = 0)
        Optional<Double> btrigger,

        @Param(doc = "an agreed Fmsy, in the place of the model's", above = 0)
        Optional<Double> fmsy,

        @Param(doc = "the agreed lower end of the range of Fmsy", above = 0)
        Optional<Double> fmsyLower,

        @Param(doc = "the agreed upper end of that range", above = 0)
        Optional<Double> fmsyUpper,

        @Param(doc = "the agreed size that is above blim with a high probability", above = 0)
        Optional<Double> bpa,

        @Param(doc = "the agreed F that keeps the stock above blim with a probability of 95%", above = 0)
        Optional<Double> fpa,

        @Param(doc = "the agreed F that leads the stock to blim", above = 0)
        Optional<Double> flim,

        @Param(doc = "the points of ICES, from a simulation with noise, as EqSim finds them")
        Optional<StochasticKeys> stochastic) {
    /** The points that are agreed or stochastic. Of these a steady stock has only an Fmsy. */
    public static final List<String> STOCHASTIC =
            List.of("fmsy", "fmsy_lower", "fmsy_upper", "fpa", "flim", "blim", "bpa", "btrigger");

    /** Their key in an experiment. */
    public static final String KEY = "reference_points";

    public static final PointKeys USUAL = new PointKeys(
            3,
            List.of(0.4),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());

    public PointKeys {
        requireOrder("blim", blim, "bpa", bpa);
        requireOrder("fmsy_lower", fmsyLower, "fmsy", fmsy);
        requireOrder("fmsy", fmsy, "fmsy_upper", fmsyUpper);
        requireOrder("fpa", fpa, "flim", flim);
    }

    private static void requireOrder(String lower, Optional<Double> least, String upper, Optional<Double> most) {
        if (least.isPresent() && most.isPresent() && least.get() > most.get()) {
            throw BadInputException.about(
                    upper,
                    Message.of("error-points-out-of-order", "{upper} is below {lower}: correct one of them")
                            .with("upper", upper)
                            .with("lower", lower));
        }
    }

    /** The names that a value may give in the place of a number. */
    public List<String> names() {
        return Stream.concat(
                        Stream.of(
                                "f01",
                                "fmax",
                                "fmsy",
                                "msy",
                                "bmsy",
                                "b01",
                                "effort_msy",
                                "blim",
                                "btrigger",
                                "bpa",
                                "fpa",
                                "flim",
                                "fmsy_lower",
                                "fmsy_upper"),
                        shares().keySet().stream().flatMap(percent -> Stream.of("f" + percent, "b" + percent)))
                .toList();
    }

    /** Each share, by the percentage that names it. */
    public Map<String, Double> shares() {
        Map<String, Double> shares = new LinkedHashMap<>();
        spr.stream()
                .map(share -> share < 1 ? share : share / 100)
                .forEach(share -> shares.put(Words.number(100 * share), share));
        return shares;
    }

    public Map<String, Double> agreed() {
        Map<String, Double> agreed = new LinkedHashMap<>();
        fmsy.ifPresent(value -> agreed.put("fmsy", value));
        blim.ifPresent(value -> agreed.put("blim", value));
        bpa.ifPresent(value -> agreed.put("bpa", value));
        // As ICES has it, the trigger is Bpa unless another is agreed.
        btrigger.or(() -> bpa).ifPresent(value -> agreed.put("btrigger", value));
        fmsyLower.ifPresent(value -> agreed.put("fmsy_lower", value));
        fmsyUpper.ifPresent(value -> agreed.put("fmsy_upper", value));
        fpa.ifPresent(value -> agreed.put("fpa", value));
        flim.ifPresent(value -> agreed.put("flim", value));
        return agreed;
    }

    /** The points that options and the stock's status use: the agreed ones, then the stochastic ones, then those of a steady stock. */
    public Map<String, Double> inUse(Verdict found) {
        Map<String, Double> points = new LinkedHashMap<>(found.figuresUnder(Verdict.REFERENCE_POINTS));
        Map<String, Double> simulated = found.figuresUnder(Verdict.STOCHASTIC_POINTS);
        if (!simulated.isEmpty()) {
            Stream.concat(STOCHASTIC.stream(), Stream.of("msy"))
                    .forEach(name ->
                            points.put(name, simulated.getOrDefault(name.equals("fpa") ? "fp05" : name, Double.NaN)));
        }
        points.putAll(agreed());
        return points;
    }

    /** Those of them that a verdict or a table of advice may rest on. A steady MSY that leaves the stock near Blim or collapse is not among them. */
    public Map<String, Double> forAdvice(Verdict found) {
        Map<String, Double> points = inUse(found);
        if (found.warningMessages().stream().anyMatch(warning -> warning.code().equals("fmsy-not-precautionary"))) {
            points.remove("bmsy");
            if (found.figuresUnder(Verdict.STOCHASTIC_POINTS).isEmpty()) {
                points.keySet().removeAll(List.of("fmsy", "msy", "effort_msy"));
            }
        }
        return points;
    }

    /** For a closed loop, which finds its points anew in every year. */
    public PointKeys withoutStochastic() {
        return new PointKeys(
                averageYears, spr, blim, btrigger, fmsy, fmsyLower, fmsyUpper, bpa, fpa, flim, Optional.empty());
    }
}
