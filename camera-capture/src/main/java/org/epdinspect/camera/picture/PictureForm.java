package org.epdinspect.camera.picture;

import org.epdinspect.rules.Internal;

/**
 * How a sound picture file is stored, as far as that bears on a calibration.
 *
 * @param bits of one sample
 * @param converted it has a colour profile other than sRGB, from which decoding converts it
 */
@Internal
public record PictureForm(int bits, boolean converted) {}
