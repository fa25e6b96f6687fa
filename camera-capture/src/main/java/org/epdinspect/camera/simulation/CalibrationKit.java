package org.epdinspect.camera.simulation;

import java.util.Map;
import org.epdinspect.camera.calibration.Board;
import org.epdinspect.camera.calibration.Targets;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Lab;
import org.jspecify.annotations.Nullable;

/**
 * All that a calibration of one rig for one batch needs.
 *
 * @param reference the capture set of the batch's reference module
 * @param referenceColours what a spectrophotometer would read on it
 * @param side its black pattern under the side light
 */
public record CalibrationKit(
        String model,
        Photo flat,
        Checkerboard board,
        Photo checkerboard,
        Map<TestPattern, Photo> reference,
        Map<Ink, Lab> referenceColours,
        @Nullable Photo side) {

    /** For a station without a side light. */
    public CalibrationKit(
            String model,
            Photo flat,
            Checkerboard board,
            Photo checkerboard,
            Map<TestPattern, Photo> reference,
            Map<Ink, Lab> referenceColours) {
        this(model, flat, board, checkerboard, reference, referenceColours, null);
    }

    public static CalibrationKit of(Rig rig, Batch batch) {
        Checkerboard board = Checkerboard.covering(batch.profile().geometry());
        SimulatedModule module = batch.reference();
        Seating seating = rig.seat(module, 0);
        return new CalibrationKit(
                batch.profile().id(),
                rig.flatCard(),
                board,
                rig.checkerboard(board),
                seating.captureSet(),
                module.truth().optical(),
                seating.sidePhoto());
    }

    public Targets targets() {
        Board printed = new Board(board.cornersAlong(), board.cornersAcross(), board.squareMm());
        return new Targets(flat, checkerboard, printed, reference, referenceColours, side);
    }
}
