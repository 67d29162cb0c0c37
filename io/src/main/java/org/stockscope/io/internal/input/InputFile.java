package org.stockscope.io.internal.input;

import com.ibm.icu.text.CharsetDetector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;
import org.stockscope.spi.Place;

/** A file as it was when it was read, so that its checksum and its copy are those of what ran. */
public final class InputFile {
    /** The remedy for letters that come out wrong. The encoding is found by statistics, which a few words can mislead. */
    public static final Message NAME_ENCODING = Message.of(
            "error-name-encoding",
            "name the file's encoding, as with {file: ..., encoding: UTF-8} or encoding: windows-1252");

    private static final long LARGEST = (long) Limits.FILE_MEGABYTES << 20;
    private static final int HEAD = 1 << 14;
    private static final int LARGEST_KEPT = 1 << 18;

    private final Path path;
    private final byte[] bytes;
    private final Optional<Charset> encoding;
    private final Map<Optional<String>, Part> parts = new HashMap<>();
    private @Nullable String head;

    /** What a reader has made of the file or of one of its sheets. It never changes. */
    public interface Part {}

    /** Takes the bytes over. */
    public InputFile(Path path, byte[] bytes) {
        this(path, bytes, Optional.empty());
    }

    private InputFile(Path path, byte[] bytes, Optional<Charset> encoding) {
        this.path = path;
        this.bytes = bytes;
        this.encoding = encoding;
    }

    /**
     * Reads a whole file.
     *
     * @throws BadInputException with the remedy, but not the place that named the file
     */
    public static InputFile read(Path path) {
        Sandbox.permit(path);
        if (!Files.exists(path)) {
            throw refusal(
                    path,
                    Message.of("no-such-file", "there is no file {file}: correct the name, or put the file there"));
        }
        if (!Files.isRegularFile(path)) {
            throw refusal(path, Message.of("not-a-file", "{file} is a folder or a device: give the name of a file"));
        }
        try {
            if (Files.size(path) > LARGEST) {
                throw tooLarge(Place.of(path.toString()));
            }
            return new InputFile(path, Files.readAllBytes(path));
        } catch (IOException unreadable) {
            throw refusal(
                    path,
                    Message.of(
                            "file-unreadable",
                            "{file} cannot be read: check its permissions, and close it in other programs"));
        }
    }

    public static BadInputException tooLarge(Place file) {
        return new BadInputException(Message.of(
                        "file-too-large",
                        "{file} is larger than the limit of {limit,whole} MB: check that it is the right file")
                .with("file", file)
                .with("limit", Limits.FILE_MEGABYTES));
    }

    public Path path() {
        return path;
    }

    /** The file as a whole. */
    public Place place() {
        return Place.of(path.toString());
    }

    /** A name as a path from a folder, if it can be one. Where only the form of its accents differs from a file's, it is that file. */
    public static Optional<Path> resolve(Path folder, String name) {
        try {
            return Stream.of(Normalizer.Form.NFC, Normalizer.Form.NFD)
                    .map(form -> folder.resolve(Normalizer.normalize(name, form)))
                    .filter(other -> !Files.exists(folder.resolve(name)) && Files.exists(other))
                    .findFirst()
                    .or(() -> Optional.of(folder.resolve(name)));
        } catch (InvalidPathException impossible) {
            return Optional.empty();
        }
    }

    /** A folder's files in order of name, but for hidden ones and the locks of office programs. */
    public static List<Path> filesIn(Path folder, int most) {
        Sandbox.permit(folder);
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> files = entries.filter(file ->
                            !String.valueOf(file.getFileName()).matches("(\\.|~\\$).*") && Files.isRegularFile(file))
                    .limit(most + 1L)
                    .sorted()
                    .toList();
            if (files.size() > most) {
                throw refusal(
                        folder,
                        Message.of(
                                        "too-many-files",
                                        "{file} has more than the limit of {limit,whole} files: put those of one stock in a folder of their own")
                                .with("limit", most));
            }
            return files;
        } catch (IOException unreadable) {
            throw refusal(folder, Message.of("folder-unreadable", "{file} cannot be read: check its permissions"));
        }
    }

    /** Whether a file is worth opening just to see what it is. */
    public static boolean isSmall(Path path) {
        return Files.isReadable(path) && path.toFile().length() < LARGEST / 8;
    }

    /** This file with the encoding that the user names. */
    public InputFile in(String name) {
        try {
            return new InputFile(path, bytes, Optional.of(Charset.forName(name)));
        } catch (IllegalArgumentException unknown) {
            throw place().fault(Message.of(
                            "error-no-such-encoding",
                            "there is no encoding '{encoding}': name one such as UTF-8, UTF-16LE, windows-1252 or windows-1251, or leave the key out")
                    .with("encoding", name));
        }
    }

    /** The start of the text, to tell what kind of file this is. */
    public synchronized String head() {
        if (head == null) {
            head = decoded(Arrays.copyOf(bytes, Math.min(bytes.length, HEAD)));
        }
        return head;
    }

    /** The text, in the encoding that the user named, or else in the one that ICU finds. */
    public String text() {

        String text = bytes.length <= HEAD ? head() : decoded(bytes);
        if (encoding.isPresent() && (text.indexOf('\uFFFD') >= 0 || text.indexOf(0) >= 0)) {
            throw place().fault(Message.of(
                            "error-other-encoding", "this is not text in {encoding}: correct encoding, or leave it out")
                    .with("encoding", encoding.get().name()));
        }
        if (head().indexOf(0) >= 0 || (text.isEmpty() && bytes.length > 3)) {
            throw place().fault(Message.of(
                    "error-not-a-text-file",
                    "this is not a text file: save a table as CSV or .xlsx, and an experiment as plain text"));
        }
        return text;
    }

    /** Many series may come from one file, so a small one is taken apart only once. */
    public synchronized <T extends Part> T part(Optional<String> name, Class<T> type, Supplier<T> reading) {
        return bytes.length > LARGEST_KEPT
                ? reading.get()
                : type.cast(parts.computeIfAbsent(name, unused -> reading.get()));
    }

    /** How often a letter of ASCII occurs. In UTF-16 a few others count too, since they share a byte with it. */
    public long countOf(char letter) {
        long count = 0;
        for (byte each : bytes) {
            count += each == letter ? 1 : 0;
        }
        return count;
    }

    /** The error about a file or folder. It has no place of its own, since the caller knows where the name was written. */
    private static BadInputException refusal(Path file, Message problem) {
        return new BadInputException(problem.with("file", Place.of(file.toString())));
    }

    /** Empty if the bytes are no text. A byte-order mark is not part of it. */
    private String decoded(byte[] some) {
        String text =
                encoding.isPresent() ? new String(some, encoding.get()) : new CharsetDetector().getString(some, null);
        return text == null ? "" : text.substring(text.startsWith("\uFEFF") ? 1 : 0);
    }

    public InputStream stream() {
        return new ByteArrayInputStream(bytes);
    }

    public String sha256() {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java has SHA-256", impossible);
        }
    }

    public void copyTo(OutputStream out) throws IOException {
        out.write(bytes);
    }

    public boolean startsWith(int... first) {
        return bytes.length >= first.length
                && IntStream.range(0, first.length).allMatch(i -> bytes[i] == (byte) first[i]);
    }
}
