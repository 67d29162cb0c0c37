package org.stockscope.advice.internal.projection;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.stockscope.observer.Status;
import org.stockscope.spi.Message;
import org.stockscope.stock.Quantities;

/** Why a projection is not ok, and the status that it has instead. */
public record Flaw(String status, Message why) {
    /** What is wrong, if the first stock is no stock any more, or so many of the others that the limits show it. */
    static Optional<Flaw> among(List<Stepper.State> states, double largest) {
        return among(
                        states,
                        Status.DIVERGED,
                        Message.of("not-finite", "not a finite number"),
                        fish -> !Double.isFinite(fish))
                .or(() -> among(
                        states,
                        Status.UNRELIABLE,
                        Message.of("negative", "negative"),
                        fish -> Quantities.isNegative(fish, largest)));
    }

    private static Optional<Flaw> among(
            List<Stepper.State> states, Status status, Message what, DoublePredicate wrong) {
        Predicate<Stepper.State> broken = state -> Arrays.stream(state.stock()).anyMatch(wrong);
        long count = states.stream().filter(broken).count();
        Message why = broken.test(states.get(0))
                ? Message.of("class-broken", "in {time,time}, a class is {what}")
                : Message.of(
                                "class-broken-in-futures",
                                "in {time,time}, a class is {what} in {count,whole} of the futures")
                        .with("count", (double) count);
        return Optional.of(new Flaw(
                        status.toString(),
                        why.with("time", states.get(0).time())
                                .with("what", what)
                                .followedBy(Message.of(
                                        "choose-sound-law",
                                        "Choose a law and parameters that keep the stock finite and not negative"))))
                .filter(flaw -> broken.test(states.get(0)) || count > DrawnFutures.beyondLimit(states.size() - 1));
    }
}
