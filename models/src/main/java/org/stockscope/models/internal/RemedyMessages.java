package org.stockscope.models.internal;

import java.util.Optional;
import org.stockscope.model.Capability;
import org.stockscope.model.Model;
import org.stockscope.spi.Message;

/** A model whose remedies are messages. Whoever asks for one as text gets its English. */
public interface RemedyMessages extends Model {
    Message RECRUITS_INTO_FIRST_CLASS = Message.of(
            "error-needs-recruits-in-first-class",
            "it needs all recruits to join the first class: remove recruits_into, or use smoother");

    @Override
    Optional<Message> remedyMessageFor(Class<? extends Capability> lacking);

    @Override
    default Optional<String> remedyFor(Class<? extends Capability> lacking) {
        return remedyMessageFor(lacking).map(Message::text);
    }
}
