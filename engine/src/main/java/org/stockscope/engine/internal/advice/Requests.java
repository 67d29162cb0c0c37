package org.stockscope.engine.internal.advice;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stockscope.text.Words;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Param;

/** What an experiment asks for beyond the estimates. */
public record Requests(
        int peels,
        boolean leaveOneOut,
        Optional<Points> points,
        Optional<Outlook> forecast,
        Optional<Management> management) {
    /** The names that a value may give in the place of a number, but for those of the shares of spawners. */
    public static final List<String> POINT_NAMES =
            List.of("f01", "fmax", "fmsy", "msy", "bmsy", "b01", "effort_msy", "blim", "btrigger");

    /** A warning for each option of the forecast that a model can never give. */
    public Verdict foreseenFor(Problem problem) {
        return forecast.stream()
                .flatMap(outlook -> new Obstacles(problem, points.orElse(Points.USUAL)).warnings(outlook).stream())
                .reduce(Verdict.OK, Verdict::withWarning, Verdict::and);
    }

    /** The keys under {@code reference_points}. */
    public record Points(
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
            Optional<Double> fmsy) {
        public static final Points USUAL =
                new Points(3, List.of(0.4), Optional.empty(), Optional.empty(), Optional.empty());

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
            btrigger.ifPresent(value -> agreed.put("btrigger", value));
            return agreed;
        }
    }

    /** The keys under {@code forecast}. */
    public record Outlook(
            @Param(
                    doc = "years to forecast, from the one after the last catch",
                    atLeast = 1,
                    atMost = 200,
                    orElse = "3")
            int years,

            @Param(doc = "an option for the first of them, shared by all others")
            Optional<Option> interim,

            @Param(doc = "the last years over which biology and selection are averaged", atLeast = 1, orElse = "3")
            int averageYears,

            @Param(doc = "the years whose recruitment is to go on; by default the law's, or without one the last ten")
            Optional<AgeRange> recruitmentYears,

            @Param(doc = "the seed of the draws behind the limits", orElse = "1")
            long seed,

            @Param(doc = "the options to compare", orElse = "[{f: 0}, {f_multiplier: 1}]")
            List<Option> options) {
        public Outlook {
            int free = years - (interim.isPresent() ? 1 : 0);
            if (free < 1 || options.isEmpty()) {
                throw BadInputException.about(
                        free < 1 ? "years" : "options",
                        free < 1
                                ? "the interim takes the only year: raise years"
                                : "there is no option: add one, such as {f: 0.3}");
            }
            if (options.stream().anyMatch(option -> option.levels().size() > free)
                    || interim.filter(option -> option.levels().size() > 1).isPresent()) {
                throw BadInputException.about(
                        "options",
                        "a list has more values than years: the options have " + free
                                + (interim.isPresent() ? ", after the interim's one" : "")
                                + ". Shorten it, or raise years");
            }
            Set<String> labels = new HashSet<>();
            for (Option option : options) {
                if (!labels.add(option.label())) {
                    throw BadInputException.about(
                            "options",
                            "two options would be called '" + option.label() + "': give each a name of its own");
                }
            }
        }
    }
}
