package org.stockscope.workbench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.output.Content;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Message;

/** An experiment's file, and its edits that are not saved. Those are kept on disk too, so that a reload or a restart loses none. */
record ExperimentFile(WorkFolder folder, Path path) {
    /**
     * A text as it is edited.
     *
     * @param base the checksum of the file from which it started
     */
    record Edited(String text, String base) {}

    static ExperimentFile named(WorkFolder folder, String name) {
        Path path = folder.resolve(name);
        if (!WorkFolder.isYaml(path)) {
            throw BadInputException.of(
                    List.of(Message.of("not-an-experiment", "{file} is no experiment, whose name ends in .yaml")
                            .with("file", name)));
        }
        return new ExperimentFile(folder, path);
    }

    Edited saved() {
        InputFile file = InputFile.read(path);
        return new Edited(file.text(), file.sha256());
    }

    Edited latest() throws IOException {
        if (!hasEdits()) {
            return saved();
        }
        String kept = Files.readString(edits());
        return new Edited(
                kept.substring(kept.indexOf('\n') + 1), kept.lines().findFirst().orElse(""));
    }

    boolean hasEdits() {
        return Files.exists(edits());
    }

    void keep(Edited edited) throws IOException {
        if (Files.exists(path) && edited.equals(saved())) {
            discard();
        } else {
            folder.write(edits(), Content.of(edited.base() + "\n" + edited.text()));
        }
    }

    void discard() throws IOException {
        Files.deleteIfExists(edits());
    }

    /** Whether something else has written the file since these edits began. */
    boolean changedSince(Edited edited) {
        return Files.exists(path) && !InputFile.read(path).sha256().equals(edited.base());
    }

    Edited save(String text) throws IOException {
        folder.write(path, Content.of(text));
        discard();
        return new Edited(text, InputFile.read(path).sha256());
    }

    private Path edits() {
        return folder.hidden("edits/" + folder.nameOf(path));
    }
}
