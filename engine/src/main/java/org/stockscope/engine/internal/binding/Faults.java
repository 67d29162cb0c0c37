package org.stockscope.engine.internal.binding;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Gathers the faults of independent steps, so that a user can mend them all at once. */
public final class Faults {
    private final Set<Message> messages = new LinkedHashSet<>();

    public void add(BadInputException fault) {
        messages.addAll(fault.faults());
    }

    /** The step's result, or nothing if its input was bad. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (BadInputException fault) {
            add(fault);
            return Optional.empty();
        }
    }

    /** Throws every fault so far, one to a line. */
    public void throwAny() {
        if (!messages.isEmpty()) {
            throw BadInputException.of(List.copyOf(messages));
        }
    }

    /** A function's result for every item, or the faults of all the items. */
    public static <S, T> List<T> each(List<S> items, Function<S, T> step) {
        Faults faults = new Faults();
        List<T> results = new ArrayList<>();
        items.forEach(item -> faults.attempt(() -> step.apply(item)).ifPresent(results::add));
        faults.throwAny();
        return List.copyOf(results);
    }

    /** A plugin's fault, placed at the key that it names in the first map that has it, else at the first map. */
    public static BadInputException placed(BadInputException fault, List<Node.Mapping> maps) {
        return placed(fault, UnaryOperator.identity(), maps);
    }

    /** The same, with words that say whose fault it is. */
    public static BadInputException placed(
            BadInputException fault, UnaryOperator<Message> subject, List<Node.Mapping> maps) {
        Place place = fault.key()
                .flatMap(key ->
                        maps.stream().flatMap(map -> map.get(key).stream()).findFirst())
                .orElse(maps.get(0))
                .place();
        return place.fault(subject.apply(fault.asMessage()));
    }

    /** A problem, led by the key that has it. */
    public static Message ofKey(String key, Message problem) {
        return Message.of("error-of-key", "{key}: {problem}").with("key", key).with("problem", problem);
    }

    /** Why an observer's estimates cannot feed a harvest rule. */
    public static Message ofAdviser(String name, Message why) {
        return Message.of("error-observer-cannot-advise", "observer {name} cannot advise by this rule: {why}")
                .with("name", name)
                .with("why", why);
    }

    /** A problem, led by the observer that has it. */
    public static Message ofObserver(String name, Message problem) {
        return Message.of("error-of-observer", "observer {name}: {problem}")
                .with("name", name)
                .with("problem", problem);
    }
}
