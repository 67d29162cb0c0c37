package org.stockscope.engine.internal.setup;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.CatchUnit;
import org.stockscope.data.Observations;
import org.stockscope.data.Series;
import org.stockscope.data.Timeline;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.math.Expr;
import org.stockscope.math.Tape;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Totals;
import org.stockscope.observer.Problem;
import org.stockscope.spi.Message;
import org.stockscope.stock.ObservationModel;
import org.stockscope.stock.StockTape;

/** Warns of data that can be read, but are likely not what the user means. */
record Plausibility(DataKeys keys, Problem problem, Observations data, Map<String, String> units) {
    /** Real stocks' sums of products lie within about 15% of their reported totals. */
    private static final double TOLERATED = 1.25;

    Stream<Message> warnings() {
        return Stream.of(
                        keys.totalCatch().stream()
                                .flatMap(total -> Stream.of(heading(total), unit(total), sumOfProducts(total))),
                        keys.catchAtAge().map(this::unitAtAge).stream(),
                        Stream.of(landings(), fishingWhileClosed()))
                .flatMap(some -> some)
                .flatMap(Optional::stream);
    }

    /** A closure stops an effort, but not an F that the model gives outright. */
    private Optional<Message> fishingWhileClosed() {
        int classes = problem.classes().size();
        if (data.series(Series.Kind.CLOSED).isEmpty() || !problem.dynamics().hasClasses()) {
            return Optional.empty();
        }
        StockTape caught = new StockTape(
                classes, (stock, effort) -> problem.catchOf(stock, effort).orElse(List.of()));
        double[] stock = DoubleStream.generate(() -> 1).limit(classes).toArray();
        double[] times = IntStream.range(0, data.times().size())
                .filter(k -> problem.fleetNames().stream().allMatch(fleet -> data.isClosed(k, fleet)))
                .mapToDouble(data.times()::at)
                .filter(time -> Arrays.stream(caught.at(time, stock, problem.effortAt(time)))
                                .sum()
                        > 0)
                .toArray();
        return times.length == 0
                ? Optional.empty()
                : Optional.of(Message.of(
                                "fishing-while-closed",
                                "The model's own fishing is above 0 at {times,time}, although the fishery was closed then. An observer that takes the fishing as known follows the model, so give it a fishing of 0 in those years.")
                        .with("times", Arrays.stream(times)));
    }

    /** Rounded weights make the landings a little more than the catch, but not much more. */
    private Optional<Message> landings() {
        List<Expr> caught = Expr.variables("caught", problem.classes().size());
        Map<String, Expr> totals = problem.totals(caught, Optional.empty(), Optional.of(caught));
        return Optional.ofNullable(totals.get(Totals.LANDINGS))
                .flatMap(landed -> data.catchAtAge().map(numbers -> {
                    Tape ratio = new Tape(caught, List.of(landed.div(ObservationModel.yieldOf(problem, caught))));
                    return IntStream.range(0, data.times().size())
                            .filter(k -> ratio.at(data.times().at(k), numbers.row(k))[0] > TOLERATED)
                            .mapToDouble(data.times()::at)
                            .toArray();
                }))
                .filter(times -> times.length > 0)
                .map(times -> Message.of(
                                "landings-above-catch",
                                "The landings weigh far more than the whole catch at {times,time}, and the discards are then 0. Check the units of landed_weight.")
                        .with("times", Arrays.stream(times)));
    }

    private static Optional<Message> heading(Table total) {
        String heading = total.columns().get(0);
        return Vocabulary.seriesIn(heading)
                .filter(kind -> kind == Vocabulary.CPUE || kind == Vocabulary.EFFORT)
                .map(kind -> Message.of(
                                "catch-headed-otherwise",
                                "{place} is read as the catch, but its column is headed '{heading}'. If that is right, it belongs under {key}.")
                        .at(total.place())
                        .with("heading", heading)
                        .with("key", TableChecks.keyFor(kind)));
    }

    private boolean countsFish() {
        return problem.find(Cohorts.class).isPresent()
                && problem.dynamics().hasClasses()
                && !Vocabulary.MASS.matches(units.getOrDefault("numbers", ""));
    }

    private Optional<Message> unitAtAge(Table numbers) {
        return Stream.of(numbers.title(), numbers.source().replaceFirst("(?s).*[#/]", ""))
                .filter(words -> countsFish() && Vocabulary.MASS.matches(words))
                .findFirst()
                .map(words -> Message.of(
                                "catch-at-age-headed-as-weight",
                                "{place} is headed '{heading}', but a catch at age is read as numbers of fish. If it is a weight, divide it by the mean weight of each age.")
                        .at(numbers.place())
                        .with("heading", words));
    }

    private Optional<Message> unit(Table total) {
        String heading = Vocabulary.MASS.matches(total.title())
                ? total.title()
                : total.columns().get(0);
        return countsFish() && problem.catchUnit() == CatchUnit.NUMBERS && Vocabulary.MASS.matches(heading)
                ? Optional.of(Message.of(
                                "catch-headed-as-weight",
                                "{place} is headed '{heading}', but is read as numbers of fish. If it is a weight, set catch_unit: biomass and give the model weights; if the stock itself is in that unit, say so under units.")
                        .at(total.place())
                        .with("heading", heading))
                : Optional.empty();
    }

    private Optional<Message> sumOfProducts(Table total) {
        Timeline times = data.times();
        double[] ratios = data.catchAtAge().stream()
                .map(numbers -> ObservationModel.summed(Series.Kind.CATCH, problem, times, numbers::row))
                .flatMapToDouble(summed -> IntStream.range(0, times.size())
                        .mapToDouble(k -> summed.applyAsDouble(k) / data.at(k).totalCatch()))
                .toArray();
        IntPredicate compared = k -> ratios[k] > 0 && Double.isFinite(ratios[k]);
        int[] far = IntStream.range(0, ratios.length)
                .filter(compared)
                .filter(k -> ratios[k] > TOLERATED || ratios[k] < 1 / TOLERATED)
                .toArray();
        if (far.length == 0) {
            return Optional.empty();
        }
        double typical = Arrays.stream(far).mapToDouble(k -> ratios[k]).sorted().toArray()[far.length / 2];
        double thousands = Math.log10(typical) / 3;
        Message finding = problem.catchUnit() == CatchUnit.BIOMASS
                ? Message.of(
                        "sum-of-products",
                        "The catch at age times its weights is about {ratio,3} times the total catch in {place}, at {times,time}.")
                : Message.of(
                        "sum-of-ages",
                        "The catch at age, added up, is about {ratio,3} times the total catch in {place}, at {times,time}.");
        return Optional.of(finding.at(total.place())
                .with("ratio", typical)
                .with("times", Arrays.stream(far).mapToDouble(times::at))
                .followedBy(
                        Math.abs(thousands) > 0.9 && Math.abs(thousands - Math.rint(thousands)) < 0.05
                                ? Message.of(
                                        "slip-of-units",
                                        "That looks like a slip of units: numbers in thousands go with weights in kg and a catch in tonnes.")
                                : Message.of("check-catch-units", "Check those years, the units and catch_unit.")));
    }
}
