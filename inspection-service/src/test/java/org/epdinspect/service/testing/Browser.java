package org.epdinspect.service.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.json.Json;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium on one server's pages. Elements are named by CSS selectors, and every step waits for its element. */
public final class Browser implements AutoCloseable {
    public static final String PASSWORD = "correct horse battery";

    private static final Set<String> ACCOUNTS = new HashSet<>();
    private static ChromeDriver shared;

    private final ChromeDriver driver = chromium();
    private final String address;
    private final List<Object> barriers = new ArrayList<>();

    /** Signed out, in English, at 1024×600. */
    public Browser(String address) {
        this.address = address;
        driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        resize(1024, 600);
        errors();
    }

    /** Signed in to an account that is named after its role. */
    public static Browser signedIn(RunningServer server, Role role) {
        return new Browser(server.address()).signIn(account(server, role), PASSWORD);
    }

    public static String account(RunningServer server, Role role) {
        String name = Json.name(role);
        if (ACCOUNTS.add(server.data() + name)) {
            server.as(Role.ADMIN)
                    .post("accounts", Map.of("name", name, "role", name, "password", PASSWORD))
                    .expect(201);
        }
        return name;
    }

    public Browser signIn(String name, String password) {
        open("/sign-in").type("[name=name]", name).type("[name=password]", password);
        return submit("main button");
    }

    public Browser open(String path) {
        driver.get(path.startsWith("/") ? address + path : path);
        return this;
    }

    public String path() {
        return driver.getCurrentUrl().substring(address.length());
    }

    /** The first visible match. */
    public WebElement find(String selector) {
        WebElement[] found = new WebElement[1];
        until(selector + " is shown", () -> {
            found[0] = (WebElement) script(
                    "return [...document.querySelectorAll(arguments[0])].find(e => e.checkVisibility())", selector);
            return found[0] != null;
        });
        return found[0];
    }

    /** The text of every match, as it is now. */
    public List<String> texts(String selector) {
        List<?> texts = (List<?>) script(
                "return [...document.querySelectorAll(arguments[0])].map(e => (e.innerText ?? e.textContent).trim())",
                selector);
        return texts.stream().map(String::valueOf).toList();
    }

    public Browser click(String selector) {
        find(selector).click();
        return this;
    }

    /** Clicks, and waits for the next page. */
    public Browser submit(String selector) {
        script("window.left = true");
        click(selector);
        until(
                "the next page is loaded",
                () -> Boolean.TRUE.equals(script("return !window.left && document.readyState === 'complete'")));
        return this;
    }

    public Browser type(String selector, String text) {
        WebElement field = find(selector);
        field.clear();
        field.sendKeys(text);
        return this;
    }

    public Browser choose(String selector, String value) {
        find(selector)
                .findElement(By.cssSelector("option[value='" + value + "']"))
                .click();
        return this;
    }

    /** Types wherever the focus is, as a scanner does. */
    public Browser press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
        return this;
    }

    /** Waits until some match holds the text. */
    public Browser sees(String selector, String text) {
        until(selector + " shows " + text, () -> texts(selector).stream().anyMatch(shown -> shown.contains(text)));
        return this;
    }

    public void until(String what, BooleanSupplier condition) {
        try {
            Await.until(what, () -> {
                try {
                    return condition.getAsBoolean();
                } catch (WebDriverException betweenPages) {
                    return false;
                }
            });
        } catch (AssertionError e) {
            throw new AssertionError(e.getMessage() + " at " + path() + ":\n" + texts("body") + "\n" + errors(), e);
        }
    }

    public Object script(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    public ChromeDriver driver() {
        return driver;
    }

    public Browser resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        return this;
    }

    /** Runs axe-core on the page as it is now. What it finds serious or critical fails the test when the browser is closed. */
    public Browser checkAccessibility() {
        try (InputStream axe = Browser.class.getResourceAsStream("/axe.min.js")) {
            script(new String(axe.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        barriers.addAll((List<?>) script("""
                return axe.run({resultTypes: ['violations']}).then(found => found.violations
                    .filter(one => one.impact === 'serious' || one.impact === 'critical')
                    .map(one => `${location.pathname}: ${one.id} at ${one.nodes.slice(0, 3).map(node => node.html.slice(0, 120))}`))"""));
        return this;
    }

    /** Writes {@code target/screenshots/NAME.png}. A state that is worth a picture is also checked for accessibility. */
    public Browser screenshot(String name) {
        try {
            Path folder = Files.createDirectories(Product.ROOT.resolve("inspection-service/target/screenshots"));
            Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
            return checkAccessibility();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The console's errors since the last call. A refused form is no error of the page. */
    public List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().getName().equals("SEVERE"))
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches("(?s).*(status of|Error Code) 4(00|01|03|09|22|29).*"))
                .toList();
    }

    /** Fails if a script, a missing file or the content security policy raised an error. */
    @Override
    public void close() {
        List<String> errors = errors();
        driver.get("about:blank");
        assertThat(errors).as("the console's errors").isEmpty();
        assertThat(barriers).as("what axe-core found").isEmpty();
    }

    /** One for all tests, since it takes seconds to start. */
    private static synchronized ChromeDriver chromium() {
        if (shared == null) {
            ChromeOptions options = new ChromeOptions()
                    .setBinary(Programs.require("chromium", "chromium-browser", "google-chrome")
                            .toFile())
                    .addArguments(
                            "--headless=new",
                            "--disable-gpu",
                            "--disable-dev-shm-usage",
                            "--disable-background-networking",
                            "--disable-component-update",
                            "--no-proxy-server",
                            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
            if (System.getProperty("user.name").equals("root")) {
                // Chromium will not start as root with its sandbox.
                options.addArguments("--no-sandbox");
            }
            options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
            shared = new ChromeDriver(
                    new ChromeDriverService.Builder()
                            .usingDriverExecutable(
                                    Programs.require("chromedriver").toFile())
                            .build(),
                    options);
            Runtime.getRuntime().addShutdownHook(new Thread(shared::quit));
        }
        return shared;
    }
}
