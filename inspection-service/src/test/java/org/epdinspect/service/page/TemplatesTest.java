package org.epdinspect.service.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.epdinspect.reports.document.Fonts;
import org.epdinspect.rules.text.Language;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.access.Tokens;
import org.epdinspect.service.testing.TestClock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplatesTest {
    private static final Path FOLDER = Path.of("src/main/resources/pages");
    private static final Pattern PHRASE = Pattern.compile("\\bt\\('([^']*)',\\s*'([^']*)'");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");

    private final TestClock clock = new TestClock();
    private final Templates templates = new Templates(clock);

    @Test
    void everyTemplateParsesAndHoldsNothingThatThePolicyForbids() throws IOException {
        assertThat(files()).hasSizeGreaterThan(40).allSatisfy(file -> {
            templates.view(FOLDER.relativize(file).toString().replace(".html", ""), Language.EN);
            assertThat(Files.readString(file))
                    .as("%s", file)
                    .doesNotContainPattern(
                            "\\s(style|on[a-z]+|hx-on[^=]*)=\"|<style|<script(?![^>]* src=)|(src|href)=\"(https?:)?//");
        });
    }

    @Test
    void everyPhraseIsTranslatedWithTheSameValuesAndInTheServedFont() throws IOException {
        for (Path file : files()) {
            for (MatchResult phrase :
                    PHRASE.matcher(Files.readString(file)).results().toList()) {
                String where = file + ": " + phrase.group();
                assertThat(placeholdersOf(phrase.group(2))).as(where).isEqualTo(placeholdersOf(phrase.group(1)));
                if (phrase.group(1).matches(".*[a-z]{3}.*")) {
                    assertThat(phrase.group(2)).as(where).containsPattern("\\p{IsHan}");
                }
                assertThat(phrase.group(2).codePoints().filter(Character::isIdeographic))
                        .as(where)
                        .allMatch(Fonts.REGULAR::charExists);
            }
        }
    }

    @Test
    void markupInAValueStaysText() {
        Tokens.Token token = new Tokens.Token(null, "<b a=\"1\">&{x}", Role.MES, clock.instant(), null, "secret");
        assertThat(templates
                        .view("access/token", Language.ZH)
                        .with("token", token)
                        .html())
                .contains("<h2>&lt;b a=&quot;1&quot;&gt;&amp;{x}</h2>", "完成");
    }

    @ParameterizedTest
    @CsvSource({"1, 100.0%", "0.99999, 99.9%", "0.9555, 95.6%", "0.00001, 0.1%", "0, 0.0%"})
    void aYieldIsNeverRoundedToAllOrNothing(double share, String shown) {
        assertThat(Formats.percent(share)).isEqualTo(shown);
    }

    private static List<String> placeholdersOf(String text) {
        return PLACEHOLDER
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .distinct()
                .sorted()
                .toList();
    }

    private static List<Path> files() throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}
