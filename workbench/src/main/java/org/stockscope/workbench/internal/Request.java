package org.stockscope.workbench.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Limits;
import org.stockscope.spi.Place;

/** What the page asks for. Its values stand in the query, and a text or a file that it sends is the body. */
record Request(String method, String route, String query, InputStream body) {
    private static final int LARGEST = Limits.FILE_MEGABYTES << 20;

    List<String> all(String name) {
        return Stream.of(query.split("&", -1))
                .filter(pair -> pair.startsWith(name + "="))
                .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), StandardCharsets.UTF_8))
                .toList();
    }

    /** Empty if it is not given. */
    String get(String name) {
        return all(name).stream().findFirst().orElse("");
    }

    byte[] bytes() throws IOException {
        byte[] bytes = body.readNBytes(LARGEST + 1);
        if (bytes.length > LARGEST) {
            // A browser reads no answer until it has sent all.
            body.transferTo(OutputStream.nullOutputStream());
            throw InputFile.tooLarge(Place.of(get("name")));
        }
        return bytes;
    }

    String text() throws IOException {
        return new String(bytes(), StandardCharsets.UTF_8);
    }
}
