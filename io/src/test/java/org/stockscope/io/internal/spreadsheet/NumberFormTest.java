package org.stockscope.io.internal.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NumberFormTest {
    private static final List<String> PIECES = List.of(
            "0", "1", "25", "500", "007", ".", ",", " ", "'", "’", "-", "+", "e", "E", "%", "x", ",000", ".250",
            " 100");

    @Test
    void takesWhatItsGrammarTakes() {
        Random random = new Random(1);
        List<String> cells = Stream.generate(() -> random.ints(random.nextInt(7), 0, PIECES.size())
                        .mapToObj(PIECES::get)
                        .collect(Collectors.joining()))
                .limit(100_000)
                .toList();

        for (Notation.Mark mark : Notation.Mark.values()) {
            Pattern grammar = mark == Notation.Mark.POINT ? grammar("\\.", ",") : grammar(",", "\\.");
            assertThat(cells.stream()
                            .filter(grammar.asMatchPredicate())
                            .distinct()
                            .count())
                    .isGreaterThan(1000);
            assertThat(cells.stream()
                            .filter(cell -> NumberForm.fits(cell, mark)
                                    != grammar.matcher(cell).matches())
                            .toList())
                    .isEmpty();
        }
    }

    private static Pattern grammar(String decimal, String thousands) {
        return Pattern.compile("[+-]?(?=" + decimal + "?\\d)(?:\\d*|[1-9]\\d{0,2}([ '’" + thousands
                + "])\\d{3}(?:\\1\\d{3})*)(?:" + decimal + "\\d*)?(?:[eE][+-]?\\d{1,4}| ?%)?");
    }
}
