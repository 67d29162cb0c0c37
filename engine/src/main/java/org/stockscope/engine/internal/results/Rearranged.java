package org.stockscope.engine.internal.results;

import java.util.ArrayList;
import java.util.List;
import org.stockscope.data.ResultTable;

/** Takes rows under one header, and passes them on under a wider one. */
final class Rearranged implements ResultTable.Cells {
    private final List<String> own;
    private final List<String> wider;
    private final ResultTable.Cells target;
    private final List<Runnable> row = new ArrayList<>();

    Rearranged(List<String> own, List<String> wider, ResultTable.Cells target) {
        this.own = own;
        this.wider = wider;
        this.target = target;
    }

    @Override
    public ResultTable.Cells text(String text) {
        row.add(() -> target.text(text));
        return this;
    }

    @Override
    public ResultTable.Cells number(double value) {
        row.add(() -> target.number(value));
        return this;
    }

    @Override
    public ResultTable.Cells time(double time) {
        row.add(() -> target.time(time));
        return this;
    }

    @Override
    public void endRow() {
        for (String heading : wider) {
            if (own.contains(heading)) {
                row.get(own.indexOf(heading)).run();
            } else {
                target.number(Double.NaN);
            }
        }
        target.endRow();
        row.clear();
    }
}
