package org.stockscope.app.internal;

import org.stockscope.report.internal.chart.Texts;
import org.stockscope.spi.Message;
import org.stockscope.text.Language;

/** What stands before a remark on the terminal. */
final class Leads {
    private Leads() {}

    static String warning(Language language) {
        return Message.of("report-warning-lead", "Warning:").in(language) + " ";
    }

    static String note(Language language) {
        return Message.of("report-note-lead", "Note:").in(language) + " ";
    }

    /** A remark after the name of its observer. */
    static String from(String observer, Message remark, Language language) {
        return Texts.labelled(Message.ofText(observer), remark).in(language);
    }
}
