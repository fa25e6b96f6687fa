package org.epdinspect.service.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.epdinspect.service.testing.Browser;
import org.epdinspect.service.testing.Captures;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** A QA engineer's day in the demo. The tests that only look come before those that decide. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class QaIT {
    private static final String MARKUP = "<i>\"批/1\" & {x}</i>";

    private static DemoServer demo;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        demo = new DemoServer(folder);
    }

    @AfterAll
    static void stop() {
        String whileRunning = demo.output();
        demo.close();
        assertThat(whileRunning).doesNotContain("ERROR");
    }

    @Test
    @Order(1)
    void theDemoOpensOnSimulatedLotsOfEveryDisposition() {
        try (Browser browser = demo.enter()) {
            assertThat(browser.texts("#lots tbody tr")).hasSize(11).allMatch(row -> row.contains("Simulated"));
            assertThat(String.join(" ", browser.texts("#lots tbody .badge")))
                    .contains("Open", "Accepted", "Rejected", "Held");

            browser.choose("[name=disposition]", "held")
                    .until(
                            "one lot is left",
                            () -> browser.texts("#lots tbody tr").size() == 1);
            browser.submit("#lots th a")
                    .sees("#repeated", "clean the nest")
                    .sees("#room", "outside")
                    .sees("#charts", "Cpk");
        }
    }

    @Test
    @Order(2)
    void everyPageFitsTheSmallestScreenInBothLanguages() {
        try (Browser browser = demo.enter()) {
            String lot = browser.find("#lots th a").getDomAttribute("href");
            String station = browser.open(lot).find("#inspect").getDomAttribute("href");
            String unit = browser.open("/reviews").find(".queue a").getDomAttribute("href");
            List<String> paths = List.of(
                    "/lots",
                    lot,
                    lot + "/units",
                    "/new-lot",
                    "/units",
                    unit,
                    "/reviews",
                    "/quality",
                    "/models",
                    "/models/" + Captures.MODEL,
                    "/audit",
                    "/outbox",
                    "/stations",
                    "/accounts",
                    "/station/lots",
                    station,
                    "/station/commands?model=" + Captures.MODEL);
            for (String language : List.of("en", "zh-CN")) {
                for (String path : paths) {
                    browser.open(path);
                    assertThat(browser.texts("html[lang=" + language + "] h1"))
                            .as(path)
                            .hasSize(1);
                    assertThat(browser.texts("[data-code]")).as(path).isEmpty();
                    assertThat(
                                    browser.script(
                                            "return [document.documentElement, ...document.querySelectorAll('.card')].some(e => e.scrollWidth > e.clientWidth)"))
                            .as("%s is too wide in %s", path, language)
                            .isEqualTo(false);
                }
                browser.submit("[data-language]");
            }
        }
    }

    @Test
    @Order(3)
    void aFlawIsEnlargedInItsPlaceOnTheMillimetreScale() {
        try (Browser browser = demo.enter()) {
            browser.open("/reviews")
                    .submit(".queue a")
                    .sees("#readings", "3/WS")
                    .sees("#findings", "12.6.1/2");
            double before = browser.find(".scene .mark").getRect().getWidth();

            browser.click("[data-flaw='1']").find(".stage").click();

            assertThat(browser.find(".scene .mark").getRect().getWidth()).isGreaterThan((int) (5 * before));
            String[] listed =
                    browser.texts("#flaws tbody td:nth-child(5)").get(0).split(", ", -1);
            String[] pointed =
                    browser.texts(".viewer output").get(0).replace(" mm", "").split(", ", -1);
            for (int axis = 0; axis < 2; axis++) {
                assertThat(Double.parseDouble(pointed[axis]) - Double.parseDouble(listed[axis]))
                        .isBetween(-0.3, 0.3);
            }
            browser.click("[data-pattern=red]");
            assertThat(statusOf(browser, browser.find(".scene image").getDomAttribute("href")))
                    .isEqualTo("200 image/jpeg");
        }
    }

    @Test
    @Order(4)
    void reviewsAreDecidedWithAReasonAndTheMachinesVerdictStays() {
        try (Browser browser = demo.enter()) {
            browser.submit("nav [href='/reviews']").submit(".queue a");
            String spot = browser.path();
            browser.click("[data-open=decide]").click("[value=FAIL]").choose("[name=defectClass]", "MA");
            sign(browser, " ").click("dialog[open] .primary").sees("dialog[open] .alert", "The reason is empty.");
            sign(browser, MARKUP).submit("dialog[open] .primary").sees("#toasts", "now stands at FAIL");

            browser.submit(".queue a").click("[data-open=reclassify]").choose("[name=kind]", "scratch");

            sign(browser, "On the film")
                    .submit("dialog[open] .primary")
                    .sees("#toasts", "PASS")
                    .sees("main", "No review is waiting.");

            browser.open(spot)
                    .sees("h1", "FAIL")
                    .sees(".heading", "machine: REVIEW")
                    .sees("#reviews", MARKUP);
            browser.open("/audit").sees("#audit", "Flaw reclassified").sees("#audit", MARKUP);
        }
    }

    @Test
    @Order(5)
    void aLotIsAcceptedLabelledAndReopened() {
        try (Browser browser = demo.enter()) {
            browser.submit("#lots tbody tr:first-child th a").sees("#disposition", "required units are inspected");
            assertThat(browser.find("[data-open=accept]").isEnabled()).isFalse();

            browser.open("/lots").submit("#lots tbody tr:nth-child(2) th a").click("[data-open=accept]");
            sign(browser, "Within the plan").submit("dialog[open] .good").sees("h1", "Accepted");
            assertThat(statusOf(browser, browser.find("[href*='report.pdf']").getDomAttribute("href")))
                    .isEqualTo("200 application/pdf");
            Object labels = browser.script(
                    "const form = document.querySelector('#labels form'); return form.action + '?' + new URLSearchParams(new FormData(form))");
            assertThat(statusOf(browser, labels.toString())).isEqualTo("200 application/pdf");

            sign(browser.click("[data-open=reopen]"), "A carton was dropped").submit("dialog[open] .primary");
            browser.sees("h1", "Open")
                    .sees("#disposition", "Within the plan")
                    .sees("#disposition", "A carton was dropped");
        }
    }

    @Test
    @Order(6)
    void newLimitsShowWhichUnitsWouldChangeBeforeTheyAreSaved() {
        try (Browser browser = demo.enter()) {
            browser.open("/models/" + Captures.MODEL)
                    .click("#limits .primary")
                    .sees("#limits .alert", "No limit was changed.");
            browser.type("[name='tables/spots/allowed']", "5").click("#limits .primary");
            browser.sees("#shifts", "FAIL → PASS: 1")
                    .sees("dialog[open] tbody", "4 are allowed")
                    .screenshot("preview");

            sign(browser, "Agreed with the customer")
                    .submit("dialog[open] .primary")
                    .sees("h1", "Revision 101");

            assertThat(browser.find("[name='tables/spots/allowed']").getDomProperty("value"))
                    .isEqualTo("5");
            browser.submit("[href='?revision=1']").sees("main", "earlier revision");
        }
    }

    @Test
    @Order(7)
    void aLotWithMarkupInItsIdIsOpenedListedAndCorrected(@TempDir Path folder) throws IOException {
        Path list =
                Files.writeString(folder.resolve("清单.csv"), "序列号,备注\r\n0001,好\r\n0002,好\r\n", Charset.forName("GBK"));
        try (Browser browser = demo.enter()) {
            browser.submit("[href='/new-lot']").type("[name=lotId]", MARKUP).choose("[name=model]", Captures.MODEL);
            browser.type("[name=size]", "90").type("[name=supplier]", MARKUP).submit("main .primary");
            browser.sees("h1", MARKUP).sees("#toasts", MARKUP).sees("#plan", "0 / 13");

            browser.click("[data-open=import]").find("[name=file]").sendKeys(list.toString());
            browser.click("dialog[open] .primary")
                    .sees("#list-preview", "0001, 0002")
                    .screenshot("serial-list");
            browser.sees("#serials", "There is no list");
            browser.submit("dialog[open] .primary").sees("#serials", "taken: 2");
            browser.click("[data-open=conditions]")
                    .type("[name=temperatureC]", "0")
                    .submit("dialog[open] .primary");
            browser.sees("#room", "0 °C · outside").click("[data-open=correct]").click("[value=full]");
            browser.submit("dialog[open] .primary").sees("#plan", "Every unit is inspected");

            browser.submit("#inspect")
                    .sees("#progress", MARKUP)
                    .press("0003\n")
                    .sees("#prompt", "not on the serial list of lot " + MARKUP);
            browser.open("/lots").type("[name=lotId]", "批/").submit(".filters button");
            assertThat(browser.texts("#lots th a")).containsExactly(MARKUP);
            assertThat(browser.texts("main i")).isEmpty();
        }
    }

    private static Browser sign(Browser browser, String reason) {
        return browser.type("dialog[open] [name=reason]", reason);
    }

    private static Object statusOf(Browser browser, String address) {
        return browser.script(
                "return fetch(arguments[0]).then(answer => answer.status + ' ' + answer.headers.get('Content-Type'))",
                address);
    }
}
