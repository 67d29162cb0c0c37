package org.stockscope.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** How a message becomes text, and what it keeps until then. */
class MessageTest {
    private static final Place LINE = new Place("data/catch.csv", 7, 0);

    private static String shown(String template, double value) {
        return Message.of("test", template).with("x", value).text();
    }

    @Test
    void aNumberHasTheFormatThatItsTemplateGives() {
        assertThat(shown("{x}", 1234.567)).isEqualTo("1235");
        assertThat(shown("{x,2}", 1234.567)).isEqualTo("1200");
        assertThat(shown("{x,6}", 1234.567)).isEqualTo("1234.57");
        assertThat(shown("{x,whole}", 1234567)).isEqualTo("1234567");
        assertThat(shown("{x,time}", 1946)).isEqualTo("1946");
        assertThat(shown("{x,time}", 2001 + 1 / 12.0)).isEqualTo("2001.0833");
        assertThat(shown("{x,percent}", 0.125)).isEqualTo("12.5%");
        assertThat(shown("{x}", Double.NaN)).isEqualTo("not a number");
    }

    @Test
    void aCountAgreesWithItsNoun() {
        assertThat(shown("{x,count,year}", 1)).isEqualTo("1 year");
        assertThat(shown("{x,count,class}", 3)).isEqualTo("3 classes");
        assertThat(shown("{x,count,negative value}", 0)).isEqualTo("0 negative values");
    }

    @Test
    void aVectorIsCopiedAndShownToFiveDigits() {
        double[] stock = {1, 20.63912};
        Message message = Message.of("test", "{stock}").with("stock", stock);
        stock[0] = 9;
        assertThat(message.text()).isEqualTo("(1, 20.639)");
    }

    @Test
    void aListIsCutShortUnlessTheTemplateAsksForAllOfIt() {
        List<String> names = List.of("a", "b", "c", "d", "e", "f", "g", "h");
        assertThat(Message.of("test", "{x}").with("x", names).text()).isEqualTo("a, b, c, d, e, f and 2 more");
        assertThat(Message.of("test", "{x,all}").with("x", names).text()).isEqualTo("a, b, c, d, e, f, g, h");
        assertThat(Message.of("test", "{x,and}").with("x", names.subList(0, 2)).text())
                .isEqualTo("a and b");
    }

    @Test
    void aFormatAppliesToEachNumberOfAList() {
        assertThat(Message.of("test", "{x,time}")
                        .with("x", DoubleStream.of(2001, 2001.25))
                        .text())
                .isEqualTo("2001, 2001.25");
        assertThat(Message.of("test", "{x,whole}")
                        .with("x", IntStream.rangeClosed(1, 7).asDoubleStream())
                        .text())
                .isEqualTo("1, 2, 3, 4, 5, 6 and 1 more");
    }

    @Test
    void aNestedMessageHasArgumentsOfItsOwn() {
        Message inner = Message.of("inner", "{x,count,year}").with("x", 2);
        Message outer =
                Message.of("outer", "{x} has {span}.").with("x", "catch").with("span", inner);
        assertThat(outer.text()).isEqualTo("catch has 2 years.");
        assertThat(outer.code()).isEqualTo("outer");
        assertThat(Message.of("test", "{x,and}")
                        .with("x", Stream.of(inner, inner.with("x", 1)))
                        .text())
                .isEqualTo("2 years and 1 year");
    }

    @Test
    void aPlaceShowsAsMuchAsIsKnown() {
        Message message = Message.of("test", "{place}: empty");
        assertThat(message.at(Place.of("a.csv")).text()).isEqualTo("a.csv: empty");
        assertThat(message.at(new Place("a.csv", 7, 0)).text()).isEqualTo("a.csv:7: empty");
        assertThat(message.at(new Place("a.csv", 7, 3)).text()).isEqualTo("a.csv:7:3: empty");
        assertThat(message.place()).isEmpty();
    }

    @Test
    void aPlaceIsKeptEvenIfTheTemplateDoesNotShowIt() {
        Message message = Message.of("test", "empty");
        assertThat(message.at(LINE).text()).isEqualTo("empty");
        assertThat(message.at(LINE).place()).contains(LINE);
        assertThat(message.at(LINE)).isEqualTo(message.at(LINE)).isEqualTo(message);
    }

    @Test
    void withPlacesChangesEveryPlaceAndNoText() {
        Message inner = Message.of("inner", "{place}").at(Place.of("C:\\data\\m.csv"));
        Message message = Message.of("outer", "{place} {file} {clause} {clauses} {unit}")
                .with("file", Place.of("data/f.csv"))
                .with("clause", inner)
                .with("clauses", Stream.of(inner))
                .with("unit", "kg/day")
                .at(LINE);
        assertThat(message.text()).startsWith("data/catch.csv:7 data/f.csv");
        Message changed = message.withPlaces(Place::withoutFolders);
        assertThat(changed.text()).isEqualTo("catch.csv:7 f.csv m.csv m.csv kg/day");
        assertThat(changed.place()).contains(new Place("catch.csv", 7, 0));
        assertThat(changed.code()).isEqualTo("outer");
        assertThat(message.place()).contains(LINE);
    }

    @Test
    void aQuotedFaultKeepsItsPlace() {
        Message message = Message.of("test", "Not read: {fault}")
                .with("fault", LINE.fault("no year").asMessage());
        assertThat(message.withPlaces(Place::withoutFolders).text()).isEqualTo("Not read: catch.csv:7: no year");
    }

    @Test
    void bracesAndDollarsInAUsersTextMeanNothing() {
        String text = "{x} {place} $1 \\ $";
        assertThat(Message.ofText(text).text()).isEqualTo(text);
        assertThat(Message.of("test", "'{x}'").with("x", text).text()).isEqualTo("'" + text + "'");
        assertThat(Message.of("test", "{x}").with("x", Message.ofText(text)).text())
                .isEqualTo(text);
        assertThat(Message.of("test", "{place}").at(Place.of(text)).text()).isEqualTo(text);
    }

    @Test
    void aTemplateMayQuoteYaml() {
        assertThat(Message.of("test", "write {recruitment: null}").text()).isEqualTo("write {recruitment: null}");
    }

    @Test
    void followedByEndsTheFirstSentenceOnce() {
        Message remedy = Message.of("remedy", "Add more.");
        assertThat(Message.of("test", "Too few.").followedBy(remedy).text()).isEqualTo("Too few. Add more.");
        assertThat(Message.of("test", "too few").followedBy(remedy).text()).isEqualTo("too few. Add more.");
    }

    @Test
    void followedByKeepsTheFirstCodeAndPlace() {
        Message both = Message.of("first", "{place} is short.")
                .at(LINE)
                .followedBy(Message.of("second", "See {place}.").at(Place.of("data/f.csv")));
        assertThat(both.code()).isEqualTo("first");
        assertThat(both.place()).contains(LINE);
        assertThat(both.withPlaces(Place::withoutFolders).text()).isEqualTo("catch.csv:7 is short. See f.csv.");
    }

    @Test
    void aMissingArgumentOrPlaceIsAFaultOfTheProgram() {
        assertThatThrownBy(Message.of("few-years", "{years,count,year}")::text)
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("the message few-years has no value for {years,count,year}");
        assertThatThrownBy(Message.of("nowhere", "{place}")::text)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("{place}");
    }
}
