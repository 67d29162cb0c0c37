package org.stockscope.io.internal.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A data file of word lists. Each list opens with its {@code [name]}, and each of its lines is a rule with phrases.
 *
 * <p>A text fits a list if it {@code is}, {@code starts} with, {@code ends} with or {@code has} one of the phrases, as
 * whole words. A phrase under {@code before} or {@code after} may stand beside that one. The text must also have a phrase
 * under {@code with}, if there are any, and none under {@code not}. In a phrase, {@code *} stands for any letters and
 * {@code #} for any digits. Phrases and texts are in the form of {@link Vocabulary#plain}.
 */
public final class WordLists {
    private static final Pattern COMMA = Pattern.compile(", ");

    private final Map<String, Map<String, List<String>>> lists = new HashMap<>();

    /** Reads a file that lies beside a class. */
    public WordLists(Class<?> owner, String file) {
        Map<String, List<String>> rules = new HashMap<>();
        for (String line : linesOf(owner, file)) {
            if (line.startsWith("[")) {
                rules = new HashMap<>();
                lists.put(line.substring(1, line.length() - 1), rules);
            } else if (!line.isBlank() && !line.startsWith("#")) {
                int colon = line.indexOf(':');
                rules.computeIfAbsent(line.substring(0, colon), rule -> new ArrayList<>())
                        .addAll(List.of(COMMA.split(line.substring(colon + 2))));
            }
        }
    }

    /** The test of whether a text fits a list. */
    public Predicate<String> fitting(String name) {
        Map<String, List<String>> rules = rulesOf(name);
        String before = "(" + anyOf(rules, "before") + " )?";
        String after = "( " + anyOf(rules, "after") + ")?";
        String fits = String.join(
                "|",
                before + anyOf(rules, "is") + after,
                before + anyOf(rules, "starts") + "( .*)?",
                "(.* )?" + anyOf(rules, "ends") + after,
                having(rules, "has"));
        return Pattern.compile((rules.containsKey("not") ? "(?!" + having(rules, "not") + "$)" : "")
                        + (rules.containsKey("with") ? "(?=" + having(rules, "with") + "$)" : "")
                        + "(" + fits + ")")
                .asMatchPredicate();
    }

    /** The test of whether a text is one of a list's {@code is} phrases, and no more. */
    public Predicate<String> exactly(String name) {
        return Pattern.compile(anyOf(rulesOf(name), "is")).asMatchPredicate();
    }

    private Map<String, List<String>> rulesOf(String name) {
        return requireNonNull(lists.get(name), name);
    }

    private static String having(Map<String, List<String>> rules, String rule) {
        return rules.containsKey(rule) ? "(.* )?" + anyOf(rules, rule) + "( .*)?" : "(?!)";
    }

    private static String anyOf(Map<String, List<String>> rules, String rule) {
        return "("
                + String.join("|", rules.getOrDefault(rule, List.of("(?!)")))
                        .replace("*", "\\S*")
                        .replace("#", "\\d*")
                + ")";
    }

    private static List<String> linesOf(Class<?> owner, String file) {
        try (InputStream in = requireNonNull(owner.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }
}
