package org.stockscope.io.internal.spreadsheet;

/** Whether a cell is written as a number under a decimal mark. Every cell is asked four times, so a pattern would be a third of the reading. */
final class NumberForm {
    private static final int LONGEST_EXPONENT = 4;

    private final String cell;
    private int next;

    private NumberForm(String cell) {
        this.cell = cell;
    }

    /** A sign, digits that may be grouped in threes, the decimals, and then an exponent or a percent sign. All but one digit may be lacking. */
    static boolean fits(String cell, Notation.Mark mark) {
        return mark == Notation.Mark.POINT
                ? new NumberForm(cell).isNumber(".", " '’,")
                : new NumberForm(cell).isNumber(",", " '’.");
    }

    /** Whether it has nothing but digits. */
    static boolean isWhole(String cell) {
        return !cell.isEmpty() && new NumberForm(cell).digits() == cell.length();
    }

    private boolean isNumber(String decimal, String groupings) {
        skip("+-");
        int first = next;
        int whole = digits();
        if (whole >= 1 && whole <= 3 && cell.charAt(first) != '0' && isAt(groupings)) {
            char grouping = cell.charAt(next);
            while (next + 1 < cell.length() && cell.charAt(next) == grouping && isDigit(next + 1)) {
                next++;
                if (digits() != 3) {
                    return false;
                }
            }
        }
        int decimals = skip(decimal) ? digits() : 0;
        return whole + decimals > 0 && (next == cell.length() || (isEnding() && next == cell.length()));
    }

    private boolean isEnding() {
        if (skip("eE")) {
            skip("+-");
            int length = digits();
            return length >= 1 && length <= LONGEST_EXPONENT;
        }
        skip(" ");
        return skip("%");
    }

    /** Passes over the digits that come next, and counts them. */
    private int digits() {
        int first = next;
        while (next < cell.length() && isDigit(next)) {
            next++;
        }
        return next - first;
    }

    /** Passes over one of some letters, if it comes next. */
    private boolean skip(String letters) {
        boolean found = isAt(letters);
        next += found ? 1 : 0;
        return found;
    }

    private boolean isAt(String letters) {
        return next < cell.length() && letters.indexOf(cell.charAt(next)) >= 0;
    }

    private boolean isDigit(int index) {
        return cell.charAt(index) >= '0' && cell.charAt(index) <= '9';
    }
}
