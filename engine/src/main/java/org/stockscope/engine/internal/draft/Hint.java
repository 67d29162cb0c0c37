package org.stockscope.engine.internal.draft;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.io.internal.input.WordLists;

/** What a name may say of a table or a column. The words are in {@code names.txt}. */
final class Hint {
    static final WordLists LISTS = new WordLists(Hint.class, "names.txt");

    static final Hint ERROR = new Hint("error", "standard-deviation", "limit", "bound");
    static final Hint PLAIN_ERROR = new Hint("plain-error", "bound");
    static final Hint LIMIT_BESIDE = new Hint("limit-beside");
    static final Hint SAMPLE_SIZE = new Hint("sample-size");
    static final Hint SAMPLE_SIZE_BESIDE = new Hint("sample-size-beside");
    static final Hint LOGARITHM = new Hint("logarithm");
    static final Hint TABLE_OF_LOGARITHMS = new Hint("table-of-logarithms");
    static final Hint TIME = new Hint("time");
    static final Hint RATE = new Hint("rate");
    static final Hint TOTAL = new Hint("total");
    static final Hint VALUES = new Hint("values");
    static final Hint SURVEY_NAME = new Hint("survey-name");
    static final Hint DETAIL = new Hint("detail");
    static final Hint OTHER_QUANTITY = new Hint("other-quantity");
    static final Hint MEASURE = new Hint("measure");
    static final Hint BIOMASS = new Hint("biomass");
    static final Hint LANDINGS = new Hint("landings");
    static final Hint DISCARDS = new Hint("discards");
    static final Hint AT_AGE = new Hint("at-age");
    static final Hint STANDARD_ERROR = new Hint("standard-error");
    static final Hint OF_LOGARITHM = new Hint("error-of-logarithm");
    static final Hint FLEET = new Hint("fleet");
    static final Hint STAGE = new Hint("stage");
    static final Hint ALTERNATIVE = new Hint("alternative");
    static final Hint NO_KEY = new Hint("no-key");
    static final Hint FISHABLE = new Hint("fishable");
    static final Hint WHOLE_STOCK = new Hint("whole-stock");

    private static final Hint CATCH = new Hint("catch");
    private static final Hint INDEX = new Hint("index");
    private static final int LONGEST = 200;

    /** Between a small letter and a capital, before the last capital of a run, and on both sides of a number. */
    private static final Pattern JOINT = Pattern.compile(
            "(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");

    private final Predicate<String> fits;

    Hint(String... lists) {
        fits = Stream.of(lists).map(LISTS::fitting).reduce(Predicate::or).orElseThrow();
    }

    /** Whether a name says this, as it stands or with its joined words taken apart. */
    boolean in(String name) {
        return name.length() <= LONGEST && (fits.test(Vocabulary.plain(name)) || fits.test(words(name)));
    }

    /** The words of a name: {@code sp cpue 2} for {@code SpCPUE2}. */
    static String words(String name) {
        return Vocabulary.plain(JOINT.matcher(name).replaceAll(" "));
    }

    /** The words of a name that do not say this. */
    String removedFrom(String name) {
        return Stream.of(words(name).split(" ", -1)).filter(word -> !in(word)).collect(Collectors.joining(" "));
    }

    /** The kind of series that a name says. */
    static Optional<Vocabulary> seriesIn(String name) {
        return Stream.of(name, words(name))
                .flatMap(form -> Vocabulary.seriesIn(form).stream())
                .findFirst()
                .or(() -> Optional.of(Vocabulary.CATCH).filter(kind -> CATCH.in(name)))
                .or(() -> Optional.of(Vocabulary.INDEX).filter(kind -> INDEX.in(name)));
    }
}
