package org.epdinspect.service.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.http.Addresses;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.Await;
import org.epdinspect.service.testing.Browser;
import org.epdinspect.service.testing.Product;
import org.epdinspect.service.testing.RunningServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a server of its own, since challenge parts and operation tests stop production. */
class ProofPagesIT {
    private static final String MODEL = "QUICK-TEST";

    private static RunningServer server;
    private static Api qa;

    /** The model's tests take seconds, so that a run can be seen to its end. */
    @BeforeAll
    static void start(@TempDir Path home) throws IOException {
        Files.writeString(
                Files.createDirectories(home.resolve("data/profiles")).resolve("quick.yaml"),
                Profiles.builtIn()
                        .get(Proofs.MODEL)
                        .source()
                        .replace("id: " + Proofs.MODEL, "id: " + MODEL)
                        .replaceAll("(duration|recovery|after|pattern-interval): \\d+ [hs]", "$1: 1 s"));
        server = new RunningServer(home, "station: {name: line-1}", "--simulate");
        qa = server.as(Role.QA);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aMisjudgedPartHoldsTheNestAndNamesTheLotWhichIsThenReplayed() {
        qa.post("lots", NewLot.of("批次/7", MODEL, 9)).expect(201);
        String inspections = "lots/" + Addresses.encode("批次/7") + "/inspections?wait=true";
        qa.post(inspections, Map.of("serial", "A-CLEAN")).expect(201);
        qa.post(inspections, Map.of("serial", "A-BUSY-NEVER-RISES")).expect(201);
        try (Browser browser = Browser.signedIn(server, Role.QA)) {
            browser.open("/proof")
                    .click("[data-open=register]")
                    .type("#register [name=serial]", "GOLD-DARK-SPOT")
                    .choose("#register [name=model]", MODEL)
                    .screenshot("proof-register")
                    .submit("#register .primary");
            scan(browser.sees("#parts", "due now"), "GOLD-DARK-SPOT")
                    .sees("#last", "Wrong verdict")
                    .sees(".hold", "批次/7");
            assertThat(qa.post(inspections, Map.of("serial", "B-CLEAN"))
                            .expect(409)
                            .text())
                    .contains("challenge-failed");
            assertThat(qa.get("challenge-holds")
                            .json()
                            .at("/items/0/suspectLots/0/passed")
                            .asInt())
                    .isEqualTo(1);
            look(browser, "challenge");
            look(browser.submit(".hold .alert a").sees(".alert", "mm"), "trial");

            sign(browser.open("/proof").click("#parts [data-open]"));
            sign(browser.click(".hold [data-open]")).sees("summary", "released by qa");

            browser.open("/proof/replays")
                    .type("[name=lotId]", "批次/7")
                    .submit("main .primary")
                    .sees("h1", "Done")
                    .sees(".stats", "2 / 2")
                    .sees("tbody", "before all pictures were taken");
            look(browser, "replay");
            look(browser.open("/proof/replays").sees("tbody", "批次/7"), "replays");
        }
    }

    @Test
    void aStudyGuidesEachRunAndEndsInAReport() {
        try (Browser browser = Browser.signedIn(server, Role.QA)) {
            browser.open("/proof/studies")
                    .click("[data-open=several]")
                    .choose("#several [name=model]", MODEL)
                    .type("#several [name=parts]", "P1-DARK-SPOT\nP2-COUNTED-SPOTS")
                    .type("#several [name=repeats]", "2")
                    .screenshot("proof-new-study")
                    .submit("#several .primary");
            String study = "gauge-studies/" + browser.path().replaceAll(".*/", "");
            assertThat(qa.post(study + "/runs", Map.of("serial", "OTHER"))
                            .expect(409)
                            .text())
                    .contains("wrong-part");
            look(browser, "study-open");
            for (int run = 0; run < 4; run++) {
                scan(browser, qa.get(study).json().at("/next/serial").asText());
            }
            look(browser.sees(".alert", "proposes a guard band"), "study");
            assertThat(qa.get(study)
                            .json()
                            .at("/result/gaugeRr/percentOfTolerance")
                            .asDouble())
                    .isBetween(0.001, 30.0);
            assertThat(qa.get(study + "/report.pdf").expect(200).text()).startsWith("%PDF");
            look(browser.open("/proof/studies").sees("tbody", "R&R"), "studies");
        }
    }

    @Test
    void anOperationTestAndADriftCheckRunToTheirVerdicts() throws IOException {
        try (Browser browser = Browser.signedIn(server, Role.QA)) {
            browser.open("/reliability?model=" + MODEL)
                    .click("[data-open=new]")
                    .choose("[name=test]", "high-temperature-operation")
                    .type("[name=samples]", "R-CLEAN")
                    .screenshot("proof-new-run")
                    .submit("#new .primary");
            String page = browser.path();
            String run = "reliability-runs/" + page.replaceAll(".*/", "");
            scan(browser, "R-CLEAN")
                    .type("[name=conditions]", "Chamber 2: 40 °C")
                    .submit(".task .primary");
            Await.until(
                    "the sample is refreshed",
                    () -> qa.get(run).json().at("/samples/0/cycling/refreshes").asInt() == 1);
            look(browser.open(page).sees("#log", "Chamber 2"), "run-open");
            browser.submit("#recover");
            Await.until(
                    "the nest is free",
                    () -> qa.get(run).json().get("stage").asText().equals("after")
                            && !qa.get("nests").text().contains("reserved"));
            look(scan(browser.open(page), "R-CLEAN").sees("h1", "PASS"), "run");
            assertThat(qa.get(run + "/changes").json().at("/items/0/change/readings"))
                    .isNotEmpty();
            Files.write(
                    Product.ROOT.resolve("inspection-service/target/screenshots/reliability.pdf"),
                    qa.get(run + "/report.pdf?language=zh").expect(200).bytes());
            look(browser.open("/reliability").sees("tbody", "PASS"), "runs");

            browser.open("/reliability/drift")
                    .click("[data-open=new]")
                    .choose("[name=model]", MODEL)
                    .type("#new [name=serial]", "D-CLEAN")
                    .submit("#new .primary");
            look(browser, "drift-open");
            Await.pause(Duration.ofSeconds(1));
            look(scan(browser, "D-CLEAN").sees("tbody", "PASS"), "drift");
        }
    }

    private static Browser scan(Browser browser, String serial) {
        return browser.type(".scan [name=serial]", serial).submit(".scan .primary");
    }

    private static Browser sign(Browser browser) {
        return browser.type("dialog[open] [name=reason]", "Mislabelled").submit("dialog[open] .primary");
    }

    /** With {@code -Dlook}, also large and in Chinese. */
    private static void look(Browser browser, String name) {
        browser.screenshot("proof-" + name);
        if (Boolean.getBoolean("look")) {
            browser.submit("[data-language]")
                    .resize(1920, 1080)
                    .screenshot("proof-" + name + "-zh")
                    .resize(1024, 600)
                    .submit("[data-language]");
        }
    }
}
