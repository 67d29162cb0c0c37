package org.stockscope.workbench.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.stockscope.engine.Catalog;
import org.stockscope.engine.Experiment;

/**
 * A user at the page, in Debian's Chromium at 1024 pixels, with a real workbench on an empty folder. No test may leave an error in the
 * console or make a request elsewhere. Without Chromium these tests are skipped, but not in CI.
 */
@Tag("slow")
abstract class InBrowser {
    private static final Path DRIVER = Path.of("/usr/bin/chromedriver");
    private static Optional<ChromeDriver> opened = Optional.empty();

    @TempDir
    Path folder;

    ChromeDriver browser;
    Workbench workbench;

    @BeforeEach
    void visit() throws IOException {
        workbench = Served.on(folder, 0);
        assumeTrue(
                Files.exists(DRIVER) || Boolean.getBoolean("stockscope.requireTools"),
                "chromium-driver is not installed");
        opened = opened.or(() -> Optional.of(launched()));
        browser = opened.orElseThrow();
        browser.get(workbench.address().toString());
        until(() -> isShown("start"));
    }

    @AfterEach
    void leave() {
        try {
            opened.ifPresent(last -> {
                last.get("about:blank");
                assertThat(last.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
                assertThat(last.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                                .map(LogEntry::getMessage)
                                .filter(event -> event.contains("\"Network.requestWillBeSent\"")))
                        .isNotEmpty()
                        .allMatch(request ->
                                request.matches("(?s).*\"request\":\\{.*?\"url\":\"(http://127\\.0\\.0\\.1:|data:).*"));
            });
        } finally {
            workbench.close();
        }
    }

    @AfterAll
    static void closeTheBrowser() {
        opened.ifPresent(ChromeDriver::quit);
        opened = Optional.empty();
    }

    private static ChromeDriver launched() {
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        ChromeOptions options = new ChromeOptions()
                .setBinary("/usr/bin/chromium")
                .addArguments(
                        "--headless",
                        "--no-sandbox",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--lang=en");
        options.setCapability("goog:loggingPrefs", logs);
        ChromeDriver driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(DRIVER.toFile())
                        .build(),
                options);
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 1024, "height", 768, "deviceScaleFactor", 1, "mobile", false));
        return driver;
    }

    WebElement part(String id) {
        return browser.findElement(By.id(id));
    }

    boolean isShown(String id) {
        return browser.findElements(By.id(id)).stream().anyMatch(WebElement::isDisplayed);
    }

    String script(String expression) {
        return String.valueOf(browser.executeScript("return " + expression));
    }

    void until(BooleanSupplier condition) {
        for (int wait = 0; !condition.getAsBoolean(); wait++) {
            assertThat(wait)
                    .as(() -> "the page stays at: " + script("document.body.innerText")
                            + browser.manage().logs().get(LogType.BROWSER).getAll())
                    .isLessThan(Integer.getInteger("stockscope.patience", 1200));
            LockSupport.parkNanos(50_000_000);
        }
    }

    /** Does something that starts a run, and waits until that has ended so. */
    void until(String state, Runnable action) {
        script("document.getElementById('outputs').dataset.state = ''");
        action.run();
        until(() -> state.equals(script("document.getElementById('outputs').dataset.state"))
                && script("document.getElementById('bench').ariaBusy").equals("false"));
    }

    /** Drags a file or a folder from outside the browser onto the page. */
    void drop(Path path) {
        Map<String, Object> dragged =
                Map.of("items", List.of(), "files", List.of(path.toString()), "dragOperationsMask", 1);
        for (String step : List.of("dragEnter", "dragOver", "drop")) {
            browser.executeCdpCommand(
                    "Input.dispatchDragEvent", Map.of("type", step, "x", 300, "y", 200, "data", dragged));
        }
    }

    void openExample(String name) {
        until("done", () -> part("example-" + name).click());
    }

    void fill(String key, String value) {
        part("key-" + key).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, value, Keys.ENTER);
    }

    void choose(String menu, String option) {
        part(menu).findElement(By.xpath("option[.='" + option + "']")).click();
    }

    /** Changes the language of an open experiment, whose run then ends so. */
    void inFrench(String state) {
        until(state, () -> choose("language", "Français"));
    }

    void typeAtTheEnd(String text) {
        part("tab-text").click();
        script("(editor => { editor.navigateFileEnd(); editor.focus(); })(ace.edit('editor'))");
        browser.switchTo().activeElement().sendKeys(text);
    }

    String yaml() {
        return script("ace.edit('editor').getValue()");
    }

    String report(String selector) {
        return script("[...document.getElementById('report').shadowRoot.querySelectorAll(\"" + selector
                + "\")].map(each => each.textContent).join('|')");
    }

    /** Nothing sticks out sideways. The picture goes to target/screens. */
    void look(String name) throws IOException {
        assertThat(
                        script(
                                "[...document.querySelectorAll('html, header, #start, #results, [role=tabpanel]')].filter(each => each.scrollWidth > each.clientWidth + 1).map(each => each.id + each.tagName).join()"))
                .as("too wide in " + name)
                .isEmpty();
        Files.write(
                Files.createDirectories(Path.of("target/screens"))
                        .resolve(name + "-" + script("document.documentElement.lang") + ".png"),
                browser.getScreenshotAs(OutputType.BYTES));
    }

    /** The saved results are those that the engine writes from the saved file, as it does for the command line. */
    void assertSavedAsByTheCommand(Path file, Path elsewhere) throws IOException {
        Experiment experiment = Catalog.installed().read(file);
        experiment.run().writeTo(elsewhere);
        try (Stream<Path> files = Files.walk(elsewhere)) {
            assertThat(files.filter(Files::isRegularFile).filter(each -> !each.endsWith("summary.json")))
                    .hasSizeGreaterThan(8)
                    .allSatisfy(each -> assertThat(experiment.resultsFolder().resolve(elsewhere.relativize(each)))
                            .hasSameBinaryContentAs(each));
        }
    }
}
