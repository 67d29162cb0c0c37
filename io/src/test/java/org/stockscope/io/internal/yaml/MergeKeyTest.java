package org.stockscope.io.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergeKeyTest {
    /** The example of YAML's own definition of the key, in which all these maps are equal. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{<<: *centre, r: 10}",
                "{r: 10, <<: [*centre, *small]}",
                "{<<: [*centre, *big]}",
                "{<<: [*big, *left, *small], x: 1}"
            })
    void ownKeysWinAndThenThoseOfTheFirstMap(String map) {
        Node.Sequence all = (Node.Sequence) YamlReader.document(
                "- &centre {x: 1, y: 2}\n- &left {x: 0, y: 2}\n- &big {r: 10}\n- &small {r: 1}\n- " + map, "e.yaml");
        Node.Mapping merged = (Node.Mapping) all.items().get(4);
        assertThat(merged.entries())
                .extracting(
                        entry -> entry.key() + "=" + merged.text(entry.key()).orElseThrow())
                .containsExactlyInAnyOrder("x=1", "y=2", "r=10");
    }

    @Test
    void onlyMapsAreMerged() {
        assertThatThrownBy(() -> YamlReader.document("a: 1\n<<: base", "e.yaml"))
                .hasMessageContainingAll("e.yaml:2", "merge key");
    }
}
