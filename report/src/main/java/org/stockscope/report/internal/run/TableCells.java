package org.stockscope.report.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.stockscope.analysis.WordedCells;
import org.stockscope.data.ResultTable;
import org.stockscope.report.internal.chart.Amounts;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.report.internal.page.Grid;
import org.stockscope.spi.Message;

/** A table's first rows as cells of the page. */
final class TableCells implements WordedCells {
    private final ResultTable table;
    private final int most;
    private final List<List<Grid.Cell>> rows = new ArrayList<>();
    private final List<Grid.Cell> row = new ArrayList<>();
    private int count;

    TableCells(ResultTable table, int most) {
        this.table = table;
        this.most = most;
        table.rows().accept(this);
    }

    List<List<Grid.Cell>> rows() {
        return rows;
    }

    Stream<Grid> grid() {
        String file = table.name() + ".csv";
        Message caption = count > most
                ? Message.of("report-first-rows", "{file}: the first {most,whole} of {count,whole} rows")
                        .with("file", file)
                        .with("most", most)
                        .with("count", count)
                : Message.ofText(file);
        return rows.isEmpty() ? Stream.empty() : Stream.of(new Grid(caption, Texts.ofAll(table.header()), rows));
    }

    @Override
    public ResultTable.Cells text(String text) {
        return message(Message.ofText(text));
    }

    @Override
    public ResultTable.Cells message(Message words) {
        row.add(Grid.text(words));
        return this;
    }

    @Override
    public ResultTable.Cells number(double value) {
        row.add(Grid.number(Amounts.of(value)));
        return this;
    }

    @Override
    public ResultTable.Cells time(double time) {
        row.add(Grid.number(Amounts.time(time)));
        return this;
    }

    @Override
    public void endRow() {
        if (++count <= most) {
            rows.add(List.copyOf(row));
        }
        row.clear();
    }
}
