package org.stockscope.workbench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.stockscope.engine.internal.draft.Draft;
import org.stockscope.engine.internal.draft.Drafter;
import org.stockscope.engine.internal.setup.Script;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.output.Content;
import org.stockscope.io.internal.output.Json;
import org.stockscope.io.internal.output.NewFiles;
import org.stockscope.spi.Message;
import org.stockscope.text.Language;

/** Files that are dropped on the page. Each drop gets a new folder, and in it the experiment that {@code init} writes. */
record Uploads(WorkFolder folder) {
    private static final int MOST_FILES = 500;
    private static final Message ELSEWHERE = Message.of("error-drop-again", "drop the files again");

    /** Makes the folder for a drop, which is named after its first file. */
    String begin(String first) throws IOException {
        String name = Script.titleOf(folder.resolve(first)).replaceFirst("-results$", "");
        return folder.nameOf(Files.createDirectory(folder.unused(name)));
    }

    void add(String drop, String name, byte[] bytes) throws IOException {
        Path file = folder.resolve(drop + "/" + name);
        NewFiles.write(Map.of(file, out -> out.write(bytes)), ELSEWHERE);
        InputFile.filesIn(file.resolveSibling(""), MOST_FILES);
    }

    /** The experiment among the files, or else a new one, with what was made of each file. */
    Json finish(String drop, Language language) {
        Path source = folder.resolve(drop);
        Optional<Path> given = InputFile.filesIn(source, MOST_FILES).stream()
                .filter(WorkFolder::isYaml)
                .findFirst();
        if (given.isPresent()) {
            return new Json().put("path", folder.nameOf(given.get()));
        }
        Path file = source.resolve(source.getFileName() + ".yaml");
        Draft draft = Drafter.draft(source, file, Map.of(), language);
        Map<Path, Content> files = new LinkedHashMap<>(draft.tables());
        files.put(file, Content.of(draft.text()));
        files.keySet().forEach(folder.sandbox()::require);
        NewFiles.write(files, ELSEWHERE);
        return new Json()
                .put("path", folder.nameOf(file))
                .put("taken", draft.taken().stream().map(folder::shortened).toList());
    }
}
