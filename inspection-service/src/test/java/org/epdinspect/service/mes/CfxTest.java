package org.epdinspect.service.mes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.UUID;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.cycle.CycleFaults;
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
        records = new Records(data, "station: {name: hall-2.line-1}");
        records.lots.open(NewLot.of("L", Captures.MODEL, 500), "test");
    }

    @AfterAll
    static void close() {
        records.close();
    }

    private static JsonNode message(Inspection inspection) {
        return Cfx.unitsInspected(inspection, records.lots.get("L"), null);
    }

    private static JsonNode unit(Inspection inspection) {
        return message(inspection).at("/MessageBody/InspectedUnits/0");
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
                .isEqualTo(
                        "{\"Value\":65.0,\"ValueUnits\":\"1\",\"MinimumAcceptableValue\":62.0,\"MaximumAcceptableValue\":null}");
    }

    @Test
    void onlyAPassIsPassed() {
        assertThat(unit(records.record("L", "good", Captures.PASS))
                        .get("OverallResult")
                        .asText())
                .isEqualTo("Passed");
        assertThat(unit(records.record("L", "stopped", Capture.error(CycleFaults.abortedBy("op"))))
                        .get("OverallResult")
                        .asText())
                .isEqualTo("Aborted");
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
        assertThat(unit.findValuesAsText("Verification")).hasSize(3).containsOnly("DefectRejected");
    }

    @Test
    void aPassThatQaOverturnedHasItsDefect() {
        UUID id = records.record("L", "SN3", Captures.PASS).summary().id();
        JsonNode unit = unit(records.reviews.decide(id, Verdict.FAIL, Severity.MA, Records.QA));
        assertThat(unit.get("OverallResult").asText()).isEqualTo("Failed");
        assertThat(unit.get("Verification").asText()).isEqualTo("DefectConfirmed");
        assertThat(unit.at("/Inspections/0/DefectsFound/0/Description").asText())
                .isEqualTo(Records.QA.reason());
        assertThat(unit.at("/Inspections/0/DefectsFound/0/Priority").asInt()).isEqualTo(2);
    }

    @Test
    void aRetestThatCannotClearAFailureIsNotPassed() {
        records.record("L", "SN4", Captures.MAJOR);
        JsonNode unit = unit(records.record("L", "SN4", Captures.PASS));
        assertThat(unit.at("/Inspections/0/Result").asText()).isEqualTo("Passed");
        assertThat(unit.get("OverallResult").asText()).isEqualTo("Failed");
    }

    @Test
    void theEnvelopeHasAHandleOfThreePartsAndTheLotsSampling() {
        JsonNode message = message(records.record("L", "SN5", Captures.PASS));
        assertThat(message.get("Source").asText()).isEqualTo("epd-inspect.station.hall-2-line-1");
        assertThat(message.at("/MessageBody/SamplingInformation"))
                .hasToString("{\"SamplingMethod\":\"ANSI_Z14\",\"LotSize\":500,\"SampleSize\":50}");
    }
}
