package org.stockscope.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockscope.spi.Message;

/**
 * The data of a figure. The report draws a panel for each quantity, with a line for each scenario.
 *
 * @param name a word that tells it from the analysis' other charts. For the names below, the report has a layout of its own
 * @param title what it shows, in a sentence
 * @param axis the title of the horizontal axis, where the scenarios' times stand for something else than time
 * @param marks single numbers for those layouts
 */
public record Chart(
        String name, Message title, Optional<Message> axis, List<Scenario> scenarios, Map<String, Double> marks) {
    /** The totals without one more last year each. */
    public static final String PEELS = "peels";

    /** The totals without each survey. */
    public static final String WITHOUT_SURVEYS = "without_surveys";

    /** The totals of one recruit, against the mean F. */
    public static final String PER_RECRUIT = "per_recruit";

    /** Each option's totals from the year after the last catch, with one more year in which its last catch shows in the stock. */
    public static final String CATCH_OPTIONS = "catch_options";

    /** The mark of the catch options that counts the first years which all of them share. */
    public static final String INTERIM_YEARS = "interim_years";

    /** The mark of the catch options that is the estimated catch of the year before them. */
    public static final String LAST_CATCH = "last_catch";

    /** The mark of the catch options that is the catch advised for the year before the advice year. */
    public static final String LAST_ADVICE = "last_advice";

    /** The mark of the catch options that is the TAC of that year. */
    public static final String LAST_TAC = "last_tac";

    /** The mark of the catch options that is the index of the one that is the advice. */
    public static final String ADVISED = "advised";

    /** The recruits of each curve against the SSB, after a scenario of the estimated pairs through time. */
    public static final String STOCK_RECRUIT = "stock_recruit";

    /** The yield, the SSB and the risk in the long run, against the mean F. */
    public static final String LONG_RUN = "long_run";

    /** Scenarios through time. */
    public static Chart of(String name, String title, List<Scenario> scenarios) {
        return of(name, Message.ofText(title), scenarios);
    }

    /** The same, with a title that a language may translate. */
    public static Chart of(String name, Message title, List<Scenario> scenarios) {
        return new Chart(name, title, Optional.empty(), List.copyOf(scenarios), Map.of());
    }

    /** This chart with the scenarios' times standing for another quantity. */
    public Chart against(String quantity) {
        return against(Message.ofText(quantity));
    }

    /** The same, with a title that a language may translate. */
    public Chart against(Message quantity) {
        return new Chart(name, title, Optional.of(quantity), scenarios, marks);
    }

    /** This chart with some marks. */
    public Chart withMarks(Map<String, Double> all) {
        return new Chart(name, title, axis, scenarios, Map.copyOf(all));
    }
}
