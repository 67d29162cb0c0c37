package org.stockscope.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;

/**
 * What a user does in a folder, as steps that are joined by {@code " & "}.
 *
 * <pre>{@code
 * run @one.yaml --out @x   a command, in which @ stands for the folder
 * again                    the last command of the steps that were taken before these
 * x/t.csv := year|2001     writes a file, with | between its lines
 * x/t.csv <- t.csv         copies a file
 * remove t.csv             deletes a file
 * }</pre>
 */
final class CommandSteps {
    private final Path folder;
    private String last = "";

    CommandSteps(Path folder) {
        this.folder = folder;
    }

    static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)));
            }
        }
    }

    /** Gives the outcome of the last step, which is a command. */
    Cli take(String steps) throws IOException {
        String[] all = steps.replace("again", last).split(" & ", -1);
        for (int i = 0; i < all.length - 1; i++) {
            String[] words = all[i].split(" ", 3);
            if (words[0].equals("remove")) {
                Files.delete(folder.resolve(words[1]));
            } else if (words[1].equals(":=")) {
                Files.writeString(newFile(words[0]), words[2].replace('|', '\n'));
            } else if (words[1].equals("<-")) {
                Files.copy(folder.resolve(words[2]), newFile(words[0]), StandardCopyOption.REPLACE_EXISTING);
            } else {
                run(all[i]);
            }
        }
        last = all[all.length - 1];
        return run(last);
    }

    private Path newFile(String name) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return folder.resolve(name);
    }

    private Cli run(String command) {
        return Cli.run(Stream.of(command.split(" ", -1))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new));
    }
}
