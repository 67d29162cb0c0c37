package org.stockscope.engine.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.stockscope.engine.internal.binding.Faults;
import org.stockscope.engine.internal.binding.ThirdPartyPlugins;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.observer.Observer;
import org.stockscope.observer.Problem;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;
import org.stockscope.spi.UnusedKeys;

/**
 * One of the experiment's observers.
 *
 * @param hasStart whether the problem's initial state was given, and so is not to be guessed
 * @param keys the maps in which to look for a key that a fault names, the observer's own first
 * @param given the places of its own keys that do not hold their defaults
 */
public record Estimator(
        String name,
        Observer observer,
        Problem problem,
        boolean hasStart,
        List<Node.Mapping> keys,
        Map<String, Place> given,
        ThirdPartyPlugins thirdParty) {

    public Estimator withProblem(Problem other) {
        return new Estimator(name, observer, other, hasStart, keys, given, thirdParty);
    }

    /** This observer on a problem whose start is to be taken as it is. */
    public Estimator startedOn(Problem other) {
        return new Estimator(name, observer, other, true, keys, given, thirdParty);
    }

    public Place place() {
        return keys.get(0).place();
    }

    /** Calls the observer, adding its name and place to a refusal. */
    public <T> T placing(Supplier<T> call) {
        try {
            return call.get();
        } catch (BadInputException fault) {
            throw Faults.placed(fault, why -> Faults.ofObserver(name, why), keys);
        }
    }

    /** The warning for a first guess that this observer has no use for. */
    public Message startIsUnused() {
        return UnusedKeys.warning(
                "initial_state",
                Message.of("needs-no-start", "the observer {name} needs no first guess")
                        .with("name", name));
    }
}
