package org.stockscope.engine.internal.draft;

import java.util.Optional;
import java.util.stream.IntStream;
import org.stockscope.io.internal.input.Table;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.Message;

/** A column that is taken for a series, with its cells. */
record SeriesColumn(Column column, Meaning meaning, Column.Reading reading, Optional<Message> doubt) {
    Table table() {
        return reading.table();
    }

    boolean isFaint() {
        return meaning.sign() == Meaning.Sign.FAINT;
    }

    /** All that names it. */
    String name() {
        return (column.page() + " " + column.key()).strip() + " " + column.heading();
    }

    boolean isTotal() {
        return Hint.TOTAL.in(column.heading()) || Hint.TOTAL.in(column.key());
    }

    /** Whether it is only one fleet's. */
    boolean isOfOneFleet() {
        return !isTotal()
                && (meaning.sign() == Meaning.Sign.FLEET
                        || Hint.FLEET.in(name())
                        || (!column.key().isEmpty()
                                && Hint.seriesIn(column.key()).isEmpty()));
    }

    /** Whether it is a catch without the discards. The name of its table counts only if its own does not say. */
    boolean isLanded() {
        String own = column.key() + " " + column.heading();
        String name = Hint.LANDINGS.in(own) ? own : name();
        return meaning.kind() == Vocabulary.CATCH && Hint.LANDINGS.in(name) && !Hint.DISCARDS.in(name);
    }

    /** From its first value to its last. */
    Message extent() {
        double[] years = IntStream.range(0, table().rows())
                .filter(row -> !table().isEmpty(row))
                .mapToDouble(table()::year)
                .toArray();
        return Phrases.years(years[0], years[years.length - 1]);
    }

    SeriesColumn doubting(Message words) {
        return new SeriesColumn(column, meaning, reading, Optional.of(words));
    }
}
