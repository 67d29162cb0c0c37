package org.stockscope.advice.internal.analyses;

import java.util.Optional;
import org.stockscope.spi.Message;

/** Finds an amount that seems to be in another unit than the stock's. */
final class UnitCheck {
    private static final double FACTOR = 100;

    private UnitCheck() {}

    static Optional<Message> doubt(String key, Optional<Double> given, double estimate) {
        return given.filter(
                        value -> value > 0 && estimate > 0 && Math.abs(Math.log(value / estimate)) > Math.log(FACTOR))
                .map(value -> Message.of(
                                "amount-out-of-scale",
                                "The {key}, {given}, is over a hundred times more or less than the last estimate, {estimate}. Is it in the unit of numbers × weight in your tables?")
                        .with("key", key)
                        .with("given", value)
                        .with("estimate", estimate));
    }
}
