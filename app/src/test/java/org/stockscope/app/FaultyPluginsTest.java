package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each fault of a plugin, in a jar of its own, is told by that jar's name. */
class FaultyPluginsTest {
    private static final String LAW = "record T() implements RecruitmentLaw { public Expr recruits(Expr x) { %s } }";
    private static final String OBSERVER =
            "record T() implements OnlineObserver { public Tracker start(Problem p) { return year -> { %s }; } }";

    @TempDir
    Path folder;

    private String jar(String name, String record, String version) throws IOException {
        return PluginJar.write(folder, name, record, version);
    }

    private Cli run(String record, String setting) throws IOException {
        return Cli.run(
                "run",
                Stocks.exampleFile("beverton-holt").toString(),
                "--out",
                folder.resolve("out").toString(),
                "--no-report",
                "--plugins",
                jar("acme", record, "0.1.0"),
                "--set",
                setting);
    }

    static List<Arguments> faultyObservers() {
        return Sweep.first(
                2,
                List.of(
                        Arguments.of("throw new ArithmeticException(\"boom\");", "boom, at Mine.java:3"),
                        Arguments.of("return Estimate.of(1, 2);", "2 values"),
                        Arguments.of("throw new NoSuchMethodError(\"later\");", "another version"),
                        Arguments.of("return null;", "cannot be used"),
                        Arguments.of("p.get(Flow.class); return null;", "offers Flow"),
                        Arguments.of("return Estimate.of(1, 2, Double.NaN);", "not a finite number")));
    }

    @ParameterizedTest
    @MethodSource("faultyObservers")
    void anObserversFaultLosesNoOtherResult(String body, String message) throws IOException {
        Cli cli = run(OBSERVER.formatted(body), "observers=[mine, unknown-input]");
        assertThat(cli.exit()).isEqualTo(3);
        assertThat(cli.err()).contains(message, "acme.jar").doesNotContain("org.stockscope.engine");
        assertThat(Files.readAllLines(folder.resolve("out/estimates.csv")).stream()
                        .skip(1))
                .hasSize(2 * 31 * 3)
                .allMatch(row -> row.endsWith(",ok") == row.startsWith("unknown-input"));
        assertThat(folder.resolve("out/summary.json")).content().contains("\"mine\": \"acme.jar\"");
    }

    static List<String> faultyLaws() {
        return Sweep.first(
                1,
                List.of(
                        "throw new IllegalStateException();",
                        "return null;",
                        "return x.times(Double.NaN);",
                        "return Expr.variable(\"y\");"));
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("faultyLaws")
    void aLawsFaultIsRefused(String body) throws IOException {
        Cli cli = run(LAW.formatted(body), "model.recruitment=mine");
        assertThat(cli.exit()).isEqualTo(2);
        assertThat(cli.err()).contains("recruitment law mine from acme.jar");
    }

    @Test
    void aModelOfTheWrongSizeIsRefused() throws IOException {
        Cli cli = run("""
                record T() implements Model, Step { public List<String> classes() { return List.of("a", "b", "c"); } public List<Capability> capabilities() { return List.of(this); }
                public List<Expr> caught(List<Expr> x, Expr e) { return x; } public List<Expr> next(List<Expr> x, Expr e) { return x.subList(0, 2); } }""", "model=mine");
        assertThat(cli.exit()).isEqualTo(2);
        assertThat(cli.err()).contains("next() gives 2 values for 3 classes", "acme.jar");
    }

    @Tag("slow")
    @Test
    void aJarThatCannotBeUsedIsNamed() throws IOException {
        String good = LAW.formatted("return x;");
        String one = jar("one", good, "0.1.9");
        assertThat(Cli.run("list", "--plugins", one, "--plugins", one).out()).contains("mine");
        assertThat(Cli.run("list", "--plugins", one, "--plugins", jar("two", good, "0.1.0"))
                        .err())
                .contains("two plugins are named 'mine'", "one.jar", "two.jar");
        assertThat(Cli.run("list", "--plugins", jar("later", good, "12.0.0")).err())
                .contains("later.jar is built for stockscope 12.0.0");
        Path cut = Files.write(folder.resolve("cut.jar"), Arrays.copyOf(Files.readAllBytes(Path.of(one)), 300));
        assertThat(Cli.run("list", "--plugins", cut.toString()).err()).contains("cut.jar is broken");
        Path compiled = folder.resolve("one-classes/Mine.class");
        byte[] bytes = Files.readAllBytes(compiled);
        bytes[7] = 120;
        Files.write(compiled, bytes);
        assertThat(Cli.run("list", "--plugins", compiled.getParent().toString()).err())
                .contains("one-classes is built for a newer Java");
    }
}
