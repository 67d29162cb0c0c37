package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.stockscope.observer.Status;
import org.stockscope.spi.Param;
import org.stockscope.spi.Type;

/** The French keeps up with the source. */
class FrenchTest {
    private static final Pattern SLOT = Pattern.compile("\\{(\\w+)(?:,(\\w+)(?:,([^}]+))?)?}");
    private static final Pattern NO_MESSAGE = Pattern.compile("(language\\.|status-|key\\.|page\\.|example\\.).*");
    private static final Properties FRENCH = new Properties();
    private static final Map<String, Set<String>> ENGLISH = MessageSources.templates();
    private static String file = "";

    @BeforeAll
    static void read() throws IOException {
        file = Files.readString(Stocks.ROOT.resolve("core/src/main/resources/org/stockscope/text/fr.properties"));
        FRENCH.load(new StringReader(file));
    }

    @Test
    void everyMessageHasItsFrench() {
        assertThat(Stream.concat(
                                ENGLISH.keySet().stream(),
                                Arrays.stream(Status.values())
                                        .map(status -> status.word().code()))
                        .filter(code -> !Set.of("text", "numbers").contains(code) && !FRENCH.containsKey(code)))
                .as("codes that fr.properties lacks")
                .isEmpty();
    }

    @Test
    void everyFrenchTemplateHasItsMessage() {
        assertThat(messageCodes().filter(code -> !ENGLISH.containsKey(code)))
                .as("codes that no source has")
                .isEmpty();
    }

    /** The later of two lines would win without a word. */
    @Test
    void noCodeHasTwoLines() {
        assertThat(file.lines()
                        .filter(line -> line.matches("[\\w.-]+ =.*"))
                        .map(line -> line.substring(0, line.indexOf(' '))))
                .doesNotHaveDuplicates();
    }

    @Test
    void aFrenchTemplateHasTheSlotsOfTheEnglish() {
        assertThat(messageCodes().filter(ENGLISH::containsKey))
                .allSatisfy(code -> assertThat(namesIn(FRENCH.getProperty(code)))
                        .as(code)
                        .isEqualTo(namesIn(ENGLISH.get(code).iterator().next())));
    }

    /** A noun with one form would get an English plural, and an unknown format fails only when it is shown. */
    @Test
    void aFrenchSlotHasAKnownFormatAndBothFormsOfItsWords() {
        assertThat(messageCodes()
                        .flatMap(code -> slotsIn(FRENCH.getProperty(code)))
                        .map(MatchResult::group))
                .allMatch(
                        slot -> slot.matches(
                                "\\{\\w+(,(\\d+|whole|time|percent|and|all|sentence|capital|upper|(count|plural),[^|]*\\|[^|]*))?}"));
    }

    @Test
    void everyDocHasItsFrenchAndNoOtherHas() throws ClassNotFoundException {
        Map<String, Set<String>> docs = new TreeMap<>();
        for (Map.Entry<String, String> source : MessageSources.byClass().entrySet()) {
            if (source.getValue().contains("@Param(") || source.getValue().contains("@Type(")) {
                docsIn(Class.forName(source.getKey(), false, getClass().getClassLoader()))
                        .filter(doc -> !doc.isEmpty())
                        .forEach(doc -> docs.computeIfAbsent(keyOf(doc), key -> new TreeSet<>())
                                .add(doc.toLowerCase(Locale.ROOT)));
            }
        }

        assertThat(docs.keySet().stream().filter(key -> !FRENCH.containsKey(key)))
                .as("docs that fr.properties lacks")
                .isEmpty();
        assertThat(FRENCH.stringPropertyNames().stream()
                        .filter(key -> key.startsWith("key.") && !docs.containsKey(key)))
                .as("lines that match no doc")
                .isEmpty();
        assertThat(docs.values().stream().filter(alike -> alike.size() > 1))
                .as("docs that would share a line")
                .isEmpty();
    }

    @Test
    void everyExampleHasItsFrenchTitle() {
        assertThat(FRENCH.stringPropertyNames().stream()
                        .filter(key -> key.startsWith("example."))
                        .map(key -> key.substring("example.".length())))
                .containsExactlyInAnyOrder(
                        Stocks.ROOT.resolve("examples").toFile().list());
    }

    private static Stream<String> messageCodes() {
        return FRENCH.stringPropertyNames().stream()
                .filter(code -> !NO_MESSAGE.matcher(code).matches());
    }

    private static Stream<MatchResult> slotsIn(String template) {
        return SLOT.matcher(template).results();
    }

    private static Set<String> namesIn(String template) {
        return slotsIn(template).map(slot -> slot.group(1)).collect(Collectors.toSet());
    }

    private static Stream<String> docsIn(Class<?> type) {
        Stream<String> keys = type.isRecord()
                ? Arrays.stream(type.getRecordComponents())
                        .flatMap(key -> Stream.ofNullable(key.getAnnotation(Param.class)))
                        .flatMap(key -> Stream.of(key.doc(), key.unit()))
                : Stream.empty();
        return Stream.of(
                        Stream.ofNullable(type.getAnnotation(Type.class)).map(Type::summary),
                        keys,
                        Arrays.stream(type.getDeclaredClasses()).flatMap(FrenchTest::docsIn))
                .flatMap(docs -> docs);
    }

    private static String keyOf(String doc) {
        String slug = doc.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        return "key." + slug.substring(0, Math.min(slug.length(), 80));
    }
}
