package org.stockscope.report.internal.findings;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.stockscope.model.Totals;

/** The user's labels for numbers and weights, and the names and units of the quantities that follow from them. */
public record Units(Optional<String> numbers, Optional<String> weight, Optional<String> biomass) {
    private static final Map<String, String> PRODUCTS = Map.of(
            "thousands × kg",
            "tonnes",
            "thousands × g",
            "kg",
            "millions × g",
            "tonnes",
            "millions × kg",
            "thousand tonnes",
            "billions × g",
            "thousand tonnes",
            "billions × kg",
            "million tonnes");

    /** A quantity of {@code totals.csv}: its title, and its name on an axis. */
    public record Quantity(String title, String brief, Function<Units, Optional<String>> unit) {
        private static final Map<String, Quantity> KNOWN = Map.of(
                Totals.NUMBERS,
                new Quantity("Total stock", "Stock", Units::numbers),
                Totals.BIOMASS,
                new Quantity("Biomass", "Biomass", Units::biomass),
                Totals.SSB,
                new Quantity("Spawning stock biomass", "SSB", Units::biomass),
                Totals.LANDINGS,
                new Quantity("Landings", "Landings", Units::biomass),
                Totals.DISCARDS,
                new Quantity("Discards", "Discards", Units::biomass),
                Totals.RECRUITMENT,
                new Quantity("Recruitment", "Recruits", Units::numbers),
                Totals.FBAR,
                new Quantity("Fishing mortality", "Mean F", units -> Optional.of("per year")));

        public static Quantity of(String name) {
            return KNOWN.getOrDefault(name, new Quantity(name, name, units -> Optional.empty()));
        }

        public String axisTitle(Units units) {
            return titled(brief, unit.apply(units));
        }
    }

    public static Units of(Map<String, String> labels) {
        Optional<String> numbers = Optional.ofNullable(labels.get("numbers"));
        Optional<String> weight = Optional.ofNullable(labels.get("weight"));
        return new Units(
                numbers,
                weight,
                Optional.ofNullable(labels.get("biomass"))
                        .or(() -> numbers.flatMap(count -> weight.map(each -> count + " × " + each))
                                .map(product -> PRODUCTS.getOrDefault(product.toLowerCase(Locale.ROOT), product))));
    }

    public static String titled(String name, Optional<String> unit) {
        return name + " (" + unit.orElse("input units") + ")";
    }
}
