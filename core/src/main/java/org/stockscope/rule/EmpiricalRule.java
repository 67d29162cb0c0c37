package org.stockscope.rule;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.stockscope.data.TimeSeries;
import org.stockscope.observer.Result;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** A rule that sets a catch from an observer's indicators, without any model of the stock. */
public interface EmpiricalRule extends HarvestRule {
    /**
     * The advice for the years after the data. It must depend on its argument alone.
     *
     * @throws BadInputException if the indicators lack what it needs
     */
    Derivation derive(Indicators seen);

    @Override
    default Advice advise(Perceived stock) {
        throw new BadInputException(Message.of(
                "error-rule-works-from-indicators", "the rule works from indicators: use the observer indicators"));
    }

    /**
     * What the observer gave.
     *
     * @param yearly its totals
     * @param references its parameters. A closed loop holds them at the values of its first year
     * @param lastAdvice the catch that was advised last, if that is known
     */
    record Indicators(TimeSeries yearly, Map<String, Double> references, OptionalDouble lastAdvice) {
        /** The quantity that is the index of biomass. */
        public static final String INDEX = "index";

        /** The quantity that is the mean length of the fish from the length at first capture on. */
        public static final String MEAN_LENGTH = "mean_length";

        /** The reference that is the length at first capture. */
        public static final String LC = "lc";

        /** The reference that is the mean length at which F equals M. */
        public static final String LREF = "lref";

        /** The reference that is the index below which the catch is lowered further. */
        public static final String ITRIGGER = "itrigger";

        /** The quantity that is the dead catch over the index, and the reference that is its target. */
        public static final String HARVEST_RATE = "harvest_rate";

        /** The reference that is the share of the discards that live on. */
        public static final String DISCARD_SURVIVAL = "discard_survival";

        /** The reference that is von Bertalanffy's rate of growth. */
        public static final String K = "k";

        /** Those of an observer's totals and parameters. */
        public static Indicators of(Result result, OptionalDouble lastAdvice) {
            Map<String, Double> references = new LinkedHashMap<>();
            result.parameters().stream()
                    .filter(each -> Double.isFinite(each.estimate()))
                    .forEach(each -> references.put(each.name(), each.estimate()));
            return new Indicators(result.totals().orElseThrow().values(), references, lastAdvice);
        }

        /** One quantity in each year; NaN where it has no value. */
        public double[] series(String quantity) {
            int column = yearly.columns().indexOf(quantity);
            return IntStream.range(0, yearly.times().size())
                    .mapToDouble(k -> column < 0 ? Double.NaN : yearly.get(k, column))
                    .toArray();
        }

        /** NaN if it has no value. */
        public double reference(String name) {
            return references.getOrDefault(name, Double.NaN);
        }
    }

    /**
     * A catch, and how it comes about.
     *
     * @param landings the part of it that is landed
     * @param years for how many years it holds
     */
    record Derivation(double advised, double landings, int years, List<Component> components, List<Message> warnings) {}

    /** One number of a derivation, under its usual symbol. */
    record Component(String symbol, Message meaning, double value) {}
}
