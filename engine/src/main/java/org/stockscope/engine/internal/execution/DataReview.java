package org.stockscope.engine.internal.execution;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockscope.analysis.Scenario;
import org.stockscope.data.Observations;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.internal.judging.Outliers;
import org.stockscope.engine.internal.judging.Run;
import org.stockscope.engine.internal.judging.Runner;
import org.stockscope.engine.internal.plan.Estimator;
import org.stockscope.engine.internal.plan.Plan;
import org.stockscope.engine.internal.plan.Screened;
import org.stockscope.engine.internal.screening.Suspect;
import org.stockscope.engine.internal.simulation.Evidence;
import org.stockscope.engine.internal.tasks.Tasks;
import org.stockscope.model.Totals;
import org.stockscope.observer.Check;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.stock.Quantities;

/** Fits again without each suspect value of real data, and tells the user of those that are plain or that move the result. */
record DataReview(Screened screened, Observations data, Sources sources, Tasks tasks) {
    /** The change in the last size or F beyond which a mere suspicion is worth a warning. */
    private static final double MOVES = 0.15;

    private static final double NO_CHANGE = 1e-3;

    private static final int MOST_REFITS = 8;

    /** The last size and mean F of a run, at the time of an index. */
    private record Last(Status status, double size, double fishing) {
        static Last of(Run run, Observations data, String quantity, int k) {
            Estimates totals = run.totals(data);
            Scenario all = Scenario.of("", totals, run.verdict().status());
            boolean there = k >= 0 && k < totals.values().times().size();
            return new Last(
                    run.verdict().status(),
                    there ? all.at(k, quantity) : Double.NaN,
                    there ? all.at(k, Totals.FBAR) : Double.NaN);
        }

        boolean differsFrom(Last other, double share) {
            return status == Status.OK
                    && (other.status != Status.OK
                            || Math.abs(other.size / size - 1) > share
                            || Math.abs(other.fishing / fishing - 1) > share);
        }
    }

    /** The warnings about one observer's data, and their line in its checklist. */
    Verdict of(Run run) {
        List<Message> warnings = warningsOf(
                screened.suspects().stream()
                        .filter(suspect -> suspect.plain()
                                || run.verdict().status() != Status.OK
                                || !Outliers.clears(run.result(), suspect))
                        .toList(),
                run);
        // One slip spoils the residuals of its neighbours and of the other tables, so these are looked at only if the
        // tables show none.
        List<Message> all =
                warnings.isEmpty() ? warningsOf(Outliers.in(run.result(), screened.tables()), run) : warnings;
        return Verdict.OK.withWarnings(all).withCheck(checkOf(all));
    }

    private static Check checkOf(List<Message> warnings) {
        Message subject = Message.of("data-in-scale", "No likely slip in the data");
        if (warnings.isEmpty()) {
            return new Check(
                    subject,
                    Check.Grade.PASS,
                    Message.of("no-slip-found", "no value is far out of scale, and none that is odd moves the result"));
        }
        List<String> files = warnings.stream()
                .map(warning -> warning.place().orElseThrow().source())
                .distinct()
                .toList();
        return new Check(
                subject,
                Check.Grade.CAUTION,
                Message.of("slips-found", "there may be a slip in {files,and}").with("files", files));
    }

    private List<Message> warningsOf(List<Suspect> suspects, Run run) {
        List<Suspect> ranked = suspects.stream()
                .sorted(Comparator.comparing(suspect -> !suspect.plain()))
                .toList();
        int tried = run.verdict().status() == Status.FAILED ? 0 : Math.min(MOST_REFITS, ranked.size());
        return Stream.concat(
                        tried == 0
                                ? Stream.empty()
                                : tasks.map(ranked.subList(0, tried), suspect -> withInfluence(suspect, run)).stream()
                                        .flatMap(Optional::stream),
                        ranked.stream().skip(tried).filter(Suspect::plain).map(Suspect::warning))
                .map(warning -> warning.withPlaces(screened.relative()))
                .toList();
    }

    private Optional<Message> withInfluence(Suspect suspect, Run run) {
        Run again;
        Observations rest;
        try {
            Plan plan = screened.without().apply(suspect);
            rest = sources.evidence(plan, Integer.MAX_VALUE).data();
            // A plain slip may have led the fit far astray, so only the refit of a mere suspicion starts from it.
            Estimator own = plan.estimator(run.name());
            again = Runner.refit(
                    own.withProblem(own.problem().wanting()),
                    Evidence.of(rest),
                    Optional.of(run.result())
                            .filter(near -> !suspect.plain() && run.verdict().status() == Status.OK));
        } catch (BadInputException refusal) {
            return Optional.of(suspect.warning()).filter(warning -> suspect.plain());
        }
        TimeSeries totals = (run.verdict().status() == Status.OK ? run.totals(data) : again.totals(rest)).values();
        int column = Quantities.sizeIn(totals);
        int k = Quantities.lastSized(totals, data.times().size());
        String quantity = k < 0 ? Totals.NUMBERS : totals.columns().get(column);
        Last with = Last.of(run, data, quantity, k);
        Last without = Last.of(again, rest, quantity, k);
        Message lead = suspect.table().observed()
                ? Message.of("without-values", "Without those values")
                : Message.of("with-nearest-values", "With the nearest other year's values in their place");
        return suspect.plain() || without.differsFrom(with, MOVES)
                ? Optional.of(suspect.warning()
                        .followedBy(influence(with, without)
                                .with("lead", lead)
                                .with("quantity", Quantities.phraseOf(quantity))
                                .with("time", data.times().at(k))))
                : Optional.empty();
    }

    private static Message influence(Last with, Last without) {
        if (without.status() != Status.OK || Double.isNaN(without.size())) {
            return (without.status() == with.status()
                            ? Message.of("influence-same-status", "{lead}, the status would still be {status}.")
                            : Message.of("influence-unknown", "{lead}, the status would be {status}."))
                    .with("status", without.status().word());
        }
        if (with.status() == Status.OK && !without.differsFrom(with, NO_CHANGE)) {
            return Message.of(
                    "no-influence",
                    "{lead}, {quantity} and the mean F in {time,time} would be the same. Other results, such as a catch in weight, may still rest on them.");
        }
        boolean hasFishing = !Double.isNaN(without.fishing());
        Message sentence = with.status() != Status.OK
                ? hasFishing
                        ? Message.of(
                                "influence-ok-with-f",
                                "{lead}, the status would be ok, {quantity} in {time,time} {size}, and the mean F {fishing,3}.")
                        : Message.of(
                                "influence-ok", "{lead}, the status would be ok, and {quantity} in {time,time} {size}.")
                : hasFishing
                        ? Message.of(
                                "influence-with-f",
                                "{lead}, {quantity} in {time,time} would be {size} and not {now}, and the mean F {fishing,3} and not {fishingNow,3}.")
                        : Message.of("influence", "{lead}, {quantity} in {time,time} would be {size} and not {now}.");
        return sentence.with("size", without.size())
                .with("now", with.size())
                .with("fishing", without.fishing())
                .with("fishingNow", with.fishing());
    }
}
