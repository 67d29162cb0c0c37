package org.stockscope.advice.internal.analyses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.advice.internal.projection.Basis;
import org.stockscope.advice.internal.projection.DrawnFutures;
import org.stockscope.advice.internal.projection.Flaw;
import org.stockscope.advice.internal.projection.Futures;
import org.stockscope.analysis.Scenario;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Status;
import org.stockscope.spi.Message;
import org.stockscope.stock.Names;

/**
 * One option's future.
 *
 * @param totals for the years asked for, and one more, in which the last catch shows in the stock
 * @param doubt what keeps some of its futures from the target, although the central one meets it
 * @param horizon a warning if its first year's catch depends on how many years follow
 * @param decisions what each year's fishing was decided on
 */
record OptionPath(
        String option,
        Estimates totals,
        Optional<Flaw> flaw,
        Optional<Message> doubt,
        Optional<Message> horizon,
        List<Controller.Decision> decisions) {

    private static final int MOST_ROUNDS = 60;
    private static final String OUT_OF_REACH = "out-of-reach";

    Scenario scenario() {
        return new Scenario(option, totals, flaw.map(Flaw::status).orElse(Status.OK.toString()));
    }

    boolean isOutOfReachIn(int year) {
        return decisions.get(year).missed();
    }

    double sizeSeenIn(int year) {
        return decisions.get(year).size();
    }

    List<Message> warnings() {
        return Stream.concat(shortfall().stream(), horizon.stream())
                .map(warning -> warning.with("option", option))
                .toList();
    }

    private Optional<Message> shortfall() {
        return flaw.map(found -> (found.status().equals(Status.DIVERGED.toString())
                                ? Message.of("option-diverged", "The option {option} has diverged: {why}.")
                                : Message.of("option-flawed", "The option {option} is {status}: {why}.")
                                        .with(
                                                "status",
                                                found.status().equals(OUT_OF_REACH)
                                                        ? Message.of("option-out-of-reach", "out of reach")
                                                        : Status.UNRELIABLE.word()))
                        .with("why", found.why()))
                .or(() -> doubt.map(
                        why -> Message.of("option-in-doubt", "The option {option} may be out of reach: {why}.")
                                .with("why", why)));
    }

    /** Nothing if the option names a reference point that does not exist, or an effort that nothing links to F. */
    static Optional<OptionPath> of(
            Basis basis, Futures futures, Forecast keys, Option option, Map<String, Double> points, double blim) {
        List<Double> foreseen =
                futures.holdsFishing() ? List.of() : foreseen(basis, keys, option, points, keys.years());
        Controller controller = new Controller(basis, futures, points, foreseen);
        List<Map<String, double[]>> rows = new ArrayList<>();
        Optional<Flaw> flaw = Optional.empty();
        for (int k = 0; k <= keys.years(); k++) {
            flaw = flaw.or(futures::flaw);
            Optional<Futures.FishedYear> year = fish(controller, keys, option, k);
            if (year.isEmpty()) {
                return Optional.empty();
            }
            rows.add(withRisk(futures.summary(year.get()), blim));
            if (k < keys.years()) {
                futures.advance(year.get());
            }
        }
        IntFunction<TimeSeries> part = side -> TimeSeries.of(
                Timeline.of(basis.firstYear(), 1, rows.size()),
                List.copyOf(rows.get(0).keySet()),
                k -> rows.get(k).values().stream()
                        .mapToDouble(sides -> sides[side])
                        .toArray());
        return Optional.of(new OptionPath(
                option.label(),
                futures.vary()
                        ? Estimates.of(part.apply(0), part.apply(1), part.apply(2))
                        : Estimates.of(part.apply(0)),
                flaw.or(() -> controller.outOfReach().map(why -> new Flaw(OUT_OF_REACH, why))),
                controller.doubt(),
                horizon(basis, keys, option, points, foreseen),
                controller.decisions()));
    }

    /** The first year that an SSB target governs is worked out again, as if it were the last. */
    private static Optional<Message> horizon(
            Basis basis, Forecast keys, Option option, Map<String, Double> points, List<Double> foreseen) {
        int first = keys.interim()
                        .filter(interim -> interim.target() != Option.Target.SSB)
                        .isPresent()
                ? 1
                : 0;
        int years = keys.interim().isPresent() ? 2 : 1;
        if (foreseen.size() <= first || years == keys.years()) {
            return Optional.empty();
        }
        List<Double> shorter = foreseen(basis, keys, option, points, years);
        return Math.abs(shorter.get(first) - foreseen.get(first)) <= 0.01 * foreseen.get(first)
                ? Optional.empty()
                : Optional.of(Message.of(
                                "option-rests-on-later-years",
                                "The option {option} rests on the later years, since some fishing comes before spawning: its fishing in {time,time} is {level,3}, and would be {shorter,3} with years: {years,whole}. Use that for one year's advice.")
                        .with("time", basis.firstYear() + first)
                        .with("level", foreseen.get(first))
                        .with("shorter", shorter.get(first))
                        .with("years", years));
    }

    private static Optional<Futures.FishedYear> fish(Controller controller, Forecast keys, Option option, int k) {
        int interim = keys.interim().isPresent() ? 1 : 0;
        return controller.fish(k < interim ? keys.interim().orElseThrow() : option, k - interim, k < keys.years());
    }

    /** Where some fishing comes before spawning, an SSB target depends on the next year's F too: the central future is run until all years agree. */
    private static List<Double> foreseen(
            Basis basis, Forecast keys, Option option, Map<String, Double> points, int years) {
        List<Double> levels = List.of();
        boolean needed = Stream.concat(Stream.of(option), keys.interim().stream())
                .anyMatch(each -> each.target() == Option.Target.SSB);
        for (int round = 0; needed && round < MOST_ROUNDS; round++) {
            Futures central = new DrawnFutures(basis, keys.recruitmentYears(), 0, keys.seed());
            Controller controller = new Controller(basis, central, points, levels);
            IntStream.rangeClosed(0, years)
                    .forEach(k -> fish(controller, keys, option, k).ifPresent(central::advance));
            needed = !controller.levels().equals(levels);
            levels = controller.levels();
        }
        return levels;
    }

    private static Map<String, double[]> withRisk(Futures.Summary year, double blim) {
        Map<String, double[]> totals = new LinkedHashMap<>(year.totals());
        if (!Double.isNaN(blim)) {
            double risk = Arrays.stream(year.sizes())
                    .map(size -> size < blim ? 1 : 0)
                    .average()
                    .orElse(Double.NaN);
            totals.put(Names.RISK, new double[] {risk, Double.NaN, Double.NaN});
        }
        return totals;
    }
}
