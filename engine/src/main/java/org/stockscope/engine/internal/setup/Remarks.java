package org.stockscope.engine.internal.setup;

import java.util.List;
import java.util.stream.Stream;
import org.stockscope.spi.Message;

/** What reading found about an experiment as a whole: warnings, and notes that need no action. */
public record Remarks(List<Message> warnings, List<Message> notes) {
    public Remarks withWarnings(List<Message> more) {
        return new Remarks(Stream.concat(warnings.stream(), more.stream()).toList(), notes);
    }
}
