package org.stockscope.model;

import java.util.List;
import java.util.Optional;
import org.stockscope.spi.Input;
import org.stockscope.spi.Message;

/** A stock's equations. A model holds no seed, no noise and no true state. */
public interface Model {
    /** The classes' labels, in the order of the state. A model that offers only {@link LifeHistory} has none. */
    List<String> classes();

    /** What the model offers as it is configured: without a recruitment law, say, it may offer no {@link Step}. */
    List<Capability> capabilities();

    /** How many steps of a discrete model make a year. */
    default int stepsPerYear() {
        return 1;
    }

    /** The model that is put to work. Capabilities are asked for often, so a record that takes long to make them returns a model that holds them. */
    default Model prepared() {
        return this;
    }

    /** What a user should add for the model to offer a capability that it now lacks. */
    default Optional<String> remedyFor(Class<? extends Capability> lacking) {
        return Optional.empty();
    }

    /** The same as a message, which can be translated. This is the form that the user is shown. */
    default Optional<Message> remedyMessageFor(Class<? extends Capability> lacking) {
        return remedyFor(lacking).map(Message::ofText);
    }

    /** The first capability of a kind. */
    default <C extends Capability> Optional<C> find(Class<C> kind) {
        return capabilities().stream().filter(kind::isInstance).map(kind::cast).findFirst();
    }

    /** Its keys that give nothing but {@link Input#FISHING}, or {@link Input#LAW}. They have no effect where that is not used. */
    default List<String> keysOnlyFor(Input input) {
        return List.of();
    }
}
