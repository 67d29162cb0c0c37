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
import java.util.Optional;
import java.util.function.Function;
import org.stockscope.report.internal.chart.Drawing;
import org.stockscope.report.internal.chart.Figure;
import org.stockscope.report.internal.chart.Panel;
import org.stockscope.spi.Message;
import org.stockscope.text.Language;

/** One page that needs no network and no script, as its template shows it. */
public record Page(Message name, List<Alarm> alarms, List<Message> answer, List<Section> sections, String version) {
    public static final String FILE = "report.html";

    /** A section with nothing under its sentences is left out. */
    public Page {
        sections = sections.stream().filter(section -> !section.isEmpty()).toList();
    }

    public record Alarm(Message headline, Message reason) {}

    /** The text of the page and of each of its figures, by name. */
    public Map<String, String> files(Language language) {
        Map<String, String> files = new LinkedHashMap<>();
        sections.forEach(section -> section.figures()
                .forEach(figure -> files.put("figures/" + figure.id() + ".svg", figure.file(language))));
        files.put(FILE, html(language));
        return files;
    }

    /** This page as the workbench shows it: its figures have their values, and the lines of a pinned run. */
    public Page live(Optional<Page> pinned) {
        Function<Figure, List<Panel>> earlier = figure -> pinned.stream()
                .flatMap(page -> page.sections.stream())
                .flatMap(section -> section.figures().stream())
                .filter(other -> other.id().equals(figure.id()))
                .flatMap(other -> other.panels().stream())
                .toList();
        return new Page(
                name,
                alarms,
                answer,
                sections.stream()
                        .map(section -> section.withFigures(section.figures().stream()
                                .map(figure -> figure.live(earlier.apply(figure)))
                                .toList()))
                        .toList(),
                version);
    }

    public String html(Language language) {
        try (Reader template =
                new InputStreamReader(requireNonNull(Page.class.getResourceAsStream(FILE)), StandardCharsets.UTF_8)) {
            return Mustache.compiler()
                    .emptyStringIsFalse(true)
                    .withFormatter(value -> shown(value, language))
                    .compile(template)
                    .execute(this);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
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
