package org.stockscope.report.internal.page;

import java.util.List;
import java.util.stream.IntStream;
import org.stockscope.observer.Status;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.spi.Message;

/** A table on the page. On a phone, each row of a broad one becomes a card. */
public record Grid(Message caption, List<Message> headings, List<List<Cell>> cells) {
    /** Text, with the classes that style it. */
    public record Cell(Message text, String style) {}

    /** A cell with its column's heading, as a card shows it. */
    record Placed(Message heading, Cell cell) {}

    /** Headings and then rows, which have text before their column of statuses and numbers after it. */
    public static Grid withStatusIn(int status, List<List<Message>> rows) {
        return new Grid(
                Texts.NONE,
                rows.get(0),
                rows.stream()
                        .skip(1)
                        .map(row -> IntStream.range(0, row.size())
                                .mapToObj(i -> i == status
                                        ? status(row.get(i))
                                        : i < status ? text(row.get(i)) : number(row.get(i)))
                                .toList())
                        .toList());
    }

    public static Cell text(Message text) {
        return new Cell(text, "text");
    }

    public static Cell number(Message text) {
        return new Cell(text, "number");
    }

    public static Cell status(Message word) {
        return new Cell(word, word.equals(Status.OK.word()) ? "grade pass" : "grade fail");
    }

    boolean isBroad() {
        return headings.size() > 3;
    }

    List<Cell> header() {
        return IntStream.range(0, headings.size())
                .mapToObj(i ->
                        new Cell(headings.get(i), cells.get(0).get(i).style().equals("number") ? "number" : "text"))
                .toList();
    }

    List<List<Placed>> rows() {
        return cells.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> new Placed(headings.get(i), row.get(i)))
                        .toList())
                .toList();
    }
}
