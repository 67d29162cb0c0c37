package org.stockscope.analysis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.stockscope.data.ResultTable;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Status;
import org.stockscope.spi.Message;

/**
 * Some quantities under one of the cases that an analysis compares, such as a peel or a catch option.
 *
 * @param status {@code ok}, or a word for what is wrong with it
 * @param title what a report calls it. Tables keep the label
 */
public record Scenario(String label, Estimates totals, String status, Message title) {
    /** Refuses a part that is null. */
    public Scenario {
        requireNonNull(label, "label");
        requireNonNull(totals, "totals");
        requireNonNull(status, "status");
        requireNonNull(title, "title");
    }

    /** One that a report calls by its label. */
    public Scenario(String label, Estimates totals, String status) {
        this(label, totals, status, Message.ofText(requireNonNull(label, "label")));
    }

    /** This scenario under a title that a language may translate. */
    public Scenario withTitle(Message other) {
        return new Scenario(label, totals, status, other);
    }

    /** One whose status is an estimate's. */
    public static Scenario of(String label, Estimates totals, Status status) {
        return new Scenario(label, totals, status.toString());
    }

    /** Scenarios as a table: a column of their labels under a heading, then the columns of {@code totals.csv}. */
    public static ResultTable table(String name, String heading, String observer, List<Scenario> scenarios) {
        return new ResultTable(
                name,
                Stream.concat(Stream.of(heading), Estimates.header("quantity").stream())
                        .toList(),
                cells -> scenarios.forEach(
                        each -> each.totals.writeRows(cells, List.of(each.label, observer), each.status)));
    }

    /** Whether it can be used. */
    public boolean isOk() {
        return status.equals(Status.OK.toString());
    }

    /** A quantity at the time of index {@code k}; NaN if it has no such quantity. */
    public double at(int k, String quantity) {
        int column = totals.values().columns().indexOf(quantity);
        return column < 0 ? Double.NaN : totals.values().get(k, column);
    }
}
