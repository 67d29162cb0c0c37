package org.stockscope.engine.internal.draft;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.internal.math.Median;
import org.stockscope.internal.text.Words;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.spreadsheet.Dating;
import org.stockscope.io.internal.spreadsheet.TableReader;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** Writes the CPUEs of a stock without ages, with their dates and their standard errors. */
record CatchRateLines(Draft draft, Entries entries, List<SeriesColumn> rates, List<Column> errors) {
    /** A column of errors, with its cells. */
    private record Errors(Column column, Column.Reading reading) {}

    /** {@code weighted} says whether the observer has a use for standard errors. */
    void write(List<SeriesColumn> catches, boolean weighted) {
        Map<SeriesColumn, Errors> beside = new LinkedHashMap<>();
        rates.stream()
                .filter(rate -> weighted)
                .forEach(rate -> errorsOf(rate).ifPresent(found -> beside.put(rate, found)));
        draft.line("  cpue:", Message.of("init-cpue", "each is taken as proportional to the stock"));
        for (SeriesColumn rate : rates) {
            boolean ofOtherStock = !rate.column()
                            .rows()
                            .page()
                            .equals(catches.get(0).column().rows().page())
                    && catches.stream()
                            .anyMatch(other -> !other.isOfOneFleet()
                                    && other.column()
                                            .rows()
                                            .equals(rate.column().rows()));
            boolean named = beside.containsKey(rate)
                    || (rates.size() > 1 && !rate.column().key().isEmpty());
            entries.line(
                    "    - {" + entries.keys(rate, "cpue") + (named ? ", name: " + Draft.quoted(nameOf(rate)) : "")
                            + datesOf(rate) + "}",
                    rate.extent(),
                    ofOtherStock
                            ? Optional.of(Message.of(
                                    "init-cpue-of-other-stock",
                                    "it stands beside another catch, and may be another stock's"))
                            : rate.doubt());
        }
        beside.entrySet().stream()
                .collect(Collectors.groupingBy(
                        pair -> isOfLogarithm(pair.getKey(), pair.getValue()) ? "relative_sd" : "relative_se",
                        TreeMap::new,
                        Collectors.toList()))
                .forEach((key, pairs) -> {
                    draft.line(
                            "  " + key + ":",
                            Message.of("init-relative-errors", "a value with a larger error counts less"));
                    pairs.forEach(
                            pair -> draft.guess(
                                    "    " + Draft.quoted(nameOf(pair.getKey())) + ": {"
                                            + entries.keys(
                                                    pair.getValue().column(),
                                                    pair.getValue().reading(),
                                                    Message.of("init-errors-of", "the errors of {series}")
                                                            .with("series", nameOf(pair.getKey())))
                                            + "}",
                                    key.equals("relative_sd")
                                            ? Message.of(
                                                    "init-errors-as-cvs",
                                                    "taken for CVs; if they are in the index's own unit, move the line under relative_se")
                                            : Message.of(
                                                    "init-errors-in-own-unit",
                                                    "taken to be in the index's own unit; if they are CVs, move the line under relative_sd")));
                });
    }

    private String nameOf(SeriesColumn rate) {
        Function<SeriesColumn, String> own = each -> each.column().key().isEmpty()
                ? each.column().heading()
                : each.column().key();
        long namesakes = rates.stream()
                .limit(rates.indexOf(rate))
                .filter(other -> own.apply(other).equals(own.apply(rate)))
                .count();
        return own.apply(rate) + (namesakes == 0 ? "" : "-" + (namesakes + 1));
    }

    /** Times such as 2001.25 need no key. */
    private static String datesOf(SeriesColumn rate) {
        TableSource source = rate.reading().source();
        Table exact = TableReader.read(InputFile.read(source.file()), source.selection(), Dating.EXACT);
        boolean inDays = IntStream.range(0, exact.rows())
                .anyMatch(row -> Math.abs(exact.year(row) - rate.table().year(row)) > 0.09);
        return inDays
                ? ", dated: true"
                : rate.reading()
                        .timing()
                        .filter(unused -> source.selection().time().isEmpty())
                        .map(share -> ", timing: " + Words.number(share))
                        .orElse("");
    }

    /** The column that has values in just the years of the index. Of several, that which is named after it, or else stands in its table. */
    private Optional<Errors> errorsOf(SeriesColumn rate) {
        List<Errors> alike = errors.stream()
                .flatMap(column -> read(column).stream())
                .filter(each -> yearsOf(each.reading().table()).equals(yearsOf(rate.table())))
                .toList();
        String name = " " + Hint.words(rate.column().heading()) + " ";
        Predicate<Errors> inItsRows = each -> each.column().rows().where().values().stream()
                .toList()
                .equals(List.copyOf(rate.column().rows().where().values()));
        return Stream.<Predicate<Errors>>of(
                        inItsRows.and(each -> (" " + Hint.words(each.column().heading()) + " ").contains(name)),
                        each -> each.column().rows().equals(rate.column().rows())
                                && isAloneInItsYears(
                                        rate,
                                        other -> other.column()
                                                .rows()
                                                .equals(rate.column().rows())),
                        each -> each.column().key().isEmpty()
                                && Hint.STANDARD_ERROR.in(each.column().page())
                                && isAloneInItsYears(rate, other -> true))
                .map(test -> alike.stream().filter(test).toList())
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0))
                .findFirst();
    }

    private boolean isAloneInItsYears(SeriesColumn rate, Predicate<SeriesColumn> near) {
        return rates.stream()
                        .filter(near)
                        .filter(other -> yearsOf(other.table()).equals(yearsOf(rate.table())))
                        .count()
                == 1;
    }

    /** Unless their name says, they are in the index's unit if they are no plausible CVs, or if they rise and fall with the index. */
    private static boolean isOfLogarithm(SeriesColumn rate, Errors errors) {
        double[] own = logsOf(errors.reading().table());
        double[] values = logsOf(rate.table());
        double[] shares = IntStream.range(0, own.length)
                .mapToDouble(i -> own[i] - values[i])
                .toArray();
        DoublePredicate isCv = log -> log > Math.log(0.01) && log < Math.log(1.5);
        return Hint.OF_LOGARITHM.in(
                        errors.column().heading() + " " + errors.column().page())
                || !isCv.test(Median.of(Arrays.stream(shares)))
                || (isCv.test(Median.of(Arrays.stream(own))) && spread(own) <= spread(shares));
    }

    private static double spread(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
    }

    private static double[] logsOf(Table table) {
        return table.values().filter(value -> value > 0).map(Math::log).toArray();
    }

    private static List<Double> yearsOf(Table table) {
        return IntStream.range(0, table.rows())
                .filter(row -> table.get(row, 0) > 0)
                .mapToObj(row -> Math.floor(table.year(row)))
                .toList();
    }

    private static Optional<Errors> read(Column column) {
        try {
            return Optional.of(new Errors(column, column.reader().get()))
                    .filter(found -> found.reading().table().values().noneMatch(value -> value <= 0));
        } catch (BadInputException unreadable) {
            return Optional.empty();
        }
    }
}
