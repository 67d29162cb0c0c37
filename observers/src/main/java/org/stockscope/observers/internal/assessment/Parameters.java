package org.stockscope.observers.internal.assessment;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stockscope.math.Expr;
import org.stockscope.math.Unknown;
import org.stockscope.observer.Problem;
import org.stockscope.observers.internal.statespace.VarianceParameter;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** The observer's own parameters by name. Each is made once, when it is first asked for, unless it is shared with another or held. */
final class Parameters {
    private final Map<String, String> sharedWith = new LinkedHashMap<>();
    private final Map<String, Double> fixed = new LinkedHashMap<>();
    private final Map<String, Double> starts = new LinkedHashMap<>();
    private final Map<String, Kind> kinds = new LinkedHashMap<>();
    private final Set<String> asked = new LinkedHashSet<>();
    private final Map<String, VarianceParameter> variances = new LinkedHashMap<>();
    private final Map<String, Unknown> factors = new LinkedHashMap<>();

    /** Only parameters of one kind can be shared. */
    enum Kind {
        NOISE,
        CORRELATION,
        VARIANCE_POWER,
        TAILS,
        NOISE_FACTOR,
        CATCHABILITY,
        FACTOR
    }

    /** What the problem holds, as for a profile, goes before the observer's own keys. */
    Parameters(Coupling keys, Problem problem) {
        for (List<String> names : keys.shared().orElse(List.of())) {
            if (names.size() < 2) {
                throw BadInputException.about(
                        "shared",
                        Message.of(
                                "error-shared-item-too-short",
                                "each item of shared must list two or more parameters: write it as [[one, other]]"));
            }
            for (String name : names) {
                if (sharedWith.put(name, names.get(0)) != null) {
                    throw BadInputException.about(
                            "shared",
                            Message.of("error-shared-twice", "shared lists {name} twice: keep it in one list")
                                    .with("name", name));
                }
            }
        }
        keys.fixed().orElse(Map.of()).forEach((name, value) -> {
            if (fixed.put(sharedWith.getOrDefault(name, name), value) != null) {
                throw BadInputException.about(
                        "fixed",
                        Message.of(
                                        "error-shared-fixed-twice",
                                        "fixed gives {name} a value, and also a parameter that is shared with it: keep one")
                                .with("name", name));
            }
        });
        problem.fixed().forEach((name, value) -> fixed.put(sharedWith.getOrDefault(name, name), value));
        Stream.of(keys.starts().orElse(Map.of()), problem.starts())
                .forEach(given ->
                        given.forEach((name, value) -> starts.put(sharedWith.getOrDefault(name, name), value)));
    }

    /** The name under which a parameter is estimated: its own, or the first of those that it is shared with. */
    String resolved(String name, Kind kind) {
        String first = sharedWith.getOrDefault(name, name);
        asked.add(name);
        Kind before = kinds.putIfAbsent(first, kind);
        if (before != null && before != kind) {
            throw BadInputException.about(
                    "shared",
                    Message.of(
                                    "error-shared-of-two-kinds",
                                    "shared joins {name} with a parameter of another kind: take it out of that list")
                            .with("name", name));
        }
        return first;
    }

    /** {@code usual} makes it, under the name that it is given, unless it is held. */
    VarianceParameter variance(String name, Kind kind, Function<String, VarianceParameter> usual) {
        return variances.computeIfAbsent(resolved(name, kind), own -> {
            VarianceParameter free = usual.apply(own);
            Double value = fixed.get(own);
            if (value != null && free.isFree() && !free.canBe(value)) {
                throw BadInputException.about(
                        "fixed",
                        Message.of(
                                        "error-parameter-outside-limits",
                                        "{name} cannot be {value}: choose a value within its range, from {least} to {most}")
                                .with("name", own)
                                .with("value", value)
                                .with("least", free.leastValue())
                                .with("most", free.greatestValue()));
            }
            return value == null ? free : VarianceParameter.fixed(own, value);
        });
    }

    /** A positive parameter of the means that starts from 1. */
    Expr factor(String name) {
        return factors.computeIfAbsent(resolved(name, Kind.FACTOR), own -> Unknown.of(own, 1))
                .value();
    }

    /** Those that have been asked for so far, in that order. */
    List<VarianceParameter> variances() {
        return List.copyOf(variances.values());
    }

    List<Unknown> factors() {
        return List.copyOf(factors.values());
    }

    /** Whether a parameter of the means or of the errors has been made under a name. */
    boolean isMade(String name) {
        String own = sharedWith.getOrDefault(name, name);
        return variances.containsKey(own) || factors.containsKey(own);
    }

    boolean isShared(String name) {
        return sharedWith.containsKey(name);
    }

    /** Where the search for some of them is to start. */
    Map<String, Double> starts() {
        return starts;
    }

    Optional<Double> heldAt(String name) {
        return Optional.ofNullable(fixed.get(name));
    }

    /** The names that shared and fixed give, but that are neither among those asked for nor among some others. */
    Map<String, String> unknownNames(Collection<String> others) {
        Map<String, String> keys = new LinkedHashMap<>();
        sharedWith.keySet().stream().filter(name -> !asked.contains(name)).forEach(name -> keys.put(name, "shared"));
        fixed.keySet().stream()
                .filter(name -> !kinds.containsKey(name) && !others.contains(name))
                .forEach(name -> keys.putIfAbsent(name, "fixed"));
        return keys;
    }

    /** Every name that has been asked for. */
    List<String> names() {
        return List.copyOf(asked);
    }

    static BadInputException outOfRange(String key, String name, double value) {
        return BadInputException.about(
                key,
                Message.of("error-parameter-out-of-range", "{name} cannot be {value}: choose a value within its range")
                        .with("name", name)
                        .with("value", value));
    }
}
