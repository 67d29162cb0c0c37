package org.stockscope.io.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlEditorTest {
    /** In these texts a tilde is a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a: 1  # why~b: 2                        | a     | 3         | a: 3  # why~b: 2
            n: 🐟é~a: {b: 1, c: 2} # why            | a.c   | 5         | n: 🐟é~a: {b: 1, c: 5} # why
            a: {b: 1}                               | a.c   | max(1, t) | a: {b: 1, c: "max(1, t)"}
            a:~  b: 1 # one~# two~c: 2              | a.d.e | x         | a:~  b: 1 # one~  d: {e: x}~# two~c: 2
            a:~b: 2                                 | a     | 1         | a: 1~b: 2
            a: true                                 | a.n   | 4         | a: {n: 4}
            o: [smoother, kalman]                   | o.1.r | true      | o: [smoother, {type: kalman, r: true}]
            o: [smoother]                           | o.0.type | kalman | o: [kalman]
            o: smoother                             | o.1   | kalman    | o: [smoother, kalman]
            c: x.csv                                | c.0.use | false   | c: {file: x.csv, use: false}
            c: {file: x.csv}                        | c.0.use | false   | c: {file: x.csv, use: false}
            o:~  - type: a~    k: 1 # one~z: 1      | o.1   | b         | o:~  - type: a~    k: 1 # one~  - b~z: 1
            o:~- 1 # one~- 2 # two~z: 1             | o     | [3]       | o: [3] # two  # one~z: 1
            a: 1~b: 'x # y' # why~c: 3              | b     | ``        | a: 1~# why~c: 3
            a: {b: 1, c: 2}                         | a.b   | ``        | a: {c: 2}
            a: {b: 1, c: 2}                         | a.c   | ``        | a: {b: 1}
            a:~  b: 1~c: 2                          | a.b   | ``        | a: {}~c: 2
            o:~  - {t: a}~  - {t: b}~z: 1           | o.0   | ``        | o:~  - {t: b}~z: 1
            a: 1                                    | b.c   | ``        | a: 1
            a: &s [1, 2]~b: *s # same               | a     | [3]       | a: &s [3]~b: *s # same
            a: &s [1, 2]~b:~  c: *s # same          | b.d   | 3         | a: &s [1, 2]~b:~  c: *s # same~  d: 3
            a: &s [1, 2]~b: *s                      | b     | 7         | a: &s [1, 2]~b: 7
            a: 1                                    | d.o.0 | {t: x}    | a: 1~d: {o: [{t: x}]}
            """)
    void onlyTheValueChanges(String before, String path, String value, String after) {
        for (String newline : List.of("\n", "\r\n")) {
            assertThat(YamlEditor.set((before + "~").replace("~", newline), List.of(path.split("\\.", -1)), value))
                    .isEqualTo((after + "~").replace("~", newline));
        }
    }

    @Test
    void whatAnAliasSharesIsNotChangedThroughIt() {
        assertThatThrownBy(() -> YamlEditor.set("a: &s {k: 1}\nb: *s\n", List.of("b", "k"), "2"))
                .hasMessageContaining("cannot change this value");
    }
}
