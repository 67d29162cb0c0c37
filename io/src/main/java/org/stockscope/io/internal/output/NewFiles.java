package org.stockscope.io.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** Writes files for a user to keep and edit, and so never over a different one. */
public final class NewFiles {
    private NewFiles() {}

    /** The remedy on a command line, whose option names the place. */
    public static Message elsewhere(String option) {
        return Message.of("error-choose-other-folder", "choose another folder with {option}")
                .with("option", option);
    }

    /** Writes all or none. {@code otherwise} says how to choose another place. */
    public static void write(Map<Path, Content> files, Message otherwise) {
        try {
            Map<Path, byte[]> bytes = new LinkedHashMap<>();
            for (Map.Entry<Path, Content> file : files.entrySet()) {
                bytes.put(file.getKey(), file.getValue().bytes());
                if (Files.exists(file.getKey())
                        && !Arrays.equals(bytes.get(file.getKey()), Files.readAllBytes(file.getKey()))) {
                    throw new BadInputException(Message.of(
                                    "error-file-exists-and-differs",
                                    "{file} exists and differs from what would be written: move it, or {otherwise}")
                            .with("file", file.getKey().toString())
                            .with("otherwise", otherwise));
                }
            }
            for (Map.Entry<Path, byte[]> file : bytes.entrySet()) {
                if (!Files.exists(file.getKey())) {
                    Files.createDirectories(file.getKey().toAbsolutePath().getParent());
                    Files.write(file.getKey(), file.getValue(), StandardOpenOption.CREATE_NEW);
                }
            }
        } catch (IOException failure) {
            throw new BadInputException(
                    Message.of("error-file-not-written", "a file cannot be written ({failure}): {otherwise}")
                            .with("failure", WriteFailure.reasonOf(failure))
                            .with("otherwise", otherwise));
        }
    }
}
