package org.stockscope.engine;

import java.util.List;

/**
 * An experiment that draws a message, and each remedy that the message offers.
 *
 * <p>The fault and each remedy are steps, joined by {@code " & "}. A remedy's steps follow those of the fault.
 *
 * <pre>{@code
 * model.ages=[1, 4]            sets a key, as --set does
 * t.csv := year,catch|2001,5   writes a file, with | between its lines
 * t.csv ~ ^2001,.* ~ 2001,7    replaces each match in a file, with | for a new line. The experiment is e.yaml
 * t.csv <- catch.csv           copies a file
 * remove t.csv                 deletes a file
 * plugins Faulty Other         loads just these records of RemedyPlugins beside the built-in ones
 * }</pre>
 *
 * @param shows the codes of the message and of its parts, or else the words of a refusal
 * @param experiment its YAML, which may name the tables of {@link RemedyStocks}
 */
record RemedyRow(List<String> shows, String experiment, String fault, List<String> remedies) {
    static RemedyRow row(String shows, String experiment, String fault, String... remedies) {
        return new RemedyRow(List.of(shows.split(" \\+ ", -1)), experiment, fault, List.of(remedies));
    }
}
