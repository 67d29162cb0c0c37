package org.stockscope.engine.internal.binding;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Optional;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.io.internal.yaml.YamlReader;
import org.stockscope.spi.Preset;

/** Puts the values of a {@link Preset} under those that the user gave. */
final class Presets {
    private Presets() {}

    /** The keys of the preset that a map chooses; none if it chooses none. */
    static Node.Mapping chosenIn(List<RecordComponent> components, Node.Mapping map) {
        for (RecordComponent component : components) {
            ValueType type = new ValueType(component.getGenericType());
            ValueType shape = type.is(Optional.class) ? type.item() : type;
            if (shape.raw().isEnum() && Preset.class.isAssignableFrom(shape.raw())) {
                Optional<Enum<?>> chosen =
                        map.text(Spec.keyOf(component).name()).map(shape.choices()::get);
                if (chosen.isPresent()) {
                    return (Node.Mapping) YamlReader.value(
                            ((Preset) chosen.get()).keys(), map.place().toString());
                }
            }
        }
        return Node.Mapping.empty(map.place());
    }

    /** A map that is given takes what it lacks from the preset's, as a guess takes its prior. */
    static Optional<Node> valueOf(String key, Node.Mapping map, Node.Mapping preset, AsRun asRun) {
        Optional<Node> given = map.get(key);
        return preset.get(key)
                .map(usual -> given.map(own -> TreeEdits.merged(usual, own)).orElse(usual))
                .filter(whole -> !given.equals(Optional.of(whole)))
                .map(whole -> asRun.fillIn(map, key, whole))
                .or(() -> given);
    }
}
