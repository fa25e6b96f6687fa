package org.epdinspect.service.mes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.inspection.Capture;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Records;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CfxTest {
    private static Records records;

    @BeforeAll
    static void open(@TempDir Path data) {
        records = new Records(data);
        records.lots.open(NewLot.of("L", Captures.MODEL, 5), "test");
    }

    @AfterAll
    static void close() {
        records.close();
    }

    private static JsonNode unit(Inspection inspection) {
        return Cfx.unitsInspected(inspection).at("/MessageBody/InspectedUnits/0");
    }

    private static JsonNode unit(Capture capture) {
        return unit(records.record("L", "SN1", capture));
    }

    @Test
    void aFailureNamesItsClauseAndPlaceAndEachReadingItsLimits() {
        JsonNode unit = unit(Captures.MINOR);
        JsonNode defect = unit.at("/Inspections/0/DefectsFound/0");
        assertThat(unit.get("UnitIdentifier").asText()).isEqualTo("SN1");
        assertThat(unit.get("OverallResult").asText()).isEqualTo("Failed");
        assertThat(unit.at("/Inspections/0/Comments").asText()).startsWith("SIMULATED");
        assertThat(defect.get("DefectCode").asText()).isEqualTo("12.6.1/2");
        assertThat(defect.at("/RegionOfInterest/StartPointX").asDouble()).isEqualTo(9.7);
        assertThat(unit.at("/Inspections/0/Measurements"))
                .filteredOn(measurement ->
                        measurement.get("MeasurementName").asText().equals("white.l"))
                .singleElement()
                .extracting(measurement -> measurement.get("MeasuredValue").toString())
                .isEqualTo("{\"Value\":65.0,\"MinimumAcceptableValue\":62.0,\"MaximumAcceptableValue\":null}");
    }

    @Test
    void onlyAPassIsPassed() {
        assertThat(unit(Captures.PASS).get("OverallResult").asText()).isEqualTo("Passed");
        assertThat(unit(Captures.REVIEW).get("OverallResult").asText()).isEqualTo("Failed");
        JsonNode error = unit(Captures.ERROR);
        assertThat(error.get("OverallResult").asText()).isEqualTo("Error");
        assertThat(error.at("/Inspections/0/Error").asText()).isEqualTo("The nest is empty. Seat a module.");
    }

    @Test
    void aDecisionChangesTheOverallResultAndKeepsTheMachines() {
        Inspection doubtful = records.record("L", "SN2", Captures.REVIEW);
        JsonNode unit = unit(records.reviews.decide(doubtful.summary().id(), Verdict.PASS, null, Records.QA));
        assertThat(unit.get("OverallResult").asText()).isEqualTo("Passed");
        assertThat(unit.at("/Inspections/0/Result").asText()).isEqualTo("Failed");
        assertThat(unit.at("/Inspections/0/Verification").asText()).isEqualTo("DefectRejected");
    }
}
