package org.stockscope.spi;

import java.util.List;

/**
 * Where a value stands.
 *
 * @param source a file's name, or the option that gave the value
 * @param line from 1; 0 if the source has no lines
 */
public record Place(String source, int line, int column) {
    /** A source as a whole. */
    public static Place of(String source) {
        return new Place(source, 0, 0);
    }

    /** The error for a problem here. */
    public BadInputException fault(String problem) {
        return fault(Message.ofText(problem));
    }

    /** The same for a problem that is a message. */
    public BadInputException fault(Message problem) {
        return BadInputException.of(List.of(Message.of("bad-input", "{place}: {problem}")
                .with("problem", problem)
                .at(this)));
    }

    /** This place without the folders of its file, which results leave out because they may be mailed. */
    public Place withoutFolders() {
        return new Place(
                source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1), line, column);
    }

    @Override
    public String toString() {
        return source + (line == 0 ? "" : ":" + line + (column > 0 ? ":" + column : ""));
    }
}
