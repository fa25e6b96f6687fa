package org.epdinspect.camera.simulation;

/**
 * What a simulated module is seeded with. The verdict is not part of the kind, since the sheets differ: ask {@link
 * SimulatedModule#expectedVerdict()}. A kind that needs red takes another ink on a two-ink module.
 */
public enum ModuleKind {
    CLEAN,
    /** Spots too small to count. */
    SPECKS,
    /** One or two spots of a size that is counted. */
    COUNTED_SPOTS,
    /** As many counted spots as the sheet allows. */
    SPOTS_AT_LIMIT,
    ONE_SPOT_TOO_MANY,
    /** A spot within a hundredth of a millimetre of the largest allowed size. */
    BORDERLINE_SPOT,
    DARK_SPOT,
    BRIGHT_SPOT,
    /** A large spot of only 8 to 12 L*. */
    FAINT_SPOT,
    SPOT_ON_ONE_INK,
    /** Two small spots that overlap and so make one large flaw. */
    TOUCHING_SPOTS,
    /** Two counted spots with a narrow gap. */
    CLOSE_SPOTS,
    SPOT_AT_EDGE,
    SPOT_ACROSS_ZONES,
    ZONE_B_SPOT,
    SHORT_LINE,
    LONG_LINE,
    HAIRLINE,
    BENT_SCRATCH,
    /** A few single pixels and pairs. */
    STUCK_PIXELS,
    PIXEL_CLUSTER,
    /** Part of a row or column. */
    STUCK_RUN,
    DEAD_ROW,
    DEAD_COLUMN,
    /** The first or last row or column. */
    DEAD_EDGE_LINE,
    /** Shows only on the checker pattern, so it passes under a profile without one. */
    SHORTED_LINES,
    FAINT_CLOUD,
    CLOUD,
    CRACK,
    SMALL_EDGE_CHIP,
    LARGE_EDGE_CHIP,
    SMALL_CORNER_CHIP,
    LARGE_CORNER_CHIP,
    ZONE_B_SHORT_LINE,
    ZONE_B_LONG_LINE,
    GREY_WHITE,
    PALE_BLACK,
    PALE_RED,
    GHOSTING,
    SHIFTED_PICTURE,
    MIRRORED_PICTURE,
    /** Black and white are swapped. */
    WRONG_PICTURE,
    /** It stays white whatever it is sent. */
    DEAD,
    /** Pink or yellow on white, and hardly darker. */
    COLOUR_STAIN,
    /** A grey spot as light as the red ink around it. */
    GREY_IN_RED,
    COLOUR_CLOUD,
    /** The first or last row or column is 8 to 14 L* too dark on white. */
    WEAK_EDGE_LINE,
    /** A faint spot that fails, among 170 smudges that are too faint to count. */
    SPOT_AMONG_SMUDGES,
    /** On the film, and too fine to hide a flaw that counts. */
    FINE_DUST,
    FIBRE,
    FILM_SCRATCH,
    /** On the film, and large enough to hide a flaw that fails. */
    COARSE_DUST,
    /** The same, but a wipe does not take it off. */
    STUCK_DIRT,
    /** A fibre lies across a spot that fails. */
    FIBRE_OVER_SPOT,
    /** One to three lines are dead all round the picture. */
    DEAD_FRAME,
    /** Every other row is dead. */
    ALTERNATE_ROWS,
    /** It shows random pixels whatever it is sent. */
    NOISE,
    /** A good module whose pull tab's tape shows, in any batch. */
    TAPE,
    SPOT_UNDER_TAPE,
    SPOT_ACROSS_TAPE_EDGE,
    LINE_ACROSS_TAPE_EDGE,
    /** Harmless. */
    GLUE_GLINTS,
    /** A pale crack across the glue ledge. */
    LEDGE_CRACK,
    /** The glass is about 0.5 mm off its size, which fails where the sheet gives a tolerance. */
    WRONG_OUTLINE,
    SMALL_BULGE,
    LARGE_BULGE,
    NO_PULL_TAB,
    NO_FLEX_CABLE
}
