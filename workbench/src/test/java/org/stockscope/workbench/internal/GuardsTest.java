package org.stockscope.workbench.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockscope.io.internal.input.InputFile;
import org.stockscope.io.internal.input.Limits;

/** What the server refuses. Beside its folder lie a table and an experiment that it must never read or change. */
class GuardsTest {
    private static final String SECRET = "year,catch\n2001,7654321\n2002,7654321\n2003,7654321\n";
    private static final String FIT = "model: {type: surplus-production}\nobservers: [smoother]\n";
    private static final String OUTSIDE = "lies outside the folder";

    @TempDir
    Path top;

    private Path folder;
    private Path outside;
    private Workbench workbench;
    private String host;
    private String token;

    @BeforeEach
    void serve() throws IOException {
        folder = Files.createDirectory(top.resolve("served"));
        outside = Served.copy("lowestoft", top.resolve("outside")).resolveSibling("");
        Files.writeString(outside.resolve("secret.csv"), SECRET);
        Served.copy("arctic-cod", folder);
        Files.createSymbolicLink(folder.resolve("link"), outside);
        Files.createSymbolicLink(folder.resolve("linked.csv"), outside.resolve("secret.csv"));
        workbench = Served.on(folder, 0);
        host = workbench.address().getAuthority();
        token = workbench.address().getPath();
    }

    @AfterEach
    void nothingOutsideHasChanged() throws IOException {
        workbench.close();
        assertThat(top.toFile().list()).containsExactlyInAnyOrder("served", "outside");
        assertThat(outside.toFile().list())
                .hasSize(1
                        + InputFile.filesIn(Served.EXAMPLES.resolve("lowestoft"), 99)
                                .size());
        assertThat(outside.resolve("lowestoft.yaml"))
                .hasSameBinaryContentAs(Served.EXAMPLES.resolve("lowestoft/lowestoft.yaml"));
    }

    @Test
    void itListensOnOneLoopbackAddressOnly() {
        // A server on all addresses would answer here too.
        assertThatThrownBy(() -> new Socket(
                                InetAddress.getByAddress(new byte[] {127, 0, 0, 2}),
                                workbench.address().getPort())
                        .close())
                .isInstanceOf(ConnectException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET ", "GET main.js", "GET ace/ace.js", "POST start"})
    void everyRequestNeedsTheTokenAndItsOwnHostAndOrigin(String request) throws IOException {
        String own = "Host: " + host;
        assertThat(send(request.replace(" ", " " + token), own + "\r\nOrigin: http://" + host, ""))
                .startsWith("HTTP/1.1 200");
        for (String wrong : List.of("/", "/" + "0".repeat(32) + "/", token.substring(0, 20) + "/")) {
            assertThat(send(request.replace(" ", " " + wrong), own, "")).startsWith("HTTP/1.1 403");
        }
        for (String foreign : List.of(
                "Host: example.org:" + workbench.address().getPort(),
                own + "\r\nOrigin: http://example.org",
                own + "\r\nOrigin: null",
                "Accept: */*")) {
            assertThat(send(request.replace(" ", " " + token), foreign, "")).startsWith("HTTP/1.1 403");
        }
    }

    @Test
    void aGetChangesNothingAndServesOnlyThePage() throws IOException {
        for (String route : List.of("example?name=zones", "../Gate.class", "%2e%2e/words.properties", "catch.csv")) {
            assertThat(send("GET " + token + route, "Host: " + host, "")).startsWith("HTTP/1.1 404");
        }
        assertThat(folder.resolve("zones")).doesNotExist();
    }

    @Test
    void noRequestNamesAFileOutside() throws IOException {
        Files.createSymbolicLink(folder.resolve("linked.yaml"), outside.resolve("lowestoft.yaml"));
        Files.createSymbolicLink(folder.resolve("broken.yaml"), outside.resolve("new.yaml"));
        for (String path : List.of(
                "../outside/lowestoft.yaml",
                outside + "/lowestoft.yaml",
                "link/lowestoft.yaml",
                "link/new.yaml",
                "linked.yaml",
                "broken.yaml",
                "..\\x.yaml",
                ".stockscope/x.yaml",
                "run.sh")) {
            String name = URLEncoder.encode(path, StandardCharsets.UTF_8);
            for (String action : List.of("open", "edit", "save", "run", "results")) {
                assertThat(post(action + "?overwrite=true&path=" + name, "name: x"))
                        .as(action + " " + path)
                        .contains("\"faults\"")
                        .doesNotContain("\"text\": \"#", "\"base\"");
            }
        }
        for (String request : List.of(
                "upload?drop=link&name=x.csv",
                "upload?drop=..&name=x.csv",
                "upload?drop=a&name=../../x.csv",
                "drop?name=../x",
                "init?drop=link",
                "example?name=../zones")) {
            assertThat(post(request, "1")).as(request).contains("\"faults\"");
        }
        assertThat(post("start", "")).contains("arctic-cod.yaml").doesNotContain("lowestoft.yaml", "linked.yaml");
    }

    @Test
    void noExperimentReadsOutside() throws IOException {
        Path set = Served.copy("lowestoft", folder.resolve("set")).resolveSibling("cn.dat");
        Files.delete(set);
        Files.createSymbolicLink(set, outside.resolve("cn.dat"));
        for (String keys : List.of(
                "data: {catch: ../outside/secret.csv}",
                "data: {catch: '" + outside.resolve("secret.csv") + "'}",
                "data: {catch: linked.csv}",
                "data: {catch: link/../outside/secret.csv}",
                "data: {catch: catch.csv}\ncovariates: {sst: link/secret.csv}",
                "data: {catch: catch.csv}\nsweep: {data.catch: [catch.csv, linked.csv]}",
                "data: {lowestoft: ../outside}",
                "data: {lowestoft: set}",
                "simulate: {from: link/lowestoft.yaml, until: 2030}")) {
            assertThat(post("run?path=e.yaml", FIT + keys))
                    .as(keys)
                    .contains(OUTSIDE)
                    .doesNotContain("7654321");
        }
    }

    @Test
    void nothingIsWrittenThroughALink() throws IOException {
        Path results = folder.resolve("arctic-cod-results");
        Files.createSymbolicLink(results, outside);
        assertThat(post("results?path=arctic-cod.yaml", "")).contains(OUTSIDE);

        Files.delete(results);
        Files.createSymbolicLink(Files.createDirectory(results).resolve("figures"), outside);
        assertThat(post("results?path=arctic-cod.yaml", "")).contains(OUTSIDE);

        Files.createSymbolicLink(folder.resolve(".stockscope"), outside);
        assertThat(post("edit?path=arctic-cod.yaml", "name: x")).contains(OUTSIDE);
    }

    @Test
    void noExperimentLoadsAPlugin() throws IOException {
        assertThat(post("run?path=e.yaml&plugins=x.jar", FIT + "plugins: x.jar"))
                .contains("\"faults\"", "'plugins'");
        assertThat(post("run?path=e.yaml", "model: !!java.net.URLClassLoader [x.jar]"))
                .contains("needs a type");
        assertThat(post("run?path=e.yaml", "model: {type: " + Served.SteadyGuess.class.getName() + "}"))
                .contains("there is no model");
    }

    @Test
    void anUploadHasTheReadersLimitsAndReplacesNothing() throws IOException {
        assertThat(post("upload?drop=a&name=big.csv", "1".repeat((Limits.FILE_MEGABYTES << 20) + 1)))
                .contains("big.csv is larger than the limit");
        assertThat(folder.resolve("a/big.csv")).doesNotExist();

        post("upload?drop=a&name=x.csv", "first");
        assertThat(post("upload?drop=a&name=x.csv", "second")).contains("exists and differs");
        assertThat(folder.resolve("a/x.csv")).hasContent("first");

        for (int i = 1; i < 500; i++) {
            Files.createFile(folder.resolve("a/" + i));
        }
        assertThat(post("upload?drop=a&name=y.csv", "1")).contains("limit of 500 files");
    }

    @Test
    void aFileThatChangedOnDiskIsOverwrittenOnlyWhenAsked() throws IOException {
        Path file = folder.resolve("arctic-cod.yaml");
        String save = "save?path=arctic-cod.yaml&base=" + InputFile.read(file).sha256();
        Files.writeString(file, "name: theirs");

        assertThat(post(save, "name: mine")).contains("\"changedOnDisk\": true");
        assertThat(file).hasContent("name: theirs");
        assertThat(post(save + "&overwrite=true", "name: mine")).contains("\"changedOnDisk\": false");
        assertThat(file).hasContent("name: mine");
    }

    private String post(String route, String body) throws IOException {
        return send("POST " + token + route, "Host: " + host, body);
    }

    /** Java's own client lets nobody set a Host. */
    private String send(String request, String headers, String body) throws IOException {
        try (Socket socket =
                new Socket(workbench.address().getHost(), workbench.address().getPort())) {
            byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\n" + headers + "\r\nConnection: close\r\nContent-Length: "
                                    + bytes.length + "\r\n\r\n")
                            .getBytes(StandardCharsets.UTF_8));
            socket.getOutputStream().write(bytes);
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
