package org.epdinspect.camera.picture;

import org.epdinspect.rules.Internal;

/**
 * How a sound picture file is stored, as far as that bears on a calibration.
 *
 * @param bits of one sample
 * @param converted it has a colour profile other than sRGB, from which decoding converts it
 */
@Internal
public record PictureForm(int bits, boolean converted) {
    public static PictureForm of(Photo photo) {
        PictureHeader header = PictureHeader.of(photo.bytes()).orElseThrow();
        try {
            return new PictureForm(
                    Math.max(8, header.bits()), ColourSpace.of(header.profile()).isPresent());
        } catch (ColourSpace.Unusable e) {
            return new PictureForm(header.bits(), true);
        }
    }
}
