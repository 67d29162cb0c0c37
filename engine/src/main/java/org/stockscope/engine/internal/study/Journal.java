package org.stockscope.engine.internal.study;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.Scanner;
import java.util.stream.Stream;
import org.stockscope.io.internal.output.Content;
import org.stockscope.io.internal.output.FileLocks;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** A study's finished cases on disk, a line each, in the order in which they finished. Only their places are kept in memory. */
final class Journal implements AutoCloseable {
    /** Its name among the results of a finished study. */
    static final String FINISHED = "study.journal";

    static final String UNFINISHED = FINISHED + ".part";

    private final Path file;
    private final FileChannel channel;
    private final Heading heading;
    private final BitSet noted = new BitSet();

    /** They are made as cases finish, so that a study of millions starts in little memory. */
    private final Map<Integer, Page> pages = new HashMap<>();

    private long end;
    private int count;

    /** Where the lines of consecutive cases lie in the file. */
    private static final class Page {
        static final int SIZE = 1 << 12;

        final long[] starts = new long[SIZE];
        final int[] lengths = new int[SIZE];
    }

    private Journal(Path file, FileChannel channel, Heading heading) {
        this.file = file;
        this.channel = channel;
        this.heading = heading;
    }

    /** Opens a folder's unfinished journal for this process alone, with the cases that it has if they are to be kept. */
    static Journal open(Path folder, Heading heading, boolean keep) throws IOException {
        Files.createDirectories(folder);
        Path file = folder.resolve(UNFINISHED);
        FileChannel channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        try {
            lock(channel, folder);
            Journal journal = new Journal(file, channel, heading);
            if (keep) {
                journal.readBack();
            }
            channel.truncate(journal.end);
            if (journal.end == 0) {
                journal.write(heading.line());
                journal.end = channel.size();
            }
            return journal;
        } catch (IOException | RuntimeException failure) {
            channel.close();
            throw failure;
        }
    }

    static Optional<Heading> headingOf(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
            return lines.findFirst().flatMap(Heading::of);
        }
    }

    Heading heading() {
        return heading;
    }

    synchronized int count() {
        return count;
    }

    synchronized boolean has(int number) {
        return noted.get(number);
    }

    synchronized void add(String line) {
        try {
            write(line);
            note(line);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Adds the cases of a finished journal of the same study. */
    void addAll(Path other) throws IOException {
        try (Stream<String> lines = Files.lines(other, StandardCharsets.ISO_8859_1)) {
            lines.skip(1).forEach(this::add);
        }
    }

    /** The cases that it has, in order. */
    Stream<Finished> cases() {
        return lines().map(line -> Finished.of(JournalLine.cellsOf(line).orElseThrow()));
    }

    Content inOrder() {
        return out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.ISO_8859_1));
            for (Iterator<String> lines =
                            Stream.concat(Stream.of(heading.line()), lines()).iterator();
                    lines.hasNext(); ) {
                writer.write(lines.next() + "\n");
            }
            writer.flush();
        };
    }

    /** Once the results hold all of it. */
    void delete() throws IOException {
        Files.deleteIfExists(file);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private static void lock(FileChannel channel, Path folder) {
        try {
            if (!FileLocks.tryTake(channel)) {
                throw busy(folder);
            }
        } catch (OverlappingFileLockException inThisProcess) {
            throw busy(folder);
        }
    }

    private static BadInputException busy(Path folder) {
        return new BadInputException(Message.of(
                        "error-study-running",
                        "another study is running into {folder}: wait for it, or choose another folder with --out")
                .with("folder", folder.toString()));
    }

    private Stream<String> lines() {
        return noted.stream().mapToObj(number -> {
            Page page = pageOf(number);
            ByteBuffer bytes = ByteBuffer.allocate(page.lengths[number % Page.SIZE]);
            try {
                while (bytes.hasRemaining()) {
                    if (channel.read(bytes, page.starts[number % Page.SIZE] + bytes.position()) < 0) {
                        throw new IOException(file + " has been cut short");
                    }
                }
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            return new String(bytes.array(), StandardCharsets.ISO_8859_1);
        });
    }

    private Page pageOf(int number) {
        return pages.computeIfAbsent(number / Page.SIZE, unused -> new Page());
    }

    /** Notes the lines that are whole. Each CR and each LF ends one, so that every byte is counted whatever the line ends are. */
    private void readBack() throws IOException {
        // Through the same channel: closing any other on this file would release the lock.
        Scanner lines = new Scanner(channel, StandardCharsets.ISO_8859_1).useDelimiter("[\\r\\n]");
        long size = channel.size();
        while (lines.hasNext()) {
            String line = lines.next();
            if (end + line.length() >= size || (end == 0 && Heading.of(line).isEmpty())) {
                break;
            } else if (end == 0) {
                end = line.length() + 1L;
            } else {
                note(line);
            }
        }
        if (lines.ioException() != null) {
            throw lines.ioException();
        }
    }

    private void write(String line) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap((line + "\n").getBytes(StandardCharsets.ISO_8859_1));
        while (bytes.hasRemaining()) {
            channel.write(bytes, end + bytes.position());
        }
    }

    /** Takes note of the line at the end. One that is damaged is passed over, and its case runs again. */
    private void note(String line) {
        JournalLine.cellsOf(line)
                .map(cells -> Integer.parseInt(cells.get(0)))
                .filter(number -> !noted.get(number))
                .ifPresent(number -> {
                    pageOf(number).starts[number % Page.SIZE] = end;
                    pageOf(number).lengths[number % Page.SIZE] = line.length();
                    noted.set(number);
                    count++;
                });
        end += line.length() + 1;
    }
}
