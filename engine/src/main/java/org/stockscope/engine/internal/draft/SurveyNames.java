package org.stockscope.engine.internal.draft;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stockscope.io.internal.input.Vocabulary;

/** What a survey's name suggests. */
final class SurveyNames {

    private static final Pattern QUARTER = Pattern.compile(".*\\b[qt]([1-4])\\b.*");

    private SurveyNames() {}

    /** The middle of the quarter or month that it names, else of the year. */
    static double timingOf(String name) {
        String words = Vocabulary.plain(name);
        Matcher quarter = QUARTER.matcher(words);
        return quarter.matches()
                ? (Integer.parseInt(quarter.group(1)) - 0.5) / 4
                : Pattern.compile(" ")
                        .splitAsStream(words)
                        .mapToInt(Vocabulary::monthOf)
                        .filter(month -> month > 0)
                        .mapToDouble(month -> Math.rint(100 * (month - 0.5) / 12) / 100)
                        .findFirst()
                        .orElse(0.5);
    }

    /** What an index without ages follows. */
    static String measureOf(String name) {
        String words = Vocabulary.plain(name);
        return words.matches(".*(exploit|fishable|commercial).*") || Vocabulary.CPUE.matches(name)
                ? "fishable-biomass"
                : words.matches(".*(total|\\btsb\\b).*") ? "biomass" : "ssb";
    }
}
