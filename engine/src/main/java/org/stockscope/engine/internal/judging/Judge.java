package org.stockscope.engine.internal.judging;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.stockscope.data.TimeSeries;
import org.stockscope.engine.internal.binding.ThirdPartyPlugins;
import org.stockscope.observer.Status;
import org.stockscope.observer.Verdict;
import org.stockscope.spi.Message;
import org.stockscope.stock.Quantities;

/** The one place that decides, for every observer, whether an estimate has diverged or is unreliable. */
public final class Judge {

    private static final Message INSTEAD = Message.of(
            "use-smoother", "Use the observer smoother instead: it allows for noise, and looks at later catches too.");

    private final List<String> classes;
    private double largest;
    private int steps;
    private long negatives;
    private int lastNegativeStep = -1;
    private double lastNegativeTime;
    private int lastNegativeClass;
    private OptionalDouble firstNotFinite = OptionalDouble.empty();

    public Judge(List<String> classes) {
        this.classes = classes;
    }

    /** An observer's own verdict, with what its estimates add to it. */
    public static Verdict of(TimeSeries stock, Verdict own) {
        Judge judge = new Judge(stock.columns());
        IntStream.range(0, stock.times().size()).forEach(k -> judge.noteLargest(stock.row(k)));
        IntStream.range(0, stock.times().size())
                .forEach(k -> judge.see(stock.times().at(k), stock.row(k)));
        return judge.verdict(own);
    }

    /** The verdict, with the plugins that may be at fault named in the reason for a status that is not ok. */
    public static Verdict citing(Verdict verdict, ThirdPartyPlugins thirdParty) {
        return verdict.status() == Status.OK
                ? verdict
                : verdict.withReason(
                        thirdParty.citedIn(verdict.warningMessages().get(0)));
    }

    public void see(double time, double[] stock) {
        noteLargest(stock);
        for (int i = 0; i < stock.length; i++) {
            if (!Double.isFinite(stock[i]) && firstNotFinite.isEmpty()) {
                firstNotFinite = OptionalDouble.of(time);
            } else if (Quantities.isNegative(stock[i], largest)) {
                negatives++;
                lastNegativeStep = steps;
                lastNegativeTime = time;
                lastNegativeClass = i;
            }
        }
        steps++;
    }

    public Verdict verdict(Verdict own) {
        double growth = own.figure(Verdict.ERROR_GROWTH);
        if (growth >= 1 && own.status() != Status.DIVERGED) {
            return own.withStatus(
                    Status.DIVERGED,
                    Message.of(
                                    "errors-grow",
                                    "The error growth is {growth}, not below 1: an error in the start or in any catch"
                                            + " grows from step to step, so the numbers are not estimates. This happens when the first class is fished much less than"
                                            + " the older ones, and no gain can cure it.")
                            .with("growth", growth)
                            .followedBy(INSTEAD));
        }
        if (firstNotFinite.isPresent()) {
            // An observer that gives no estimate at all, and says why, has not diverged.
            return own.status() == Status.DIVERGED || (own.status() != Status.OK && largest == 0)
                    ? own
                    : own.withStatus(
                            Status.DIVERGED,
                            Message.of(
                                            "estimate-not-finite",
                                            "The estimate is not a finite number at time {time,time}: errors have grown without bound. Check the model's parameters, the effort and initial_state.")
                                    .with("time", firstNotFinite.getAsDouble()));
        }
        if (negatives == 0 || own.status() == Status.DIVERGED) {
            return own;
        }
        Message found = (negatives == 1
                        ? Message.of(
                                "one-negative",
                                "1 of {all,count,estimate} is negative, the last at time {time,time} in class {class}")
                        : Message.of(
                                "negatives",
                                "{count,whole} of {all,count,estimate} are negative, the last at time {time,time} in class {class}"))
                .with("count", (double) negatives)
                .with("all", (double) steps * classes.size())
                .with("time", lastNegativeTime)
                .with("class", classes.get(lastNegativeClass));
        return lastNegativeStep >= steps / 2
                ? own.withStatus(
                        Status.UNRELIABLE,
                        Message.of(
                                        "negative-late",
                                        "{found}. The observer magnifies errors in its start, the catches, the model or the solver beyond the size of a class, as it does when the first class is hardly fished.")
                                .with("found", found)
                                .followedBy(INSTEAD))
                : own.withWarning(Message.of(
                                "negative-early",
                                "{found}, in the first half of the run. Do not use the estimates up to then.")
                        .with("found", found));
    }

    private void noteLargest(double[] stock) {
        for (double fish : stock) {
            largest = Double.isFinite(fish) ? Math.max(largest, fish) : largest;
        }
    }
}
