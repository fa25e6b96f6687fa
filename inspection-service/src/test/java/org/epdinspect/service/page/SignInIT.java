package org.epdinspect.service.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.http.Addresses;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.Browser;
import org.epdinspect.service.testing.RunningServer;
import org.junit.jupiter.api.Test;

class SignInIT {
    private final RunningServer server = RunningServer.shared();

    @Test
    void signingInLeadsBackToThePageThatWasAskedFor() {
        String account = Browser.account(server, Role.OPERATOR);
        try (Browser browser = new Browser(server.address())) {
            browser.open("/password").type("[name=name]", account).type("[name=password]", "wrong password");
            browser.click("main button").sees(".alert", "The name or the password is wrong.");
            browser.type("[name=password]", Browser.PASSWORD).submit("main button");
            assertThat(browser.path()).isEqualTo("/password");
            browser.submit("[data-language]").sees("h1", "修改密码");
        }
    }

    @Test
    void signingInNeverLeadsOffThisServer() {
        String account = Browser.account(server, Role.OPERATOR);
        for (String next : List.of("//127.0.0.1/lots", "/%5C127.0.0.1", "/%09/127.0.0.1", "http://127.0.0.1/")) {
            String form = "name=%s&password=%s&next=%s".formatted(account, Addresses.encode(Browser.PASSWORD), next);
            Api.Reply reply = server.anonymous()
                    .send("POST", "/sign-in", "application/x-www-form-urlencoded", BodyPublishers.ofString(form));
            assertThat(reply.expect(303).header("Location")).isEqualTo("/");
        }
    }

    @Test
    void pagesStayOutOfTheSchema() {
        assertThat(server.as(Role.MES)
                        .get("/q/openapi?format=json")
                        .json()
                        .get("paths")
                        .fieldNames())
                .toIterable()
                .isNotEmpty()
                .allMatch(path -> path.startsWith("/api/v1/"));
    }
}
