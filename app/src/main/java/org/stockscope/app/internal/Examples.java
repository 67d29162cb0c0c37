package org.stockscope.app.internal;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockscope.engine.internal.binding.Nearest;
import org.stockscope.io.internal.output.Content;
import org.stockscope.io.internal.output.NewFiles;
import org.stockscope.io.internal.yaml.Node;
import org.stockscope.io.internal.yaml.YamlReader;
import org.stockscope.spi.BadInputException;
import org.stockscope.workbench.internal.Workbench;

/** The built-in experiments: a folder each, packed beside this class, with NAME.yaml and its tables. */
final class Examples implements Closeable, Workbench.Examples {
    private final @Nullable FileSystem jar;
    private final Path root;

    Examples() throws IOException {
        URI uri = URI.create(
                requireNonNull(Examples.class.getResource("examples")).toString());
        jar = "jar".equals(uri.getScheme()) ? FileSystems.newFileSystem(uri, Map.of()) : null;
        root = Path.of(uri);
    }

    List<String> names() throws IOException {
        return namesIn(root);
    }

    @Override
    public Map<String, String> titles() throws IOException {
        Map<String, String> titles = new LinkedHashMap<>();
        for (String name : names()) {
            titles.put(name, titleOf(name));
        }
        return titles;
    }

    private String titleOf(String name) throws IOException {
        Node tree = YamlReader.document(Files.readString(root.resolve(name).resolve(name + ".yaml")), name);
        return tree instanceof Node.Mapping keys ? keys.text("name").orElse(name) : name;
    }

    /** Copies an example, unless that would overwrite a different file, and gives its experiment. */
    @Override
    public Path write(String name, Path folder) throws IOException {
        if (!names().contains(name)) {
            throw new BadInputException("there is no example '" + name + "'. " + Nearest.suggestion(name, names()));
        }
        Path source = root.resolve(name);
        Map<Path, Content> files = new LinkedHashMap<>();
        namesIn(source).forEach(file -> files.put(folder.resolve(file), out -> Files.copy(source.resolve(file), out)));
        NewFiles.write(files, NewFiles.elsewhere("--dir"));
        return folder.resolve(name + ".yaml");
    }

    @Override
    public void close() throws IOException {
        if (jar != null) {
            jar.close();
        }
    }

    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> String.valueOf(entry.getFileName()))
                    .sorted()
                    .toList();
        }
    }
}
