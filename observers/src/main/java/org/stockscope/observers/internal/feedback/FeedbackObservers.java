package org.stockscope.observers.internal.feedback;

import java.util.List;
import org.stockscope.spi.Plugin;

/** The observers of control theory. */
public final class FeedbackObservers implements Plugin {
    @Override
    public List<Class<? extends Record>> types() {
        return List.of(HighGain.class, Luenberger.class);
    }
}
