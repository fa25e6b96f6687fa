package org.epdinspect.service.remote;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpHeaders;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemoteTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            120                           | 120
            Mon, 02 Mar 2020 08:01:30 GMT | 90
            Mon, 02 Mar 2020 07:00:00 GMT | 0
            soon                          | 0
            -5                            | 0
            """)
    void retryAfterIsSecondsOrATimeOnTheOtherSidesClock(String header, long seconds) {
        HttpHeaders headers = HttpHeaders.of(
                Map.of("Retry-After", List.of(header), "Date", List.of("Mon, 02 Mar 2020 08:00:00 GMT")),
                (name, value) -> true);
        assertThat(Remote.retryAfter(headers)).hasSeconds(seconds);
    }
}
