package org.stockscope.engine.study;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** One share of a study's cases: every {@code count}th, so that shares are alike in cost. */
public record Shard(int index, int count) {
    /** All the cases. */
    public static final Shard WHOLE = new Shard(1, 1);

    /** Share 0 is the last, so that job arrays may count from 0 or from 1. */
    public Shard {
        if (count < 1 || index < 0 || index > count) {
            throw new BadInputException(Message.of(
                            "error-unknown-shard",
                            "there is no shard {index,whole}/{count,whole}: write I/N with I from 1 to N, such as 2/8")
                    .with("index", index)
                    .with("count", count));
        }
        index = index == 0 ? count : index;
    }

    /** Reads {@code I/N}, as in {@code 2/8}. */
    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("(\\d{1,8})/(\\d{1,8})").matcher(text);
        if (!parts.matches()) {
            throw new BadInputException(Message.of(
                            "error-not-a-shard", "'{text}' is not a shard: write I/N with I from 1 to N, such as 2/8")
                    .with("text", text));
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    /** Its numbers among so many cases, which are numbered from 0. */
    public IntStream of(int cases) {
        return IntStream.iterate(index - 1, number -> number < cases, number -> number + count);
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
