package org.stockscope.engine.internal.draft;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.Message;

/** Knows the columns of one sheet or file that only describe a series, though they may bear its name. */
final class DerivedColumns {
    static final Message ERRORS = Message.of("init-taken-for-errors", "taken for standard errors or limits");
    static final Message LOGARITHM =
            Message.of("init-taken-for-logarithm", "taken for a logarithm, and a series must be on its own scale");
    private static final Message SAMPLE_SIZE = Message.of("init-taken-for-sample-sizes", "taken for sample sizes");

    private final Set<String> names;

    DerivedColumns(List<Column> page) {
        names = page.stream()
                .flatMap(column -> Stream.of(column.heading(), column.key()))
                .filter(name -> !name.isEmpty())
                .map(Hint::words)
                .collect(Collectors.toSet());
    }

    /** Why a column is no series, if it is such a one. */
    Optional<Message> reasonFor(Column column) {
        boolean ofLogarithms = Hint.TABLE_OF_LOGARITHMS.in(column.page())
                && Hint.seriesIn(column.page()).isPresent()
                && Hint.seriesIn(column.heading())
                        .or(() -> Hint.seriesIn(column.page()))
                        .equals(Hint.seriesIn(column.page()));
        return reasonIn(column.heading(), column.page())
                .or(() -> reasonIn(column.key(), column.page()))
                .or(() -> Optional.of(LOGARITHM).filter(reason -> ofLogarithms));
    }

    private Optional<Message> reasonIn(String name, String page) {
        // LN alone is a fleet's code, and a number of hauls may be the effort.
        if (Hint.LOGARITHM.in(name) && !name.equals("LN")) {
            return Optional.of(Hint.ERROR.in(name) ? ERRORS : LOGARITHM);
        }
        boolean effort = Hint.seriesIn(name).or(() -> Hint.seriesIn(page)).equals(Optional.of(Vocabulary.EFFORT));
        if ((Hint.SAMPLE_SIZE.in(name) && !effort) || isBeside(Hint.SAMPLE_SIZE_BESIDE, name)) {
            return Optional.of(SAMPLE_SIZE);
        }
        return Optional.of(ERRORS).filter(reason -> isBeside(Hint.LIMIT_BESIDE, name));
    }

    /** Whether a name is another's with such a word. But catch_n is the catch in numbers, and N beside S is the north. */
    private boolean isBeside(Hint word, String name) {
        String words = Hint.words(name);
        String rest = word.removedFrom(name);
        String south = words.replaceAll("\\bn\\b", "s");
        return !rest.equals(words)
                && names.contains(rest)
                && TableKind.plainly(name).isEmpty()
                && (south.equals(words) || !names.contains(south));
    }
}
