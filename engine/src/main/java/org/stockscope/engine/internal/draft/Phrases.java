package org.stockscope.engine.internal.draft;

import java.util.List;
import java.util.Optional;
import org.stockscope.spi.Message;

/** The ways in which a draft's comments are put together. */
final class Phrases {
    private Phrases() {}

    /** Two clauses with a semicolon between them. */
    static Message both(Message first, Message next) {
        return Message.of("init-clauses", "{first}; {next}")
                .with("first", first)
                .with("next", next);
    }

    static Message both(Message first, Optional<Message> next) {
        return next.map(more -> both(first, more)).orElse(first);
    }

    /** One or more clauses. They are joined by halves, so that a long list does not nest deeply. */
    static Message inTurn(List<Message> clauses) {
        int half = clauses.size() / 2;
        return half == 0
                ? clauses.get(0)
                : both(inTurn(clauses.subList(0, half)), inTurn(clauses.subList(half, clauses.size())));
    }

    static Message explained(Message what, Message why) {
        return Message.of("init-explained", "{what}: {why}").with("what", what).with("why", why);
    }

    static Message explained(String name, Message why) {
        return explained(Message.ofText(name), why);
    }

    /** A name or a line of YAML, with a remark in brackets. */
    static Message remarked(String name, Message remark) {
        return Message.of("init-remarked", "{name} ({remark})")
                .with("name", name)
                .with("remark", remark);
    }

    static Message years(double first, double last) {
        return Message.of("init-years", "{first,time} to {last,time}")
                .with("first", first)
                .with("last", last);
    }
}
