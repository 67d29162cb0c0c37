package org.stockscope.observer;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stockscope.spi.Message;

/** What is known of an estimate's worth: a status, sentences for the user, and figures for {@code summary.json}. */
public final class Verdict {
    /** Nothing to report. */
    public static final Verdict OK = new Verdict(Status.OK, List.of(), List.of(), Map.of(), List.of());

    /** The factor by which an error grows in a step, in the long run. At 1 or more the status is {@code diverged}. */
    public static final String ERROR_GROWTH = "error_growth";

    /** The time from which estimates from different starts agree. */
    public static final String K0 = "k0";

    /** The median of |estimate ÷ truth − 1| over all times and classes, where there is a truth or a reference. */
    public static final String MEDIAN_RELATIVE_ERROR = "median_relative_error";

    /** The share of those that lie inside the limits. */
    public static final String COVERAGE = "coverage";

    /** The first time from which every class stays within 5% of the truth or the reference. */
    public static final String SETTLING_TIME = "settling_time";

    /** The log of the likelihood of the data, for an observer that fits one. */
    public static final String LOG_LIKELIHOOD = "log_likelihood";

    /** Akaike's criterion of that fit. */
    public static final String AIC = "aic";

    /** What the name of each reference point's figure starts with. */
    public static final String REFERENCE_POINTS = "reference_points.";

    /** What the names of the reference points from a simulation with noise start with. */
    public static final String STOCHASTIC_POINTS = "stochastic_points.";

    /** What the names of the figures start with that set the last estimate against its reference points. */
    public static final String STOCK_STATUS = "stock_status.";

    /** What the names of the advised catch's figures start with. */
    public static final String ADVICE = "advice.";

    /** What the name of each quantity's Mohn's rho starts with. */
    public static final String MOHNS_RHO = "mohns_rho.";

    private final Status status;
    private final List<Message> warnings;
    private final List<Message> notes;
    private final Map<String, Double> figures;
    private final List<Check> checks;

    private Verdict(
            Status status,
            List<Message> warnings,
            List<Message> notes,
            Map<String, Double> figures,
            List<Check> checks) {
        this.status = status;
        this.warnings = warnings;
        this.notes = notes;
        this.figures = figures;
        this.checks = checks;
    }

    /** Adds a status, with a sentence that gives the reason and the remedy. The worst status counts, and its sentence leads the warnings. */
    public Verdict withStatus(Status found, String why) {
        return withStatus(found, Message.ofText(why));
    }

    /** The same with a reason that has a code. */
    public Verdict withStatus(Status found, Message why) {
        return new Verdict(found, List.of(why), List.of(), Map.of(), List.of()).and(this);
    }

    /** This verdict with another reason for its status. */
    public Verdict withReason(Message why) {
        return new Verdict(
                status, joined(List.of(why), warnings.stream().skip(1).toList()), notes, figures, checks);
    }

    /** Adds something that the user should know before trusting the estimate. */
    public Verdict withWarning(String warning) {
        return withWarning(Message.ofText(warning));
    }

    /** The same with a warning that has a code. */
    public Verdict withWarning(Message warning) {
        return withWarnings(List.of(warning));
    }

    /** Adds several warnings. */
    public Verdict withWarnings(List<Message> more) {
        return and(new Verdict(Status.OK, more.stream().distinct().toList(), List.of(), Map.of(), List.of()));
    }

    /** This verdict with other warnings in the place of its own. The reason for a status that is not ok must stay the first. */
    public Verdict withOnlyWarnings(List<Message> others) {
        return new Verdict(status, List.copyOf(others), notes, figures, checks);
    }

    /** Adds an explanation for {@code check} to print. */
    public Verdict withNote(String note) {
        return withNote(Message.ofText(note));
    }

    /** The same with a note that has a code. */
    public Verdict withNote(Message note) {
        return and(new Verdict(Status.OK, List.of(), List.of(note), Map.of(), List.of()));
    }

    /** Adds a line to the checklist. */
    public Verdict withCheck(Check check) {
        return and(new Verdict(Status.OK, List.of(), List.of(), Map.of(), List.of(check)));
    }

    /** Adds a figure; NaN says that it applies but has no value. In {@code summary.json}, a name such as {@code fit.rmse} puts it in a group. */
    public Verdict withFigure(String name, double value) {
        return and(new Verdict(Status.OK, List.of(), List.of(), Map.of(name, value), List.of()));
    }

    /** Both verdicts in one, with the worse status, whose reason still leads the warnings. */
    public Verdict and(Verdict other) {
        boolean worse = other.status.compareTo(status) < 0;

        return new Verdict(
                worse ? other.status : status,
                worse ? joined(other.warnings, warnings) : joined(warnings, other.warnings),
                joined(notes, other.notes),
                joined(figures, other.figures),
                joined(checks, other.checks));
    }

    /** Whether the estimate can be used. */
    public Status status() {
        return status;
    }

    /** What to know before trusting it. The first is the reason for a status that is not ok. */
    public List<String> warnings() {
        return warnings.stream().map(Message::text).toList();
    }

    /** The {@link #warnings()}, with their codes. */
    public List<Message> warningMessages() {
        return warnings;
    }

    /** Explanations that need no action. */
    public List<String> notes() {
        return notes.stream().map(Message::text).toList();
    }

    /** The {@link #notes()}, with their codes. */
    public List<Message> noteMessages() {
        return notes;
    }

    /** The checklist. After a run it has the engine's checks, then those of the observer and of the analyses. */
    public List<Check> checks() {
        return checks;
    }

    /** The figures of {@code summary.json}, by name. */
    public Map<String, Double> figures() {
        return figures;
    }

    /** The figures whose names start alike, by the rest of their names. */
    public Map<String, Double> figuresUnder(String start) {
        Map<String, Double> found = new LinkedHashMap<>();
        figures.keySet().stream()
                .filter(name -> name.startsWith(start))
                .forEach(name -> found.put(name.substring(start.length()), figure(name)));
        return found;
    }

    /** One figure; NaN if there is none of that name. */
    public double figure(String name) {
        return figures.getOrDefault(name, Double.NaN);
    }

    @Override
    public String toString() {
        return status + " " + figures + " " + warnings;
    }

    private static Map<String, Double> joined(Map<String, Double> some, Map<String, Double> more) {
        if (more.isEmpty()) {
            return some;
        }
        Map<String, Double> both = new LinkedHashMap<>(some);
        both.putAll(more);
        return Collections.unmodifiableMap(both);
    }

    private static <T> List<T> joined(List<T> some, List<T> more) {
        return some.isEmpty()
                ? more
                : more.isEmpty()
                        ? some
                        : Stream.concat(some.stream(), more.stream()).distinct().toList();
    }
}
