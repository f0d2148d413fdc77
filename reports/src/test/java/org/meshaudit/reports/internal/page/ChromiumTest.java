package org.meshaudit.reports.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshaudit.reports.internal.Samples;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** What only a browser can tell: widths, colours, print, and that nothing is loaded or run. */
class ChromiumTest {
  private static final String LONG = Samples.HOSTILE + "W".repeat(300);

  @TempDir static Path folder;
  private static ChromeDriver browser;

  /** Starts in a test, so that a missing browser shows as a skip. */
  @BeforeEach
  void start() {
    Optional<File> chromium = onPath("chromium");
    Optional<File> driver = onPath("chromedriver");
    assumeTrue(
        chromium.isPresent() && driver.isPresent(), "needs chromium and chromedriver on PATH");
    if (browser == null) {
      ChromeOptions options =
          new ChromeOptions()
              .setBinary(chromium.get())
              .addArguments(
                  "--headless",
                  "--disable-gpu",
                  "--disable-quic",
                  "--no-first-run",
                  "--disable-background-networking",
                  "--disable-component-update",
                  "--disable-sync");
      if (System.getProperty("user.name").equals("root")) {
        options.addArguments("--no-sandbox");
      }
      browser =
          new ChromeDriver(
              new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(),
              options);
    }
    emulate("screen", "light");
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  @Test
  void everyPageFitsAPhoneAndADesktopAndLoadsNothing() throws IOException {
    for (String html :
        List.of(
            Page.of(Samples.audit(LONG)),
            Page.of(Samples.findings(LONG)),
            Page.of(Samples.plots(LONG)),
            Page.of(Samples.matrix(LONG)))) {
      open(html);
      browser.executeScript("document.querySelectorAll('details').forEach(e => e.open = true)");
      for (int width : List.of(320, 820, 1280)) {
        browser.executeCdpCommand(
            "Emulation.setDeviceMetricsOverride",
            Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        assertThat(
                browser.executeScript(
                    "const e = document.documentElement; return e.scrollWidth - e.clientWidth"))
            .as("overflow of %s at %d", browser.getTitle(), width)
            .isEqualTo(0L);
      }
      assertThat(
              browser.executeScript(
                  "return document.scripts.length + document.images.length + performance.getEntriesByType('resource').length"))
          .isEqualTo(0L);
      assertThat(browser.findElement(By.tagName("body")).getText())
          .contains("<script>alert(1)</script>");
    }
  }

  @Test
  void followsDarkModeOnScreenButNotOnPaper() throws IOException {
    open(Page.of(Samples.audit("plain")));
    String light = background();
    emulate("screen", "dark");
    assertThat(background()).isNotEqualTo(light);
    emulate("print", "dark");
    assertThat(background()).isEqualTo(light);
  }

  @Test
  void printsTheTrialsThatAreFoldedOnScreen() throws IOException {
    open(Page.of(Samples.audit("plain")));
    String visible = "return document.querySelector('.rounds').checkVisibility()";
    assertThat(browser.executeScript(visible)).isEqualTo(false);
    emulate("print", "light");
    assertThat(browser.executeScript(visible)).isEqualTo(true);
  }

  @Test
  void aLinkUnfoldsTheCheckThatItNames() throws IOException {
    open(Page.of(Samples.audit("plain")));
    String visible = "return document.getElementById('mconf/leak').checkVisibility()";
    assertThat(browser.executeScript(visible)).isEqualTo(false);
    browser.findElement(By.cssSelector("#findings a")).click();
    assertThat(browser.executeScript(visible)).isEqualTo(true);
  }

  private static void open(String html) throws IOException {
    browser.get(
        Files.writeString(Files.createTempFile(folder, "report", ".html"), html)
            .toUri()
            .toString());
  }

  private static void emulate(String media, String scheme) {
    browser.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of(
            "media",
            media,
            "features",
            List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
  }

  private static String background() {
    return browser.findElement(By.tagName("body")).getCssValue("background-color");
  }

  private static Optional<File> onPath(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv("PATH"))
        .map(each -> new File(each, program))
        .filter(File::canExecute)
        .findFirst();
  }
}
