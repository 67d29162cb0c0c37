package org.stockscope.advice.internal.points;

import org.stockscope.analysis.Analysis;
import org.stockscope.data.Observations;
import org.stockscope.data.Timeline;
import org.stockscope.spi.AgeRange;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** A key that names years with a catch. */
public final class PastYears {
    private PastYears() {}

    /** Refuses any other year. */
    public static void require(String key, AgeRange years, Observations data) {
        Timeline times = data.times();
        double last = times.at(Math.max(0, data.lastCatch()));
        if (years.first() < times.at(0) || (years.last() > last && times.size() < Analysis.CHECKED_STEPS)) {
            throw new BadInputException(Message.of(
                            "error-years-beyond-catches",
                            "{key} go beyond the years with a catch: choose years from {first,time} to {last,time}")
                    .with("key", key)
                    .with("first", times.at(0))
                    .with("last", last));
        }
    }
}
