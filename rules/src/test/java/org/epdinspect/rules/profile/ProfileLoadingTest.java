package org.epdinspect.rules.profile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.epdinspect.rules.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileLoadingTest {
    private static final Profile OKRA = Profiles.builtIn().get("OKRA0213RWS800F41", 1);
    private static final String SECOND = OKRA.source().replace("revision: 1", "revision: 2");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            guard-band-mm: 0.02 | gaurd-band-mm: 0.02 | the nearest is "guard-band-mm"
            white.l:            | white-l:            | the nearest is "white.l"
            maker: OKRA         | zzz: OKRA           | the keys here are format, id
            maker: OKRA         | revision: 1         | "revision" appears twice
            , then: ignore}     | }                   | the key "then" is missing
            guard-band-mm: 0.02 | guard-band-mm: 0,02 | "0,02" is not a number
            guard-band-mm: 0.02 | guard-band-mm: .nan | is not a number
            guard-band-mm: 0.02 | guard-band-mm: -1   | -1 is outside 0 to 0.2
            guard-band-mm: 0.02 | guard-band-mm:      | one value is expected
            allowed: 4          | allowed: 4.5        | not a whole number
            class: MI           | class: minor        | "minor" is not one of
            min: 27, max: 32    | min: 32, max: 27    | the minimum 32 is above the maximum 27
            size-mm: 0.4,       | size-mm: 0.2,       | no flaw can reach this row
            refresh-time: 17 s  | refresh-time: 17    | is not a time
            busy-timeout: 40 s  | busy-timeout: 10 s  | longer than refresh-time
            source-offset: 8    | source-offset: 4    | 0 or 8
            columns: 122        | columns: 200        | outside 16 to 160
            bars-v, white]      | white]              | these inks need
            major-aql: 0.4      | major-aql: 0.5      | the standard's values are
            id: OKRA0213RWS     | id: ../x            | an id has only letters
            id: dirt            | id: bubbles         | "bubbles" appears twice
            format: 1           | format: 3           | from a newer release
            maker: OKRA         | maker: OKRA: x      | not valid YAML
            maker: OKRA         | maker: *other       | alias
            """)
    void aMistakeIsRefusedWithFileLineAndCause(String right, String wrong, String cause) {
        String source = OKRA.source();
        int at = source.indexOf(right);
        long line = source.substring(0, at + 1).lines().count();
        assertThatThrownBy(() -> Profile.parse(
                        "plant.yaml", source.substring(0, at) + wrong + source.substring(at + right.length())))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("plant.yaml, line " + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void emptyHugeDeepAndDoubleFilesAreRefused() throws IOException {
        assertThatThrownBy(() -> Profile.parse("p", "# nothing\n")).hasMessageContaining("empty");
        assertThatThrownBy(() -> Profile.parse("p", "[".repeat(5000))).isInstanceOf(BadInput.class);
        assertThatThrownBy(() -> Profile.parse("p", SECOND + "---\n" + SECOND))
                .hasMessageContaining("one profile only");
        Files.writeString(folder.resolve("big.yaml"), "#".repeat(300_000));
        assertThatThrownBy(() -> Profiles.load(folder))
                .hasMessageContaining("big.yaml is larger than the limit of 256 KB");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "GB18030, false"})
    void aProfileReadsTheSameHoweverItWasSaved(String encoding, boolean mark) throws IOException {
        Files.writeString(
                folder.resolve("模组.YML"),
                (mark ? "\uFEFF" : "") + SECOND.replace("\n", "\r\n"),
                Charset.forName(encoding));
        Files.writeString(folder.resolve("notes.txt"), "not a profile");
        assertThat(Profiles.load(folder).get(OKRA.id()).source()).isEqualTo(SECOND);
    }

    @Test
    void aPlantAddsAModelOrARevisionAndOlderRevisionsStay() throws IOException {
        Files.writeString(folder.resolve("a.yaml"), SECOND);
        Files.writeString(folder.resolve("b.yaml"), OKRA.source().replace("id: " + OKRA.id(), "id: SIXTH"));
        Profiles profiles = Profiles.load(folder);
        assertThat(profiles.all()).hasSize(6);
        assertThat(profiles.get(OKRA.id()).revision()).isEqualTo(2);
        assertThat(profiles.get(OKRA.id(), 1)).isEqualTo(OKRA);
        assertThatThrownBy(() -> profiles.get(OKRA.id(), 3)).hasMessageContaining("its latest is 2");
        assertThatThrownBy(() -> profiles.get("seventh")).hasMessageContaining("WAVESHARE-2.13-V1, SIXTH");
    }

    @Test
    void aRevisionMayGainCommentsButNoOtherContent() throws IOException {
        Files.writeString(folder.resolve("copy.yaml"), "# our copy\n" + OKRA.source());
        assertThat(Profiles.load(folder).revisions(OKRA.id())).hasSize(2);
        Files.writeString(folder.resolve("copy.yaml"), OKRA.source().replace("min: 62", "min: 60"));
        assertThatThrownBy(() -> Profiles.load(folder))
                .hasMessageContainingAll("copy.yaml", "Give this one revision 101");
    }

    @ParameterizedTest
    @CsvSource({"2, 3", "99, 101", "100, 101", "2026, 2027"})
    void aPlantsOwnRevisionKeepsItsMeaningAndStaysInForce(int revision, int next) throws IOException {
        String own =
                OKRA.source().replace("revision: 1", "revision: " + revision).replace("min: 62", "min: 64");
        Files.writeString(folder.resolve("own.yaml"), own);
        Profiles profiles = Profiles.load(folder);
        assertThat(profiles.get(OKRA.id()).source()).isEqualTo(own);
        assertThat(profiles.get(OKRA.id(), revision).source()).isEqualTo(own);
        assertThat(ProfileEditor.revise(profiles.get(OKRA.id()), Map.of()).revision())
                .isEqualTo(next);
    }

    @Test
    void anEditedCopyCannotTakeThePlaceOfTheBuiltInRevision() {
        Profile edited =
                Profile.parse("copy", Profiles.builtIn().get(OKRA.id()).source().replace("min: 62", "min: 60"));
        assertThatThrownBy(() -> Profiles.builtIn().with(edited)).hasMessageContaining("Give this one revision 101");
    }

    @Test
    void aFormatOneProfileStillOpens() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("format-1.yaml")) {
            Profile profile = Profile.parse("format-1.yaml", new String(in.readAllBytes(), UTF_8));
            assertThat(profile.limit(Quantity.WHITE_L).orElseThrow().min()).isEqualTo(64);
            assertThat(profile.flaws().tables().get(FlawTable.Name.SPOTS).allowed())
                    .isEqualTo(3);
        }
    }
}
