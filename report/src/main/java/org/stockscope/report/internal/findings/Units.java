package org.stockscope.report.internal.findings;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.stockscope.model.Totals;
import org.stockscope.report.internal.chart.Texts;
import org.stockscope.spi.Message;

/** The user's labels for numbers and weights, and the names and units of the quantities that follow from them. */
public record Units(Optional<Message> numbers, Optional<Message> weight, Optional<Message> biomass) {
    private static final Map<String, Message> PRODUCTS = Map.of(
            "thousands × kg",
            Message.of("report-tonnes", "tonnes"),
            "thousands × g",
            Message.of("report-kg", "kg"),
            "millions × g",
            Message.of("report-tonnes", "tonnes"),
            "millions × kg",
            Message.of("report-thousand-tonnes", "thousand tonnes"),
            "billions × g",
            Message.of("report-thousand-tonnes", "thousand tonnes"),
            "billions × kg",
            Message.of("report-million-tonnes", "million tonnes"));

    /** A quantity of {@code totals.csv}: its title, and its name on an axis. */
    public record Quantity(Message title, Message brief, Function<Units, Optional<Message>> unit) {
        private static final Map<String, Quantity> KNOWN = Map.of(
                Totals.NUMBERS,
                new Quantity(
                        Message.of("report-total-stock", "Total stock"),
                        Message.of("report-stock", "Stock"),
                        Units::numbers),
                Totals.BIOMASS,
                new Quantity(
                        Message.of("report-biomass", "Biomass"),
                        Message.of("report-biomass", "Biomass"),
                        Units::biomass),
                Totals.SSB,
                new Quantity(
                        Message.of("report-spawning-stock-biomass", "Spawning stock biomass"),
                        Message.of("report-ssb", "SSB"),
                        Units::biomass),
                Totals.LANDINGS,
                new Quantity(
                        Message.of("report-landings", "Landings"),
                        Message.of("report-landings", "Landings"),
                        Units::biomass),
                Totals.DISCARDS,
                new Quantity(
                        Message.of("report-discards", "Discards"),
                        Message.of("report-discards", "Discards"),
                        Units::biomass),
                Totals.RECRUITMENT,
                new Quantity(
                        Message.of("report-recruitment", "Recruitment"),
                        Message.of("report-recruits", "Recruits"),
                        Units::numbers),
                Totals.FBAR,
                new Quantity(
                        Message.of("report-fishing-mortality", "Fishing mortality"),
                        Message.of("report-mean-f", "Mean F"),
                        units -> Optional.of(Message.of("report-per-year", "per year"))));

        public static Quantity of(String name) {
            return KNOWN.getOrDefault(
                    name, new Quantity(inLowerCase(name), inLowerCase(name), units -> Optional.empty()));
        }

        /** The name of a series or a column. All but the built-in ones are the user's or a plugin's own. */
        public static Message inLowerCase(String name) {
            return switch (name) {
                case Totals.CATCH -> Message.of("report-catch-series", "catch");
                case Totals.LANDINGS -> Message.of("report-landings-series", "landings");
                default -> Message.ofText(name);
            };
        }

        public Message axisTitle(Units units) {
            return titled(brief, unit.apply(units));
        }
    }

    public static Units of(Map<String, String> labels) {
        Optional<Message> numbers = Optional.ofNullable(labels.get("numbers")).map(Message::ofText);
        Optional<Message> weight = Optional.ofNullable(labels.get("weight")).map(Message::ofText);
        return new Units(
                numbers,
                weight,
                Optional.ofNullable(labels.get("biomass"))
                        .map(Message::ofText)
                        .or(() -> numbers.flatMap(count -> weight.map(each -> count.text() + " × " + each.text()))
                                .map(product -> PRODUCTS.getOrDefault(
                                        product.toLowerCase(Locale.ROOT), Message.ofText(product)))));
    }

    public static Message titled(Message name, Optional<Message> unit) {
        return Texts.qualified(name, unit.orElse(Message.of("report-input-units", "input units")));
    }
}
