package org.stockscope.report.internal.page;

import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One page that needs no network and no script, as its template shows it. */
public record Page(String name, List<Alarm> alarms, List<String> answer, List<Section> sections, String version) {
    public static final String FILE = "report.html";

    public record Alarm(String headline, String reason) {}

    /** The text of the page and of each of its figures, by name. */
    public Map<String, String> files() {
        Map<String, String> files = new LinkedHashMap<>();
        sections.forEach(section ->
                section.figures().forEach(figure -> files.put("figures/" + figure.id() + ".svg", figure.file())));
        try (Reader template =
                new InputStreamReader(requireNonNull(Page.class.getResourceAsStream(FILE)), StandardCharsets.UTF_8)) {
            files.put(
                    FILE,
                    Mustache.compiler()
                            .emptyStringIsFalse(true)
                            .compile(template)
                            .execute(this));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return files;
    }
}
