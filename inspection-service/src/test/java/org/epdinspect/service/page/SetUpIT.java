package org.epdinspect.service.page;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.ProfileEditor;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.testing.Browser;
import org.epdinspect.service.testing.RunningServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** A new admin sets a station up in the browser. Its data folder already holds a revision 2 of the plant's own. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SetUpIT {
    private static final String MODEL = "DEPG0213BNS800F41";
    private static final Profile OWN =
            ProfileEditor.revise(Profiles.builtIn().get(MODEL, 1), Map.of("limits/white.l/min", 65.0));

    @TempDir
    static Path home;

    private static RunningServer server;
    private static Browser browser;

    @BeforeAll
    static void start() throws IOException {
        Files.writeString(Files.createDirectories(home.resolve("data/profiles")).resolve("own.yaml"), OWN.source());
        server = new RunningServer(home, "", "--simulate");
        browser = Browser.signedIn(server, Role.ADMIN);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
        server.close();
    }

    private static void signAndSave() {
        browser.script("document.querySelectorAll('dialog[open] [name=name]').forEach(name => name.value = 'QA')");
        browser.type("dialog[open] [name=reason]", "Agreed").submit("dialog[open] .primary");
    }

    @Test
    @Order(1)
    void anAdminLandsOnTheStepsThatAreLeftAndRunsTheChecks() {
        browser.open("/")
                .sees("h1", "Getting started")
                .sees("#step-nests header", "Done")
                .sees("#step-checks header", "To do");
        browser.sees("#step-accounts", "No account yet for").sees("#step-lot header", "To do");

        browser.choose("[name=model]", MODEL).click("#step-checks .primary");

        browser.sees("#step-checks .log", "BUSY rose and fell")
                .sees("#step-checks header", "Done")
                .screenshot("getting-started");
        browser.open("/getting-started").sees("#step-checks header", "Done");
    }

    @Test
    @Order(2)
    void thePlantsRevisionStaysInForceUntilQaTakesTheNewOneOver() {
        assertThat(server.as(Role.MES)
                        .get("models/" + MODEL)
                        .json()
                        .get("revision")
                        .asInt())
                .isEqualTo(2);
        browser.open("/models").submit(".alert a").sees("h1", "Revision 2").click("#update button");
        browser.sees("#changes", "checker").screenshot("built-in-update");
        assertThat(browser.find("#changes").getText()).doesNotContain("minimum");

        signAndSave();

        browser.sees("h1", "Revision 101");
        assertThat(browser.texts("#update")).isEmpty();
        assertThat(browser.find("[name='limits/white.l/min']").getDomProperty("value"))
                .isEqualTo("65");
        assertThat(server.as(Role.MES).get("models/" + MODEL + "/revisions/2").text())
                .isEqualTo(OWN.source());
    }

    @Test
    @Order(3)
    void eachWrongLimitIsExplainedBesideItsFieldAndWhatWasTypedStays() {
        browser.open("/models/" + MODEL)
                .type("[name='tables/spots/allowed']", "4.5")
                .type("[name='limits/black.l/max']", "200");
        browser.type("[name='limits/white.l/min']", "67").click("#limits .primary");

        browser.sees("[id='mistake-tables/spots/allowed']", "4.5 is not a whole number")
                .sees("[id='mistake-limits/black.l/max']", "200 is outside 0 to 100")
                .screenshot("limits");
        assertThat(browser.find("[name='limits/white.l/min']").getDomProperty("value"))
                .isEqualTo("67");
    }

    @Test
    @Order(4)
    void aCopiedModelInspectsWithoutARestart() {
        browser.open("/new-model?from=" + MODEL)
                .type("[name=id]", MODEL)
                .type("[name='geometry/rows']", "999")
                .click("#copy .primary");
        browser.sees("#mistake-id", "model exists")
                .sees("[id='mistake-geometry/rows']", "999 is outside")
                .screenshot("new-model");
        browser.type("[name=id]", "SIXTH")
                .type("[name='geometry/rows']", "212")
                .type("[name='geometry/outline-height-mm']", "51.8");
        browser.type("[name=maker]", "<b>东莞</b>: 1").click("#copy .primary").sees("dialog[open]", "122 × 212");

        signAndSave();

        browser.sees("h1", "SIXTH").sees(".heading p", "<b>东莞</b>: 1");
        server.as(Role.MES)
                .post("lots", Map.of("lotId", "L", "model", "SIXTH", "size", 5))
                .expect(201);
        assertThat(server.as(Role.MES)
                        .post("lots/L/inspections?wait=true", Map.of("serial", "A-CLEAN"))
                        .expect(201)
                        .json()
                        .get("verdict")
                        .asText())
                .isEqualTo("PASS");
    }

    @Test
    @Order(5)
    void anUploadIsRefusedWithItsLineOrElseAdded() throws IOException {
        String seventh = OWN.source().replace("id: " + MODEL, "id: SEVENTH").replace("\n", "\r\n");
        Path wrong = Files.writeString(home.resolve("wrong.yaml"), seventh.replace("maker:", "makr:"));
        browser.open("/new-model").find("[name=file]").sendKeys(wrong.toString());
        browser.click("#upload button").sees("#upload .alert", "wrong.yaml, line 7");

        browser.open("/new-model")
                .find("[name=file]")
                .sendKeys(Files.writeString(home.resolve("记事本.yaml"), seventh, UTF_16)
                        .toString());
        browser.click("#upload button").sees("dialog[open] h2", "New model SEVENTH");
        signAndSave();

        browser.sees("h1", "SEVENTH");
    }
}
