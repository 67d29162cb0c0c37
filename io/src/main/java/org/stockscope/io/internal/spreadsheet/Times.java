package org.stockscope.io.internal.spreadsheet;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** Reads a column of times as years: numbers, dates, months, quarters or fishing seasons. */
final class Times {
    private static final double LATEST = 1e8;
    private static final String YEAR = "(1[6-9]\\d\\d|2[01]\\d\\d)";
    private static final String CLOCK = "(?:[ T]\\d\\d?:\\d\\d[\\d:.]{0,12}Z?)?";
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,9}(?:[.,]\\d{0,20})?(?:[eE][+-]?\\d{1,2})?");

    /** 2001 as R heads a column with it, with a footnote's mark, or with a separator of thousands. */
    private static final Pattern DRESSED_YEAR =
            Pattern.compile("[XxYy]?([12]) ?(\\d{3}) ?(?:\\*{1,3}|[¹²³⁴†p]|\\([^()]{1,20}\\))?");

    private static final Pattern GROUPED_YEAR = Pattern.compile("(1[.,][6-9]|2[.,][01])\\d\\d");
    private static final Pattern SEASON = Pattern.compile(YEAR + " ?[-/–] ?(\\d\\d)?(\\d\\d)");
    private static final Pattern YEAR_FIRST =
            Pattern.compile(YEAR + "[-/. ]?[Mm]?(\\d\\d?)(?:[-/.]?(\\d\\d?))?" + CLOCK);
    private static final Pattern YEAR_LAST =
            Pattern.compile("(?:(\\d\\d?)[-/.])?(\\d\\d?)[-/]" + YEAR + CLOCK + "|(\\d\\d?)\\.(\\d\\d?)\\." + YEAR);
    private static final Pattern NAMED = Pattern.compile(
            "(?:(\\d\\d?)[- ])?(\\p{L}{3,10})\\.?[-/ ]" + YEAR + "|" + YEAR + "[-/ ](\\p{L}{3,10})\\.?");
    private static final Pattern QUARTER = Pattern.compile("(?i)" + YEAR + "[- ]?[QT]([1-4])|[QT]([1-4])[- /]" + YEAR);
    private static final Pattern PACKED = Pattern.compile(YEAR + "(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])?");
    private static final Pattern MONTH_AFTER_POINT = Pattern.compile(YEAR + "[.,](0[1-9]|1[0-2]?)");

    private final Frame frame;
    private final int[] rows;
    private final List<String> cells;
    private final Consumer<Message> warn;

    /** {@code cells} has the time that is written for each of the frame's {@code rows}. */
    Times(Frame frame, int[] rows, List<String> cells, Consumer<Message> warn) {
        this.frame = frame;
        this.rows = rows;
        this.cells = cells;
        this.warn = warn;
    }

    static boolean isTime(String cell) {
        return !cell.isEmpty() && cell.length() < 40 && (!Double.isNaN(number(cell)) || isCalendar(cell));
    }

    /** Whether a cell is a date, or a year of our era. */
    static boolean isCalendar(String cell) {
        double year = number(cell);
        return cell.length() < 40
                && (Double.isNaN(year)
                        ? isSeason(cell)
                                || date(cell, true).or(() -> date(cell, false)).isPresent()
                        : year >= 1600 && year < 2200);
    }

    /** A time that is written as a number; NaN for any other cell. */
    static double number(String cell) {
        if (NUMBER.matcher(cell).matches()) {
            double time = Double.parseDouble(cell.replace(',', '.')) + 0.0;
            return Math.abs(time) <= LATEST ? time : Double.NaN;
        }
        Matcher dressed = DRESSED_YEAR.matcher(cell);
        return dressed.matches() ? Double.parseDouble(dressed.group(1) + dressed.group(2)) : Double.NaN;
    }

    double[] inYears(Dating dating) {
        if (cells.stream().allMatch(Times::isSeason)
                && cells.stream().distinct().count() > 1) {
            warn.accept(
                    Message.of("season-as-first-year", "{place}: a season such as {season} is taken as its first year.")
                            .with("season", cells.get(0))
                            .at(frame.sheet().place()));
            return cells.stream()
                    .mapToDouble(cell -> Double.parseDouble(cell.substring(0, 4)))
                    .toArray();
        }
        if (all(GROUPED_YEAR)) {
            return cells.stream()
                    .mapToDouble(cell -> Double.parseDouble(cell.replaceAll("[.,]", "")))
                    .toArray();
        }
        if (all(MONTH_AFTER_POINT) && cells.stream().anyMatch(cell -> cell.length() == 7)) {
            throw fault(
                    0,
                    Message.of(
                                    "error-month-or-fraction",
                                    "'{text}' may be a month or a fraction of the year: write months as 2001-01")
                            .with("text", cells.get(0)));
        }
        double[] numbers = cells.stream().mapToDouble(Times::number).toArray();
        if (Arrays.stream(numbers).noneMatch(Double::isNaN) && !all(PACKED)) {
            return numbers;
        }
        return dating == Dating.EXACT
                ? dates().stream()
                        .mapToDouble(date -> date.getYear() + (date.getDayOfYear() - 0.5) / date.lengthOfYear())
                        .toArray()
                : inYears(dates());
    }

    private List<LocalDate> dates() {
        List<List<LocalDate>> readings = Stream.of(true, false)
                .map(dayFirst -> cells.stream()
                        .flatMap(cell -> date(cell, dayFirst).stream())
                        .toList())
                .filter(dates -> dates.size() == cells.size())
                .distinct()
                .toList();
        if (readings.isEmpty()) {
            boolean dated = 2
                            * cells.stream()
                                    .filter(cell -> Double.isNaN(number(cell)))
                                    .count()
                    > cells.size();
            int odd = IntStream.range(0, cells.size())
                    .filter(i -> dated ? date(cells.get(i), true).isEmpty() : Double.isNaN(number(cells.get(i))))
                    .findFirst()
                    .orElse(0);
            throw fault(
                    odd,
                    Message.of(
                                    "error-time-unlike-others",
                                    "'{text}' is not written like the other times: write them all as years, or all as dates such as 2001-02-15")
                            .with("text", cells.get(odd)));
        }
        if (readings.size() == 1 || Arrays.equals(inYears(readings.get(0)), inYears(readings.get(1)))) {
            return readings.get(0);
        }
        List<List<LocalDate>> monthly = readings.stream()
                .filter(dates -> isOnePer(dates, YearMonth::from)
                        && dates.stream().map(LocalDate::getYear).distinct().count() > 1)
                .toList();
        int doubtful = IntStream.range(0, cells.size())
                .filter(i -> !readings.get(0).get(i).equals(readings.get(1).get(i)))
                .findFirst()
                .orElseThrow();
        if (monthly.size() != 1) {
            throw fault(
                    doubtful,
                    Message.of(
                                    "error-day-or-month-first",
                                    "'{text}' may have its day or its month first: write dates as 2001-02-15")
                            .with("text", cells.get(doubtful)));
        }
        warn.accept(Message.of(
                        "date-order-assumed",
                        "{file}: '{text}' is read as {date}, since that gives one row for each month.")
                .with("file", frame.sheet().place())
                .with("text", cells.get(doubtful))
                .with("date", monthly.get(0).get(doubtful).toString())
                .at(frame.placeOf(rows[doubtful], frame.time())));
        return monthly.get(0);
    }

    /** A date stands for its year if no year has two, else for its month if no month has. */
    private static double[] inYears(List<LocalDate> dates) {
        if (isOnePer(dates, LocalDate::getYear)) {
            return dates.stream().mapToDouble(LocalDate::getYear).toArray();
        }
        if (isOnePer(dates, YearMonth::from)) {
            return dates.stream()
                    .mapToDouble(date -> date.getYear() + (date.getMonthValue() - 1) / 12.0)
                    .toArray();
        }
        LocalDate origin = Collections.min(dates).withDayOfYear(1);
        return dates.stream()
                .mapToDouble(date -> origin.getYear() + (double) (date.toEpochDay() - origin.toEpochDay()) / 365.25)
                .toArray();
    }

    private static <T> boolean isOnePer(List<LocalDate> dates, Function<LocalDate, T> period) {
        return dates.stream().map(period).distinct().count()
                == dates.stream().distinct().count();
    }

    private static boolean isSeason(String cell) {
        Matcher years = SEASON.matcher(cell);
        return years.matches() && (Integer.parseInt(years.group(1)) + 1) % 100 == Integer.parseInt(years.group(3));
    }

    private static Optional<LocalDate> date(String cell, boolean dayFirst) {
        Matcher parts = YEAR_FIRST.matcher(cell);
        if (parts.matches()
                && (PACKED.matcher(cell).matches() || !NUMBER.matcher(cell).matches())) {
            return date(parts.group(1), Integer.parseInt(parts.group(2)), parts.group(3));
        }
        if (parts.usePattern(YEAR_LAST).matches()) {
            int first = parts.group(3) == null ? 4 : 1;
            // Nobody puts the month first between points.
            boolean swap = !dayFirst && parts.group(1) != null && cell.indexOf('.') < 0;
            return date(
                    parts.group(first + 2),
                    Integer.parseInt(parts.group(swap ? first : first + 1)),
                    parts.group(swap ? first + 1 : first));
        }
        if (parts.usePattern(NAMED).matches()) {
            return parts.group(3) != null
                    ? date(parts.group(3), Vocabulary.monthOf(parts.group(2)), parts.group(1))
                    : date(parts.group(4), Vocabulary.monthOf(parts.group(5)), null);
        }
        if (parts.usePattern(QUARTER).matches()) {
            return date(
                    parts.group(parts.group(1) != null ? 1 : 4),
                    3 * Integer.parseInt(parts.group(parts.group(1) != null ? 2 : 3)) - 2,
                    null);
        }
        return Optional.empty();
    }

    private static Optional<LocalDate> date(String year, int month, @Nullable String day) {
        try {
            return Optional.of(LocalDate.of(Integer.parseInt(year), month, day == null ? 1 : Integer.parseInt(day)));
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }

    private BadInputException fault(int index, Message problem) {
        return frame.fault(rows[index], frame.time(), problem);
    }

    private boolean all(Pattern form) {
        return cells.stream().allMatch(cell -> form.matcher(cell).matches());
    }
}
