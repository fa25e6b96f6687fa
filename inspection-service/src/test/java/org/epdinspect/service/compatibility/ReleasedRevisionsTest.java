package org.epdinspect.service.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.service.storage.Sha256;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Results cite a built-in profile by its revision, and the data folder holds no copy of it. */
class ReleasedRevisionsTest {
    @ParameterizedTest
    @CsvSource({
        "OKRA0213RWS800F41, 1, f882eb512b71facf",
        "OKRA0266BNS800F34, 1, 35bca57091e099a3",
        "DEPG0213BNS800F41, 1, 791503c2f26e4c0e",
        "MF-12132-M001F-H, 1, ac9eb2eb84a9f668",
        "WAVESHARE-2.13-V1, 1, a097ae0acab4af6e",
        "OKRA0213RWS800F41, 100, 61b7e7a65879878c",
        "OKRA0266BNS800F34, 100, 36ca8bb775ebff8d",
        "DEPG0213BNS800F41, 100, 5a99e9e982026ae5",
        "MF-12132-M001F-H, 100, 822a46080a56b5a6",
        "WAVESHARE-2.13-V1, 100, f96642957473f85a"
    })
    void aReleasedRevisionNeverChanges(String model, int revision, String checksum) {
        assertThat(Sha256.of(
                        Profiles.builtIn().find(model, revision).orElseThrow().source()))
                .startsWith(checksum);
    }
}
