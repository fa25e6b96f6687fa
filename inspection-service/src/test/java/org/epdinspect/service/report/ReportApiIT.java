package org.epdinspect.service.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.epdinspect.service.testing.Captures.MODEL;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.lot.Coverage;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.RunningServer;
import org.junit.jupiter.api.Test;

class ReportApiIT {
    private final Api qa = RunningServer.shared().as(Role.QA);

    @Test
    void aLotWithASlashAndChineseGetsItsListReportsAndLabels() {
        String lot = qa.post("lots", new NewLot("报告 26/12", MODEL, 2, null, Coverage.FULL, null))
                .expect(201)
                .header("Location");
        qa.upload(
                        "PUT",
                        lot + "/serials/file",
                        Map.of(
                                "list.csv",
                                "序号,序列号\r\n1,007-CLEAN\r\n2,008-DARK-SPOT\r\n".getBytes(Charset.forName("GBK"))))
                .expect(200);
        assertThat(qa.upload("PUT", lot + "/serials/file", Map.of("bad.csv", "1.2E+11".getBytes(UTF_8)))
                        .expect(400)
                        .text())
                .contains("bad.csv, row 1");
        assertThat(qa.get(lot + "/serials").json().get("serials"))
                .map(JsonNode::asText)
                .containsExactly("007-CLEAN", "008-DARK-SPOT");
        for (String serial : List.of("007-CLEAN", "008-DARK-SPOT")) {
            qa.post(lot + "/inspections?wait=true", Map.of("serial", serial)).expect(201);
        }
        qa.get(lot + "/labels.pdf").expect(409);
        qa.post(lot + "/disposition", Map.of("disposition", "accepted", "name", "QA", "reason", "Sorted"))
                .expect(200);

        Api.Reply pdf = qa.get(lot + "/report.pdf?language=zh").expect(200);
        assertThat(pdf.header("Content-Disposition")).contains("%E6%8A%A5%E5%91%8A%2026_12.pdf");
        assertThat(pdf.text()).startsWith("%PDF").contains("/DCTDecode").endsWith("%%EOF\n");
        assertThat(qa.get(lot + "/report.xlsx").expect(200).text()).startsWith("PK");
        assertThat(qa.get(lot + "/report.csv").expect(200).text().lines())
                .hasSize(3)
                .last()
                .asString()
                .contains("008-DARK-SPOT", "FAIL", "simulated", "报告 26/12");
        assertThat(qa.get(lot + "/labels.pdf").expect(200).header("Content-Type"))
                .startsWith("application/pdf");
        assertThat(qa.get(lot + "/statistics")
                        .expect(200)
                        .json()
                        .at("/clauses/0/clause")
                        .asText())
                .isEqualTo("12.6.1/2");
        qa.get(lot + "/report.pdf?language=fr").expect(400);
        qa.get("lots/none/report.csv").expect(404);
    }
}
