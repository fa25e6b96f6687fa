package org.epdinspect.service.mes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.verdict.Finding;
import org.epdinspect.rules.verdict.Outcome;
import org.epdinspect.rules.verdict.Reading;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Review;
import org.epdinspect.service.inspection.Ruling;
import org.epdinspect.service.inspection.Summary;
import org.epdinspect.service.json.Json;

/** An inspection as it stands, in the shape of an IPC-CFX {@code UnitsInspected} message with its envelope. */
final class Cfx {
    private final Inspection inspection;
    private final Summary summary;
    private final Ruling ruling;
    private final Instant finishedAt;

    private Cfx(Inspection inspection) {
        this.inspection = inspection;
        this.summary = inspection.summary();
        this.ruling = inspection.ruling();
        this.finishedAt = Objects.requireNonNull(summary.finishedAt());
    }

    static ObjectNode unitsInspected(Inspection inspection) {
        return new Cfx(inspection).envelope();
    }

    private ObjectNode envelope() {
        ObjectNode envelope = Json.MAPPER
                .createObjectNode()
                .put("MessageName", "CFX.Production.TestAndInspection.UnitsInspected")
                .put("Version", "1.7")
                .put("TimeStamp", finishedAt.toString())
                .put("UniqueID", idOf("message " + inspection.reviews().size()))
                .put("Source", "epd-inspect." + summary.station());
        ObjectNode body = envelope.putObject("MessageBody")
                .put("$type", "CFX.Production.TestAndInspection.UnitsInspected, CFX")
                .put("TransactionId", summary.id().toString())
                .put("InspectionMethod", "AOI")
                .put("RecipeName", summary.model())
                .put("RecipeRevision", Integer.toString(summary.profileRevision()));
        body.putObject("SamplingInformation").put("SamplingMethod", "NoSampling");
        body.putObject("Inspector")
                .put("OperatorIdentifier", summary.operator())
                .put("ActorType", "Human")
                .put("LoginName", summary.operator());
        ObjectNode unit = body.putArray("InspectedUnits")
                .addObject()
                .put("UnitIdentifier", summary.serial())
                .put("UnitPositionNumber", 1)
                .put("OverallResult", resultOf(ruling.verdict()));
        describe(unit.putArray("Inspections").addObject());
        return envelope;
    }

    private void describe(ObjectNode step) {
        Fault fault = inspection.evidence().fault();
        step.put("UniqueIdentifier", summary.id().toString())
                .put("InspectionName", "E-paper optical inspection")
                .put("InspectionStartTime", summary.startedAt().toString())
                .put("InspectionEndTime", finishedAt.toString())
                .put(
                        "Comments",
                        (summary.simulated() ? "SIMULATED. " : "") + "Lot " + summary.lotId() + ", nest "
                                + summary.nest() + ": " + ruling.verdict())
                .put("Result", resultOf(inspection.evidence().judgement().verdict()))
                .put("Verification", verification())
                .put("Error", fault == null ? null : fault.message().en());
        ArrayNode defects = step.putArray("DefectsFound");
        ruling.judgement().findings().stream()
                .filter(finding -> finding.outcome() != Outcome.WARNING)
                .forEach(finding -> describe(finding, defects));
        ArrayNode measurements = step.putArray("Measurements");
        ruling.judgement().readings().forEach(reading -> describe(reading, measurements.addObject()));
    }

    /** One defect for each flaw behind the finding, or one for the finding if it has no place. */
    private void describe(Finding finding, ArrayNode defects) {
        if (finding.flaws().isEmpty()) {
            addDefect(finding, defects);
        }
        for (int index : finding.flaws()) {
            Flaw flaw = ruling.measurements().flaws().get(index);
            double left = flaw.bounds().xMm();
            double top = flaw.bounds().yMm();
            double right = left + flaw.bounds().widthMm();
            double bottom = top + flaw.bounds().heightMm();
            ArrayNode outline = addDefect(finding, defects)
                    .putObject("RegionOfInterest")
                    .put("StartPointX", left)
                    .put("StartPointY", top)
                    .putArray("RegionSegments");
            outline.addObject().put("X", right).put("Y", top);
            outline.addObject().put("X", right).put("Y", bottom);
            outline.addObject().put("X", left).put("Y", bottom);
            outline.addObject().put("X", left).put("Y", top);
        }
    }

    private ObjectNode addDefect(Finding finding, ArrayNode defects) {
        String id = idOf("defect " + defects.size());
        return defects.addObject()
                .put("UniqueIdentifier", id)
                .put("DefectCode", finding.clause())
                .put("DefectCategory", finding.topic().en())
                .put("Description", finding.message().en())
                .put(
                        "Priority",
                        switch (finding.severity()) {
                            case CR -> 1;
                            case MA -> 2;
                            case MI -> 3;
                        });
    }

    private void describe(Reading reading, ObjectNode measurement) {
        measurement
                .put("$type", "CFX.Structures.NumericMeasurement, CFX")
                .put("UniqueIdentifier", idOf(reading.id()))
                .put("MeasurementName", reading.id())
                .put(
                        "Result",
                        reading.outcome() == Outcome.FAIL || reading.outcome() == Outcome.REVIEW ? "Failed" : "Passed")
                .putObject("MeasuredValue")
                .put("Value", reading.value())
                .put("MinimumAcceptableValue", reading.min())
                .put("MaximumAcceptableValue", reading.max());
    }

    private String verification() {
        Review.Decision decision = ruling.decision();
        if (decision == null) {
            return "NotVerifiedYet";
        }
        return decision.verdict() == Verdict.PASS ? "DefectRejected" : "DefectConfirmed";
    }

    /** CFX has no word for REVIEW. Like an optical inspection's call that awaits verification, it must not pass. */
    private static String resultOf(Verdict verdict) {
        return switch (verdict) {
            case PASS -> "Passed";
            case FAIL, REVIEW -> "Failed";
            case ERROR -> "Error";
        };
    }

    private String idOf(String part) {
        return UUID.nameUUIDFromBytes((summary.id() + " " + part).getBytes(UTF_8))
                .toString();
    }
}
