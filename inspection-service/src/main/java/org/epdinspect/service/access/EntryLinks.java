package org.epdinspect.service.access;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.access.Accounts.NewAccount;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.Sha256;
import org.jspecify.annotations.Nullable;

/** The links that the console prints in place of a default password. They last as long as the process. */
@Singleton
public final class EntryLinks {
    private static final String DEMO_ACCOUNT = "demo";

    private final Accounts accounts;
    private final Sessions sessions;
    private @Nullable String setUpHash;
    private @Nullable String demoHash;

    public EntryLinks(Accounts accounts, Sessions sessions) {
        this.accounts = accounts;
        this.sessions = sessions;
    }

    /** The path of the page that creates the first admin; empty once there is one. */
    public synchronized Optional<String> issueSetUpPath() {
        if (accounts.hasAdmin()) {
            return Optional.empty();
        }
        String key = Secrets.create();
        setUpHash = Sha256.of(key);
        return Optional.of("/set-up?key=" + key);
    }

    public synchronized void checkSetUpKey(String key) {
        if (!Sha256.of(key).equals(setUpHash) || accounts.hasAdmin()) {
            throw expired();
        }
    }

    /** Creates the first admin and gives a session's secret. The link is then used up. */
    public synchronized String setUp(String key, String name, String password) {
        checkSetUpKey(key);
        String created = accounts.create(new NewAccount(name, Role.ADMIN, password), Signature.SYSTEM)
                .name();
        setUpHash = null;
        return sessions.start(created);
    }

    /** The path that signs in to the demo, as an admin whose password nobody knows. */
    public synchronized String issueDemoPath() {
        accounts.create(new NewAccount(DEMO_ACCOUNT, Role.ADMIN, Secrets.create()), Signature.SYSTEM);
        String key = Secrets.create();
        demoHash = Sha256.of(key);
        return "/sign-in/demo?key=" + key;
    }

    /** Gives a session's secret. */
    public synchronized String enterDemo(String key) {
        if (!Sha256.of(key).equals(demoHash)) {
            throw expired();
        }
        return sessions.start(DEMO_ACCOUNT);
    }

    private static Refusal expired() {
        return new Refusal(
                Refusal.Kind.FORBIDDEN,
                "link-expired",
                new Text(
                        "This link is no longer valid. Sign in, or use the link that the station printed when it last started.",
                        "此链接已失效。请登录，或使用工站最近一次启动时显示的链接。"));
    }
}
