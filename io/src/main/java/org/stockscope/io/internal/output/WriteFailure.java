package org.stockscope.io.internal.output;

import java.io.IOException;
import org.stockscope.spi.Message;

/** A failure to write that is found here and not by the system, so that its reason can be translated. */
final class WriteFailure extends IOException {
    private static final long serialVersionUID = 1;

    private final transient Message reason;

    WriteFailure(Message reason) {
        super(reason.text());
        this.reason = reason;
    }

    /** The reason of any failure. That of the system is in its own words. */
    static Message reasonOf(Throwable failure) {
        return failure instanceof WriteFailure own ? own.reason : Message.ofText(String.valueOf(failure.getMessage()));
    }
}
