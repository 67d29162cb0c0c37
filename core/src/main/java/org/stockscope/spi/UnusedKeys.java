package org.stockscope.spi;

import java.util.List;

/**
 * A record of keys that can tell which of them have no effect, given the others. It need not ask whether the user wrote a key: the
 * engine warns only of one that was given and does not hold its default, and adds its line.
 *
 * <p>Where that depends on the model or the kinds of series, an observer gives its {@link #warning} from {@code Observer.unusedKeys}, and an
 * analysis from {@code validate}. Where it depends on the values, an observer puts it into its verdict.
 */
public interface UnusedKeys {
    /** The code of these warnings. */
    String CODE = "key-without-effect";

    /** The warning that a key has no effect, with the reason as a clause. */
    static Message warning(String key, Message why) {
        return Message.of(CODE, "{key} has no effect: {why}.").with("key", key).with("why", why);
    }

    /** A {@link #warning} for each key that has no effect. */
    List<Message> unusedKeys();
}
