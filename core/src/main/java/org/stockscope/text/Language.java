package org.stockscope.text;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The words and the marks in which messages are shown. English stands in the source. Any other language is one file,
 * {@code org/stockscope/text/TAG.properties}, with a template for each message's code. A plugin's jar may have such a file for its own
 * messages. What no file translates stays English.
 */
public final class Language {
    /** The language of the templates in the source. */
    public static final Language ENGLISH = new Language("en", new Properties());

    private static final Pattern TAG = Pattern.compile("[a-z]{2,3}");
    private static final Pattern MARK = Pattern.compile("(?<=\\d)(?:[.,](?=\\d)|%)");

    private final String tag;
    private final Properties templates;

    private Language(String tag, Properties templates) {
        this.tag = tag;
        this.templates = templates;
    }

    /** The language of a tag such as {@code fr}, if a class loader has a file for it. */
    public static Optional<Language> of(String tag, ClassLoader loader) {
        if (tag.equals(ENGLISH.tag) || !TAG.matcher(tag).matches()) {
            return Optional.of(ENGLISH).filter(english -> tag.equals(english.tag));
        }
        Properties templates = new Properties();
        try {
            for (URL file : Collections.list(loader.getResources("org/stockscope/text/" + tag + ".properties"))) {
                try (Reader text = new InputStreamReader(file.openStream(), StandardCharsets.UTF_8)) {
                    templates.load(text);
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return Optional.of(new Language(tag, templates)).filter(found -> !templates.isEmpty());
    }

    /** Every language that a class loader has, with English first. */
    public static List<Language> all(ClassLoader loader) {
        return Stream.concat(Stream.of(ENGLISH.tag), Arrays.stream(Locale.getISOLanguages()))
                .distinct()
                .flatMap(tag -> of(tag, loader).stream())
                .toList();
    }

    /** Its two or three letters, as in {@code language: fr}. */
    public String tag() {
        return tag;
    }

    /** The translation that a code has, or else the English. */
    public String template(String code, String english) {
        return templates.getProperty(code, english);
    }

    /** Numbers that are written as in English, such as 1,250.5 or 35%, with this language's marks. */
    public String numbers(String english) {
        return templates.isEmpty()
                ? english
                : MARK.matcher(english)
                        .replaceAll(mark -> template(
                                switch (mark.group()) {
                                    case "." -> "language.decimal-mark";
                                    case "," -> "language.thousands-mark";
                                    default -> "language.percent-sign";
                                },
                                mark.group()));
    }

    /** Whether a noun stays singular after this number. */
    public boolean isSingular(long count) {
        return List.of(template("language.singular-counts", "1").split(" ", -1)).contains(Long.toString(count));
    }
}
