package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** Builds a third party's jar from the source of one record, whose type is called mine. */
final class PluginJar {
    private PluginJar() {}

    /** Gives the path of NAME.jar. Its classes stay beside it, in NAME-classes. */
    static String write(Path folder, String name, String record, String version) throws IOException {
        Path classes = Files.createDirectories(folder.resolve(name + "-classes"));
        Path source = Files.writeString(classes.resolve("Mine.java"), """
                import java.util.List; import org.stockscope.math.*; import org.stockscope.model.*; import org.stockscope.observer.*; import org.stockscope.spi.*;
                public class Mine implements Plugin { public List<Class<? extends Record>> types() { return List.of(T.class); }
                @Type(name = "mine", summary = "Mine") %s }""".formatted(record));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString()))
                .isZero();
        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF/services")).resolve("org.stockscope.spi.Plugin"),
                "Mine");
        Path manifest = Files.writeString(folder.resolve("manifest"), "Stockscope-Version: " + version + "\n");
        String jar = folder.resolve(name + ".jar").toString();
        assertThat(java.util.spi.ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "cfm", jar, manifest.toString(), "-C", classes.toString(), "."))
                .isZero();
        return jar;
    }
}
