package org.stockscope.app.internal;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import org.stockscope.engine.Catalog;
import org.stockscope.engine.internal.binding.Nearest;
import org.stockscope.io.internal.output.Content;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Plugin;

/** The files of a new plugin's project: the templates beside this class, and copies of the jars that it is built and tested against. */
record PluginProject(String kind, String name) {
    static final List<String> KINDS = List.of("recruitment", "observer", "model", "rule", "analysis");

    /** The jars that only the command line needs. */
    private static final Pattern NOT_NEEDED = Pattern.compile(
            "(stockscope-app|picocli|guice|guava|failureaccess|listenablefuture|aopalliance|jakarta|j2objc|error_prone).*");

    PluginProject {
        if (!KINDS.contains(kind)) {
            throw new BadInputException(
                    "there is no kind of plugin '" + kind + "'. " + Nearest.suggestion(kind, KINDS));
        }
        if (!name.matches("[A-Za-z][A-Za-z0-9_-]{0,59}") || name.matches("(?i)null|true|false")) {
            throw new BadInputException(
                    "'" + name
                            + "' cannot be a plugin's name: start with a letter, and use up to 60 letters, digits and hyphens, as in my-law");
        }
    }

    String source() {
        return "src/main/java/" + packageName().replace('.', '/') + "/" + className() + ".java";
    }

    /** The same project for a model that is typed in an experiment. */
    Map<Path, Content> filesIn(Path folder, TypedModel typed) {
        Map<Path, Content> files = filesIn(folder);
        ModelSource model = new ModelSource(typed);
        files.put(folder.resolve(source()), Content.of(model.filled(filled("equations/Type.java"))));
        files.put(folder.resolve(test()), Content.of(model.filled(filled("equations/Test.java"))));
        typed.filesFor(name).forEach((file, content) -> files.put(folder.resolve(file), content));
        return files;
    }

    private String test() {
        return source().replace("/main/", "/test/").replace(".java", "Test.java");
    }

    Map<Path, Content> filesIn(Path folder) {
        Map<String, String> templates = Map.of(
                "pom.xml",
                "pom.xml",
                "README.md",
                "README.md",
                ".gitignore",
                "gitignore",
                "experiment.yaml",
                kind + "/experiment.yaml",
                source(),
                kind + "/Type.java",
                source().replace(className() + ".java", "Plugins.java"),
                "Plugins.java",
                test(),
                kind + "/Test.java",
                "src/main/resources/META-INF/services/" + Plugin.class.getName(),
                "services");
        Map<Path, Content> files = new TreeMap<>();
        templates.forEach((file, template) -> files.put(folder.resolve(file), Content.of(filled(template))));
        List<Path> jars = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(Path::of)
                .filter(jar -> jar.toString().endsWith(".jar")
                        && !NOT_NEEDED
                                .matcher(String.valueOf(jar.getFileName()))
                                .matches())
                .toList();
        jars.forEach(jar -> files.put(folder.resolve("lib").resolve(jar.getFileName()), out -> Files.copy(jar, out)));
        files.put(folder.resolve("lib/stockscope-runtime.jar"), listOf(jars));
        return files;
    }

    /** An empty jar whose manifest brings the others onto the class path, so that the POM need not list them. */
    private static Content listOf(List<Path> jars) {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        jars.stream()
                                .map(jar -> String.valueOf(jar.getFileName()))
                                .sorted()
                                .collect(Collectors.joining(" ")));
        return out -> {
            JarOutputStream jar = new JarOutputStream(out);
            ZipEntry entry = new ZipEntry(JarFile.MANIFEST_NAME);
            entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
            jar.putNextEntry(entry);
            manifest.write(jar);
            jar.finish();
        };
    }

    private String filled(String template) {
        try (InputStream in = requireNonNull(PluginProject.class.getResourceAsStream("templates/" + template))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("__package__", packageName())
                    .replace("__Class__", className())
                    .replace("__version__", Catalog.version())
                    .replace("__source__", source())
                    .replace("__name__", name);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** With its ending, the name can be neither a keyword nor a class that the template uses. */
    private String className() {
        return Pattern.compile("[_-]+")
                .splitAsStream(name + "-" + kind)
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining());
    }

    private String packageName() {
        return "plugins." + (name + "_" + kind).toLowerCase(Locale.ROOT).replace('-', '_');
    }
}
