package org.stockscope.engine.internal.draft;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stockscope.internal.text.Words;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.input.Vocabulary;

/** What a survey's name suggests. */
final class SurveyNames {

    private static final Pattern QUARTER = Pattern.compile(".*\\b[qt] ([1-4])\\b.*");

    private SurveyNames() {}

    /** The share of the year that a yearly table's times show, else what its name suggests. */
    static String timingOf(String name, Table table) {
        double share = table.year(0) % 1;
        return share > 0 && table.span().step() == 1 ? Words.number(share) : Double.toString(timingOf(name));
    }

    /** The middle of the quarter or month that it names, else of the year. */
    private static double timingOf(String name) {
        String words = Hint.words(name);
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
        return Hint.FISHABLE.in(name) || Hint.seriesIn(name).equals(Optional.of(Vocabulary.CPUE))
                ? "fishable-biomass"
                : Hint.WHOLE_STOCK.in(name) ? "biomass" : "ssb";
    }
}
