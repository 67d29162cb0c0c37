package org.stockscope.engine.internal.draft;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.internal.text.Words;
import org.stockscope.io.internal.input.Vocabulary;

/** What a table by class holds, by the words in its name. The first that fits decides. */
enum TableKind {
    F_BEFORE_SPAWNING,
    M_BEFORE_SPAWNING,
    HARVEST_FRACTION,
    MATURITY,
    CATCH_WEIGHT,
    STOCK_WEIGHT,
    FISHING_MORTALITY,
    NATURAL_MORTALITY,
    REFERENCE,
    SURVEY,
    CATCH_AT_AGE;

    private static final Map<TableKind, Predicate<String>> EXACTLY =
            Stream.of(values()).collect(Collectors.toMap(kind -> kind, kind -> Hint.LISTS.exactly(Words.of(kind))));
    private static final Map<TableKind, Hint> ROUGHLY =
            Stream.of(values()).collect(Collectors.toMap(kind -> kind, TableKind::hint));

    private Hint hint() {
        return switch (this) {
            case CATCH_WEIGHT -> new Hint(Words.of(this), "weight-of-catch");
            case NATURAL_MORTALITY -> new Hint(Words.of(this), "mortality");
            default -> new Hint(Words.of(this));
        };
    }

    /** Whether a name is one of its usual ones, and no more. */
    boolean isPlainly(String name) {
        return Stream.of(Vocabulary.plain(name), Hint.words(name)).anyMatch(requireNonNull(EXACTLY.get(this)));
    }

    /** Whether a table says that it holds something else, whatever else its name says. */
    static boolean namesOtherContent(String name) {
        return Hint.ERROR.in(name) || Hint.NO_KEY.in(name) || Hint.TABLE_OF_LOGARITHMS.in(name);
    }

    static Optional<TableKind> plainly(String name) {
        return Arrays.stream(values()).filter(kind -> kind.isPlainly(name)).findFirst();
    }

    static Optional<TableKind> of(String name) {
        return plainly(name)
                .or(() -> Arrays.stream(values())
                        .filter(kind -> requireNonNull(ROUGHLY.get(kind)).in(name))
                        .findFirst())
                .filter(kind -> !namesOtherContent(name));
    }

    /** The kind whose short name is one word of a longer name, as in {@code cod_nm_2020}. A lone f or n says too little. */
    static Optional<TableKind> among(String name) {
        return Stream.of(Hint.words(name).split(" ", -1))
                .flatMap(word -> plainly(word).stream())
                .filter(kind -> kind != FISHING_MORTALITY && kind != REFERENCE)
                .findFirst();
    }

    /** Whether it is a key of the model, whose table may do without years. */
    boolean isOfModel() {
        return compareTo(REFERENCE) < 0;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
