package org.stockscope.io.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.Timeline;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Numbers by time and column. The times are years or even parts of one, in order, and may have gaps. A missing value is NaN. */
public final class Table {
    /** The share of a step within which two times are the same. */
    private static final double SAME = 1e-6;

    /** The year of a table that has no years. */
    public static final double ALL_YEARS = Double.NEGATIVE_INFINITY;

    private final Origin origin;
    private final List<String> columns;
    private final double[] years;
    private final double step;
    private final double[] cells;

    /**
     * Where a table comes from.
     *
     * @param title what its file says above it
     * @param places the place of each cell, counted row by row
     * @param warnings what reading it left out or assumed
     * @param where the keys and values by which its rows were chosen from a longer table
     */
    public record Origin(
            String source, String title, IntFunction<Place> places, List<Message> warnings, Map<String, String> where) {
        public Origin(String source, String title, IntFunction<Place> places, List<Message> warnings) {
            this(source, title, places, warnings, Map.of());
        }
    }

    /** Gives a cell's new value. */
    @FunctionalInterface
    public interface Change {
        double of(double year, String label, double value);
    }

    public Table(Origin origin, List<String> columns, double[] years, double step, double[] cells) {
        this.origin = origin;
        this.columns = List.copyOf(columns);
        this.years = years;
        this.step = step;
        this.cells = cells;
    }

    /** A table with a row for every year from the first on. */
    public Table(Origin origin, List<String> columns, int firstYear, double[] cells) {
        this(
                origin,
                columns,
                IntStream.range(firstYear, firstYear + cells.length / columns.size())
                        .asDoubleStream()
                        .toArray(),
                1,
                cells.clone());
    }

    /** The file's name, for messages. */
    public String source() {
        return origin.source();
    }

    /** The table's source as a whole. */
    public Place place() {
        return Place.of(source());
    }

    /** Places a warning about this table. It also names the rows, if they are only a part of their file. */
    public Message about(Message warning) {
        Message placed = warning.at(place());
        return origin.where().isEmpty()
                ? placed
                : placed.followedBy(Message.of("in-chosen-rows", "That is in the rows where {keys,and}.")
                        .with(
                                "keys",
                                origin.where().entrySet().stream()
                                        .sorted(Map.Entry.comparingByKey())
                                        .map(key -> Message.of("key-has-value", "{key} is {value}")
                                                .with("key", key.getKey())
                                                .with("value", key.getValue()))));
    }

    public String title() {
        return origin.title();
    }

    public List<Message> warnings() {
        return origin.warnings();
    }

    /** Whether its one row holds in every year. It then has no span. */
    public boolean isYearless() {
        return years[0] == ALL_YEARS;
    }

    /** Whether its times lie on an even grid. Only an index may have other dates, and it then has no span. */
    public boolean isEven() {
        return !Double.isNaN(step);
    }

    /** This table with its rows at other times, which are in the same order. */
    public Table at(double[] times, double apart) {
        return new Table(origin, columns, times.clone(), apart, cells);
    }

    public Table labelled(List<String> others) {
        return new Table(origin, others, years, step, cells);
    }

    /** This table with one more warning. */
    public Table warning(Message warning) {
        return new Table(
                new Origin(
                        source(),
                        title(),
                        origin.places(),
                        Stream.concat(warnings().stream(), Stream.of(warning)).toList(),
                        origin.where()),
                columns,
                years,
                step,
                cells);
    }

    public Table changed(Change change) {
        return new Table(
                origin,
                columns,
                years,
                step,
                IntStream.range(0, cells.length)
                        .mapToDouble(cell -> change.of(
                                years[cell / columns.size()], columns.get(cell % columns.size()), cells[cell]))
                        .toArray());
    }

    /** One column as a table. */
    public Table only(String label) {
        int column = columnOf(label);
        if (column < 0) {
            Message problem = Message.of(
                            "error-no-column-in-table", "there is no column '{column}': name one of {columns,all}")
                    .with("column", label)
                    .with("columns", columns);
            throw place().fault(
                            label.chars().allMatch(letter -> letter < 0x80)
                                    ? problem
                                    : Message.of(
                                                    "error-perhaps-accents",
                                                    "{problem}. If their accents are wrong, {remedy}")
                                            .with("problem", problem)
                                            .with("remedy", InputFile.NAME_ENCODING));
        }
        return new Table(
                new Origin(source(), title(), row -> placeOf(row, column), warnings(), origin.where()),
                List.of(columns.get(column)),
                years,
                step,
                IntStream.range(0, rows()).mapToDouble(row -> get(row, column)).toArray());
    }

    /** Every cell, row by row. */
    public DoubleStream values() {
        return Arrays.stream(cells);
    }

    /** The value of a class in a year; NaN if the table lacks either. */
    public double at(double year, String label) {
        int column = columnOf(label);
        return column < 0 ? Double.NaN : at(year, column);
    }

    public List<String> columns() {
        return columns;
    }

    /** The column of a class, or -1. */
    public int columnOf(String label) {
        return columns.contains(label)
                ? columns.indexOf(label)
                : columns.stream().map(Labels::keyOf).toList().indexOf(Labels.keyOf(label));
    }

    public int rows() {
        return years.length;
    }

    public double year(int row) {
        return years[row];
    }

    /** The first and last times, with every step between them. */
    public Timeline span() {
        return Timeline.of(years[0], step, (int) Math.rint((years[years.length - 1] - years[0]) / step) + 1);
    }

    /** Its years and ages, in words. */
    public Message extent() {
        Message times = isYearless()
                ? Message.of("init-table-of-all-years", "all years")
                : Message.of("init-table-years", "{first,time} to {last,time}")
                        .with("first", years[0])
                        .with("last", years[years.length - 1]);
        String first = columns.get(0);
        if (Labels.ageOf(first).isEmpty()) {
            return times;
        }
        return columns.size() == 1
                ? Message.of("init-table-age", "{years}, age {age}")
                        .with("years", times)
                        .with("age", first)
                : Message.of("init-table-ages", "{years}, ages {first} to {last}")
                        .with("years", times)
                        .with("first", first)
                        .with("last", columns.get(columns.size() - 1));
    }

    /** The row of a time, or else the last row before it; -1 if it is before them all. */
    public int rowAtOrBefore(double time) {
        int direct = (int) ((time - years[0]) / step + SAME);
        if (direct >= 0 && direct < years.length && covers(direct, time)) {
            return direct;
        }
        int found = Arrays.binarySearch(years, time + SAME * step);
        return found >= 0 ? found : -found - 2;
    }

    /** The first row that is not before a time, or else the number of rows. */
    public int firstRowFrom(double time) {
        int found = Arrays.binarySearch(years, time);
        return found >= 0 ? found : -found - 1;
    }

    /** Whether a time lies within the step that a row starts. */
    public boolean covers(int row, double time) {
        double steps = (time - years[row]) / step + SAME;
        return steps >= 0 && steps < 1;
    }

    public double get(int row, int column) {
        return cells[row * columns.size() + column];
    }

    /** Whether all of a row's values are missing. */
    public boolean isEmpty(int row) {
        return IntStream.range(0, columns.size()).allMatch(column -> Double.isNaN(get(row, column)));
    }

    /** The value in a year; NaN if the year has no row. */
    public double at(double year, int column) {
        if (!isEven()) {
            int row = Arrays.binarySearch(years, year);
            return row < 0 ? Double.NaN : get(row, column);
        }
        int row = rowAtOrBefore(year);
        return row >= 0 && covers(row, year) ? get(row, column) : Double.NaN;
    }

    public Place placeOf(int row, int column) {
        return origin.places().apply(row * columns.size() + column);
    }

    /** The error for a problem in one cell. */
    public BadInputException fault(int row, int column, Message problem) {
        return placeOf(row, column)
                .fault(
                        isYearless()
                                ? inColumn(columns.get(column), problem)
                                : Message.of("in-year-and-column", "year {year,time}, column '{column}': {problem}")
                                        .with("year", years[row])
                                        .with("column", columns.get(column))
                                        .with("problem", problem));
    }

    /** A problem with the heading of its column before it. */
    public static Message inColumn(String heading, Message problem) {
        return Message.of("in-column", "column '{column}': {problem}")
                .with("column", heading)
                .with("problem", problem);
    }
}
