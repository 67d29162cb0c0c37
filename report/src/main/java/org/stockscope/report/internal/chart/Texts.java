package org.stockscope.report.internal.chart;

import java.util.List;
import java.util.stream.Stream;
import org.stockscope.spi.Message;
import org.stockscope.text.Language;

/** The ways in which a report sets messages side by side. Languages differ even in their punctuation. */
public final class Texts {
    /** No text, as of a figure without a caption. */
    public static final Message NONE = Message.ofText("");

    /** Stands where a value is missing. */
    public static final Message DASH = Message.ofText("–");

    private Texts() {}

    /** The user's own names. */
    public static List<Message> ofAll(List<String> names) {
        return names.stream().map(Message::ofText).toList();
    }

    /** A table as the terminal shows it. */
    public static List<List<String>> in(Language language, List<List<Message>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(cell -> cell.in(language)).toList())
                .toList();
    }

    public static Message labelled(Message label, Message text) {
        return Message.of("report-labelled", "{label}: {text}")
                .with("label", label)
                .with("text", text);
    }

    public static Message qualified(Message text, Message remark) {
        return Message.of("report-qualified", "{text} ({remark})")
                .with("text", text)
                .with("remark", remark);
    }

    public static Message capital(Message text) {
        return Message.of("report-capital", "{text,capital}").with("text", text);
    }

    public static Message sentence(Message text) {
        return Message.of("report-sentence", "{text}.").with("text", text);
    }

    /** Whole sentences, or a name and a number, with a space between them. */
    public static Message spaced(Message... parts) {
        return spaced(Stream.of(parts));
    }

    public static Message spaced(Stream<Message> parts) {
        return parts.reduce((first, next) -> Message.of("report-spaced", "{first} {next}")
                        .with("first", first)
                        .with("next", next))
                .orElse(NONE);
    }

    /** Clauses with semicolons between them. */
    public static Message clauses(Stream<Message> parts) {
        return parts.reduce((first, next) -> Message.of("report-clauses", "{first}; {next}")
                        .with("first", first)
                        .with("next", next))
                .orElse(NONE);
    }
}
