package org.stockscope.io.internal.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.data.ResultTable;
import org.stockscope.data.TimeSeries;
import org.stockscope.internal.text.Words;
import org.stockscope.io.internal.input.Table;

/** Result tables: the same bytes on every system, with numbers that read back exactly. */
public final class Csv implements ResultTable.Cells {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final CsvWriter writer;
    private final List<String> row = new ArrayList<>();

    private double lastTime = Double.NaN;
    private String lastDigits = "";

    private Csv(CsvWriter writer) {
        this.writer = writer;
    }

    public static Content of(ResultTable table) {
        return out -> {
            CsvWriter writer = CsvWriter.builder()
                    .lineDelimiter(LineDelimiter.LF)
                    .bufferSize(1 << 16)
                    .build(out, StandardCharsets.UTF_8);
            Csv cells = new Csv(writer);
            table.header().forEach(cells::text);
            cells.endRow();
            table.rows().accept(cells);
            writer.flush();
        };
    }

    /** An input table, in the plainest form that is read. */
    public static Content of(Table table) {
        return wide(
                table.columns(),
                table.rows(),
                table::year,
                row -> IntStream.range(0, table.columns().size())
                        .mapToDouble(column -> table.get(row, column))
                        .toArray());
    }

    public static Content of(TimeSeries table) {
        return wide(table.columns(), table.times().size(), table.times()::at, table::row);
    }

    private static Content wide(
            List<String> columns, int rows, IntToDoubleFunction time, IntFunction<double[]> values) {
        return of(new ResultTable(
                "", Stream.concat(Stream.of("year"), columns.stream()).toList(), cells -> {
                    for (int row = 0; row < rows; row++) {
                        cells.time(time.applyAsDouble(row));
                        Arrays.stream(values.apply(row)).forEach(cells::number);
                        cells.endRow();
                    }
                }));
    }

    /** The shortest digits that give the number back; nothing if it is not finite. */
    public static String digits(double value) {
        return Double.isFinite(value) ? NumberOutput.toString(value, true) : "";
    }

    /** An apostrophe keeps a spreadsheet from taking the text for a formula. */
    @Override
    public Csv text(String text) {
        row.add(looksLikeFormula(text) ? "'" + text : text);
        return this;
    }

    @Override
    public Csv number(double value) {
        row.add(digits(value));
        return this;
    }

    /** The last digits, which adding up steps leaves, are dropped. */
    @Override
    public Csv time(double time) {
        if (time != lastTime) {
            lastTime = time;
            lastDigits = time == Math.rint(time) ? Words.time(time) : Words.number(time, 12);
        }
        row.add(lastDigits);
        return this;
    }

    @Override
    public void endRow() {
        writer.writeRecord(row);
        row.clear();
    }

    static boolean looksLikeFormula(String text) {
        int first = 0;
        // Text that starts with apostrophes of its own gets one more, so that a reader can always take one off.
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
    }
}
