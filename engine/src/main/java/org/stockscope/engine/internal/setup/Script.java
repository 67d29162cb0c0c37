package org.stockscope.engine.internal.setup;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.stockscope.engine.internal.binding.TreeEdits;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.output.FileNames;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.io.internal.yaml.YamlReader;

/**
 * An experiment as it was written.
 *
 * @param folder what its paths are relative to
 * @param title its name, if it gives none
 * @param inMemory tables that no folder holds, by the names that it gives them
 */
public record Script(Node tree, Path folder, String title, Optional<InputFile> file, Map<String, InputFile> inMemory) {

    public static Script of(InputFile file, String... settings) {
        Node tree = YamlReader.document(file.text(), file.path().toString());
        for (String setting : settings) {
            tree = TreeEdits.set(tree, setting);
        }
        return new Script(tree, file.path().resolveSibling(""), titleOf(file.path()), Optional.of(file), Map.of());
    }

    /** A file's name without its ending. */
    public static String titleOf(Path file) {
        return FileNames.stem(String.valueOf(file.getFileName()));
    }
}
