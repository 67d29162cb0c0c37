package org.stockscope.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.stockscope.engine.internal.binding.Key;
import org.stockscope.engine.internal.binding.Spec;

/** What holds for a plugin of any kind. */
public interface PluginContract {
    /** The plugin as an experiment names it, in YAML: {@code {type: hassell, beta: 0.5}}. */
    String keys();

    /** Other keys of an experiment that it needs, in YAML: {@code covariates: {sst: 'sin(t)'}}, or a model's {@code fleets: [{name: nets}]}. */
    default String beside() {
        return "";
    }

    /** Its jar's {@code Plugin} lists it, and it and each of its keys say what they are. */
    @Test
    default void isFoundAndDocumented() {
        Spec spec = Subject.of(this).spec();
        assertThat(spec.type().summary()).as("the summary of @Type").isNotBlank();
        spec.keys()
                .forEach(key -> assertThat(key.doc())
                        .as("the doc of the key %s", key.name())
                        .isNotBlank());
        assertThat(spec.keys().stream().map(Key::name))
                .as("the keys")
                .doesNotHaveDuplicates()
                .doesNotContain("type");
    }
}
