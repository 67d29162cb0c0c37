package org.stockscope.app.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stockscope.engine.Catalog;
import org.stockscope.spi.BadInputException;
import org.stockscope.spi.Plugin;

/** Finds the built-in plugins and the user's, all through {@link ServiceLoader}. */
public final class PluginPath {
    private static final String SERVICES = "META-INF/services/" + Plugin.class.getName();

    /** The line of a jar's manifest that gives the version of stockscope that it was built for. */
    private static final String BUILT_FOR = "Stockscope-Version";

    private PluginPath() {}

    /** The plugins on the class path, in the given jars and folders, and in those of STOCKSCOPE_PLUGINS. */
    public static List<Plugin> load(Set<Path> given) {
        Set<Path> entries = entriesOf(given);
        List<Plugin> plugins = new ArrayList<>(Catalog.pluginsOf(PluginPath.class.getClassLoader()));
        entries.stream().filter(PluginPath::declaresPlugin).forEach(entry -> plugins.addAll(pluginsIn(entry, entries)));
        return plugins;
    }

    /** Every jar and folder that those stand for. */
    public static Set<Path> entriesOf(Set<Path> given) {
        Stream<Path> fromEnvironment = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("STOCKSCOPE_PLUGINS", ""))
                .filter(path -> !path.isBlank())
                .map(Path::of);
        Set<Path> entries = new LinkedHashSet<>();
        Stream.concat(given.stream(), fromEnvironment).forEach(path -> entries.addAll(entriesOf(path)));
        return entries;
    }

    /** A jar; or a folder, as compiled classes, with the jars in it; or a project, as the jars that it has built. */
    private static List<Path> entriesOf(Path given) {
        try {
            Path path = given.toRealPath();
            if (Files.isRegularFile(path.resolve("pom.xml"))) {
                if (!Files.isDirectory(path.resolve("target"))) {
                    throw new BadInputException("the project " + given + " has not been built: run mvn package there");
                }
                return entriesOf(given.resolve("target"));
            }
            List<Path> entries = new ArrayList<>(List.of(path));
            if (Files.isDirectory(path)) {
                try (Stream<Path> files = Files.list(path)) {
                    for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                            .sorted()
                            .toList()) {
                        entries.add(jar.toRealPath());
                    }
                }
            }
            if (entries.stream().noneMatch(PluginPath::declaresPlugin)) {
                throw new BadInputException(
                        "there is no plugin in " + given + ": give a jar that names its Plugin class in " + SERVICES);
            }
            return entries;
        } catch (IOException unreadable) {
            throw new BadInputException(
                    "the plugin " + given + " is missing or cannot be read: give a jar, or a folder of jars");
        }
    }

    public static boolean declaresPlugin(Path entry) {
        if (Files.isDirectory(entry)) {
            return Files.exists(entry.resolve(SERVICES));
        }
        try (JarFile jar = new JarFile(entry.toFile())) {
            Optional.ofNullable(jar.getManifest())
                    .map(manifest -> manifest.getMainAttributes().getValue(BUILT_FOR))
                    .filter(version -> Arrays.compare(apiOf(version), apiOf(Catalog.version())) > 0)
                    .ifPresent(version -> {
                        throw new BadInputException("the plugin " + entry + " is built for stockscope " + version
                                + ", and this is " + Catalog.version()
                                + ": upgrade stockscope, or build the plugin for this version");
                    });
            return jar.getEntry(SERVICES) != null;
        } catch (IOException broken) {
            throw new BadInputException("the plugin " + entry + " is broken or is not a jar (" + broken.getMessage()
                    + "): build or download it again");
        }
    }

    /** The first two numbers of a version: the third changes no API. */
    private static int[] apiOf(String version) {
        return Pattern.compile("\\d{1,9}")
                .matcher(version)
                .results()
                .limit(2)
                .mapToInt(number -> Integer.parseInt(number.group()))
                .toArray();
    }

    /** Each plugin has a loader of its own, which looks in its jar first: two copies of one are then told apart, not mixed. */
    private static List<Plugin> pluginsIn(Path entry, Set<Path> all) {
        URL[] urls = Stream.concat(Stream.of(entry), all.stream())
                .distinct()
                .map(PluginPath::urlOf)
                .toArray(URL[]::new);
        ClassLoader loader = new URLClassLoader(urls, PluginPath.class.getClassLoader()) {
            @Override
            public Enumeration<URL> getResources(String name) throws IOException {
                return name.equals(SERVICES)
                        ? Collections.enumeration(List.of(findResource(name)))
                        : super.getResources(name);
            }
        };
        try {
            return Catalog.pluginsOf(loader);
        } catch (UnsupportedClassVersionError newer) {
            throw new BadInputException("the plugin " + entry + " is built for a newer Java than this one, "
                    + Runtime.version().feature() + ": build it with release 17");
        } catch (ServiceConfigurationError | LinkageError broken) {
            throw new BadInputException("the plugin " + entry + " cannot be loaded ("
                    + (broken.getCause() == null ? broken : broken.getCause())
                    + "): correct it, or build it again for this version of stockscope");
        }
    }

    private static URL urlOf(Path entry) {
        try {
            return entry.toUri().toURL();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
