package org.epdinspect.service.mes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.epdinspect.service.inspection.Start;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.testing.Await;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.FakeMes;
import org.epdinspect.service.testing.Records;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteCheckTest {
    private static Records records;

    private final AtomicLong nanos = new AtomicLong();
    private final FakeMes mes = new FakeMes();
    private final Start start = records.start("L", "SN1");

    @BeforeAll
    static void open(@TempDir Path data) {
        records = new Records(data);
        records.lots.open(NewLot.of("L", Captures.MODEL, 5), "test");
    }

    @AfterAll
    static void close() {
        records.close();
    }

    @AfterEach
    void stop() {
        mes.close();
    }

    private RouteCheck check(String options) {
        Settings settings =
                Settings.parse("settings.yaml", "mes: {routeCheck: {url: \"" + mes.url() + "\", " + options + "}}");
        return new RouteCheck(settings, records.station, records.audit, nanos::get);
    }

    private int skips() {
        return records.audit
                .search("route-check.skipped", start.id().toString(), Paging.first(9))
                .items()
                .size();
    }

    @Test
    void theMesIsToldWhoAsksAndAYesLetsTheUnitStart() {
        mes.answer(200, "{\"allowed\": true, \"workOrder\": 7}").start();
        check("whenDown: hold").check(start);
        assertThat(mes.calls.get(0).body())
                .isEqualTo(
                        "{\"serial\":\"SN1\",\"lotId\":\"L\",\"model\":\"OKRA0213RWS800F41\",\"station\":\"line-1\",\"nest\":\"1\",\"operator\":\"operator\"}");
        assertThat(skips()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 | {"allowed": false, "reason": "未过烘烤"} | 未过烘烤
            200 | {"allowed": "true"}                   | HTTP 200
            200 | <html>Sign in</html>                  | Sign in
            204 | ''                                    | HTTP 204
            302 | ''                                    | HTTP 302
            401 | {"allowed": true}                     | HTTP 401
            404 | ''                                    | HTTP 404
            """)
    void anythingButAClearYesRefusesEvenWhereTheLineMayContinue(int status, String body, String reason) {
        mes.answer(status, body).start();
        assertThatThrownBy(() -> check("whenDown: continue").check(start))
                .hasMessageContainingAll("does not allow SN1", reason);
    }

    @Test
    void holdStopsTheUnitWhileTheMesIsAwayOrBroken() {
        RouteCheck check = check("whenDown: hold");
        assertThatThrownBy(() -> check.check(start)).hasMessageContaining("no connection");
        mes.answer(500, "").start();
        assertThatThrownBy(() -> check.check(start)).hasMessageContaining("cannot check the route of SN1 (HTTP 500)");
        mes.answer(200, "{\"allowed\": true}");
        check.check(start);
    }

    @Test
    void continueRecordsEachSkipAndDoesNotWaitForASilentMesEveryTime() {
        mes.answer(call -> {
                    Await.pause(Duration.ofSeconds(5));
                    return new FakeMes.Answer(200, "");
                })
                .start();
        RouteCheck check = check("whenDown: continue, timeoutSeconds: 1");
        check.check(start);
        mes.answer(200, "{\"allowed\": false}");
        check.check(start);
        assertThat(skips()).isEqualTo(2);

        records.clock.advance(Duration.ofDays(-3));
        nanos.addAndGet(Duration.ofSeconds(31).toNanos());
        assertThatThrownBy(() -> check.check(start)).hasMessageContaining("does not allow");
    }

    @Test
    void thePlantMustSayWhatHappensWhenTheMesIsDown() {
        assertThatThrownBy(() -> check("timeoutSeconds: 1"))
                .hasMessageContainingAll("settings.yaml, line 1", "whenDown");
    }
}
