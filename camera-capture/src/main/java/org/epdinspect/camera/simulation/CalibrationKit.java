package org.epdinspect.camera.simulation;

import java.util.Map;
import org.epdinspect.camera.calibration.Board;
import org.epdinspect.camera.calibration.Targets;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Lab;

/**
 * All that a calibration of one rig for one batch needs.
 *
 * @param reference the capture set of the batch's reference module
 * @param referenceColours what a spectrophotometer would read on it
 */
public record CalibrationKit(
        String model,
        Photo flat,
        Checkerboard board,
        Photo checkerboard,
        Map<TestPattern, Photo> reference,
        Map<Ink, Lab> referenceColours) {

    public static CalibrationKit of(Rig rig, Batch batch) {
        Checkerboard board = Checkerboard.covering(batch.profile().geometry());
        SimulatedModule module = batch.reference();
        return new CalibrationKit(
                batch.profile().id(),
                rig.flatCard(),
                board,
                rig.checkerboard(board),
                rig.seat(module, 0).captureSet(),
                module.truth().optical());
    }

    public Targets targets() {
        Board printed = new Board(board.cornersAlong(), board.cornersAcross(), board.squareMm());
        return new Targets(flat, checkerboard, printed, reference, referenceColours);
    }
}
