package org.epdinspect.service.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.lot.Disposition;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.Await;
import org.epdinspect.service.testing.Browser;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.FakeMes;
import org.epdinspect.service.testing.Records;
import org.epdinspect.service.testing.RunningServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From the first start of a server without nests. */
class AdminIT {
    @Test
    void theFirstAdminRunsAPlantServer(@TempDir Path home) {
        acceptFifteenLots(home);
        try (FakeMes mes =
                        new FakeMes().answer(422, "<b>Unknown work order</b>").start();
                RunningServer server = new RunningServer(
                        home, "mes: {webhook: {url: '%s', secret: '%s'}}".formatted(mes.url(), FakeMes.SECRET));
                Browser browser = new Browser(server.address())) {
            setUp(browser, server);
            Api token = createToken(browser, server);
            resendParked(browser, token, mes);

            browser.open("/accounts")
                    .click("#tokens tbody tr:last-child [data-open]")
                    .submit("dialog[open] .danger");
            token.get("lots").expect(401);

            approveReducedInspection(browser);
            seeAStationCheckIn(browser, server);
            addAnOperatorWhoChangesThePassword(browser);
        }
    }

    /** Enough for a switching score of 30. */
    private static void acceptFifteenLots(Path home) {
        try (Records records = new Records(home.resolve("data"))) {
            for (int i = 0; i < 15; i++) {
                String lotId = records.lots
                        .open(NewLot.of("good-" + i, Captures.MODEL, 2), "test")
                        .lotId();
                records.record(lotId, lotId + "-1", Captures.PASS);
                records.record(lotId, lotId + "-2", Captures.PASS);
                records.dispositions.close(lotId, Disposition.ACCEPTED, Records.QA);
            }
        }
    }

    private static void approveReducedInspection(Browser browser) {
        for (String strictness : List.of("Reduced", "Normal")) {
            browser.open("/quality/lots").click("#switching tbody tr:last-child [data-open]");
            browser.type("dialog[open] [name=reason]", "Steady");
            browser.submit("dialog[open] .primary").sees("#switching tbody tr:last-child .badge", strictness);
        }
    }

    private static void seeAStationCheckIn(Browser browser, RunningServer server) {
        server.as(Role.STATION)
                .post(
                        "plant/check-ins",
                        Map.of("station", "line-2", "softwareVersion", "1.0.0", "waiting", 7, "parked", 0, "cursor", 0))
                .expect(200);
        browser.open("/stations")
                .sees("#live tbody", "line-2")
                .sees("#live tbody", "Online")
                .screenshot("stations");
    }

    private static void setUp(Browser browser, RunningServer server) {
        String link = server.setUpLink();
        browser.open(link).checkAccessibility().type("[name=name]", "first").type("[name=password]", Browser.PASSWORD);
        browser.type("[name=repeated]", "something else").click("main button").sees(".alert", "differ");
        browser.type("[name=repeated]", Browser.PASSWORD).submit("main button");
        assertThat(browser.path()).isEqualTo("/shift");
        assertThat(browser.texts("nav [href='/station']")).isEmpty();
        browser.open(link).sees(".alert", "no longer valid");
    }

    private static Api createToken(Browser browser, RunningServer server) {
        browser.open("/accounts").click("[data-open=new-token]").type("dialog[open] [name=name]", "mes-1");
        String secret = browser.click("dialog[open] .primary").find(".secret").getText();
        assertThat(browser.submit("dialog[open] .primary").driver().getPageSource())
                .contains("mes-1")
                .doesNotContain(secret);
        return new Api(server.address(), Map.of("Authorization", "Bearer " + secret));
    }

    private static void resendParked(Browser browser, Api token, FakeMes mes) {
        token.post("lots", NewLot.of("L1", Captures.MODEL, 10)).expect(201);
        browser.open("/lots/L1").click("[data-open=hold]");
        browser.type("dialog[open] [name=reason]", "Wrong cartons").submit("dialog[open] .primary");
        // Parking takes sixteen refusals. Resending any other event cuts the pause between them short, and unparks
        // nothing.
        String other = token.get("events?limit=1").json().at("/items/0/id").asText();
        Await.until(
                "the message is parked",
                () -> token.post("outbox/mes/messages/" + other + "/resend", "")
                                .expect(200)
                                .json()
                                .get("parked")
                                .asInt()
                        == 1);
        browser.open("/outbox").find("#messages .badge.fail");
        browser.sees("#messages", "<b>Unknown work order</b>").screenshot("outbox");
        mes.answer(200, "{}");
        browser.submit("#messages button");
        Await.until("the MES has it", () -> !mes.accepted.isEmpty());
    }

    private static void addAnOperatorWhoChangesThePassword(Browser browser) {
        browser.open("/accounts").click("[data-open=new-account]").type("dialog[open] [name=name]", "夜班/2");
        browser.type("dialog[open] [name=password]", "to be replaced").submit("dialog[open] .primary");
        browser.click("#accounts tbody tr:last-child [data-open]").choose("dialog[open] [name=role]", "qa");
        browser.submit("dialog[open] .primary").sees("#accounts tbody tr:last-child", "QA");
        browser.click(".menu.end summary").submit("#sign-out").signIn("夜班/2", "to be replaced");

        browser.open("/password").type("[name=current]", "to be replaced").type("[name=password]", Browser.PASSWORD);
        browser.type("[name=repeated]", Browser.PASSWORD).submit("main button").sees("#toasts", "changed");
        browser.click(".menu.end summary")
                .submit("#sign-out")
                .signIn("夜班/2", Browser.PASSWORD)
                .sees("h1", "shift");
    }
}
