package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MessageCodesTest {
    private static final Pattern MESSAGE =
            Pattern.compile("Message\\.of\\(\\s*\"([^\"]*)\",\\s*\"((?:[^\"\\\\]|\\\\.)*+)\"");

    /** A script tells messages apart by their codes, and a translation finds its template by them. */
    @Test
    void aCodeStandsForOneTemplate() throws IOException {
        Map<String, Set<String>> templates = new TreeMap<>();
        for (String module :
                List.of("core", "models", "observers", "solvers", "advice", "io", "report", "engine", "app")) {
            try (Stream<Path> files = Files.walk(Stocks.ROOT.resolve(module).resolve("src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    MESSAGE.matcher(Files.readString(file))
                            .results()
                            .forEach(found -> templates
                                    .computeIfAbsent(found.group(1), code -> new HashSet<>())
                                    .add(found.group(2)));
                }
            }
        }

        assertThat(templates).hasSizeGreaterThan(200).allSatisfy((code, all) -> {
            assertThat(code).matches("[a-z0-9]+(-[a-z0-9]+)*");
            assertThat(all).as(code).hasSize(1);
        });
    }
}
