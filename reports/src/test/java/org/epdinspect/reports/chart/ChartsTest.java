package org.epdinspect.reports.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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
        assertThat(chart.svg())
                .containsSubsequence("Cracks 3", ">75%<", "Spots 2", ">100%<")
                .contains(">Major<", ">Minor<")
                .doesNotContain("Critical");
        assertThat(chart.targets())
                .map(Chart.Target::selection)
                .containsExactly(Map.of("clause", "3 Cracks"), Map.of("clause", "2 Spots"));
    }

    @Test
    void aCpkIsNeverGreenWithAUnitBeyondTheLimit() {
        double[] values =
                IntStream.range(0, 200).mapToDouble(i -> 65 + 0.1 * (i % 2)).toArray();
        assertThat(cpkLabel(values).tone()).isEqualTo(Tone.GOOD);

        values[100] = 61.9;
        assertThat(cpkLabel(values).tone()).isEqualTo(Tone.BAD);
        assertThat(cpkLabel(values).text()).isEqualTo("1 out of spec · Cpk 8.70");
    }

    @Test
    void aTipAndAnAddressStayTextInsideTheirLink() throws Exception {
        String lotId = "\"><b>&";
        String svg = Charts.yields(List.of(new LotYield(lotId, 4, 3, 4)), Language.EN)
                .svg(selection -> "/?a=1&b=" + selection.get("lotId"));

        var link = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
                .getElementsByTagName("a")
                .item(0)
                .getAttributes();
        assertThat(link.getNamedItem("href").getNodeValue()).isEqualTo("/?a=1&b=" + lotId);
        assertThat(link.getNamedItem("aria-label").getNodeValue())
                .isEqualTo(lotId + ": first pass 75.00%, final 100.00%, of 4 units");
    }

    private static Shape.Label cpkLabel(double[] values) {
        return Charts.distribution(Text.verbatim("L*"), values, 62.0, null, Language.EN).shapes().stream()
                .filter(shape ->
                        shape instanceof Shape.Label label && label.text().contains("Cpk"))
                .map(Shape.Label.class::cast)
                .findFirst()
                .orElseThrow();
    }
}
