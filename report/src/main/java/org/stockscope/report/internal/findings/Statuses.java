package org.stockscope.report.internal.findings;

import java.util.stream.Stream;
import org.stockscope.observer.Status;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.spi.Message;

/** The statuses of result files and scenarios, as a reader sees them. */
public final class Statuses {
    private static final String OUT_OF_REACH = "out-of-reach";

    private Statuses() {}

    /** A plugin's own word stays as it is. */
    public static Message wordOf(String status) {
        return Stream.of(Status.values())
                .filter(known -> known.toString().equals(status))
                .map(Status::word)
                .findFirst()
                .orElseGet(() -> status.equals(OUT_OF_REACH)
                        ? Message.of("report-status-out-of-reach", "out-of-reach")
                        : Message.ofText(status));
    }

    /** The same without hyphens. */
    static Message phraseOf(String status) {
        if (status.equals(Status.NOT_CONVERGED.toString())) {
            return Message.of("report-not-converged", "not converged");
        }
        return status.equals(OUT_OF_REACH)
                ? Message.of("report-out-of-reach", "out of reach")
                : wordOf(status.replace('-', ' '));
    }

    /** A name, followed by its status unless that is ok. */
    public static Message label(Message name, String status) {
        return status.equals(Status.OK.toString()) ? name : Texts.qualified(name, wordOf(status));
    }

    /** The words of a red bar. */
    public static Message alarm(Message status, String name) {
        return Message.of("report-alarm", "{status,upper}: {name}")
                .with("status", status)
                .with("name", name);
    }
}
