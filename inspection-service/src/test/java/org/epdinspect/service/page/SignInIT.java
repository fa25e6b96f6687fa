package org.epdinspect.service.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.epdinspect.service.access.Role;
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
            browser.screenshot("sign-in");
            browser.type("[name=password]", Browser.PASSWORD).submit("main button");
            assertThat(browser.path()).isEqualTo("/password");
            browser.submit("[data-language]").sees("h1", "修改密码").screenshot("password");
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
