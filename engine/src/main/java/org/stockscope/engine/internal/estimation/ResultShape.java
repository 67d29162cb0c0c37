package org.stockscope.engine.internal.estimation;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockscope.data.Observations;
import org.stockscope.data.Timeline;
import org.stockscope.internal.text.Words;
import org.stockscope.observer.Estimates;
import org.stockscope.observer.Problem;
import org.stockscope.observer.Result;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;

/** Holds a result against what the rest of the engine relies on, so that an observer's mistake is told as its own. */
public final class ResultShape {
    private static final Set<String> RESERVED = Set.of("status", "warnings", "notes", "seconds");

    private static final Set<String> GROUPS = Set.of(Verdict.REFERENCE_POINTS, Verdict.MOHNS_RHO);

    private ResultShape() {}

    public static Result checked(@Nullable Result result, Problem problem, Observations data) {
        if (result == null) {
            throw new IllegalStateException("the result is null");
        }
        Timeline times = data.times();
        Stream.concat(Stream.of(result.stock()), result.fishing().stream())
                .map(Estimates::values)
                .filter(table -> !table.columns().equals(problem.classes())
                        && (result.hasStock() || result.totals().isEmpty()))
                .forEach(table -> {
                    throw new IllegalStateException(
                            "the result has the classes " + table.columns() + ", not " + problem.classes());
                });
        Stream.of(Optional.of(result.stock()), result.fishing(), result.totals())
                .flatMap(Optional::stream)
                // An observer that says why may give no time at all.
                .filter(table ->
                        table.values().times().size() > 0 || result.verdict().status() == Status.OK)
                .forEach(table -> check(table, times));
        result.series().forEach(table -> check(table, times));
        result.lastState()
                .filter(last -> last.draws().stream()
                        .anyMatch(draw -> draw.length != last.variables().size()))
                .ifPresent(last -> {
                    throw new IllegalStateException(
                            "each draw of the last state must have a value for each of its variables");
                });
        checkNames(result.verdict().figures().keySet());
        checkMessages(result.verdict());
        if (result.verdict().status() == Status.OK
                && result.hasStock()
                && result.totals()
                        .map(Estimates::values)
                        .filter(totals -> totals.columns().isEmpty()
                                || Arrays.stream(totals.row(0)).noneMatch(Double::isFinite))
                        .isPresent()
                && Arrays.stream(result.stock().values().row(0)).allMatch(Double::isFinite)) {
            throw new IllegalStateException("none of its first totals is a number");
        }
        Timeline own = result.stock().values().times();
        return own.size() < times.size() && result.verdict().warnings().isEmpty()
                ? result.withVerdict(result.verdict()
                        .withWarning(Message.of(
                                        "estimates-end-early", "The estimates end at {time,time}, before the data do.")
                                .with("time", own.last())))
                : result;
    }

    /** A message that lacks an argument fails when it is put into words, which must not wait until the results are written. */
    public static void checkMessages(Verdict verdict) {
        Stream.of(
                        verdict.warningMessages().stream(),
                        verdict.noteMessages().stream(),
                        verdict.checks().stream().flatMap(check -> Stream.of(check.subject(), check.finding())))
                .flatMap(part -> part)
                .forEach(Message::text);
    }

    /** In the summary, what comes before a name's first dot is a group. */
    public static void checkNames(Set<String> figures) {
        for (String name : figures) {
            String group = name.contains(".") ? name.substring(0, name.indexOf('.')) : name;
            if (RESERVED.contains(group)
                    || (group.equals(name) ? GROUPS.contains(name + ".") : figures.contains(group))) {
                throw new IllegalStateException(
                        "a figure cannot be named " + name + ", since the summary has another " + group);
            }
        }
    }

    private static void check(Estimates table, Timeline times) {
        Timeline own = table.values().times();
        if (own.size() == 0 || own.indexOf(times.at(0)) != 0 || Math.abs(own.step() / times.step() - 1) > 1e-9) {
            throw new IllegalStateException("the result's times must start at " + Words.time(times.at(0)) + " and be "
                    + Words.number(times.step()) + " apart, as the data's are");
        }
        for (int k = 0; k < own.size() && table.hasLimits(); k++) {
            for (int i = 0; i < table.values().columns().size(); i++) {
                if (table.lower(k, i) > table.upper(k, i) && table.upper(k, i) >= 0) {
                    throw new IllegalStateException(
                            "a lower limit is above the upper one at time " + Words.time(own.at(k)));
                }
            }
        }
    }
}
