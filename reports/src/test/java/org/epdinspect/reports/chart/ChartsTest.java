package org.epdinspect.reports.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.epdinspect.reports.statistics.ClauseCount;
import org.epdinspect.reports.statistics.LotYield;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.text.Language;
import org.epdinspect.rules.text.Text;
import org.junit.jupiter.api.Test;

class ChartsTest {
    @Test
    void svgIsWellFormedAndFiniteWhateverItIsGiven() throws Exception {
        List<LotYield> lots = List.of(new LotYield("<b>&", 1, 1, 1));
        for (Chart chart : List.of(
                Charts.yields(lots, Language.EN),
                Charts.pChart(lots, Language.ZH),
                Charts.pChart(List.of(), Language.EN),
                Charts.pareto(List.of(), Language.EN),
                Charts.distribution(Text.verbatim("</title>"), new double[] {3, 3}, null, null, Language.EN),
                Charts.distribution(Text.verbatim("x"), new double[] {-1}, -1.0, -1.0, Language.EN))) {
            var svg = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(chart.svg().getBytes(UTF_8)));
            assertThat(svg.getElementsByTagName("title").item(0).getTextContent())
                    .isEqualTo(chart.title());
            assertThat(chart.shapes().toString()).doesNotContain("NaN", "Infinity");
        }
    }

    @Test
    void theParetoSortsAndAccumulates() {
        Chart chart = Charts.pareto(
                List.of(
                        new ClauseCount("2", Severity.MI, Text.verbatim("Spots"), 1),
                        new ClauseCount("3", Severity.MA, Text.verbatim("Cracks"), 3)),
                Language.EN);
        assertThat(chart.svg()).containsSubsequence("Cracks 3", ">75%<", "Spots 2", ">100%<");
    }
}
