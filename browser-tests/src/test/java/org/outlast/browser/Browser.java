package org.outlast.browser;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** A headless Chromium that can reach no host but this one. Each step waits for its element, however slow the machine. */
final class Browser implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(3);

    private static final int MOST_TABS = 80;

    private final ChromeDriver driver;
    private final Path downloads;

    Browser(Path folder) throws IOException {
        downloads = Files.createDirectory(folder.resolve("downloads"));
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium", "chromium-browser", "google-chrome"))
                .addArguments("--headless", "--disable-gpu", "--disable-dev-shm-usage", "--disable-component-update")
                .addArguments("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--no-proxy-server")
                .addArguments("--user-data-dir=" + folder.resolve("profile"));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox"); // Chromium refuses to start as root with its sandbox.
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "WARNING"));
        // With both programs named, Selenium looks for nothing on the network.
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(onPath("chromedriver"))
                .withTimeout(PATIENCE)
                .build();
        driver = new ChromeDriver(service, options);
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
        driver.executeCdpCommand(
                "Browser.grantPermissions",
                Map.of("permissions", List.of("clipboardReadWrite", "clipboardSanitizedWrite")));
    }

    private static File onPath(String... names) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The browser tests need " + names[0] + " on PATH."));
    }

    /** Opens an address afresh in a window of this width, whose scheme is light or dark. */
    void open(String address, int width, String scheme) {
        driver.get("about:blank");
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
        driver.get(address);
    }

    void await(String what, BooleanSupplier condition) {
        new WebDriverWait(driver, PATIENCE, Duration.ofMillis(100))
                .ignoring(StaleElementReferenceException.class)
                .withMessage(() -> what + ". The page says:\n"
                        + driver.findElement(By.tagName("body")).getText() + "\n" + console())
                .until(ignored -> condition.getAsBoolean());
    }

    WebElement visible(String selector) {
        await(
                selector + " is shown",
                () -> driver.findElement(By.cssSelector(selector)).isDisplayed());
        return driver.findElement(By.cssSelector(selector));
    }

    void awaitText(String selector, String words) {
        await(
                selector + " says " + words,
                () -> driver.findElement(By.cssSelector(selector)).getText().contains(words));
    }

    /** Waits for the work to end in a report with these words. */
    void awaitReport(String words) {
        await(
                "the report says " + words,
                () -> Boolean.TRUE.equals(script(
                        "return document.querySelector('#results[aria-busy=false] iframe')?.contentDocument.body.textContent.includes(arguments[0])",
                        words)));
    }

    void click(String selector) {
        visible(selector).click();
    }

    void type(String selector, String text) {
        WebElement box = visible(selector);
        box.clear();
        box.sendKeys(text);
    }

    Select menu(String selector) {
        return new Select(visible(selector));
    }

    void chooseFile(Path file) {
        visible("#choose-file");
        driver.findElement(By.id("file")).sendKeys(file.toString());
    }

    /** Drags a file from the desktop onto the page. */
    void drop(Path file) {
        visible("#drop-zone");
        Map<String, Object> dragged =
                Map.of("items", List.of(), "files", List.of(file.toString()), "dragOperationsMask", 1);
        for (String type : List.of("dragEnter", "dragOver", "drop")) {
            driver.executeCdpCommand(
                    "Input.dispatchDragEvent", Map.of("type", type, "x", 200, "y", 150, "data", dragged));
        }
    }

    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    /** Presses Tab until the keyboard is at the element with this id. */
    void tabTo(String id) {
        visible("#" + id);
        for (int presses = 0; !id.equals(focused()); presses++) {
            if (presses == MOST_TABS) {
                throw new AssertionError("Tab does not reach " + id);
            }
            press(Keys.TAB);
        }
    }

    Object focused() {
        return script("return document.activeElement.id");
    }

    /** Puts text on the clipboard, and presses Ctrl-V. */
    void paste(String text) {
        script("return navigator.clipboard.writeText(arguments[0])", text);
        new Actions(driver)
                .keyDown(Keys.CONTROL)
                .sendKeys("v")
                .keyUp(Keys.CONTROL)
                .perform();
    }

    String clipboard() {
        return (String) script("return navigator.clipboard.readText()");
    }

    /** Waits for a download, moves it into a folder and returns its text. */
    String downloaded(String name, Path folder) throws IOException {
        Path file = downloads.resolve(name);
        await(name + " is downloaded", () -> file.toFile().length() > 0);
        return Files.readString(Files.move(file, folder.resolve(name)));
    }

    Object script(String code, Object... arguments) {
        return driver.executeScript(code, arguments);
    }

    /** Returns the console's warnings and errors since the last call. A breach of the security policy is one. */
    List<String> console() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
