package org.stockscope.io.internal.spreadsheet;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.io.internal.yaml.YamlWriter;
import org.stockscope.spi.Message;

/** The columns, such as {@code slot} or {@code fleet}, that show a file to hold several tables, one under the other. */
final class FurtherKeys {
    /** Under such a heading even numbers are names. */
    private static final Pattern USUAL = Pattern.compile(
            "(slot|stock|qname|cname|fleet|flottille|flota|survey|gear|engin|area|region|unit|season|iter|sex|sexe|species|espece|variable|quantity|series)( ?(id|no|name|code|key))?");

    /** These name different quantities, which are never one table. */
    private static final Pattern QUANTITY = Pattern.compile("(?i)slot|qname|variable|quantity");

    private static final int MOST_LISTED = 40;

    private final Frame frame;
    private final Sheet sheet;
    private final List<String> header;

    /** The sheet's rows of data. */
    private final int[] rows;

    /** The sheet's columns that tell the rows of a single table apart. */
    private final int[] ordinary;

    FurtherKeys(Frame frame) {
        this.frame = frame;
        sheet = frame.sheet();
        if (frame.turned()) {
            header = sheet.cells(frame.across().applyAsInt(0))
                    .subList(0, frame.down().applyAsInt(0));
            rows = IntStream.range(1, frame.header().size()).map(frame.across()).toArray();
            ordinary = IntStream.range(0, header.size())
                    .filter(column -> IntStream.range(0, rows.length)
                            .allMatch(i -> sheet.text(rows[i], column)
                                    .equals(frame.header().get(i + 1))))
                    .toArray();
        } else {
            Columns columns = new Columns(frame);
            header = frame.header();
            rows = IntStream.range(0, frame.rows())
                    .filter(row -> Times.isTime(frame.text(row, frame.time())))
                    .map(frame.down())
                    .toArray();
            ordinary = IntStream.concat(
                            IntStream.of(frame.time()),
                            IntStream.concat(columns.classes().stream(), columns.partOfYear().stream()))
                    .toArray();
        }
    }

    /** Each key that parts rows which would otherwise be repeats, with its values. One that only follows another is left out. */
    Map<String, List<String>> all() {
        List<Integer> candidates = candidates();
        if (candidates.isEmpty()) {
            return Map.of();
        }
        int[] groups = new int[rows.length];
        for (int column : ordinary) {
            groups = split(groups, column);
        }
        Map<String, List<String>> keys = new LinkedHashMap<>();
        for (int column : candidates) {
            int[] finer = split(groups, column);
            if (!Arrays.equals(finer, groups)
                    || (QUANTITY.matcher(header.get(column)).matches() && isText(column))) {
                keys.put(header.get(column), valuesOf(column));
                groups = finer;
            }
        }
        return Collections.unmodifiableMap(keys);
    }

    /** The same with any column that names indices. Those may share no time, and still each has a scale of its own. */
    Map<String, List<String>> withIndices() {
        Map<String, List<String>> keys = new LinkedHashMap<>(all());
        IntStream.concat(
                        candidates().stream().mapToInt(Integer::intValue),
                        IntStream.range(0, header.size())
                                .filter(column ->
                                        rows.length > 1 && valuesOf(column).size() == 1 && holdsNames(column)))
                .filter(column -> keys.isEmpty()
                        && !frame.turned()
                        && isText(column)
                        && Vocabulary.INDEX.matches(header.get(column)))
                .findFirst()
                .ifPresent(column -> keys.put(header.get(column), valuesOf(column)));
        return keys;
    }

    /** Refuses several tables. Those that share no year can be read as one, which may not be meant. */
    void check(Consumer<Message> warn) {
        Map<String, List<String>> keys = all();
        if (!keys.isEmpty()) {
            throw frame.headerFault(severalTables(keys));
        }
        candidates().stream()
                .filter(column -> isUsual(column) && !frame.turned() && isText(column))
                .forEach(column -> warn.accept(Message.of(
                                "keys-read-as-one",
                                "{place}: the rows of each {key} ({values}) are read as one table. If they are not one, choose with where.")
                        .with("key", header.get(column))
                        .with("values", valuesOf(column))
                        .at(sheet.place())));
    }

    /** The headed columns of names that vary and come back, the usual ones first. */
    private List<Integer> candidates() {
        return IntStream.range(0, header.size())
                .filter(column -> Arrays.stream(ordinary).noneMatch(each -> each == column)
                        && !header.get(column).isEmpty()
                        && holdsNames(column))
                .filter(column -> {
                    int values = valuesOf(column).size();
                    return values > 1 && (values < rows.length || (isUsual(column) && isText(column)));
                })
                .boxed()
                .sorted(Comparator.comparing(column -> !isUsual(column)))
                .toList();
    }

    private boolean holdsNames(int column) {
        boolean usual = isUsual(column);
        return Arrays.stream(rows)
                .mapToObj(row -> sheet.text(row, column))
                .allMatch(cell -> !cell.isEmpty() && (!Notation.isValue(cell) || (usual && cell.length() <= 4)));
    }

    private boolean isUsual(int column) {
        return USUAL.matcher(Vocabulary.plain(header.get(column))).matches();
    }

    private boolean isText(int column) {
        return !Notation.isNumber(sheet.text(rows[0], column));
    }

    /** A stock's slots are more than a message usually lists, and the user needs them all. */
    static Message listed(List<String> values) {
        return (values.size() <= MOST_LISTED
                        ? Message.of("error-all-values-of-key", "{values,all}")
                        : Message.of("error-some-values-of-key", "{values}"))
                .with("values", values);
    }

    private List<String> valuesOf(int column) {
        return Arrays.stream(rows)
                .mapToObj(row -> sheet.text(row, column))
                .distinct()
                .toList();
    }

    /** Numbers the groups of rows anew, parting those that differ in a column. */
    private int[] split(int[] groups, int column) {
        Map<Map.Entry<Integer, String>, Integer> firsts = new HashMap<>();
        return IntStream.range(0, rows.length)
                .map(i -> firsts.computeIfAbsent(Map.entry(groups[i], sheet.text(rows[i], column)), unseen -> i))
                .toArray();
    }

    private static Message severalTables(Map<String, List<String>> keys) {
        Stream<Message> each = keys.entrySet().stream()
                .map(key -> Message.of("error-key-with-its-values", "{key} ({values})")
                        .with("key", key.getKey())
                        .with("values", listed(key.getValue())));
        String example = keys.entrySet().stream()
                .map(key -> YamlWriter.quoted(key.getKey()) + ": "
                        + YamlWriter.quoted(key.getValue().get(0)))
                .collect(Collectors.joining(", ", "{", "}"));
        return Message.of(
                        "error-table-for-each-key",
                        "this holds a table for each {keys,and}: choose one, as with {file: ..., where: {example}}")
                .with("keys", each)
                .with("example", example);
    }
}
