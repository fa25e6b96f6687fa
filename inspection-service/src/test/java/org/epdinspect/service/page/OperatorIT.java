package org.epdinspect.service.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.CONTROL;
import static org.openqa.selenium.Keys.ENTER;
import static org.openqa.selenium.Keys.ESCAPE;
import static org.openqa.selenium.Keys.TAB;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.http.Addresses;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.Await;
import org.epdinspect.service.testing.Browser;
import org.epdinspect.service.testing.Cable;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.RunningServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.interactions.Actions;

/** A station that requires the checklist, with a scanner that puts {@code ]C1} before each code. */
class OperatorIT {
    private static final String SETTINGS = """
            station: {name: line-1, checklist: required}
            scanner: {prefix: "]C1", pattern: "SN[0-9]+(-[A-Z-]+)?"}
            """;

    private static RunningServer server;

    @BeforeAll
    static void start(@TempDir Path home) {
        server = new RunningServer(home, SETTINGS, "--simulate");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aShiftIsWorkedWithTheScannerAndOneKey() {
        try (Browser browser = Browser.signedIn(server, Role.OPERATOR)) {
            browser.sees("h1", "Which lot?").press("]C1L/7", ENTER).sees("h1", "New lot");
            browser.choose("[name=model]", Captures.MODEL)
                    .type("[name=size]", "500")
                    .type("[name=workOrder]", "WO-7")
                    .type("[name=attributes]", "客户＝<b>\nfilm = 7")
                    .type("[name=humidityPercent]", "80");
            browser.submit("main .primary").sees("#progress", "L/7").sees("#progress", "Environment out of range");
            listenToSounds(browser);

            browser.press("]C1SN1-CLEAN", ENTER).sees(".question", "All rows met");
            confirm(browser).sees(".tile.pass", "PASS").sees("#progress", "100.0%");

            browser.press("]C1SN2-DARK-SPOT", ENTER).sees(".question", "SN2-DARK-SPOT");
            confirm(browser)
                    .sees(".tile.fail", "FAIL")
                    .sees(".tile.fail", "mm in Zone A")
                    .sees("#progress", "50.0%");
            browser.find(".tile.fail .closeup .mark.fail");
            assertThat((List<?>) browser.script("return window.waves"))
                    .map(String::valueOf)
                    .containsSubsequence("sine", "sawtooth");

            browser.press("]C1SN1-CLEAN", ENTER).sees(".question", "seen before");
            browser.press("]C1EPDCMDROW05", ENTER).sees(".checklist [aria-pressed=true]", "Flex cable");
            browser.press("2", ENTER)
                    .sees(".question", "2 not met")
                    .click(".checklist [data-number='2']")
                    .sees(".question", "1 not met");
            browser.screenshot("checklist");
            confirm(browser).sees(".tile.fail", "Flex cable").sees("#progress", "2 / 50");

            assertThat(browser.script("return document.activeElement.id")).isEqualTo("scan");
            assertThat(attempts("SN1-CLEAN").findValuesAsText("finalVerdict")).containsExactly("FAIL", "PASS");

            browser.open("/lots?workOrder=wo-7&attribute=film%3D7")
                    .submit("#lots tbody a")
                    .sees("#details", "客户: <b>");
            browser.open("/units?serial=SN1-CLEAN")
                    .submit("#units tr:last-child th a")
                    .sees("h1", "PASS")
                    .sees("#later", "FAIL")
                    .sees("#attempts", "Flex cable")
                    .screenshot("retested");

            browser.open("/station")
                    .submit("[data-language]")
                    .sees(".tile.fail", "不合格")
                    .sees(".tile.fail", "FPC 排线");
            browser.open("/")
                    .sees("#progress", "L/7")
                    .press("]C1EPDCMDLOT00", ENTER)
                    .sees("h1", "检测哪个批次");
        }
    }

    @Test
    void aScannersQuirksAreStrippedOrExplained() {
        try (Browser browser = Browser.signedIn(server, Role.OPERATOR)) {
            browser.open(stationFor("quirks")).click("#progress dl");

            browser.press("]C1SN10", TAB).sees(".question h2", "SN10");

            // STX before the code, and LF after it.
            new Actions(browser.driver())
                    .keyDown(CONTROL)
                    .sendKeys("b")
                    .keyUp(CONTROL)
                    .sendKeys("]C1SN11")
                    .keyDown(CONTROL)
                    .sendKeys("j")
                    .keyUp(CONTROL)
                    .perform();
            browser.sees(".question h2", "SN11").sees("#prompt", "SN10 was not started");

            // The LF of a CR LF comes once the question is open, and must not answer it.
            browser.script("""
                    const field = document.getElementById('scan');
                    const [cr, lf] = [0, 1].map(() => new KeyboardEvent('keydown', {key: 'Enter', bubbles: true}));
                    field.value = ']C1SN12';
                    field.dispatchEvent(cr);
                    window.lineFeed = () => field.dispatchEvent(lf);
                    """);
            browser.sees(".question h2", "SN12").script("window.lineFeed()");

            browser.press("]c1sn13", ENTER).sees("#prompt .alert.fail", "Caps Lock");
            browser.press("<img src=x>", ENTER).sees("#prompt .alert.fail", "\"<img src=x>\" does not match");

            browser.driver()
                    .executeCdpCommand(
                            "Input.imeSetComposition", Map.of("text", "思念14", "selectionStart", 4, "selectionEnd", 4));
            browser.driver()
                    .executeCdpCommand(
                            "Input.dispatchKeyEvent",
                            Map.of(
                                    "type",
                                    "rawKeyDown",
                                    "key",
                                    "Process",
                                    "code",
                                    "Enter",
                                    "windowsVirtualKeyCode",
                                    229));
            browser.driver().executeCdpCommand("Input.insertText", Map.of("text", "思念14"));
            browser.sees("#prompt .alert.fail", "input method");

            assertThat(server.as(Role.QA).get("inspections?lotId=quirks").json().get("items"))
                    .isEmpty();
        }
    }

    @Test
    void aReloadOrADroppedConnectionLosesNothing() throws IOException {
        String account = Browser.account(server, Role.OPERATOR);
        try (Cable cable = new Cable(server.port());
                Browser browser = new Browser(cable.address()).signIn(account, Browser.PASSWORD)) {
            String station = stationFor("dropped");
            browser.open(station).press("]C1SN20-CLEAN", ENTER).sees(".question", "SN20");
            browser.press("3", ENTER).sees(".question", "1 not met");
            browser.open(station).sees(".question", "SN20").sees(".checklist [aria-pressed=true]", "Electrodes");
            browser.press(ESCAPE)
                    .until(
                            "the question is gone",
                            () -> browser.texts(".question").isEmpty());

            browser.press("]C1SN21-SLOW", ENTER).sees(".question", "SN21");
            confirm(browser).find(".tile .glass");
            browser.open(station).sees(".tile", "SN21-SLOW").find("[data-seconds]");

            cable.cut();
            browser.find("#offline");
            browser.press("]C1SN22", ENTER).sees("#prompt", "The scan is kept");
            String running = attempts("SN21-SLOW").get(0).get("id").asText();
            server.as(Role.OPERATOR).post("inspections/" + running + "/abort", "{}");
            Await.until(
                    "the abort is stored", () -> attempts("SN21-SLOW").get(0).has("verdict"));

            cable.mend();
            browser.sees(".station:not(.offline) .tile.error", "SN21-SLOW");
            assertThat(attempts("SN22")).isEmpty();
            browser.press(ENTER).sees(".question", "SN22");
            browser.submit(".tile .serial")
                    .sees("#findings", "says nothing about the module")
                    .screenshot("error");
            assertThat(browser.errors()).allMatch(error -> error.contains("net::ERR_") || error.contains("\"htmx:"));
        }
    }

    @Test
    void dirtIsWipedOffAndTheOperatorIsToldWhenTheSampleIsRejected() {
        try (Browser browser = Browser.signedIn(server, Role.OPERATOR)) {
            browser.open(stationFor("wiped"))
                    .sees(".next", "carton 1, layer")
                    .press("]C1SN30-COARSE-DUST-NO-SIDE-LIGHT", ENTER)
                    .sees(".question", "SN30");
            confirm(browser).sees(".tile.fail", "Wipe it and scan again").screenshot("wipe-offered");
            browser.press("]C1SN30-COARSE-DUST-NO-SIDE-LIGHT", ENTER)
                    .sees(".question", "recorded as dirt")
                    .find(".tile.cleared");
            confirm(browser).sees(".tile.pass:not(.cleared)", "PASS").sees("#progress", "100.0%");
            String wiped =
                    attempts("SN30-COARSE-DUST-NO-SIDE-LIGHT").get(0).get("id").asText();
            server.as(Role.QA)
                    .post("inspections/" + wiped + "/decisions", Map.of("verdict", "FAIL", "reason", "A bubble"))
                    .expect(200);
            browser.sees(".tile.cleared", "FAIL");

            browser.press("]C1SN32-COARSE-DUST", ENTER).sees(".question", "SN32");
            confirm(browser).sees(".tile.error", "scan").find(".tile.error .closeup .mark");
            browser.screenshot("dirt");

            browser.press("]C1SN31-DEAD-COLUMN", ENTER).sees(".question", "SN31");
            confirm(browser).sees("#rejected", "Take no more units").screenshot("rejected");
            stationFor("next-lot");
            browser.press("]C1next-lot", ENTER).sees("#prompt", "is a lot's barcode");
            confirm(browser).sees("#progress", "next-lot");
        }
    }

    @Test
    void aDueChallengePartIsAnnouncedAndRunByAScanFromAnotherPage() {
        Api qa = server.as(Role.QA);
        String part = qa.post(
                        "challenge-parts",
                        Map.of(
                                "serial",
                                "GOLD-DEAD-COLUMN",
                                "model",
                                Captures.MODEL,
                                "expected",
                                "FAIL",
                                "everyHours",
                                8))
                .expect(201)
                .json()
                .get("id")
                .asText();
        try (Browser browser = Browser.signedIn(server, Role.OPERATOR)) {
            browser.open(stationFor("challenged")).sees(".tile", "Scan challenge part GOLD-DEAD-COLUMN first");
            scan(browser.open("/lots/challenged"), "]C1GOLD-DEAD-COLUMN").sees(".question", "This is a challenge part");
            confirm(browser).sees(".tile.check", "Correct").screenshot("challenge");
            assertThat(browser.texts(".advice, .tile.pass")).isEmpty();
            assertThat(attempts("GOLD-DEAD-COLUMN")).isEmpty();

            browser.open("/new-lot").find("[name=lotId]:focus");
            scan(browser, "]C1EPDCMDLOT00").sees("h1", "Which lot?");
        } finally {
            qa.post("challenge-parts/" + part + "/retirement", Map.of("name", "QA", "reason", "The test is over"))
                    .expect(200);
        }
    }

    @Test
    void anOperatorIsOfferedNoDecisionAndIsRefusedOne() {
        stationFor("roles");
        try (Browser browser = Browser.signedIn(server, Role.OPERATOR)) {
            assertThat(browser.open("/lots/roles").texts("#disposition button, #serials header button"))
                    .isEmpty();
            assertThat(browser.open("/models/" + Captures.MODEL).texts("#limits [type=number]"))
                    .isEmpty();
            browser.open("/audit").sees("h1", "Not allowed");
        }
    }

    /** The page takes an Enter that comes right after a scan for the scanner's own, so this presses until one counts. */
    private static Browser confirm(Browser browser) {
        browser.until(
                "Enter is taken", () -> browser.press(ENTER).texts("[data-go]").isEmpty());
        return browser;
    }

    /** At a scanner's pace, which keys that are sent one by one do not keep on a busy machine. */
    private static Browser scan(Browser browser, String code) {
        browser.script("""
                for (const key of [...arguments[0], 'Enter']) {
                  document.activeElement.dispatchEvent(new KeyboardEvent('keydown', {key, bubbles: true, cancelable: true}));
                }
                """, code);
        return browser;
    }

    private static void listenToSounds(Browser browser) {
        browser.script("""
                window.waves = [];
                const start = OscillatorNode.prototype.start;
                OscillatorNode.prototype.start = function(at) { window.waves.push(this.type); start.call(this, at); };
                """);
    }

    private static String stationFor(String lotId) {
        server.as(Role.OPERATOR)
                .post("lots", NewLot.of(lotId, Captures.MODEL, 500))
                .expect(201);
        return Links.station(lotId);
    }

    private static JsonNode attempts(String serial) {
        return server.as(Role.QA)
                .get("inspections?serial=" + Addresses.encode(serial))
                .json()
                .get("items");
    }
}
