package org.stockscope.analysis;

import org.stockscope.data.ResultTable;
import org.stockscope.spi.Message;

/** Cells that keep a message as it is, so that a report can show it in its own language. */
public interface WordedCells extends ResultTable.Cells {
    /** Adds some words. */
    ResultTable.Cells message(Message words);

    /** Adds some words to any cells. A file gets them in English. */
    static ResultTable.Cells add(ResultTable.Cells cells, Message words) {
        return cells instanceof WordedCells worded ? worded.message(words) : cells.text(words.text());
    }
}
