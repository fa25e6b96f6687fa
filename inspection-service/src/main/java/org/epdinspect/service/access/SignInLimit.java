package org.epdinspect.service.access;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.refusal.Refusal;

/** Slows guessing. An attempt counts from its start, so that parallel attempts cannot slip past the limit. */
final class SignInLimit {
    private static final Duration WINDOW = Duration.ofMinutes(5);
    private static final int PER_ACCOUNT = 5;
    private static final int PER_ADDRESS = 30;

    private record SignIn(String login, String address, Instant at) {}

    private final Clock clock;
    private final List<SignIn> attempts = new ArrayList<>();

    SignInLimit(Clock clock) {
        this.clock = clock;
    }

    synchronized void attempt(String login, String address) {
        Instant now = clock.instant();
        attempts.removeIf(attempt -> !attempt.at().plus(WINDOW).isAfter(now));
        if (attempts.stream().filter(attempt -> attempt.login().equals(login)).count() >= PER_ACCOUNT
                || attempts.stream()
                                .filter(attempt -> attempt.address().equals(address))
                                .count()
                        >= PER_ADDRESS) {
            throw new Refusal(
                    Refusal.Kind.TOO_MANY,
                    "too-many-attempts",
                    Text.of(
                            "Too many failed sign-ins. Wait {0} minutes and try again.",
                            "登录失败次数过多。请等待 {0} 分钟后重试。", WINDOW.toMinutes()));
        }
        attempts.add(new SignIn(login, address, now));
    }

    synchronized void succeeded(String login) {
        attempts.removeIf(attempt -> attempt.login().equals(login));
    }
}
