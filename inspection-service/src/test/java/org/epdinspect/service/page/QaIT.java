package org.epdinspect.service.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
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
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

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
            assertThat(browser.texts("#lots tbody tr")).hasSize(15).allMatch(row -> row.contains("Simulated"));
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
    void theCauseOfYesterdaysFallIsOnTheFirstPageAndOneClickFromItsPictures() {
        try (Browser browser = demo.enter()) {
            browser.open("/").sees(".fall h2", "to 87.5%");
            assertThat(browser.texts(".causes a")).containsExactly("Nest: demo-station / 3", "Clause: Spots 12.6.1/2");
            browser.submit(".causes a").sees("#total", "Units: 15");
            assertThat(browser.texts(".gallery .card:has(svg.closeup)"))
                    .hasSize(15)
                    .allMatch(card -> card.contains("demo-station / 3"));
            assertThat(browser.script(
                                    "return fetch(document.querySelector('#export').href).then(answer => answer.text())")
                            .toString()
                            .lines())
                    .hasSize(16);

            browser.open("/quality");
            new Actions(browser.driver())
                    .moveToElement(browser.find("#causes .chart a"))
                    .perform();
            String count = browser.sees("#tip", "Spots 12.6.1/2: ")
                    .texts("#tip")
                    .get(0)
                    .replaceFirst(".*: (\\d+),.*", "$1");
            browser.submit("#causes .chart a").sees("#total", "Units: " + count);

            assertThat(
                            browser.script(
                                    "return fetch('/api/v1/quality').then(answer => answer.json()).then(all => all.falls[0].causes.map(one => one.factor + ' ' + one.names))"))
                    .isEqualTo(List.of("nest demo-station / 3", "clause Spots 12.6.1/2"));
        }
    }

    @Test
    @Order(2)
    void everyPageFitsAPhoneAndASmallScreenInBothLanguagesAndAxeFindsNothingSerious() {
        try (Browser browser = demo.enter()) {
            Tour tour = new Tour(browser);
            tour.walkFrom("/shift", "/reviews", "/units?view=gallery", "/units?clause=3/ghosting", "/station/lots");
            tour.visit(browser.open("/units?verdict=FAIL").find("#units th a").getDomAttribute("href"));
            browser.driver().manage().deleteAllCookies();
            tour.visit("/sign-in");

            assertThat(tour.kinds())
                    .contains(
                            "/quality",
                            "/units/*",
                            "/lots/*",
                            "/models/*",
                            "/station",
                            "/proof",
                            "/reliability",
                            "/audit",
                            "/accounts")
                    .hasSizeGreaterThan(25);
            assertThat(tour.complaints()).isEmpty();
        }
    }

    @Test
    @Order(3)
    void aUnitInDoubtOpensEnlargedOnItsFlawWithItsSizeBesideTheLimit() {
        try (Browser browser = demo.enter()) {
            browser.open("/reviews")
                    .submit(".queue a")
                    .sees("#readings", "3/WS")
                    .sees("#doubt", "12.6.1/2");
            assertThat(browser.texts(".versus dt")).containsExactly("Size D (mm)", "Limit");
            assertThat(browser.texts(".versus dd"))
                    .map(Double::valueOf)
                    .satisfiesExactly(
                            size -> assertThat(size).isCloseTo(0.4, within(0.02)),
                            limit -> assertThat(limit).isEqualTo(0.4));

            browser.find(".stage").click();
            String[] listed =
                    browser.texts("#flaws tbody td:nth-child(6)").get(0).split(", ", -1);
            String[] pointed =
                    browser.texts(".viewer output").get(0).replace(" mm", "").split(", ", -1);
            for (int axis = 0; axis < 2; axis++) {
                assertThat(Double.parseDouble(pointed[axis]) - Double.parseDouble(listed[axis]))
                        .isBetween(-0.3, 0.3);
            }
            int enlarged = browser.find(".scene [data-number]").getRect().getWidth();
            assertThat(5
                            * browser.click("[data-fit]")
                                    .find(".scene [data-number]")
                                    .getRect()
                                    .getWidth())
                    .isLessThan(enlarged);
            browser.click("[data-pattern=red]");
            assertThat(statusOf(browser, browser.find(".scene .photo").getDomAttribute("href")))
                    .isEqualTo("200 image/jpeg");
        }
    }

    @Test
    @Order(3)
    void ghostingOpensWithItsContrastStretchedAndItsCellsMarked() {
        try (Browser browser = demo.enter()) {
            browser.open("/units?clause=3/ghosting").submit("#units th a");

            assertThat(browser.find(".stretch[href]").getDomAttribute("href")).startsWith("data:image/png");
            assertThat(browser.texts(".cell:not([hidden])")).hasSize(9);
            assertThat(browser.texts(".cell.fail:not([hidden])")).isNotEmpty();
        }
    }

    @Test
    @Order(4)
    void tenReviewsAreClearedByKeyboardAloneAndASlipIsTakenBack() {
        try (Browser browser = demo.enter()) {
            browser.open("/reviews").sees("#start", "Review all 10");
            key(browser, Keys.ENTER);
            String first = browser.path().replaceFirst("\\?.*", "");
            key(browser, "p").sees("#decided", "PASS").sees(".heading", "9 in the queue");
            key(browser, "u").sees("#toasts", "taken back").sees("h1", "REVIEW");
            assertThat(browser.path()).startsWith(first);

            browser.type("#note", MARKUP + Keys.ESCAPE);
            key(browser, "f").sees("#decided", "FAIL");
            key(browser, "s").sees("#decided", "PASS");
            key(browser, "n");
            for (int left = 8; left > 0; left--) {
                key(browser.sees(".heading", left + " in the queue"), "p");
            }

            browser.sees("main", "No review is waiting.");
            assertThat(browser.texts(".bar .count")).isEmpty();
            browser.open(first)
                    .sees("h1", "FAIL")
                    .sees(".heading", "machine: REVIEW")
                    .sees("#reviews", "defect confirmed")
                    .sees("#reviews", MARKUP)
                    .sees("#reviews", "Taken back");
            browser.click("#decide summary")
                    .type("#voiding [name=reason]", " ")
                    .click("#voiding button")
                    .sees("#voiding .alert", "The reason is empty.");
            browser.type("#voiding [name=reason]", "A neighbour's label")
                    .submit("#voiding button")
                    .sees("#reviews", "Voided");
            browser.open("/audit").sees("#audit", "Flaw reclassified").sees("#audit", MARKUP);
        }
    }

    @Test
    @Order(3)
    void aScanDecidesNothingAndAClosedLotsReviewsLeaveTheQueue() {
        try (Browser browser = demo.enter()) {
            String unit = browser.open("/reviews").find(".queue a").getDomAttribute("href");
            // Sent as events, since on a busy machine the driver's keys come further apart than a scanner's.
            browser.open(unit).find(".stage[aria-busy=false]");
            assertThat(browser.script("""
                    let sent = 0;
                    document.addEventListener('htmx:beforeRequest', () => sent++);
                    [...'PF12P'].forEach(key => document.body.dispatchEvent(new KeyboardEvent('keydown', {key, bubbles: true})));
                    return new Promise(resolve => setTimeout(() => resolve(sent), 200))""")).isEqualTo(0L);

            browser.open(unit).submit(".heading [href^='/lots/']").click("[data-open=hold]");
            sign(browser, "For the customer").submit("dialog[open] .primary").sees(".bar .count", "7");
            sign(browser.click("[data-open=reopen]"), "Released")
                    .submit("dialog[open] .primary")
                    .sees(".bar .count", "10");
        }
    }

    @Test
    @Order(5)
    void aLotIsAcceptedLabelledAndReopened() {
        try (Browser browser = demo.enter()) {
            browser.submit("#lots tbody tr:first-child th a").sees("#disposition", "required units are inspected");
            assertThat(browser.find("[data-open=accept]").isEnabled()).isFalse();

            browser.open("/lots")
                    .submit("#lots tbody tr:nth-child(3) th a")
                    .sees("#disposition .pass", "criteria are met");
            browser.click("[data-open=conditions]")
                    .type("[name=temperatureC]", "40")
                    .submit("dialog[open] .primary");
            browser.sees("#disposition .review", "conditions were outside").click("[data-open=accept]");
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
            browser.submit("dialog[open] .primary").sees("#serials", "accepted: 2");
            browser.click("[data-open=conditions]")
                    .type("[name=temperatureC]", "0")
                    .submit("dialog[open] .primary");
            browser.sees("#room", "0 °C · outside").click("[data-open=correct]").click("[value=full]");
            browser.submit("dialog[open] .primary").sees("#plan", "100% inspection");

            browser.submit("#inspect")
                    .sees("#progress", MARKUP)
                    .press("0003\n")
                    .sees("#prompt", "not on the serial list of lot " + MARKUP);
            browser.open("/lots").type("[name=lotId]", "批/").submit(".filters button");
            assertThat(browser.texts("#lots th a")).containsExactly(MARKUP);
            assertThat(browser.texts("main i")).isEmpty();
        }
    }

    /** Presses one key as a person does, once the picture is there and a moment after the last key, and waits for the next page. */
    private static Browser key(Browser browser, CharSequence key) {
        browser.until(
                "the picture is shown",
                () -> browser.texts(".stage:not([aria-busy=false])").isEmpty());
        browser.script("window.left = true");
        new Actions(browser.driver())
                .pause(Duration.ofMillis(200))
                .sendKeys(key)
                .perform();
        browser.until(
                "the next page is loaded",
                () -> Boolean.TRUE.equals(browser.script("return !window.left && document.readyState === 'complete'")));
        return browser;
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
