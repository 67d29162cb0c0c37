package org.stockscope.engine.internal.draft;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.output.Content;
import org.stockscope.io.internal.output.Csv;
import org.stockscope.io.internal.output.FileNames;
import org.stockscope.io.internal.yaml.YamlWriter;
import org.stockscope.spi.Message;
import org.stockscope.text.Language;

/**
 * A commented experiment as it is written, line by line, in one language. The markers {@code GUESS:} and {@code Not used:} are the same in
 * every language, since the workbench finds lines by them.
 */
public final class Draft {
    private static final int COMMENT_COLUMN = 44;
    private static final String GUESS = "GUESS: ";
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}_.][\\p{L}\\d_./-]*");

    private final Path folder;
    private final Path target;
    private final Path sum;
    private final Language language;
    private final Map<Path, Content> beside = new LinkedHashMap<>();
    private final List<String> taken = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final List<String> guesses = new ArrayList<>();
    private final List<String> unused = new ArrayList<>();

    /** Its paths start from where it will be saved. */
    Draft(Path target, Language language) {
        this.language = language;
        this.target = target;
        folder = real(target.toAbsolutePath().resolveSibling(""));
        sum = target.resolveSibling(FileNames.stem(String.valueOf(target.getFileName())) + "-catch.csv");
    }

    /** The tables that the experiment needs, and that none of the user's files holds. */
    public Map<Path, Content> tables() {
        return Map.copyOf(beside);
    }

    /** Which table or column was taken for what. */
    public List<String> taken() {
        return List.copyOf(taken);
    }

    public String text() {
        return text.toString();
    }

    public List<String> guesses() {
        return List.copyOf(guesses);
    }

    /** What was found, but has no part in the experiment. */
    public List<String> unused() {
        return List.copyOf(unused);
    }

    void line(String yaml) {
        text.append(yaml).append('\n');
    }

    void line(String yaml, Message why) {
        commented(yaml, why.in(language));
    }

    void guess(String yaml, Message why) {
        commented(yaml, GUESS + why.in(language));
        guesses.add(Phrases.remarked(yaml.strip().replaceFirst("^- ", ""), why).in(language));
    }

    /** A guess that has no line of its own. */
    void guess(Message what) {
        verbatim(GUESS + what.in(language));
        guesses.add(what.in(language));
    }

    /** A line that takes effect once its # is removed. */
    void offer(String yaml) {
        text.append("  # ").append(yaml).append('\n');
    }

    boolean isTarget(Path file) {
        return real(file).equals(real(target));
    }

    void took(Message what, Message as) {
        taken.add(Message.of("init-taken-as", "{what} as {role}")
                .with("what", what)
                .with("role", as)
                .in(language));
    }

    /** Keeps the sum of several catches, to be saved beside the experiment. */
    TableSource keepSum(Table table) {
        beside.put(sum, Csv.of(table));
        return TableSource.of(sum, Optional.empty());
    }

    boolean isSum(Path file) {
        return real(file).equals(real(sum));
    }

    /** A word of a command line, as any shell takes it. */
    static String argument(String word) {
        return PLAIN.matcher(word.replace("=", "")).matches() ? word : '"' + word + '"';
    }

    void comment(Message words) {
        comment("", words);
    }

    /** A comment whose words start after some spaces. */
    void comment(String indent, Message words) {
        verbatim(indent + words.in(language));
    }

    /** A comment that is not translated, such as a line of YAML. */
    void verbatim(String words) {
        line("# " + oneLine(words));
    }

    void leftOut(Message what) {
        unused.add(what.in(language));
    }

    /** Ends the experiment with what was left out. */
    void listUnused() {
        unused.forEach(what -> verbatim("Not used: " + what));
    }

    private void commented(String yaml, String words) {
        line(yaml + " ".repeat(Math.max(2, COMMENT_COLUMN - yaml.length())) + "# " + oneLine(words));
    }

    String path(Path file, Optional<String> sheet) {
        Path whole = real(file);
        String name = Objects.equals(whole.getRoot(), folder.getRoot())
                ? folder.relativize(whole).toString()
                : whole.toString();
        return quoted((name.isEmpty() ? "." : name.replace(File.separatorChar, '/'))
                + sheet.map(part -> "#" + part).orElse(""));
    }

    static String quoted(String value) {
        return YamlWriter.quoted(oneLine(value));
    }

    private static String oneLine(String words) {
        return words.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ");
    }

    /** Through any links, since .. in a path climbs out of the real folder. */
    private static Path real(Path path) {
        Path whole = path.toAbsolutePath().normalize();
        try {
            return Files.isDirectory(whole)
                    ? whole.toRealPath()
                    : real(requireNonNull(whole.getParent())).resolve(whole.getFileName());
        } catch (IOException unreadable) {
            return whole;
        }
    }
}
