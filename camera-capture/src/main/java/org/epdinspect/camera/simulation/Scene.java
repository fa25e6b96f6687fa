package org.epdinspect.camera.simulation;

import org.epdinspect.camera.picture.Photo;

/** What lies under the camera at one moment. Equal scenes look the same, and none is rendered until it is asked. */
sealed interface Scene {
    Exposure expose(Rig rig);

    default Photo photo(Rig rig, int shot) {
        return expose(rig).photo(shot);
    }

    record EmptyNest() implements Scene {
        @Override
        public Exposure expose(Rig rig) {
            return rig.emptyNestExposure();
        }
    }

    record FlatCard() implements Scene {
        @Override
        public Exposure expose(Rig rig) {
            return rig.flatCardExposure();
        }
    }

    record Target(Checkerboard board) implements Scene {
        @Override
        public Exposure expose(Rig rig) {
            return rig.exposureOf(board);
        }
    }

    record Seated(Seating seating, Glass glass) implements Scene {
        @Override
        public Exposure expose(Rig rig) {
            return seating.expose(glass, 0);
        }

        @Override
        public Photo photo(Rig rig, int shot) {
            return seating.photograph(glass, shot);
        }
    }

    /** Another scene, when not just the main lamp is on. */
    record Relit(Scene scene, boolean main, boolean side) implements Scene {
        @Override
        public Exposure expose(Rig rig) {
            Exposure lit = scene.expose(rig);
            return side
                    ? rig.sideLighting().on(lit, main, scene instanceof Seated seated ? seated.seating() : null)
                    : new Exposure(rig, lit.mosaic(), main ? lit.lamp() : 0);
        }
    }
}
