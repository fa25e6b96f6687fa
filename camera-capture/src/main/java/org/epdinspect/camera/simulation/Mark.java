package org.epdinspect.camera.simulation;

import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Lab;
import org.jspecify.annotations.Nullable;

/**
 * Something on the module that does not follow the pixel grid.
 *
 * @param scatter what it adds under the side light, in units of a perfect white under the main lamp; 0 if it is flat
 */
record Mark(Shape shape, Look look, double scatter) {
    /** Under the film. */
    Mark(Shape shape, Look look) {
        this(shape, look, 0);
    }

    /** A mark's colour at one place. */
    @FunctionalInterface
    interface Look {
        /** {@code beneath} is null in Zone B. The result is null where the mark does not show. */
        @Nullable
        Lab over(InkLayer.@Nullable Cell beneath, Lab nest);

        /** A particle or a void: the same whatever is shown. */
        static Look opaque(Lab colour) {
            return (beneath, nest) -> colour;
        }

        /** Ink that does not switch fully to one colour. */
        static Look onInk(Ink ink, double deltaL) {
            return (beneath, nest) ->
                    beneath != null && beneath.ink() == ink ? Inks.lighter(beneath.colour(), deltaL) : null;
        }

        /** Ink with some of another pigment left on top. */
        static Look tint(Ink ink, Lab shift) {
            return (beneath, nest) ->
                    beneath != null && beneath.ink() == ink ? Inks.shifted(beneath.colour(), shift, 1) : null;
        }

        /** A blemish of the protective film, which shows on every ink. */
        static Look film(double deltaL) {
            return (beneath, nest) -> beneath == null ? null : Inks.lighter(beneath.colour(), deltaL);
        }

        static Look missingGlass() {
            return (beneath, nest) -> nest;
        }
    }
}
