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
import org.stockscope.report.internal.chart.Drawing;
import org.stockscope.spi.Message;
import org.stockscope.text.Language;

/** One page that needs no network and no script, as its template shows it. */
public record Page(Message name, List<Alarm> alarms, List<Message> answer, List<Section> sections, String version) {
    public static final String FILE = "report.html";

    public record Alarm(Message headline, Message reason) {}

    /** The text of the page and of each of its figures, by name. */
    public Map<String, String> files(Language language) {
        Map<String, String> files = new LinkedHashMap<>();
        sections.forEach(section -> section.figures()
                .forEach(figure -> files.put("figures/" + figure.id() + ".svg", figure.file(language))));
        try (Reader template =
                new InputStreamReader(requireNonNull(Page.class.getResourceAsStream(FILE)), StandardCharsets.UTF_8)) {
            files.put(
                    FILE,
                    Mustache.compiler()
                            .emptyStringIsFalse(true)
                            .withFormatter(value -> shown(value, language))
                            .compile(template)
                            .execute(this));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return files;
    }

    /** A language that does not translate the report leaves the page marked as English. */
    Message lang() {
        return Message.of("report-lang", "en");
    }

    Message doNotUse() {
        return Message.of("report-do-not-use", "Do not use its numbers.");
    }

    Message footer() {
        return Message.of("report-footer", "Made by stockscope {version}.").with("version", version);
    }

    private static String shown(Object value, Language language) {
        if (value instanceof Drawing drawing) {
            return drawing.in(language);
        }
        return value instanceof Message message ? message.in(language) : String.valueOf(value);
    }
}
