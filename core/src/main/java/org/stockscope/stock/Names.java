package org.stockscope.stock;

import org.stockscope.spi.Labels;
import org.stockscope.spi.Message;

/** The names of figures, columns, series and parameters to which the engine and the report give a meaning. */
public final class Names {

    /** The figure by which errors grew over the last steps of a run, where that is worrying. */
    public static final String RECENT_ERROR_GROWTH = "recent_error_growth";

    /** The figure that counts the estimated noises which ran to a limit. */
    public static final String NOISES_AT_LIMIT = "noises_at_limit";

    /** A forecast's risk that the size is below Blim. */
    public static final String RISK = "p_below_blim";

    /** In a forecast, the mean F of the fish that are landed. */
    public static final String FBAR_LANDINGS = "fbar_landings";

    /** The rest of the mean F. */
    public static final String FBAR_DISCARDS = "fbar_discards";

    /** The figure of a case on real data that is the time of its last size. */
    public static final String LAST_YEAR = "last_year";

    /** The figure that is that size, by the best measure that the model has. */
    public static final String LAST_SIZE = "last_size";

    /** The figure that is the mean F of its last catch. */
    public static final String LAST_FBAR = "last_fbar";

    /** The parameter that is the F of one unit of effort. */
    public static final String CATCHABILITY = "catchability";

    /** The parameter that is the first biomass as a share of the unfished one. */
    public static final String INITIAL_DEPLETION = "initial_depletion";

    /** The quantity that is the biomass over Bmsy. */
    public static final String B_BMSY = "b_bmsy";

    /** The quantity that is F over Fmsy. */
    public static final String F_FMSY = "f_fmsy";

    /** The subject of the check that a retrospective adds. */
    public static final Message STABLE = Message.of("retrospective-stable", "Stable as years are added");

    /** The subject of the check that other starts add. */
    public static final Message SAME_FROM_ANY_START =
            Message.of("same-from-other-starts", "Same fit from other starts");

    /** The code of the note that gives an empirical rule's advice in a sentence. */
    public static final String EMPIRICAL_ADVICE = "empirical-advice";

    /** The table of the numbers that such advice comes from. */
    public static final String ADVICE_COMPONENTS = "advice_components";

    private Names() {}

    /** A cell of a table, as messages name it: its time, and its age or class unless the label is empty. */
    public static Message cell(double time, String label) {
        Message cell = label.isEmpty()
                ? Message.of("cell-of-time", "{time,time}")
                : Labels.ageOf(label).isPresent()
                        ? Message.of("cell-of-age", "{time,time} at age {class}")
                        : Message.of("cell-of-class", "{time,time} in class {class}");
        return cell.with("time", time).with("class", label);
    }
}
