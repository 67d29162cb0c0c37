package org.stockscope.spi;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockscope.text.Language;

/**
 * Something to tell the user: a code, arguments, and perhaps a place. It becomes text only where it is shown, so a program
 * can act on its code, and a translation can take the place of its English template.
 *
 * <pre>{@code
 * Message.of("few-years", "{series} has only {years,count,year}.").with("series", name).with("years", 4)
 * }</pre>
 *
 * <p>In a template, {@code {name}} is an argument and {@code {place}} the message's place. A number has four significant
 * digits, unless it is written {@code {name,2}} for two, {@code {name,whole}}, {@code {name,time}}, {@code {name,percent}} or
 * {@code {name,count,noun}}. A list shows its first few items, or with {@code {name,and}} or {@code {name,all}} every one.
 * A clause that is written {@code {name,sentence}} ends with one full stop, and one that is written {@code {name,capital}} starts with a capital.
 * {@code {name,plural,is|are}} chooses a form by a number or by the length of a list, and a noun after {@code count} may have two forms too.
 */
public final class Message {
    private static final Pattern SLOT = Pattern.compile("\\{(\\w+)(?:,(\\w+)(?:,([^}]+))?)?}");

    private final String code;
    private final String template;
    private final Map<String, Argument> arguments;
    private final Optional<Place> place;
    private final List<Message> following;
    private @Nullable String text;

    private Message(
            String code,
            String template,
            Map<String, Argument> arguments,
            Optional<Place> place,
            List<Message> following) {
        this.following = following;
        this.code = code;
        this.template = template;
        this.arguments = arguments;
        this.place = place;
    }

    /** A message that has no arguments yet. The code names its kind, as in {@code noise-at-limit}. */
    public static Message of(String code, String template) {
        return new Message(code, template, Map.of(), Optional.empty(), List.of());
    }

    /** A finished sentence, with the code {@code text}. Braces in it mean nothing. */
    public static Message ofText(String text) {
        return of("text", "{text}").with("text", text);
    }

    /** Numbers that are already written as in English, such as 1,250.5. Another language changes only their marks. */
    public static Message ofNumbers(String english) {
        return of("numbers", "{numbers}").and("numbers", new Argument.Numbers(english));
    }

    /** Adds a name or a label, which is shown as it is. */
    public Message with(String name, String value) {
        return and(name, new Argument.Text(value));
    }

    /** Adds a number. */
    public Message with(String name, double value) {
        return and(name, new Argument.Quantity(value));
    }

    /** Adds a value for each class. */
    public Message with(String name, double[] values) {
        return and(name, new Argument.Vector(Arrays.stream(values).boxed().toList()));
    }

    /** Adds several numbers, such as years. The template's format applies to each. */
    public Message with(String name, DoubleStream values) {
        return and(
                name,
                new Argument.Items(
                        values.<Argument>mapToObj(Argument.Quantity::new).toList()));
    }

    /** Adds several names or labels. */
    public Message with(String name, List<String> values) {
        return and(
                name,
                new Argument.Items(
                        values.stream().<Argument>map(Argument.Text::new).toList()));
    }

    /** Adds a file, or a place in one, other than the message's own. */
    public Message with(String name, Place value) {
        return and(name, new Argument.Source(value));
    }

    /** Adds a clause or a sentence that is itself a message. */
    public Message with(String name, Message value) {
        return and(name, new Argument.Clause(value));
    }

    /** Adds several clauses. */
    public Message with(String name, Stream<Message> values) {
        return and(
                name,
                new Argument.Items(values.<Argument>map(Argument.Clause::new).toList()));
    }

    /** This message about a place. */
    public Message at(Place where) {
        return new Message(code, template, arguments, Optional.of(where), following);
    }

    /** This message with its own place changed, and those among its arguments. */
    public Message withPlaces(UnaryOperator<Place> change) {
        Map<String, Argument> changed = new LinkedHashMap<>(arguments);
        changed.replaceAll((name, argument) -> argument.withPlaces(change));
        return new Message(
                code,
                template,
                changed,
                place.map(change),
                following.stream().map(next -> next.withPlaces(change)).toList());
    }

    /** This message followed by a sentence, such as a remedy that several share. The code, arguments and place stay this one's. */
    public Message followedBy(Message more) {
        return new Message(
                code,
                template,
                arguments,
                place,
                Stream.concat(following.stream(), Stream.of(more)).toList());
    }

    /** Each argument as text, by name. A list has all its items. */
    public Map<String, String> arguments() {
        Map<String, String> shown = new LinkedHashMap<>();
        arguments.forEach((name, argument) -> shown.put(name, argument.inFull()));
        return shown;
    }

    /** What kind of message it is. */
    public String code() {
        return code;
    }

    /** Where in the user's files it applies. */
    public Optional<Place> place() {
        return place;
    }

    /** The message in English. */
    public String text() {
        if (text == null) {
            text = in(Language.ENGLISH);
        }
        return text;
    }

    /** The message in a language, as far as that has a template for it and for each of its clauses. */
    public String in(Language language) {
        return following.stream()
                .map(next -> next.in(language))
                .reduce(
                        SLOT.matcher(language.template(code, template))
                                .replaceAll(slot -> Matcher.quoteReplacement(shown(slot, language))),
                        (before, next) -> before + (before.endsWith(".") ? " " : ". ") + next);
    }

    /** Two messages are equal if they say the same, so that a user is told once. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Message message && text().equals(message.text());
    }

    @Override
    public int hashCode() {
        return text().hashCode();
    }

    @Override
    public String toString() {
        return text();
    }

    private Message and(String name, Argument argument) {
        Map<String, Argument> more = new LinkedHashMap<>(arguments);
        more.put(name, argument);
        return new Message(code, template, more, place, following);
    }

    private String shown(MatchResult slot, Language language) {
        Argument argument = slot.group(1).equals("place")
                ? place.map(Argument.Source::new).orElse(null)
                : arguments.get(slot.group(1));
        if (argument == null) {
            throw new IllegalStateException("the message " + code + " has no value for " + slot.group());
        }
        return argument.shown(
                Objects.requireNonNullElse(slot.group(2), ""), Objects.requireNonNullElse(slot.group(3), ""), language);
    }
}
