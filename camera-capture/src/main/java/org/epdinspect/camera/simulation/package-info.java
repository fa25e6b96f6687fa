/** Renders seeded modules with known truth through seeded, imperfect optics. It shares no code with the analysis, so that the two cannot share a mistake. */
@NullMarked
package org.epdinspect.camera.simulation;

import org.jspecify.annotations.NullMarked;
