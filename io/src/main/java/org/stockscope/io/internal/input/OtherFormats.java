package org.stockscope.io.internal.input;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.stockscope.spi.Message;

/** Other programs' formats, which are known by their first lines so that they can be refused by name. */
public final class OtherFormats {
    private static final Message COPY = Message.of(
            "copy-tables-to-csv", "copy each table that is needed into a CSV file, with a header such as year,1,2,3");

    private record Format(String name, Pattern sign, Message remedy) {
        Format(String name, String sign, Message remedy) {
            this(name, Pattern.compile(sign), remedy);
        }
    }

    private static final List<Format> KNOWN = List.of(
            new Format("ASAP", "(?im)^#\\h*ASAP VERSION|^#\\h*Number of Selectivity Blocks", COPY),
            new Format(
                    "Stock Synthesis",
                    "(?im)\\A\\s*#V3\\.\\d\\d|^\\h*\\d+\\h*#_?\\h*(StartYr|styr|N_Growth_Patterns)\\b|^#C (starter|control|data|forecast) file",
                    COPY),
            new Format("InterCatch", "(?m)^\"?HI\"?[,;].*\\R+\"?(HI|SI)\"?[,;]", COPY),
            // Its exports are Lowestoft tables but for a second title, and a unit under the format code.
            new Format(
                    "InterCatch",
                    "\\A.*\\R\\h*+\\p{L}.*\\R\\h*\\d\\h+\\d+\\h*\\R\\h*\\d{4}\\h+\\d{4}\\h*\\R\\h*\\d+\\h+\\d+\\h*\\R\\h*\\d\\h*\\R\\h*\\p{L}",
                    Message.of(
                            "make-lowestoft-file",
                            "remove its second line of title, the line with the unit, and the commas between thousands, which makes it a Lowestoft file")));

    private OtherFormats() {}

    /** The name of the file's format, if it is one that is known but not read. */
    public static Optional<String> nameOf(InputFile file) {
        return formatOf(file).map(Format::name);
    }

    /** Refuses a file in such a format. */
    public static void refuse(InputFile file) {
        formatOf(file).ifPresent(format -> {
            throw file.place()
                    .fault(Message.of(
                                    "format-not-read",
                                    "this is a file of {format}, which is not read. Text tables (CSV), .xlsx workbooks and Lowestoft files are: {remedy}")
                            .with("format", format.name())
                            .with("remedy", format.remedy()));
        });
    }

    private static Optional<Format> formatOf(InputFile file) {
        String head = file.head();
        return KNOWN.stream()
                .filter(format -> format.sign().matcher(head).find())
                .findFirst();
    }
}
