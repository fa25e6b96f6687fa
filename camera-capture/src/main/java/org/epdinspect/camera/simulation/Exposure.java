package org.epdinspect.camera.simulation;

import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.opencv.core.Mat;

/** A scene as it falls on a rig's sensor. Each reading has new noise and flicker, and costs no new rendering. */
record Exposure(Rig rig, Mosaic mosaic, double lamp) {
    void readOut(long noiseSeed, Mat picture) {
        Dice dice = new Dice("exposure", noiseSeed);
        Lighting lighting = rig.lighting();
        double lampNow = lamp * (1 + lighting.flicker() * dice.gaussian());
        double veil = lighting.veil() * mosaic.meanReflectance();
        rig.sensor().readOut(rig.lens(), mosaic, rig.gains(), lampNow, veil, dice, picture);
    }

    Photo photo(long noiseSeed) {
        try (Mats mats = new Mats()) {
            Mat picture = mats.create();
            readOut(noiseSeed, picture);
            return rig.sensor().encode(picture);
        }
    }
}
