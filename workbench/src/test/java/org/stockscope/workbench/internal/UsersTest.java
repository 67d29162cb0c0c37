package org.stockscope.workbench.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Each kind of user, from an empty folder to saved results. */
class UsersTest extends InBrowser {
    @TempDir
    Path elsewhere;

    @ParameterizedTest
    @CsvSource({"English, Reference points, 95% limits", "Français, Points de référence, 95\u00a0%"})
    void aScientistDropsAWorkbookAndAnswersTheGuesses(String language, String heading, String limits)
            throws IOException {
        choose("language", language);
        until(() -> isShown("start")
                && script("document.documentElement.lang").equals(language.equals("English") ? "en" : "fr"));
        look("start-empty");
        part("files")
                .sendKeys(Files.writeString(elsewhere.resolve("notes.csv"), "nothing here")
                        .toString());
        until(() -> isShown("start-faults"));
        look("start-refused");

        until("done", () -> drop(Served.EXAMPLES.resolve("thiof/captures.xlsx")));
        look("questions");
        assertThat(part("questions").getText()).contains("Captures (t)");
        assertThat(part("questions").getText().contains(" the ")).isEqualTo(language.equals("English"));
        int guesses = browser.findElements(By.cssSelector("#questions form")).size();
        until(
                "done",
                () -> browser.findElement(By.xpath("//textarea[starts-with(., 'linf')]"))
                        .sendKeys(Keys.chord(Keys.CONTROL, "a"), "linf: 100", Keys.TAB));
        until(
                "done",
                () -> browser.findElement(By.cssSelector("#questions form button"))
                        .click());
        assertThat(browser.findElements(By.cssSelector("#questions form"))).hasSize(guesses - 2);
        assertThat(yaml()).contains("      linf: 100  # Corrected:", "# Confirmed:");

        part("tab-tables").click();
        look("tables");
        assertThat(part("tables").getText()).contains("captures.xlsx", "data.catch");
        part("tab-form").click();
        part("open-model").click();
        until("faults", () -> fill("model.growth", "-1"));
        assertThat(part("faults").getText()).contains(language.equals("English") ? "must be above 0" : "doit être");
        look("fault");
        until("done", () -> fill("model.growth", language.equals("English") ? "0.35" : "0,35"));
        look("form");
        assertThat(yaml()).contains("growth: 0.35");
        assertThat(report("h2")).contains(heading);
        assertThat(report(".answer")).contains(limits);

        until("saved", () -> part("save").click());
        part("tab-text").click();
        look("saved");
        assertSavedAsByTheCommand(folder.resolve("captures/captures.yaml"), elsewhere.resolve("results"));
    }

    @Test
    void anAssessorDropsAnIcesSetAndSwitchesOffASurveyAndASlip() throws IOException {
        Path set = Served.copy("lowestoft", elsewhere.resolve("set"));
        Files.delete(set);
        List<String> lines = new ArrayList<>(Files.readAllLines(set.resolveSibling("cn.dat")));
        lines.set(15, lines.get(15).replaceFirst("(\\S+\\s+)(\\S+)", "$1" + "9e8"));
        Files.write(set.resolveSibling("cn.dat"), lines);

        until("done", () -> drop(set.resolveSibling("")));
        look("flagged");
        String slipped = report(".answer");
        until("done", () -> part("omit-0").click());
        assertThat(yaml()).contains("omit: [{table: catch");
        assertThat(isShown("omit-0")).isFalse();
        String clean = report(".answer");
        assertThat(clean).isNotEqualTo(slipped);

        until(
                "done",
                () -> browser.findElement(By.cssSelector("#switches input")).click());
        assertThat(yaml()).contains("use: false");
        assertThat(report(".answer")).isNotEqualTo(clean);
        look("switched-off");
        until(
                "done",
                () -> browser.findElement(By.cssSelector("#switches input")).click());
        assertThat(report(".answer")).isEqualTo(clean);

        until("saved", () -> part("save").click());
        assertSavedAsByTheCommand(folder.resolve("set/set.yaml"), elsewhere.resolve("results"));
        until("done", () -> part("restore-0").click());
        assertThat(report(".answer")).isEqualTo(slipped);
        inFrench("done");
        look("flagged");
        until("done", () -> part("omit-0").click());
        look("switched-off");
    }

    @Test
    void aResearcherPinsARunAndDragsTheEffort() throws IOException {
        openExample("beverton-holt");
        String written = yaml();
        String before = report("#observers table");
        part("pin").click();
        until(() -> isShown("pinned"));

        until(
                "done",
                () -> new Actions(browser)
                        .clickAndHold(part("slider-effort"))
                        .moveByOffset(-60, 0)
                        .moveByOffset(-60, 0)
                        .moveByOffset(-28, 0)
                        .release()
                        .perform());
        assertThat(report("#observers table")).isNotEqualTo(before);
        assertThat(yaml().replaceFirst("(?m)^effort: [\\d.]+", "effort: 8")).isEqualTo(written);
        assertThat(script("document.getElementById('report').shadowRoot.querySelectorAll('[data-kind=pinned]').length"))
                .isNotEqualTo("0");
        showClasses();
        look("pinned");
        inFrench("done");
        showClasses();
        look("pinned");

        until("done", () -> fill("effort", "12"));
        until("saved", () -> part("save").click());
        assertSavedAsByTheCommand(folder.resolve("beverton-holt/beverton-holt.yaml"), elsewhere);
    }

    @Test
    void thetaMovesByTheKeyboardAlone() throws IOException {
        Actions keys = new Actions(browser);
        tabTo("example-zones-unextended");
        until("done", () -> keys.sendKeys(Keys.ENTER).perform());
        assertThat(report(".alarm")).contains("DIVERGED");
        look("diverged");
        tabTo("slider-observers.0.theta");
        until("done", () -> keys.sendKeys(Keys.HOME).perform());
        assertThat(yaml()).contains("theta: 0.1,");
        assertThat(report(".alarm")).doesNotContain("DIVERGED");

        tabTo("tab-form");
        keys.sendKeys(Keys.ARROW_RIGHT).perform();
        assertThat(isShown("editor")).isTrue();
        // The editor lets the focus pass on.
        tabTo("save");
        until("saved", () -> keys.sendKeys(Keys.ENTER).perform());
        assertThat(folder.resolve("zones-unextended/zones-unextended.yaml"))
                .content()
                .contains("theta: 0.1,");
        part("tab-form").click();
        until("done", () -> part("slider-observers.0.theta").sendKeys(Keys.END));
        inFrench("done");
        assertThat(report(".alarm")).contains("DIVERGENT");
        look("diverged");
    }

    @Test
    void aThirdPartysObserverGetsItsSliderAndItsValuesUnderThePointer() throws IOException {
        openExample("beverton-holt");
        until(
                "done",
                () -> choose(
                        "key-observers."
                                + browser.findElements(By.cssSelector("[id^='remove-observers']"))
                                        .size(),
                        "steady-guess"));
        WebElement slider = browser.findElement(By.cssSelector("[id^='slider-observers'][id$='.level']"));
        browser.executeScript("arguments[0].closest('details').open = true", slider);
        assertThat(slider.getDomAttribute("min")).isEqualTo("1");
        assertThat(part("form").getText()).contains("the size of each class");
        until("done", () -> slider.sendKeys(Keys.END));
        assertThat(yaml()).contains("{type: steady-guess, level: 21}");

        WebElement drawing = showClasses();
        new Actions(browser).moveToElement(drawing).perform();
        assertThat(part("values").getText()).contains("21 steady-guess", "truth");
        look("values");
        drawing.sendKeys(Keys.ARROW_RIGHT);
        assertThat(part("values").getText()).startsWith("0\n");
        inFrench("done");
        new Actions(browser).moveToElement(showClasses(), 20, 0).perform();
        look("values");
    }

    private WebElement showClasses() {
        WebElement drawing = part("report").getShadowRoot().findElement(By.cssSelector("#classes svg[tabindex]"));
        browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", drawing);
        return drawing;
    }

    private void tabTo(String id) {
        for (int press = 0; !script("document.activeElement.id").equals(id); press++) {
            assertThat(press).as("presses of Tab to reach " + id).isLessThan(200);
            new Actions(browser).sendKeys(Keys.TAB).perform();
        }
    }
}
