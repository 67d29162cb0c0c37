package org.stockscope.io.internal.spreadsheet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleToIntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stockscope.internal.text.Words;
import org.stockscope.io.internal.input.Limits;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Adds fish up by year and length, and puts them into classes of one width. */
final class LengthClasses {
    private static final int MOST = 2000;

    /** Single fish that would fill more classes than this are put into wider ones. */
    private static final int MOST_OF_FISH = 120;

    /** A label may be this share of a class off the grid, as a rounded one is. */
    private static final double ROUNDING = 0.05;

    private final Place place;
    private final Consumer<Message> warn;
    private final SortedMap<Double, Map<Integer, Double>> byLength = new TreeMap<>();
    private boolean repeats;
    private boolean fish;
    private boolean lowerEdges;

    LengthClasses(Place place, Consumer<Message> warn) {
        this.place = place;
        this.warn = warn;
    }

    void add(double time, double length, double count) {
        Map<Integer, Double> years = byLength.computeIfAbsent(length, unseen -> new HashMap<>());
        int year = (int) Math.floor(time + 1e-9);
        repeats |= years.containsKey(year);
        years.merge(year, count, Double::sum);
    }

    /** Whether some length came twice in a year. */
    boolean hasRepeats() {
        return repeats;
    }

    /** The lengths are those of single fish, and need not lie on a grid. */
    void markAsFish() {
        fish = true;
    }

    /** The classes were written as ranges, and each was added at its lower end. */
    void markAsLowerEdges() {
        lowerEdges = true;
    }

    /** It has a row for each year with any fish. */
    Table table(Optional<Double> wanted, Supplier<Table.Origin> origin) {
        double[] years = byLength.values().stream()
                .flatMap(counts -> counts.entrySet().stream())
                .filter(count -> count.getValue() > 0)
                .mapToDouble(Map.Entry::getKey)
                .distinct()
                .sorted()
                .toArray();
        if (years.length == 0 || byLength.size() < 2) {
            throw place.fault(Message.of(
                    "error-no-two-lengths",
                    "the table has no fish of two lengths or more: check that it holds a sample of lengths"));
        }
        double[] lengths =
                byLength.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        double range = lengths[lengths.length - 1] - lengths[0];
        double least = IntStream.range(1, lengths.length)
                .mapToDouble(i -> lengths[i] - lengths[i - 1])
                .min()
                .orElseThrow();
        double own = range / Math.rint(range / least);
        OptionalDouble stray = Arrays.stream(lengths)
                .filter(length -> !isWhole((length - lengths[0]) / own))
                .findFirst();
        Optional<Double> width = wanted.or(() -> fish && (stray.isPresent() || range / own >= MOST_OF_FISH)
                ? Optional.of(chosen(range))
                : Optional.empty());
        if (!fish && stray.isPresent()) {
            throw place.fault(Message.of(
                            "error-uneven-length-classes",
                            "the classes are not of one width, as at {length}: correct the label, or regroup the fish")
                    .with("length", stray.getAsDouble()));
        }
        if (!fish
                && width.filter(each -> each < own / 2 || !isWhole(each / own)).isPresent()) {
            throw place.fault(Message.of(
                            "error-width-not-multiple",
                            "classes that are {width} wide cannot be shared among others: set width to a multiple of {width}")
                    .with("width", own));
        }
        double apart = width.orElse(own);
        double shift = lowerEdges ? own / 2 : 0;
        // Whole classes that are joined keep their mean label. Single fish go into classes that start at a multiple of
        // the width.
        double first = width.isEmpty()
                ? lengths[0]
                : Math.floor(lengths[0] / apart + 1e-9) * apart
                        + (stray.isPresent() ? apart / 2 : offset(lengths[0], own) + (apart - own) / 2);
        DoubleToIntFunction classOf = length -> (int) Math.floor((length - first) / apart + 0.5 + 1e-9);
        int count = classOf.applyAsInt(lengths[lengths.length - 1]) + 1;
        if (count > MOST) {
            throw place.fault(Message.of(
                            "error-too-many-length-classes",
                            "the lengths would fill more than the limit of {limit,whole} classes: look for a mistyped one, or give a larger width")
                    .with("limit", MOST));
        }
        Limits.check(place.source(), years.length, (long) years.length * count);
        double[] cells = new double[years.length * count];
        byLength.forEach((length, counts) -> counts.forEach((year, number) -> {
            if (number > 0) {
                cells[Arrays.binarySearch(years, year) * count + Math.max(0, classOf.applyAsInt(length))] += number;
            }
        }));
        return new Table(
                origin.get(),
                IntStream.range(0, count)
                        .mapToObj(i -> Words.number(first + shift + i * apart, 10))
                        .toList(),
                years,
                1,
                cells);
    }

    /** A round width that gives some 20 to 50 classes. */
    private double chosen(double range) {
        double unit = Math.pow(10, Math.floor(Math.log10(range / 20)));
        double width = DoubleStream.of(5, 2, 1)
                .map(each -> each * unit)
                .filter(each -> range / each >= 20)
                .findFirst()
                .orElse(unit);
        warn.accept(Message.of(
                        "fish-grouped",
                        "{place}: the fish are put into classes that are {width} wide. For others, give width.")
                .with("width", width)
                .at(place));
        return width;
    }

    /** How far a grid lies from the multiples of its spacing. */
    private static double offset(double label, double spacing) {
        return label - Math.floor(label / spacing + 1e-6) * spacing;
    }

    private static boolean isWhole(double number) {
        return Math.abs(number - Math.rint(number)) <= ROUNDING;
    }
}
