package org.stockscope.workbench.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stockscope.io.internal.output.Json;
import org.stockscope.text.Language;

/** The page itself: its files, and its words in a language. */
final class PageFiles {
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");
    private static final Pattern NAME = Pattern.compile("(?:ace/)?[a-z-]+\\.(html|css|js)");

    private PageFiles() {}

    static Answer file(String route) throws IOException {
        String name = route.isEmpty() ? "index.html" : route;
        Matcher form = NAME.matcher(name);
        try (InputStream file = form.matches()
                ? PageFiles.class.getResourceAsStream(name.startsWith("ace/") ? name : "page/" + name)
                : null) {
            if (file == null) {
                return Answer.text(404, "There is no such page.");
            }
            byte[] bytes = file.readAllBytes();
            return new Answer(200, requireNonNull(TYPES.get(form.group(1))), out -> out.write(bytes));
        }
    }

    static Json words(Language language) throws IOException {
        Properties english = new Properties();
        try (Reader file = new InputStreamReader(
                requireNonNull(PageFiles.class.getResourceAsStream("words.properties")), StandardCharsets.UTF_8)) {
            english.load(file);
        }
        Json words = new Json().put("decimal-mark", language.template("language.decimal-mark", "."));
        english.stringPropertyNames()
                .forEach(code -> words.put(code, language.template("page." + code, english.getProperty(code))));
        return words;
    }
}
