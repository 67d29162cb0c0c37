package org.stockscope.spi;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message says what is wrong and how to put it right; it is shown without a trace. */
public final class BadInputException extends RuntimeException {
    private final transient List<Message> faults;
    private final @Nullable String key;

    /** A fault whose message gives the remedy. */
    public BadInputException(String message) {
        this(Message.ofText(message));
    }

    /** The same for a message, which can be translated. */
    public BadInputException(Message message) {
        this(List.of(message), null);
    }

    private BadInputException(List<Message> faults, @Nullable String key) {
        super(faults.stream().map(Message::text).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
        this.key = key;
    }

    /** A fault in the value of a key. The engine adds the file and line where that key stands. */
    public static BadInputException about(String key, String message) {
        return about(key, Message.ofText(message));
    }

    /** The same for a message. */
    public static BadInputException about(String key, Message message) {
        return new BadInputException(List.of(message), key);
    }

    /** One or more faults, which are shown one to a line. */
    public static BadInputException of(List<Message> faults) {
        return new BadInputException(faults, null);
    }

    /** Each fault, with its place. */
    public List<Message> faults() {
        return faults;
    }

    /** All the faults as one message, to be quoted in another. */
    public Message asMessage() {
        return faults.stream()
                .reduce((first, second) -> Message.of("faults", "{first}\n{second}")
                        .with("first", first)
                        .with("second", second))
                .orElseThrow();
    }

    /** The key that is at fault, if it names one. */
    public Optional<String> key() {
        return Optional.ofNullable(key);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
