package org.stockscope.io.internal.sam;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Gathers what is wrong with a configuration, so that all of it can be mended at once, and what has no effect in it. */
final class Objections {
    private final Set<Message> faults = new LinkedHashSet<>();
    private final List<Message> idle = new ArrayList<>();

    void refuse(Place place, Message problem) {
        faults.addAll(place.fault(problem).faults());
    }

    /** Notes a setting that SAM does not use either. */
    void idle(Message what) {
        idle.add(what);
    }

    List<Message> idle() {
        return List.copyOf(idle);
    }

    /** Throws every fault so far, in the order of their lines. */
    void throwAny() {
        if (!faults.isEmpty()) {
            throw BadInputException.of(faults.stream()
                    .sorted(Comparator.comparing(
                            fault -> fault.place().orElseThrow(),
                            Comparator.comparing(Place::source).thenComparingInt(Place::line)))
                    .toList());
        }
    }
}
