package org.epdinspect.service.mes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import org.epdinspect.panel.bus.PanelFaults;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.verdict.Finding;
import org.epdinspect.rules.verdict.Outcome;
import org.epdinspect.rules.verdict.Reading;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.event.Event;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Review;
import org.epdinspect.service.inspection.Ruling;
import org.epdinspect.service.inspection.Summary;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.lot.Coverage;
import org.epdinspect.service.lot.Lot;
import org.jspecify.annotations.Nullable;

/** An inspection as it stands, in the shape of an IPC-CFX {@code UnitsInspected} message with its envelope. */
final class Cfx {
    private final Inspection inspection;
    private final Lot lot;
    private final @Nullable Event review;
    private final Summary summary;
    private final Ruling ruling;
    private final Instant finishedAt;

    private Cfx(Inspection inspection, Lot lot, @Nullable Event review) {
        this.inspection = inspection;
        this.lot = lot;
        this.review = review;
        this.summary = inspection.summary();
        this.ruling = inspection.ruling();
        this.finishedAt = Objects.requireNonNull(summary.finishedAt());
    }

    /** {@code review} is the event that the message follows up, if it is not the inspection's first. */
    static ObjectNode unitsInspected(Inspection inspection, Lot lot, @Nullable Event review) {
        return new Cfx(inspection, lot, review).envelope();
    }

    /** A CFX handle has three parts, so a dot in the station's name must not make a fourth. */
    private ObjectNode envelope() {
        ObjectNode envelope = Json.MAPPER
                .createObjectNode()
                .put("MessageName", "CFX.Production.TestAndInspection.UnitsInspected")
                .put("Version", "1.7")
                .put("TimeStamp", (review == null ? finishedAt : review.at()).toString())
                .put(
                        "UniqueID",
                        review == null
                                ? idOf("message " + inspection.reviews().size())
                                : review.id().toString())
                .put("Source", "epd-inspect.station." + summary.station().replace('.', '-'));
        ObjectNode body = envelope.putObject("MessageBody")
                .put("$type", "CFX.Production.TestAndInspection.UnitsInspected, CFX")
                .put("TransactionId", summary.id().toString())
                .put("InspectionMethod", "AOI")
                .put("RecipeName", summary.model())
                .put("RecipeRevision", Integer.toString(summary.profileRevision()));
        // CFX does not list GB/T 2828.1 or ISO 2859-1. Z1.4 is their American counterpart.
        body.putObject("SamplingInformation")
                .put("SamplingMethod", lot.coverage() == Coverage.FULL ? "NoSampling" : "ANSI_Z14")
                .put("LotSize", lot.size())
                .put("SampleSize", lot.requiredUnits());
        body.putObject("Inspector")
                .put("OperatorIdentifier", summary.operator())
                .put("ActorType", "Human")
                .put("LoginName", summary.operator());
        ObjectNode unit = body.putArray("InspectedUnits")
                .addObject()
                .put("UnitIdentifier", summary.serial())
                .put("UnitPositionNumber", 1)
                .put("OverallResult", resultOf(overall()))
                .put("Verification", verification());
        describe(unit.putArray("Inspections").addObject());
        return envelope;
    }

    /** The unit's verdict. Only an attempt's first message keeps a verdict of its own that is not PASS. */
    private Verdict overall() {
        return review == null && ruling.verdict() != Verdict.PASS
                ? ruling.verdict()
                : Objects.requireNonNullElse(inspection.unitVerdict(), Verdict.ERROR);
    }

    private String comments() {

        return (summary.simulated() ? "SIMULATED. " : "") + "Lot " + summary.lotId() + ", nest " + summary.nest() + ": "
                + ruling.verdict();
    }

    private void describe(ObjectNode step) {
        Fault fault = inspection.evidence().fault();
        step.put("UniqueIdentifier", summary.id().toString())
                .put("InspectionName", "E-paper optical inspection")
                .put("InspectionStartTime", summary.startedAt().toString())
                .put("InspectionEndTime", finishedAt.toString())
                .put("Comments", comments())
                .put("Result", resultOf(inspection.evidence().judgement().verdict()))
                .put("Verification", verification())
                .put("Error", fault == null ? null : fault.message().en());
        ArrayNode defects = step.putArray("DefectsFound");
        ruling.judgement().findings().stream()
                .filter(finding -> finding.outcome() != Outcome.WARNING)
                .forEach(finding -> describe(finding, defects));
        inspection.reviewInForce().ifPresent(decided -> describe(decided, defects));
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

    /** A person who fails a module for what no finding names has found a defect of their own. */
    private void describe(Review decided, ArrayNode defects) {
        Severity given = decided.decision() == null ? null : decided.decision().defectClass();
        if (given != null && defects.isEmpty()) {
            addDefect("QA", "Failed by QA", decided.reason(), given, defects);
        }
    }

    private ObjectNode addDefect(Finding finding, ArrayNode defects) {
        return addDefect(
                finding.clause(), finding.topic().en(), finding.message().en(), finding.severity(), defects);
    }

    private ObjectNode addDefect(
            String code, String category, String description, Severity severity, ArrayNode defects) {
        String id = idOf("defect " + defects.size());
        return defects.addObject()
                .put("UniqueIdentifier", id)
                .put("DefectCode", code)
                .put("DefectCategory", category)
                .put("Description", description)
                .put(
                        "Priority",
                        switch (severity) {
                            case CR -> 1;
                            case MA -> 2;
                            case MI -> 3;
                        })
                .put("Verification", verification());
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
                .put("ValueUnits", unitsOf(reading.id()))
                .put("MinimumAcceptableValue", reading.min())
                .put("MaximumAcceptableValue", reading.max());
    }

    /** CFX asks for SI units. CIELAB values, their differences and ratios have the unit one. */
    private static String unitsOf(String readingId) {
        return switch (readingId.substring(readingId.lastIndexOf('-') + 1)) {
            case "ma" -> "mA";
            case "mas" -> "mC";
            case "mw" -> "mW";
            case "mm" -> "mm";
            case "reflectance" -> "%";
            default -> "1";
        };
    }

    private String verification() {
        Review.Decision decision = ruling.decision();
        if (decision == null) {
            return "NotVerifiedYet";
        }
        return decision.verdict() == Verdict.FAIL ? "DefectConfirmed" : "DefectRejected";
    }

    /** CFX has no word for REVIEW. Like an optical inspection's call that awaits verification, it must not pass. */
    private String resultOf(Verdict verdict) {
        return switch (verdict) {
            case PASS -> "Passed";
            case FAIL, REVIEW -> "Failed";
            case ERROR -> PanelFaults.ABORTED.equals(summary.errorCode()) ? "Aborted" : "Error";
        };
    }

    private String idOf(String part) {
        return UUID.nameUUIDFromBytes((summary.id() + " " + part).getBytes(UTF_8))
                .toString();
    }
}
