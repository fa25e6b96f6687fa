package org.epdinspect.service.page.unit;

import java.util.UUID;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.text.Text;

/** The addresses of an inspection's pictures in the API. */
final class PictureLinks {
    private PictureLinks() {}

    /** The file that the camera gave. */
    static String original(UUID id, String picture) {
        return "/api/v1/inspections/" + id + "/pictures/" + picture;
    }

    static String upright(UUID id, String picture, Box box, double pxPerMm) {
        return original(id, picture)
                + "/upright?xMm=%s&yMm=%s&widthMm=%s&heightMm=%s&pxPerMm=%s"
                        .formatted(
                                Text.number(box.xMm()),
                                Text.number(box.yMm()),
                                Text.number(box.widthMm()),
                                Text.number(box.heightMm()),
                                Text.number(pxPerMm));
    }
}
