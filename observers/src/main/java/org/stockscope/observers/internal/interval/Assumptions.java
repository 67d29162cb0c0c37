package org.stockscope.observers.internal.interval;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockscope.data.Observations;
import org.stockscope.data.Timeline;
import org.stockscope.math.Interval;
import org.stockscope.observer.Guarantee;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.ClassKeys;
import org.stockscope.spi.Message;
import org.stockscope.spi.Param;
import org.stockscope.spi.PerClass;

/** Everything that the bounds rest on: the model's equations, the catches, and the limits of their errors. */
final class Assumptions {
    /** The keys that state the limits. */
    record Keys(
            @Param(doc = "largest error of a catch, as a share of the true catch", atLeast = 0, below = 1, orElse = "0")
            double catchError,

            @Param(
                    doc = "largest difference of the recruits from the law, as a share of the law's",
                    atLeast = 0,
                    orElse = "0")
            double recruitmentError,

            @Param(
                    doc =
                            "the most fish in each class at the start, not as a table; without a law, the first value bounds all recruits too",
                    above = 0,
                    below = 1e100)
            Optional<PerClass> domain) {}

    private final Problem problem;
    private final Observations data;
    private final Keys keys;
    private final Equations equations;
    private final Timeline times;
    private final Interval[] domain;

    /** How many of the first catches are known. */
    private final int known;

    private Assumptions(Assumptions all, int known) {
        problem = all.problem;
        data = all.data;
        keys = all.keys;
        equations = all.equations;
        times = all.times;
        domain = all.domain;
        this.known = known;
    }

    /** Refuses a model or data for which no bounds can be given. */
    Assumptions(Problem problem, Observations data, Keys keys, int predict) {
        this.problem = problem;
        this.data = data;
        this.keys = keys;
        known = data.times().size();
        int lastCatch = IntStream.range(0, data.times().size())
                .filter(k -> !Double.isNaN(data.at(k).totalCatch()))
                .max()
                .orElseThrow(
                        () -> BadInputException.about(
                                "data",
                                Message.of(
                                        "error-needs-one-total-catch",
                                        "it needs the total catch: give catch or catch_at_age under data, with at least one value")));
        times = Timeline.of(
                data.times().at(0), data.times().step(), Math.max(data.times().size(), lastCatch + 1 + predict));
        equations = new Equations(problem);
        double[] corner = keys.domain()
                .map(given -> ClassKeys.numbers(given, "domain"))
                .orElseGet(() -> DefaultDomain.of(
                        law(0),
                        IntStream.range(0, Math.min(data.times().size(), DefaultDomain.MOST_STEPS))
                                .mapToObj(k -> equations.survivors(times.at(k), effortAt(k)))));
        domain = Arrays.stream(corner).mapToObj(most -> new Interval(0, most)).toArray(Interval[]::new);
    }

    /** These assumptions, without the catches after the first few. */
    Assumptions knowing(int catches) {
        return new Assumptions(this, Math.min(known, catches));
    }

    /** The times to bound. */
    Timeline times() {
        return times;
    }

    List<String> totals() {
        return equations.totals();
    }

    /** Where the stock is at the first time. */
    Interval[] domain() {
        return domain.clone();
    }

    YearEquations year(int k) {
        double caught = k < known ? data.at(k).totalCatch() : Double.NaN;
        Interval observed = Double.isNaN(caught)
                ? Interval.ALL
                : Rounding.ofFish(Interval.of(caught).div(within(keys.catchError())));
        return equations.year(
                times.at(k),
                effortAt(k),
                observed,
                law(k).<Recruits>map(law -> law).orElseGet(() -> new Recruits.Free(domain[0].hi())));
    }

    Optional<LawBounds> law(int k) {
        return equations.law(times.at(k), within(keys.recruitmentError()));
    }

    Guarantee guarantee() {
        return new Guarantee(
                Arrays.stream(domain).map(Interval::hi).toList(),
                keys.domain().isPresent(),
                keys.catchError(),
                law(0).isPresent() ? keys.recruitmentError() : Double.POSITIVE_INFINITY);
    }

    Verdict inWords() {

        Message catches = keys.catchError() == 0
                ? Message.of("catch-exact", "exact")
                : Message.of("catch-within-error", "within {error,percent} of the true one")
                        .with("error", keys.catchError());
        Message recruits = law(0).isEmpty()
                ? Message.of("recruits-below-ceiling", "never above {most,5}").with("most", domain[0].hi())
                : keys.recruitmentError() == 0
                        ? Message.of("recruits-exact", "exactly the law's")
                        : Message.of("recruits-within-error", "within {error,percent} of the law's")
                                .with("error", keys.recruitmentError());
        Verdict verdict = Verdict.OK.withNote(Message.of(
                        "bounds-guaranteed-if",
                        "The bounds are guaranteed if the model is exact, the stock starts below {domain}, each catch is {catches}, and the recruits are {recruits}.")
                .with("domain", Arrays.stream(domain).mapToDouble(Interval::hi).toArray())
                .with("catches", catches)
                .with("recruits", recruits));

        return times.size() == data.times().size()
                ? verdict
                : verdict.withNote(Message.of(
                                "bounds-are-predictions",
                                "After time {time,time} the bounds are predictions. They follow a formula of effort; a table that ends keeps its last row.")
                        .with("time", data.times().last()));
    }

    /** Asks for a recruitment_error, if there is a law and it has none. */
    Verdict ofExactLaw() {
        return law(0).isEmpty() || keys.recruitmentError() > 0
                ? Verdict.OK
                : Verdict.OK.withWarning(
                        Message.of(
                                "law-taken-as-exact",
                                "With recruitment_error 0, narrow bounds show faith in the law, not knowledge from the catches. For a real stock, give a recruitment_error."));
    }

    private double effortAt(int k) {
        double effort = k < data.times().size() ? data.at(k).effort() : problem.effortAt(times.at(k));
        return Double.isNaN(effort) && !problem.needsEffort() ? 0 : effort;
    }

    /** From 1 − error, but not below 0, to 1 + error. */
    private static Interval within(double error) {
        return Interval.of(1).plus(new Interval(-error, error)).max(Interval.ZERO);
    }
}
