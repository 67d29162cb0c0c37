package org.stockscope.rule;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.stockscope.spi.ByName;

/** Sets a year's fishing from what the manager knows. */
@FunctionalInterface
public interface HarvestRule {

    /** The advice for one year. It must depend on its argument alone. */
    Advice advise(Perceived stock);

    /** The share of the catch's distribution that lies below the advice, if the catch of its fishing is lowered for the uncertainty. */
    default OptionalDouble catchFractile() {
        return OptionalDouble.empty();
    }

    /** The share of its target that ICES's rule allows: all of it from the trigger on, and below that in proportion to the size. */
    static double shareAt(double size, double trigger) {
        return Math.min(1, size / trigger);
    }

    /**
     * The stock as it is estimated at the start of the year to advise on.
     *
     * @param size its SSB; its biomass or numbers where the model has none
     * @param lastCatch the catch of the year before, a weight where there are weights
     */
    record Perceived(double time, double size, double lastCatch, Map<String, Double> referencePoints) {}

    /** What advice is given in. */
    enum Measure {
        /** A mean F. */
        FISHING,
        /** A catch, which is a weight where there are weights. */
        CATCH,
        /** An effort, as the mean over the year. That of several fleets is their sum. */
        EFFORT
    }

    /**
     * A mean F, a catch or an effort.
     *
     * @param value that of all fleets together
     * @param byFleet that of each fleet, if the advice goes by fleet. A fleet that is not named fishes on as it did
     */
    record Advice(Measure measure, double value, Map<String, Double> byFleet) {

        /** A catch, or else a mean F, for all fleets together. */
        public Advice(boolean isCatch, double value) {
            this(isCatch ? Measure.CATCH : Measure.FISHING, value, Map.of());
        }

        /** Whether it is a catch. */
        public boolean isCatch() {
            return measure == Measure.CATCH;
        }

        /** Advice for all fleets together or for each, with every value turned into a number. */
        public static <T> Advice of(Measure measure, ByName<T> values, ToDoubleFunction<T> number) {
            Map<String, Double> byFleet = new LinkedHashMap<>();
            values.named().forEach((fleet, value) -> byFleet.put(fleet, number.applyAsDouble(value)));
            return new Advice(
                    measure,
                    values.all()
                            .map(number::applyAsDouble)
                            .orElseGet(() -> byFleet.values().stream()
                                    .mapToDouble(own -> own < 0 ? Double.NaN : own)
                                    .sum()),
                    byFleet);
        }

        /** Advice to fish with an effort. */
        public static Advice ofEffort(double effort) {
            return new Advice(Measure.EFFORT, effort, Map.of());
        }

        /** Advice to fish at a mean F. */
        public static Advice ofFishing(double meanF) {
            return new Advice(false, meanF);
        }

        /** Advice to take a catch, which is a weight where there are weights. */
        public static Advice ofCatch(double amount) {
            return new Advice(true, amount);
        }
    }
}
