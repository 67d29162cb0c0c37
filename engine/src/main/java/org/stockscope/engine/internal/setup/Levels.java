package org.stockscope.engine.internal.setup;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.stockscope.engine.internal.binding.Faults;
import org.stockscope.engine.internal.binding.Nearest;
import org.stockscope.engine.internal.binding.Shapes;
import org.stockscope.engine.internal.binding.Site;
import org.stockscope.rule.Level;
import org.stockscope.spi.Formula;
import org.stockscope.spi.Message;

/** Reads a level of fishing or of the stock: a number, or a formula in reference points. */
final class Levels {
    /** By key, a pattern of the points that it may name. Any other key may name them all. */
    private static final Map<String, String> POINTS_BY_KEY = Map.of(
            "f",
            "f.*",
            "f_multiplier",
            "",
            "catch",
            "msy",
            "landings",
            "",
            "min_ssb",
            "b.*",
            "effort",
            "effort_msy",
            "ssb",
            "b.*",
            "trigger",
            "b.*",
            "limit",
            "b.*");

    private Levels() {}

    /** {@code names} are the points that the experiment has. */
    static Level read(Site site, List<String> names) {
        String text = Shapes.text(site);
        if (Shapes.numberIn(site.node()).isPresent() || !text.matches("(?is).*\\b[a-z].*")) {
            return new Level(text, OptionalDouble.of(Shapes.number(site)));
        }
        Level level = new Level(
                text.toLowerCase(Locale.ROOT).replaceAll("\\b([fb])0\\.1\\b", "$101"), OptionalDouble.empty());
        List<String> fitting = names.stream()
                .filter(each ->
                        each.matches(POINTS_BY_KEY.getOrDefault(site.key().name(), ".*")))
                .toList();
        for (String name : level.points()) {
            if (!names.contains(name)) {
                throw site.fault(
                        Message.of("error-unknown-level", "'{name}' is neither a number nor a reference point.")
                                .with("name", name.equals(level.text()) ? text : name)
                                .followedBy(Nearest.suggestion(name, names)));
            }
            if (!fitting.contains(name)) {
                throw site.fault((fitting.isEmpty()
                                ? Message.of(
                                        "error-level-takes-no-point", "{name} is not a value of {key}: give a number")
                                : Message.of(
                                                "error-level-takes-other-points",
                                                "{name} is not a value of {key}: give a number, or one of {points,all}")
                                        .with("points", fitting))
                        .with("name", name)
                        .with("key", site.key().name()));
            }
        }
        try {
            level.in(Map.of());
        } catch (Formula.Fault fault) {
            throw site.fault(Faults.ofKey(site.key().name(), fault.asMessage()));
        }
        return level;
    }
}
