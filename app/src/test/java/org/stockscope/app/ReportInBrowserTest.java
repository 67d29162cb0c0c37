package org.stockscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.stockscope.engine.Outcome;

/** Reports as a reader gets them, in Debian's Chromium. Without it these tests are skipped, but not in CI. */
@Tag("slow")
class ReportInBrowserTest {
    private static final Path CHROMIUM = Path.of("/usr/bin/chromium");
    private static final Path DRIVER = Path.of("/usr/bin/chromedriver");
    private static ChromeDriver browser;

    @TempDir
    Path folder;

    @BeforeEach
    void openTheBrowser() {
        assumeTrue(
                Files.exists(DRIVER) || Boolean.getBoolean("stockscope.requireTools"),
                "chromium-driver is not installed");
        if (browser == null) {
            LoggingPreferences logs = new LoggingPreferences();
            logs.enable(LogType.BROWSER, Level.ALL);
            logs.enable(LogType.PERFORMANCE, Level.ALL);
            ChromeOptions options = new ChromeOptions()
                    .setBinary(CHROMIUM.toFile())
                    .addArguments(
                            "--headless", "--no-sandbox", "--disable-dev-shm-usage", "--disable-background-networking");
            options.setCapability("goog:loggingPrefs", logs);
            browser = new ChromeDriver(
                    new ChromeDriverService.Builder()
                            .usingDriverExecutable(DRIVER.toFile())
                            .build(),
                    options);
        }
    }

    @AfterAll
    static void closeTheBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    @ParameterizedTest
    @MethodSource("org.stockscope.app.CommandsTest#examples")
    void anExampleReadsWell(String name) throws IOException {
        Cli.run("run", Stocks.exampleFile(name).toString(), "--out", folder.toString());
        assertReadsWell();
    }

    @ParameterizedTest
    @ValueSource(strings = {"north-sea-cod", "north-sea-herring", "blue-whiting", "northeast-arctic-haddock"})
    void anIcesStockReadsWell(String stock) throws IOException {
        assertReadsWell(
                Stocks.CATALOG.read(Stocks.shared(stock).resolve("stock.yaml")).run());
    }

    @Test
    void awkwardNamesReadAsTheyWereWritten() throws IOException {
        assertReadsWell(ReportTest.withAwkwardNames());
        assertThat((String) browser.executeScript("return document.body.innerText"))
                .contains(ReportTest.AWKWARD);
    }

    private void assertReadsWell(Outcome outcome) throws IOException {
        outcome.writeTo(folder);
        assertReadsWell();
    }

    private void assertReadsWell() throws IOException {
        String check = Files.readString(Path.of("src/test/resources/layout-faults.js"));
        String page = folder.resolve("report.html").toUri().toString();
        browser.manage().logs().get(LogType.PERFORMANCE);
        browser.get(page);
        for (int width : new int[] {1280, 360}) {
            browser.executeCdpCommand(
                    "Emulation.setDeviceMetricsOverride",
                    Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
            assertThat((List<?>) browser.executeScript(check))
                    .as("at %s pixels", width)
                    .isEmpty();
        }
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        assertThat(browser.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                        .map(LogEntry::getMessage)
                        .filter(event -> event.contains("\"Network.requestWillBeSent\"")))
                .isNotEmpty()
                .allMatch(request -> request.contains("\"url\":\"" + page) || request.contains("\"url\":\"data:"));
    }
}
