package org.stockscope.io.internal.yaml;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** What people type that YAML reads otherwise than they mean, often without complaint. */
final class YamlTraps {
    private static final Pattern PASTED_SPACE =
            Pattern.compile("(?m)^[ \\u00A0\\u202F]++|(?<=[:,\\[{-])[ \\u00A0\\u202F]++|[\\u00A0\\u202F](?=:)");
    private static final Pattern FENCE = Pattern.compile("(?m)^```\\w*[ \\t]*$");
    private static final Pattern SHEET_AS_COMMENT =
            Pattern.compile("(?i)^[^#\"']{0,500}\\.xls[xm][ \\t]+(#[^\\s#][^,}]{0,40})");
    private static final Pattern QUOTED_BACKSLASH =
            Pattern.compile("\"[^\"]{0,300}\\\\[^\"]{0,300}\\.[A-Za-z]{3,4}(#[^\"]{0,40})?\"");

    /** A doubled backslash, a quote or a no-break space, which programs write and no path holds. */
    private static final Pattern MEANT_ESCAPE = Pattern.compile("\\\\([\\\\\"]|u00a0|u202f)");

    private YamlTraps() {}

    /** The text without what pasting from a web page or a chat adds. Lines and columns stay as they are. */
    static String unpasted(String text) {
        return PASTED_SPACE
                .matcher(FENCE.matcher(text.replace("\r\n", "\n").replace('\r', '\n'))
                        .replaceAll(""))
                .replaceAll(spaces -> " ".repeat(spaces.group().length()));
    }

    static void checkLine(String line, Place place) {
        Matcher sheet = SHEET_AS_COMMENT.matcher(line);
        if (sheet.find()) {
            throw place.fault(Message.of(
                            "error-yaml-sheet-as-comment",
                            "after a space, YAML reads {text} as a comment: remove the space before the # to name a sheet, or put one after it for a comment")
                    .with("text", sheet.group(1).strip()));
        }
        if (line.indexOf('\\') >= 0
                && !line.strip().startsWith("#")
                && QUOTED_BACKSLASH
                        .matcher(MEANT_ESCAPE.matcher(line).replaceAll(""))
                        .find()) {
            throw place.fault(
                    Message.of(
                            "error-yaml-backslash",
                            "between double quotes a backslash is an escape, so a Windows path is garbled: write it with forward slashes, as in data/catch.csv"));
        }
    }

    /** {@code [0,2, 0,3]}: pairs of whole numbers that touch, with spaces only between the pairs, or with a 0 to lead each. */
    static void checkList(List<Node> items) {
        int[] tight = IntStream.range(1, items.size())
                .filter(i -> touches(items.get(i - 1), items.get(i)))
                .toArray();
        boolean inPairs = IntStream.range(1, tight.length).allMatch(i -> tight[i] > tight[i - 1] + 1);
        boolean telling = tight.length > 1
                || Arrays.stream(tight)
                        .anyMatch(i ->
                                (items.size() > 2 && textOf(items.get(i - 1)).equals("0"))
                                        || textOf(items.get(i)).matches("0\\d+"));
        boolean zerosInTurn = items.size() > 3
                && items.size() % 2 == 0
                && tight.length == items.size() - 1
                && IntStream.range(0, items.size())
                        .allMatch(i -> textOf(items.get(i)).equals("0") == (i % 2 == 0));
        if ((inPairs && telling) || zerosInTurn) {
            throw decimalComma(items.get(tight[0] - 1), items.get(tight[0]));
        }
    }

    /** {@code {f: 0,3}}: a number, then digits as a key without a value. */
    static void checkEntry(Node before, Node key, Node value) {
        if (value.isNull() && touches(before, key)) {
            throw decimalComma(before, key);
        }
    }

    private static boolean touches(Node left, Node right) {
        return textOf(left).matches("-?\\d+")
                && textOf(right).matches("\\d+([eE][+-]?\\d+)?")
                && left.place().line() == right.place().line()
                && right.place().column()
                        == left.place().column() + textOf(left).length() + 1;
    }

    private static String textOf(Node node) {
        return node instanceof Node.Scalar scalar && !scalar.quoted() ? scalar.text() : "";
    }

    private static BadInputException decimalComma(Node whole, Node fraction) {
        return whole.place()
                .fault(Message.of(
                                "error-yaml-decimal-comma",
                                "YAML reads {whole},{fraction} as two values: write decimal points, not commas ({whole}.{fraction}), or put a space after every comma")
                        .with("whole", textOf(whole))
                        .with("fraction", textOf(fraction)));
    }
}
