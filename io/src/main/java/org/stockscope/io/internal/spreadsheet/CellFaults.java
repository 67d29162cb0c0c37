package org.stockscope.io.internal.spreadsheet;

import org.stockscope.spi.Message;

/** What can be wrong with the text of one cell. */
final class CellFaults {
    private CellFaults() {}

    static Message notAYear(String cell) {
        return Message.of("error-cell-not-a-year", "'{text}' is not a year").with("text", cell);
    }

    static Message notALength(String cell) {
        return Message.of("error-cell-not-a-length", "'{text}' is not a length: write a number such as 12.5")
                .with("text", cell);
    }

    static Message tooLarge() {
        return Message.of("error-cell-too-large", "the number is too large: correct it");
    }

    static Message notANumber(String cell) {
        return whyNoNumber(cell).with("text", cell.length() > 60 ? cell.substring(0, 60) + "..." : cell);
    }

    static Message otherMark(String cell, Notation.Mark usual) {
        return Message.of(
                        "error-other-decimal-mark",
                        "'{text}' does not have the {mark} of the other numbers: use one decimal mark throughout")
                .with("text", cell)
                .with("mark", nameOf(usual));
    }

    static Message doubtfulMark(String cell, Notation.Mark mark) {
        return Message.of(
                        "error-doubtful-decimal-mark",
                        "'{text}' may hold a {mark} or a thousands separator: say which mark is the decimal one with {file: ..., decimal: point} or decimal: comma, or save the numbers without separators")
                .with("text", cell)
                .with("mark", nameOf(mark));
    }

    private static Message nameOf(Notation.Mark mark) {
        return mark == Notation.Mark.POINT
                ? Message.of("error-decimal-point", "decimal point")
                : Message.of("error-decimal-comma-mark", "decimal comma");
    }

    private static Message whyNoNumber(String cell) {
        if (cell.matches("[-–—]+")) {
            return Message.of(
                    "error-dash-in-cell", "'{text}' may mean zero or unknown: write 0, or leave the cell empty");
        }
        if (cell.startsWith("=")) {
            return Message.of(
                    "error-formula-without-value",
                    "'{text}' is a formula without a saved value: open the file in a spreadsheet, and save it again");
        }
        return cell.startsWith("#")
                ? Message.of(
                        "error-failed-formula-in-cell",
                        "'{text}' is not a number: mend the spreadsheet's formula, or leave the cell empty if it is missing")
                : Message.of(
                        "error-cell-not-a-number",
                        "'{text}' is not a number: write a plain one such as 1234.5, leave the cell empty or NA if it is missing, or pick another column with {file: ..., column: ...}");
    }
}
