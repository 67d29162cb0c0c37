package org.stockscope.engine.internal.draft;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.Vocabulary;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** Says why the tables of a source give no experiment. */
record NothingToFit(Path source, Inventory found, SeriesFinder series) {
    /** {@code seen} has the tables that could be read. */
    BadInputException fault(boolean hasCatch, List<Message> seen) {
        if (seen.isEmpty() && !found.faults().isEmpty()) {
            return BadInputException.of(found.faults());
        }
        Message problem = seen.isEmpty()
                ? Message.of("error-nothing-to-fit", "{problem}.")
                : Message.of("error-nothing-to-fit-among", "{problem}. Found: {tables}.")
                        .with("tables", Phrases.inTurn(seen));
        return BadInputException.of(Stream.of(
                        found.faults().stream(),
                        Place.of(source.toString()).fault(problem.with("problem", lack(hasCatch))).faults().stream(),
                        found.others().stream()
                                .map(what -> Message.of("error-not-used-for-draft", "Not used: {what}")
                                        .with("what", what)))
                .flatMap(part -> part)
                .toList());
    }

    private Message lack(boolean hasCatch) {
        if (Stream.of(Vocabulary.CATCH, Vocabulary.EFFORT, Vocabulary.CPUE, Vocabulary.INDEX)
                .anyMatch(series::lacks)) {
            return Message.of(
                    "error-too-little-readable", "what can be read is too little for a fit. Mend what is named above");
        }
        if (!hasCatch) {
            return Message.of(
                    "error-no-catch-found",
                    "no catch was found. Give a table of the catch by year and age with catch in its name, or one with columns headed year, catch, and effort or cpue");
        }
        Message alone = Message.of(
                "error-total-catch-alone",
                "a total catch alone cannot tell a stock's size. Add a column headed effort or cpue, a table named cpue with a column for each fleet, a table of the catch at age, or one of lengths");
        return found.faults().isEmpty()
                ? alone
                : Message.of("error-without-what-is-named", "without what is named above, {problem}")
                        .with("problem", alone);
    }
}
