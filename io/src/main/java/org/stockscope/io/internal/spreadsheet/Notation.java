package org.stockscope.io.internal.spreadsheet;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** How a table writes its numbers. {@code 1,234} alone could be either of two, so the other cells must settle it. */
public final class Notation {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,4})?");

    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "n.a.", "<na>", "nan", "nd", "n.d.", "n/d", "null", ".", "..", "...", "…");
    private static final int LONGEST = 400;

    /** Headings in languages that write a thousand as 1.000. */
    private static final Set<String> CONTINENTAL = Set.of(
            "annee",
            "annees",
            "an",
            "captures",
            "prises",
            "debarquements",
            "sorties",
            "marees",
            "jours",
            "poids",
            "jahr",
            "fang",
            "fange",
            "anlandungen",
            "aufwand",
            "alter",
            "gewicht",
            "jaar",
            "vangst",
            "ar",
            "aar",
            "fangst",
            "alder",
            "ano",
            "anno",
            "captura",
            "capturas",
            "catture",
            "desembarques",
            "esfuerzo",
            "esforco",
            "edad",
            "idade");

    /** The decimal mark. */
    public enum Mark {
        POINT,
        COMMA
    }

    private final Sheet.Separator separator;
    private final Optional<Mark> stated;
    private int points;
    private int commas;
    private boolean groupedByMark;
    private boolean hundreds;
    private boolean ungrouped;
    private boolean doubtful;
    private final boolean continental;

    /** By column, the powers of ten of the numbers that can be read in only one way. */
    private final Map<Integer, DoubleSummaryStatistics> sizes = new HashMap<>();

    Notation(Sheet.Separator separator, Optional<Mark> stated, List<String> headings) {
        continental = headings.stream()
                .flatMap(heading -> Stream.of(Vocabulary.plain(heading).split(" ", -1)))
                .anyMatch(CONTINENTAL::contains);
        this.separator = separator;
        this.stated = stated;
    }

    /** The value of a finite number as a program writes it. Java's own parser also takes {@code 1f} and {@code NaN}. */
    public static OptionalDouble plain(String text) {
        double value =
                text.length() <= LONGEST && PLAIN.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Whether a cell is a number under either mark. */
    static boolean isNumber(String cell) {
        return fits(cell, Mark.POINT) || fits(cell, Mark.COMMA);
    }

    /** Whether a cell is a number, or says that one is missing. */
    static boolean isValue(String cell) {
        return isNumber(cell) || MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Whether the cells seen so far can be read without further evidence. */
    boolean isSettled() {
        return !doubtful || groupedByMark || (points > 0 && separator != Sheet.Separator.SEMICOLON);
    }

    /** Takes a cell as evidence. One that a workbook holds as a number shows no mark, but it shows its column's size. */
    void see(String cell, int column, boolean typed) {
        boolean whole = cell.length() < 19 && NumberForm.isWhole(cell);
        double size = typed || whole ? Math.log10(Math.abs(Double.parseDouble(cell))) : Double.NaN;
        if (Double.isFinite(size)) {
            sizes.computeIfAbsent(column, unseen -> new DoubleSummaryStatistics())
                    .accept(size);
        }
        if (typed) {
            return;
        }
        ungrouped |= size >= 3;
        boolean point = fits(cell, Mark.POINT);
        boolean comma = fits(cell, Mark.COMMA);
        points += point && !comma ? 1 : 0;
        commas += comma && !point ? 1 : 0;
        groupedByMark |= point != comma && cell.indexOf(point ? ',' : '.') >= 0;
        doubtful |= point && comma && (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0);
        hundreds |= point && comma && cell.length() == 3;
    }

    /**
     * A cell's number, or NaN if it is missing.
     *
     * @param fault makes the error for a problem in this cell
     */
    double read(String cell, int column, Function<Message, BadInputException> fault) {
        boolean point = fits(cell, Mark.POINT);
        boolean comma = fits(cell, Mark.COMMA);
        if (!point && !comma) {
            if (MISSING.contains(cell.toLowerCase(Locale.ROOT))) {
                return Double.NaN;
            }
            throw fault.apply(CellFaults.notANumber(cell));
        }
        boolean unmarked = cell.indexOf('.') < 0 && cell.indexOf(',') < 0;
        Mark mark = unmarked
                ? Mark.POINT
                : stated.orElseGet(() ->
                        point && comma ? settled(cell, column, fault) : commas > points ? Mark.COMMA : Mark.POINT);
        if (!(mark == Mark.POINT ? point : comma)) {
            throw fault.apply(CellFaults.otherMark(cell, mark));
        }
        StringBuilder digits = new StringBuilder();
        for (int i = 0; i < cell.length(); i++) {
            char letter = cell.charAt(i);
            if (" '’%".indexOf(letter) < 0 && letter != (mark == Mark.POINT ? ',' : '.')) {
                digits.append(letter == ',' ? '.' : letter);
            }
        }
        double value = Double.parseDouble(
                digits.append(cell.endsWith("%") ? "e-2" : "").toString());
        if (!Double.isFinite(value)) {
            throw fault.apply(CellFaults.notANumber(cell));
        }
        return value;
    }

    /** Whether nothing speaks for or against the point as the decimal mark. */
    boolean lacksEvidence() {
        return stated.isEmpty() && separator != Sheet.Separator.COMMA && points + commas == 0 && !ungrouped;
    }

    /** Whether a cell such as 1.234 is read as a decimal only because nothing speaks against it. */
    boolean isAssumed(String cell, int column) {
        return lacksEvidence() && !sizes.containsKey(column) && cell.indexOf('.') >= 0;
    }

    /** The mark for a cell such as 1,234 or 1.234. Thousands are taken only on good evidence, since the error would be a thousandfold. */
    private Mark settled(String cell, int column, Function<Message, BadInputException> fault) {
        boolean hasComma = cell.indexOf(',') >= 0;
        boolean semicolons = separator == Sheet.Separator.SEMICOLON;
        if (points > 0 && commas == 0 && (!hasComma || groupedByMark || !semicolons)) {
            return Mark.POINT;
        }
        if (commas > 0 && points == 0 && (hasComma || groupedByMark)) {
            return Mark.COMMA;
        }
        if (!hasComma && commas == 0 && !semicolons && !mayBeThousands(cell, column)) {
            return Mark.POINT;
        }
        throw fault.apply(CellFaults.doubtfulMark(cell, hasComma ? Mark.COMMA : Mark.POINT));
    }

    /** Whether anything speaks for 1.234 as thousands: 987 or far larger numbers beside it, or the language of the headings. */
    private boolean mayBeThousands(String cell, int column) {
        DoubleSummaryStatistics sure = sizes.get(column);
        boolean amongLarger = sure != null && sure.getAverage() > cell.indexOf('.') + 1;
        // Those who part cells by commas mostly write decimal points, so there the language alone raises a doubt.
        return (separator != Sheet.Separator.COMMA && (hundreds || amongLarger))
                || (continental && (amongLarger || (sure == null && !ungrouped)));
    }

    private static boolean fits(String cell, Mark mark) {
        return cell.length() <= LONGEST && NumberForm.fits(cell, mark);
    }
}
