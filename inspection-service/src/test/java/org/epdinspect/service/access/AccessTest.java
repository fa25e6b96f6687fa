package org.epdinspect.service.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import org.epdinspect.service.access.Accounts.AccountChange;
import org.epdinspect.service.access.Accounts.NewAccount;
import org.epdinspect.service.testing.Records;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccessTest {
    private static final String PASSWORD = "a long 密码 phrase";
    private static Records records;

    private final Accounts accounts = new Accounts(records.database, records.audit, records.clock);
    private final Sessions sessions = new Sessions(records.database, records.clock);
    private final Tokens tokens = new Tokens(records.database, records.audit, records.clock);

    @BeforeAll
    static void open(@TempDir Path data) {
        records = new Records(data);
    }

    @AfterAll
    static void close() {
        records.close();
    }

    @Test
    void theSetUpLinkMakesOneAdminWhoCannotBeLockedOut() {
        EntryLinks links = new EntryLinks(accounts, sessions);
        String key = links.issueSetUpPath().orElseThrow().replace("/set-up?key=", "");
        assertThatThrownBy(() -> links.setUp("guess", "boss", PASSWORD)).hasMessageContaining("no longer valid");
        assertThat(sessions.identify(links.setUp(key, "boss", PASSWORD))).contains(new Identity("boss", Role.ADMIN));
        assertThatThrownBy(() -> links.setUp(key, "second", PASSWORD)).hasMessageContaining("no longer valid");
        assertThat(links.issueSetUpPath()).isEmpty();
        assertThatThrownBy(() -> accounts.change("boss", new AccountChange(null, null, false), "boss"))
                .hasMessageContaining("only admin");
    }

    @Test
    void fiveWrongPasswordsStopEvenTheRightOneForFiveMinutes() {
        accounts.create(new NewAccount("guessed", Role.QA, PASSWORD), "test");
        for (int i = 0; i < 5; i++) {
            assertThatThrownBy(() -> sessions.signIn("guessed", "wrong", "here"))
                    .hasMessageContaining("is wrong");
        }
        assertThatThrownBy(() -> sessions.signIn("GUESSED", PASSWORD, "elsewhere"))
                .hasMessageContaining("Too many");
        records.clock.advance(Duration.ofMinutes(5));
        assertThat(sessions.identify(sessions.signIn("guessed", PASSWORD, "here")))
                .isPresent();
    }

    @Test
    void aSessionEndsWithTimeAndWithItsAccount() {
        accounts.create(new NewAccount("shift", Role.OPERATOR, PASSWORD), "test");
        String expiring = sessions.signIn("shift", PASSWORD, "here");
        records.clock.advance(Sessions.LIFETIME);
        assertThat(sessions.identify(expiring)).isEmpty();

        String disabled = sessions.signIn("shift", PASSWORD, "here");
        accounts.change("shift", new AccountChange(null, null, false), "test");
        assertThat(sessions.identify(disabled)).isEmpty();
        assertThatThrownBy(() -> sessions.signIn("shift", PASSWORD, "here")).hasMessageContaining("is wrong");
    }

    @Test
    void aTokenIsStoredOnlyAsADigestAndStopsWorkingOnceRevoked() {
        Tokens.Token token = tokens.create("mes", Role.MES, "test");
        String stored = records.database.read(session -> session.get(TokenRow.class, token.id()).secretHash);
        assertThat(tokens.identify(stored)).isEmpty();
        assertThat(tokens.identify(token.token())).contains(new Identity("mes", Role.MES));
        tokens.revoke(token.id(), "test");
        assertThat(tokens.identify(token.token())).isEmpty();
    }
}
