package org.stockscope.workbench.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.logging.LogType;

/** What happens to an edit when something goes wrong. */
class EditingTest extends InBrowser {
    private static final String AWKWARD = "<img src=x onerror=alert(1)> & <b>é";

    @Test
    void aFaultIsMarkedOnItsLineAndTheLastRunStays() throws IOException {
        openExample("arctic-cod");
        long line = yaml().lines().count() + 1;
        until("faults", () -> typeAtTheEnd("efort: 3"));

        assertThat(script("ace.edit('editor').session.getAnnotations().map(each => each.row + 1).join()"))
                .isEqualTo(Long.toString(line));
        assertThat(part("faults").getText())
                .startsWith("arctic-cod/arctic-cod.yaml:" + line)
                .contains("effort");
        assertThat(isShown("stale")).isTrue();
        assertThat(report(".answer")).isNotEmpty();
        look("yaml-fault");
        inFrench("faults");
        assertThat(part("faults").getText()).contains("clé", "effort");
        look("yaml-fault");
    }

    @Test
    void theFormAddsAndRemovesTheItemsOfAList() {
        openExample("thiof");
        until("done", () -> fill("forecast.options.5", "{name: a little, f: 0.05}"));
        until("done", () -> part("remove-forecast.options.1").click());

        assertThat(yaml())
                .contains("    - {effort: 25000}\n    - {name: a little, f: 0.05}\n")
                .doesNotContain("{f: fmsy}");
        assertThat(report("td")).contains("a little");
    }

    @Test
    void aReloadOrARestartLosesNoEdit() throws IOException {
        openExample("arctic-cod");
        Path file = folder.resolve("arctic-cod/arctic-cod.yaml");
        until("done", () -> fill("model.natural_mortality", "0.25"));
        typeAtTheEnd("# typed just now");
        browser.navigate().refresh();
        until(() -> isShown("unsaved") && yaml().contains("# typed just now"));

        browser.get("about:blank");
        workbench.close();
        workbench = Served.on(folder, 0);
        browser.get(workbench.address().toString());
        until(() -> isShown("start"));
        look("start");
        until(
                "done",
                () -> browser.findElement(By.linkText("arctic-cod/arctic-cod.yaml"))
                        .click());
        assertThat(yaml()).contains("natural_mortality: 0.25", "# typed just now", "# ICES's estimate");
        assertThat(file).hasSameBinaryContentAs(Served.EXAMPLES.resolve("arctic-cod/arctic-cod.yaml"));

        part("revert").click();
        until(
                "done",
                () -> browser.findElement(By.cssSelector("dialog [value=revert]"))
                        .click());
        assertThat(file).hasContent(yaml());
    }

    @Test
    void anEditOfTheFormCanBeUndoneInTheTextOfAWindowsFile() throws IOException {
        Path file = Served.copy("arctic-cod", folder);
        String written = Files.readString(file).replace("\n", "\r\n");
        Files.writeString(file, written);
        until("done", () -> browser.get(workbench.address() + "#arctic-cod.yaml"));
        until("done", () -> fill("model.natural_mortality", "0.25"));
        assertThat(yaml().lines().filter(line -> !written.contains(line)))
                .singleElement()
                .asString()
                .contains("natural_mortality: 0.25");
        until("done", () -> typeAtTheEnd(Keys.chord(Keys.CONTROL, "z")));
        assertThat(yaml().lines()).containsExactlyElementsOf(written.lines().toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"English", "Français"})
    void thePageSaysThatTheWorkbenchIsClosed(String language) throws IOException {
        openExample("arctic-cod");
        choose("language", language);
        until(() -> yaml().contains("language: fr") == !language.equals("English"));
        until("done", () -> fill("name", "mine"));
        workbench.close();
        fill("name", "too late");
        until(() -> isShown("offline"));
        look("closed");
        browser.get("about:blank");
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
                .allMatch(entry -> entry.getMessage().matches(".*(ERR_CONNECTION|ERR_EMPTY|beforeunload).*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"English", "Français"})
    void theUserIsAskedAboutAFileThatChangedOnDisk(String language) throws IOException {
        openExample("arctic-cod");
        Path file = folder.resolve("arctic-cod/arctic-cod.yaml");
        choose("language", language);
        until(() -> yaml().contains("language: fr") == !language.equals("English"));
        until("done", () -> fill("name", "mine"));
        Files.writeString(file, "name: theirs\n");

        part("save").click();
        until(() -> isShown("dialog"));
        look("changed-on-disk");
        browser.findElement(By.cssSelector("dialog [value=cancel]")).click();
        assertThat(file).hasContent("name: theirs");
        part("save").click();
        until(() -> isShown("dialog"));
        until(
                "saved",
                () -> browser.findElement(By.cssSelector("dialog [value=mine]")).click());
        assertThat(file).content().contains("name: mine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "fr"})
    void longWorkShowsProgressAndIsStoppedByAClickOrAnEdit(String language) throws IOException {
        Path file = Served.copy("two-surveys", folder);
        Files.writeString(file, Files.readString(file) + "replicates: 100000\nlanguage: " + language + "\n");
        browser.get(workbench.address() + "#two-surveys.yaml");
        until(() -> part("status").getText().matches("Case? [1-9]\\d* \\w+ 100000"));
        look("progress");
        until("stopped", () -> part("stop").click());
        look("stopped");
        until(() -> studies() == 0);

        part("again").click();
        until(() -> studies() == 1);
        until("done", () -> fill("replicates", "2"));
        until(() -> studies() == 0);
        assertThat(report("h1")).contains("two surveys");
    }

    @Test
    void usersTextStaysText() throws IOException {
        Path file = Served.copy("lowestoft", folder.resolve("<i>x"));
        Files.writeString(file.resolveSibling("t.csv"), "year," + AWKWARD + "\n2001,1\n2002,2\n");
        Files.writeString(
                file,
                Files.readString(file).replaceFirst("(?m)^name:.*", "name: '" + AWKWARD + "' # GUESS: " + AWKWARD)
                        + "covariates: {sst: t.csv}\n");
        browser.navigate().refresh();
        until(() -> isShown("start"));
        until(
                "done",
                () -> browser.findElement(By.linkText("<i>x/lowestoft.yaml")).click());
        assertThat(report("h1")).isEqualTo(AWKWARD);
        assertThat(part("questions").getText()).contains(AWKWARD);
        assertThat(script("document.getElementById('tables').textContent")).contains(AWKWARD);

        part("tab-form").click();
        until("done", () -> fill("name", "Cod: #2, \"north\""));
        assertThat(report("h1")).isEqualTo("Cod: #2, \"north\"");

        until("faults", () -> typeAtTheEnd("a<b>c: 1"));
        assertThat(part("faults").getText()).contains("a<b>c");
        assertThat(
                        script(
                                "document.querySelectorAll('img, b, i').length + document.getElementById('report').shadowRoot.querySelectorAll('img, b, i').length"))
                .isEqualTo("0");
    }

    /** A study that runs has a folder for its cases. */
    private int studies() {
        return Optional.ofNullable(
                        folder.resolve(".stockscope").toFile().list((parent, name) -> name.startsWith("study-")))
                .map(names -> names.length)
                .orElse(0);
    }
}
