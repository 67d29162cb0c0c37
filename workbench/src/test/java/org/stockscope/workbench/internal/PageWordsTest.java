package org.stockscope.workbench.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.stockscope.io.internal.input.InputFile;

class PageWordsTest {
    private static final Path RESOURCES = Path.of("src/main/resources/org/stockscope/workbench/internal");

    @Test
    void everyWordOfThePageHasItsFrenchWithTheSameSlots() throws IOException {
        Map<String, String> french =
                read(Path.of("../core/src/main/resources/org/stockscope/text/fr.properties"), "page.");
        Map<String, String> english = read(RESOURCES.resolve("words.properties"), "");

        assertThat(french.keySet()).containsExactlyInAnyOrderElementsOf(english.keySet());
        english.forEach((code, text) -> assertThat(found("\\{(\\d)}", french.getOrDefault(code, "")))
                .as(code)
                .isEqualTo(found("\\{(\\d)}", text)));
    }

    @Test
    void thePageSaysNoWordThatIsMissing() throws IOException {
        for (Path file : InputFile.filesIn(RESOURCES.resolve("page"), 99)) {
            assertThat(read(RESOURCES.resolve("words.properties"), "").keySet())
                    .as("%s", file)
                    .containsAll(found("(?:say\\('|data-(?:word|label)=\")([a-z-]+)", Files.readString(file)));
        }
    }

    private static Set<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map((MatchResult each) -> each.group(1))
                .collect(Collectors.toSet());
    }

    private static Map<String, String> read(Path file, String prefix) throws IOException {
        Properties all = new Properties();
        all.load(new StringReader(Files.readString(file)));
        return all.stringPropertyNames().stream()
                .filter(name -> name.startsWith(prefix))
                .collect(Collectors.toMap(name -> name.substring(prefix.length()), all::getProperty));
    }
}
