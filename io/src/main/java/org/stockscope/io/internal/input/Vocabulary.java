package org.stockscope.io.internal.input;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockscope.internal.text.Words;

/** The words that head tables, in the languages of their users. They are matched without case, accents or punctuation. */
public enum Vocabulary {
    YEAR,
    TIME,
    MONTH,
    QUARTER,
    CLASS,
    VALUE,
    TOTAL,
    NOTE,
    CPUE,
    EFFORT,
    CATCH,
    INDEX,
    MASS,
    LENGTH,
    COUNT;

    private static final WordLists LISTS = new WordLists(Vocabulary.class, "vocabulary.txt");
    private static final Map<Vocabulary, Predicate<String>> WORDS =
            Stream.of(values()).collect(Collectors.toMap(word -> word, word -> LISTS.fitting(Words.of(word))));
    private static final List<Predicate<String>> MONTHS = IntStream.rangeClosed(1, 12)
            .mapToObj(month -> LISTS.exactly("month " + month))
            .toList();
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern ASIDE = Pattern.compile("\\([^(]*\\)|\\[[^\\[]*]");
    private static final int LONGEST = 200;

    /** Whether a text says this, with or without what it has in brackets. */
    public boolean matches(String text) {
        Predicate<String> fits = requireNonNull(WORDS.get(this));
        return !text.isEmpty()
                && text.length() <= LONGEST
                && text.codePoints().anyMatch(Character::isLetter)
                && (fits.test(plain(text)) || fits.test(plain(withoutAsides(text))));
    }

    /** A text without what it has in brackets. */
    public static String withoutAsides(String text) {
        return ASIDE.matcher(text).replaceAll("");
    }

    /** The kind of series that a heading names. */
    public static Optional<Vocabulary> seriesIn(String heading) {
        return Stream.of(CPUE, EFFORT, CATCH, INDEX)
                .filter(kind -> kind.matches(heading))
                .findFirst();
    }

    /** Words in lower case, without accents, and with one space for any punctuation. */
    public static String plain(String text) {
        return PUNCTUATION
                .matcher(ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                        .replaceAll("")
                        .toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
    }

    public static boolean isTimeWord(String text) {
        return YEAR.matches(text) || TIME.matches(text);
    }

    /** From 1 for January; 0 if the text names no month. */
    public static int monthOf(String text) {
        String name = plain(text);
        return IntStream.range(0, MONTHS.size())
                        .filter(i -> MONTHS.get(i).test(name))
                        .findFirst()
                        .orElse(-1)
                + 1;
    }
}
