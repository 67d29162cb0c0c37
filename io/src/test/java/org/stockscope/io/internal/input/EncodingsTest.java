package org.stockscope.io.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.io.internal.spreadsheet.Selection;
import org.stockscope.io.internal.spreadsheet.Selections;
import org.stockscope.io.internal.spreadsheet.TableReader;

class EncodingsTest {
    private static final String ROWS = "\r\n1990;1129;12770\r\n1991;1348;17090\r\n";

    private static InputFile file(String text, String encoding) {
        return new InputFile(Path.of("f.csv"), text.getBytes(Charset.forName(encoding)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year;catch;effort",
                "Année;Captures (t);Effort (marées)",
                "Année;Âge 1;Âge 2",
                "Année;Côte d’Ivoire;Sénégal",
                "Año;Captura (t);Esfuerzo (días)",
                "År;Fangst (tonn);Døgn på sjøen"
            })
    void aShortTableKeepsItsLetters(String header) {
        for (String encoding : List.of("windows-1252", "UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE")) {
            assertThat(file(header + ROWS, encoding).text()).as(encoding).isEqualTo(header + ROWS);
        }
        assertThat(file("\uFEFF" + header + ROWS, "UTF-8").text()).isEqualTo(header + ROWS);
    }

    /** The detector takes these for other encodings. */
    @ParameterizedTest
    @CsvSource({
        "Año;Desembarques;Días de pesca, UTF-8",
        "année;jeune;mûr, windows-1252",
        "year;треска;пикша, windows-1251"
    })
    void whereLettersComeOutWrongTheMessageOffersEncodingWhichMendsThem(String header, String encoding) {
        InputFile file = file(header + ROWS, encoding);
        Selection last = Selection.ALL.withColumn(header.substring(header.lastIndexOf(';') + 1));
        if (!file.text().startsWith(header)) {
            assertThatThrownBy(() -> TableReader.read(file, last)).hasMessageContaining("encoding: UTF-8");
        }
        assertThat(TableReader.read(file, Selections.withEncoding(last, encoding))
                        .values())
                .containsExactly(12770.0, 17090.0);
    }

    @Test
    void aWrongEncodingIsRefused() {
        InputFile file = file("Année;a;b" + ROWS, "windows-1252");
        assertThatThrownBy(() -> file.in("ansi")).hasMessageContainingAll("no encoding 'ansi'", "windows-1252");
        assertThatThrownBy(() -> file.in("utf8").text()).hasMessageContaining("not text in UTF-8");
    }

    @Test
    void otherBytesAreNoText() {
        byte[] picture = {(byte) 0x89, 'P', 'N', 'G', 13, 10, 26, 10, 0, 0, 0, 13, 'I', 'H', 'D', 'R', 0, 0, 0, 1};
        assertThatThrownBy(() -> new InputFile(Path.of("f.csv"), picture).text())
                .hasMessageContaining("not a text file");
    }
}
