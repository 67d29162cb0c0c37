package org.stockscope.engine.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** A line of a journal: cells, then a checksum, so that one which a kill has torn is known as such. */
final class JournalLine {
    private JournalLine() {}

    static String of(Stream<String> cells) {
        String body = cells.map(cell -> URLEncoder.encode(cell, UTF_8)).collect(Collectors.joining("\t"));
        return body + "\t" + checksum(body);
    }

    /** Nothing if it is not whole. */
    static Optional<List<String>> cellsOf(String line) {
        int end = line.lastIndexOf('\t');
        return end < 0 || !line.substring(end + 1).equals(checksum(line.substring(0, end)))
                ? Optional.empty()
                : Optional.of(Arrays.stream(line.substring(0, end).split("\t", -1))
                        .map(cell -> URLDecoder.decode(cell, UTF_8))
                        .toList());
    }

    private static String checksum(String body) {
        CRC32 sum = new CRC32();
        sum.update(body.getBytes(UTF_8));
        return Long.toHexString(sum.getValue());
    }
}
