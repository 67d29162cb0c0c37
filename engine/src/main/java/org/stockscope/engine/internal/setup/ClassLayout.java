package org.stockscope.engine.internal.setup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.TimeSeries;
import org.stockscope.data.Timeline;
import org.stockscope.io.internal.input.Limits;
import org.stockscope.io.internal.input.Table;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.AgeSpan;
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.Place;

/**
 * The classes that a model keeps, and which of a table's columns make up each.
 *
 * @param found the classes of the data, before {@code ages} cuts them
 * @param labels the classes of the model
 * @param origin where they were learnt, for messages
 * @param span the model's {@code ages} and {@code plus_group}
 */
record ClassLayout(List<String> found, List<String> labels, Message origin, AgeSpan span) {
    static final Message AGES = Message.ofText("ages");

    /** The classes that head a table, in order of age if they are ages. */
    static ClassLayout of(Table table, AgeSpan span, Place agesPlace) {
        return of(headingsOf(table), originOf(table), span, agesPlace);
    }

    /** The classes that any fleet catches, and those younger ones that {@code ages} asks for, which only surveys see. */
    static ClassLayout ofCatches(List<Table> tables, AgeSpan span, Place agesPlace) {
        Map<String, String> labels = new LinkedHashMap<>();
        tables.forEach(table -> headingsOf(table).forEach(label -> labels.putIfAbsent(Labels.keyOf(label), label)));
        List<String> found = new ArrayList<>(tables.size() == 1 ? headingsOf(tables.get(0)) : labels.values());
        if (found.stream().allMatch(label -> Labels.ageOf(label).isPresent())) {
            found.sort(Comparator.comparingInt(label -> Labels.ageOf(label).orElseThrow()));
            int youngest = Labels.ageOf(found.get(0)).orElseThrow();
            span.ages()
                    .ifPresent(ages -> found.addAll(
                            0,
                            IntStream.range(ages.first(), Math.min(youngest, ages.last()))
                                    .mapToObj(Integer::toString)
                                    .toList()));
        }
        Message file = originOf(tables.get(0));
        return of(
                found,
                found.size() > labels.size()
                        ? Message.of("error-origin-file-and-ages", "{file} and ages")
                                .with("file", file)
                        : file,
                span,
                agesPlace);
    }

    /** The file is a place, so that a warning can name it as the experiment does. */
    private static Message originOf(Table table) {
        return Message.of("error-origin-file", "{file}").with("file", table.place());
    }

    private static List<String> headingsOf(Table table) {
        List<String> columns = new ArrayList<>(table.columns());
        List<String> others =
                columns.stream().filter(label -> Labels.ageOf(label).isEmpty()).toList();
        if (!others.isEmpty() && columns.size() - others.size() > 1) {
            throw table.place()
                    .fault(Message.of(
                                    "error-column-is-no-age",
                                    "the column '{column}' is not an age like the others: remove it, leave it out with range, or list the model's classes if it is one")
                            .with("column", others.get(0)));
        }
        if (columns.stream().allMatch(label -> Labels.ageOf(label).isPresent())) {
            columns.sort(Comparator.comparingInt(label -> Labels.ageOf(label).orElseThrow()));
        }
        return columns;
    }

    /** Classes that are only counted: the ages, if they are given, else 1 to n. */
    static ClassLayout counted(int count, Message origin, AgeSpan span, Place place) {
        int first = span.ages().map(AgeRange::first).orElse(1);
        int size = span.ages().map(AgeRange::size).orElse(count);
        if (size > Limits.CLASSES) {
            throw place.fault(Message.of(
                            "error-classes-too-many",
                            "there are {count,whole} classes, more than the limit of {limit,whole}: merge some")
                    .with("count", size)
                    .with("limit", Limits.CLASSES));
        }
        List<String> labels =
                IntStream.range(first, first + size).mapToObj(Integer::toString).toList();
        return of(labels, span.ages().isPresent() ? AGES : origin, span, place);
    }

    static ClassLayout of(List<String> found, Message origin, AgeSpan span, Place place) {
        List<String> kept = new ArrayList<>(found);
        span.ages().ifPresent(ages -> {
            kept.removeIf(label -> !ages.contains(label));
            if (kept.size() != ages.size()) {
                throw place.fault(Message.of(
                                "error-ages-outside-classes",
                                "ages must lie within the classes of {origin}, which are {classes,all}")
                        .with("origin", origin)
                        .with("classes", found));
            }
            if (span.plusGroup() && found.stream().anyMatch(label -> isOlder(label, ages))) {
                kept.set(kept.size() - 1, ages.last() + "+");
            }
        });
        if (found.stream().map(Labels::keyOf).distinct().count() < found.size()) {
            throw place.fault(Message.of(
                            "error-class-label-repeated",
                            "a label is repeated in {origin}: give each class a label of its own")
                    .with("origin", origin));
        }
        if (kept.isEmpty() || kept.size() > Limits.CLASSES) {
            throw place.fault(Message.of(
                            "error-class-count-out-of-range",
                            "a stock must have 1 to {limit,whole} classes, but {origin} gives {count,whole}")
                    .with("limit", Limits.CLASSES)
                    .with("origin", origin)
                    .with("count", kept.size()));
        }
        return new ClassLayout(List.copyOf(found), List.copyOf(kept), origin, span);
    }

    /** These classes but for the first or the last. */
    ClassLayout without(Param.Omits omitted) {
        List<String> kept = omitted == Param.Omits.FIRST ? labels.subList(1, size()) : labels.subList(0, size() - 1);
        return new ClassLayout(
                kept,
                kept,
                (omitted == Param.Omits.FIRST
                                ? Message.of("error-origin-but-first", "{origin}, but for the first")
                                : Message.of("error-origin-but-last", "{origin}, but for the last"))
                        .with("origin", origin),
                new AgeSpan(Optional.empty(), span.ages(), false));
    }

    int size() {
        return labels.size();
    }

    /** The class that a label belongs to, or -1 if the model drops it or does not know it. */
    int classOf(String label) {
        if (span.plusGroup() && span.ages().filter(ages -> isOlder(label, ages)).isPresent()) {
            return size() - 1;
        }
        return labels.stream().map(Labels::keyOf).toList().indexOf(Labels.keyOf(label));
    }

    /** For each class, the table's columns that belong to it, youngest first; none where the table lacks the class. */
    List<List<Integer>> columnsIn(Table table) {
        List<List<Integer>> columns =
                Stream.<List<Integer>>generate(ArrayList::new).limit(size()).toList();
        for (int column = 0; column < table.columns().size(); column++) {
            String label = table.columns().get(column);
            int index = classOf(label);
            if (index >= 0) {
                columns.get(index).add(column);
            } else if (span.ages().isEmpty() || Labels.ageOf(label).isEmpty()) {
                throw table.place()
                        .fault(Message.of(
                                        "error-column-is-no-class",
                                        "the column '{column}' is none of {classes}: {remedy}")
                                .with("column", label)
                                .with("classes", described())
                                .with("remedy", remedyFor(label)));
            }
        }
        columns.forEach(group -> group.sort(Comparator.comparingInt(
                column -> Labels.ageOf(table.columns().get(column)).orElse(0))));
        return columns;
    }

    private Message remedyFor(String label) {
        OptionalInt first = Labels.ageOf(labels.get(0));
        OptionalInt last = Labels.ageOf(labels.get(size() - 1));
        int age = Labels.ageOf(label).orElse(Integer.MAX_VALUE);
        return first.isPresent() && last.isPresent() && age < first.getAsInt()
                ? Message.of(
                                "error-model-younger-age",
                                "to model it as unfished, give the model ages: [{age,whole}, {last,whole}] and its biology from that age on; to leave it out, ages: [{first,whole}, {last,whole}]")
                        .with("age", age)
                        .with("first", first.getAsInt())
                        .with("last", last.getAsInt())
                : Message.of(
                        "error-correct-class-header",
                        "correct its header, or choose the ages to keep with ages: [first, last]");
    }

    /** As {@link #columnsIn}, for a table that must have every class. */
    List<List<Integer>> everyClassIn(Table table) {
        List<List<Integer>> columns = columnsIn(table);
        int lacking = columns.indexOf(List.of());
        if (lacking >= 0) {
            throw table.place()
                    .fault(Message.of(
                                    "error-class-without-column",
                                    "there is no column '{column}': add one for each of {classes}")
                            .with("column", labels.get(lacking))
                            .with("classes", described()));
        }
        return columns;
    }

    /** As {@link #everyClassIn}, for a catch. It may lack the youngest ages, and a fleet's may lack any. */
    List<List<Integer>> caughtIn(Table table, boolean ofFleet) {
        List<List<Integer>> columns = columnsIn(table);
        boolean lacksOnlyYoungest = span.ages().isPresent()
                && columns.stream().dropWhile(List::isEmpty).noneMatch(List::isEmpty);
        return (ofFleet || lacksOnlyYoungest) && !columns.stream().allMatch(List::isEmpty)
                ? columns
                : everyClassIn(table);
    }

    /** As {@link #everyClassIn}, for a table that describes caught fish. It may lack the classes that every catch lacks. */
    List<List<Integer>> besideCatches(Table table, List<Table> catches) {
        List<List<Integer>> columns = columnsIn(table);
        return !catches.isEmpty()
                        && IntStream.range(0, size())
                                .filter(i -> columns.get(i).isEmpty())
                                .allMatch(i -> catches.stream()
                                        .allMatch(caught ->
                                                columnsIn(caught).get(i).isEmpty()))
                ? columns
                : everyClassIn(table);
    }

    /** Numbers of fish by class: columns that fold are added up, and are missing if one of them is. */
    TimeSeries summed(Table table, List<List<Integer>> columns, Timeline times) {
        return TimeSeries.of(
                times,
                labels,
                k -> columns.stream()
                        .mapToDouble(group -> group.isEmpty()
                                ? Double.NaN
                                : group.stream()
                                        .mapToDouble(column -> table.at(times.at(k), column))
                                        .sum())
                        .toArray());
    }

    /** A doubt to raise if a table has these classes in another order, and they are not ages, which order themselves. */
    Optional<Message> otherOrderIn(Table table) {
        List<Integer> order = table.columns().stream()
                .map(this::classOf)
                .filter(index -> index >= 0)
                .toList();
        boolean ages = labels.stream().allMatch(label -> Labels.ageOf(label).isPresent());
        return ages || order.equals(order.stream().sorted().toList())
                ? Optional.empty()
                : Optional.of(Message.of(
                                "classes-in-other-order",
                                "{origin} has the classes in the order {classes,all}, but {place} has another. Say which is youngest first: add classes: [...] to the model.")
                        .at(table.place())
                        .with("origin", origin)
                        .with("classes", labels));
    }

    /** Whether {@code ages} leaves out some of the data's fish. */
    boolean dropsClasses() {
        return found.stream().anyMatch(label -> classOf(label) < 0);
    }

    Message described() {
        return Message.of("error-the-classes", "the {count,count,class} ({labels}, from {origin})")
                .with("count", size())
                .with("labels", labels)
                .with("origin", origin);
    }

    private static boolean isOlder(String label, AgeRange ages) {
        return Labels.ageOf(label).orElse(-1) > ages.last();
    }
}
