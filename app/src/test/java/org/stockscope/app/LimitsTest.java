package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Input past a limit is refused by a process with a small heap. */
class LimitsTest {
    @TempDir
    Path folder;

    static List<Arguments> excesses() {
        return Sweep.first(
                1,
                List.of(
                        Arguments.of("stock.yaml", "model: ", "[", 400_000, "30 levels"),
                        Arguments.of(
                                "catch.csv",
                                "year,catch\n",
                                "2001,1234567890123456789012345678901234567\n",
                                1_000_000,
                                "32 MB"),
                        Arguments.of("catch.csv", "year,catch\n", "1,1\n", 7_000_000, "1100000 rows"),
                        Arguments.of("catch.csv", "year,catch\n2001,5", ",1", 15_000_000, "5000000 cells"),
                        Arguments.of("catch.xlsx", "", "<row/>".repeat(1000), 20_000, "100 MB"),
                        Arguments.of("stock.yaml", "- &a [1]\n", "- *a\n", 1000, "200 aliases"),
                        Arguments.of("stock.yaml", "name: ", "long ", 2_000_000, "500000 characters")));
    }

    @Tag("slow")
    @ParameterizedTest(name = "{4}")
    @MethodSource("excesses")
    void isRefused(String name, String start, String repeated, int times, String limit)
            throws IOException, InterruptedException {
        Path experiment = Files.writeString(
                folder.resolve("stock.yaml"),
                "{model: {type: age-structured, natural_mortality: [1, 1]}, data: {catch: " + name + "}}");
        boolean zipped = name.endsWith(".xlsx");
        try (OutputStream file = Files.newOutputStream(folder.resolve(name));
                OutputStream out = zipped ? entryIn(file) : new BufferedOutputStream(file)) {
            out.write(start.getBytes(StandardCharsets.UTF_8));
            byte[] more = repeated.getBytes(StandardCharsets.UTF_8);
            for (int i = 0; i < times; i++) {
                out.write(more);
            }
        }
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "check",
                        experiment.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("limit", limit);
        assertThat(run.waitFor()).isEqualTo(2);
    }

    private static OutputStream entryIn(OutputStream file) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(file);
        zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
        return zip;
    }
}
