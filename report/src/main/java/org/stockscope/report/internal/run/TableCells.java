package org.stockscope.report.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.stockscope.data.ResultTable;
import org.stockscope.report.internal.chart.Amounts;
import org.stockscope.report.internal.page.Grid;
import org.stockscope.text.Words;

/** A table's first rows as cells of the page. */
final class TableCells implements ResultTable.Cells {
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
        String caption = table.name() + ".csv" + (count > most ? ": the first " + most + " of " + count + " rows" : "");
        return rows.isEmpty() ? Stream.empty() : Stream.of(new Grid(caption, table.header(), rows));
    }

    @Override
    public ResultTable.Cells text(String text) {
        row.add(Grid.text(text));
        return this;
    }

    @Override
    public ResultTable.Cells number(double value) {
        row.add(Grid.number(Amounts.of(value)));
        return this;
    }

    @Override
    public ResultTable.Cells time(double time) {
        row.add(Grid.number(Words.time(time)));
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
