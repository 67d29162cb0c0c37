package org.stockscope.io.internal.input;

import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** How much input is read. Each limit is far above any real stock's, and is checked before the memory is spent. */
public final class Limits {
    public static final int FILE_MEGABYTES = 32;
    public static final int UNZIPPED_MEGABYTES = 100;
    public static final int ROWS = 1_100_000;
    private static final int CELLS = 5_000_000;
    public static final int CLASSES = 200;

    private Limits() {}

    /** Refuses a table of this size, if it is too large. */
    public static void check(String source, long rows, long cells) {
        if (rows > ROWS || cells > CELLS) {
            throw Place.of(source)
                    .fault(Message.of(
                                    "error-table-too-large",
                                    "the table has more than the limit of {limit}: check that it is the right file, or save only the part that is needed")
                            .with(
                                    "limit",
                                    rows > ROWS
                                            ? Message.of("error-limit-of-rows", "{rows,count,row}")
                                                    .with("rows", ROWS)
                                            : Message.of("error-limit-of-cells", "{cells,count,cell}")
                                                    .with("cells", CELLS)));
        }
    }
}
