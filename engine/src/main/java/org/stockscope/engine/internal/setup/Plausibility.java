package org.stockscope.engine.internal.setup;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.CatchUnit;
import org.stockscope.data.Observations;
import org.stockscope.data.Timeline;
import org.stockscope.text.Words;
import org.stockscope.stock.StockTape;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.math.Expr;
import org.stockscope.model.Cohorts;
import org.stockscope.model.Production;
import org.stockscope.observer.Problem;

/** Warns of data that can be read, but are likely not what the user means. */
record Plausibility(DataKeys keys, Problem problem, Observations data, Map<String, String> units) {
    /** Real stocks' sums of products lie within about 15% of their reported totals. */
    private static final double TOLERATED = 1.25;

    Stream<String> warnings() {
        return Stream.concat(
                        keys.totalCatch().stream()
                                .flatMap(total -> Stream.of(heading(total), unit(total), sumOfProducts(total))),
                        keys.catchAtAge().map(this::unitAtAge).stream())
                .flatMap(Optional::stream);
    }

    private static Optional<String> heading(Table total) {
        String heading = total.columns().get(0);
        return Vocabulary.seriesIn(heading)
                .filter(kind -> kind == Vocabulary.CPUE || kind == Vocabulary.EFFORT)
                .map(kind -> total.source() + " is read as the catch, but its column is headed '" + heading
                        + "'. If that is right, it belongs under " + ObservedData.keyFor(kind) + ".");
    }

    private boolean countsFish() {
        return problem.find(Cohorts.class).isPresent()
                && problem.find(Production.class).isEmpty()
                && !Vocabulary.MASS.matches(units.getOrDefault("numbers", ""));
    }

    private Optional<String> unitAtAge(Table numbers) {
        return Stream.of(numbers.title(), numbers.source().replaceFirst("(?s).*[#/]", ""))
                .filter(words -> countsFish() && Vocabulary.MASS.matches(words))
                .findFirst()
                .map(
                        words -> numbers.source() + " is headed '" + words
                                + "', but a catch at age is read as numbers of fish. If it is a weight, divide it by the mean weight of each age.");
    }

    private Optional<String> unit(Table total) {
        String heading = Vocabulary.MASS.matches(total.title())
                ? total.title()
                : total.columns().get(0);
        return countsFish() && problem.catchUnit() == CatchUnit.NUMBERS && Vocabulary.MASS.matches(heading)
                ? Optional.of(
                        total.source() + " is headed '" + heading
                                + "', but is read as numbers of fish. If it is a weight, set catch_unit: biomass and give the model weights; if the stock itself is in that unit, say so under units.")
                : Optional.empty();
    }

    private Optional<String> sumOfProducts(Table total) {
        StockTape summed = new StockTape(
                problem.classes().size(), (caught, unused) -> List.of(Expr.sum(problem.inCatchUnit(caught))));
        Timeline times = data.times();
        double[] ratios = data.catchAtAge().stream()
                .flatMapToDouble(numbers -> IntStream.range(0, times.size())
                        .mapToDouble(k -> summed.at(times.at(k), numbers.row(k), 0)[0]
                                / data.at(k).totalCatch()))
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
        return Optional.of("The catch at age"
                + (problem.catchUnit() == CatchUnit.BIOMASS ? " times its weights" : ", added up,") + " is about "
                + Words.number(typical, 3) + " times the total catch in " + total.source() + ", at "
                + Words.some(Arrays.stream(far)
                        .mapToObj(k -> Words.time(times.at(k)))
                        .toList()) + ". "
                + (Math.abs(thousands) > 0.9 && Math.abs(thousands - Math.rint(thousands)) < 0.05
                        ? "That looks like a slip of units: numbers in thousands go with weights in kg and a catch in tonnes."
                        : "Check those years, the units and catch_unit."));
    }
}
