package org.epdinspect.reports.document;

import java.util.List;
import org.epdinspect.rules.display.Box;

/**
 * An upright JPEG of the part of a module that it shows, with the flaws to draw a frame around.
 */
public final class MarkedPicture {
    final byte[] jpeg;
    final Box shows;
    final List<Box> marks;

    public MarkedPicture(byte[] jpeg, Box shows, List<Box> marks) {
        this.jpeg = jpeg;
        this.shows = shows;
        this.marks = List.copyOf(marks);
    }
}
