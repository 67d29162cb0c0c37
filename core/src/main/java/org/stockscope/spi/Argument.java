package org.stockscope.spi;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.stockscope.internal.text.Words;
import org.stockscope.text.Language;

/** What fills a slot of a {@link Message}. */
sealed interface Argument {

    String shown(String format, String noun, Language language);

    default String inFull() {
        return shown("", "", Language.ENGLISH);
    }

    default Argument withPlaces(UnaryOperator<Place> change) {
        return this;
    }

    /** One of two forms, which are written {@code one|several}. */
    private static String formFor(long count, String forms, Language language) {
        int bar = forms.indexOf('|');
        return language.isSingular(count) ? forms.substring(0, bar) : forms.substring(bar + 1);
    }

    private static String betweenNumbers(Language language) {
        return language.template("language.between-numbers", ", ");
    }

    record Text(String text) implements Argument {
        @Override
        public String shown(String format, String noun, Language language) {
            return text;
        }
    }

    record Numbers(String english) implements Argument {
        @Override
        public String shown(String format, String noun, Language language) {
            return language.numbers(english);
        }
    }

    record Quantity(double value) implements Argument {
        @Override
        public String shown(String format, String noun, Language language) {
            long whole = Math.round(value);
            String english = switch (format) {
                case "", "and", "all" -> Words.number(value);
                case "whole" -> Long.toString(whole);
                case "time" -> Words.time(value);
                case "percent" -> Words.percent(value);
                case "count" ->
                    noun.contains("|") ? whole + " " + formFor(whole, noun, language) : Words.count(whole, noun);
                case "plural" -> formFor(whole, noun, language);
                default -> Words.number(value, Integer.parseInt(format));
            };
            return Double.isFinite(value)
                    ? language.numbers(english)
                    : language.template("language." + english.replace(' ', '-'), english);
        }

        @Override
        public String inFull() {
            return Words.number(value, 15);
        }
    }

    record Items(List<Argument> items) implements Argument {
        @Override
        public String shown(String format, String noun, Language language) {
            if (format.equals("plural")) {
                return formFor(items.size(), noun, language);
            }
            boolean whole = format.equals("and") || format.equals("all");
            int listed = whole ? items.size() : Math.min(items.size(), Words.MOST_LISTED);
            boolean hasFractions =
                    items.stream().anyMatch(item -> item instanceof Quantity number && number.value() % 1 != 0);
            return items.stream()
                            .limit(listed)
                            .map(item -> item.shown(format, noun, language))
                            .collect(Collectors.joining(
                                    format.equals("and")
                                            ? language.template("language.and", " and ")
                                            : hasFractions ? betweenNumbers(language) : ", "))
                    + (listed < items.size()
                            ? language.template("language.and-more", " and # more")
                                    .replace("#", Integer.toString(items.size() - listed))
                            : "");
        }

        @Override
        public String inFull() {
            return items.stream().map(Argument::inFull).collect(Collectors.joining(", "));
        }

        @Override
        public Argument withPlaces(UnaryOperator<Place> change) {
            return new Items(items.stream().map(item -> item.withPlaces(change)).toList());
        }
    }

    record Vector(List<Double> values) implements Argument {
        @Override
        public String shown(String format, String noun, Language language) {
            return language.numbers(Words.vector(
                            values.stream().mapToDouble(Double::doubleValue).toArray()))
                    .replace(", ", betweenNumbers(language));
        }
    }

    record Source(Place place) implements Argument {
        @Override
        public String shown(String format, String noun, Language language) {
            return place.toString();
        }

        @Override
        public Argument withPlaces(UnaryOperator<Place> change) {
            return new Source(change.apply(place));
        }
    }

    record Clause(Message message) implements Argument {
        @Override
        public String shown(String format, String noun, Language language) {
            String text = message.in(language);
            if (format.equals("upper")) {
                return text.toUpperCase(Locale.ROOT);
            }
            return format.equals("capital") && !text.isEmpty()
                    ? Character.toUpperCase(text.charAt(0)) + text.substring(1)
                    : text + (format.equals("sentence") && !text.endsWith(".") ? "." : "");
        }

        @Override
        public Argument withPlaces(UnaryOperator<Place> change) {
            return new Clause(message.withPlaces(change));
        }
    }
}
