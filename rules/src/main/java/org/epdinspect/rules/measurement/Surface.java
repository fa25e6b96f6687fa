package org.epdinspect.rules.measurement;

import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.Text;

/** What a mark is that lies on the protective film, or is cut into it. */
@Internal
public enum Surface {
    /** The edge, a crease or trapped air of the pull tab's clear tape, which is part of the module. */
    TAPE,
    DIRT,
    SCRATCH,
    /** Dirt that is still in its place after a wipe. */
    STUCK;

    public Text label() {
        return switch (this) {
            case TAPE -> new Text("pull tab's tape", "撕膜胶带");
            case DIRT -> new Text("dirt on the film", "保护膜脏污");
            case SCRATCH -> new Text("scratch on the film", "保护膜划痕");
            case STUCK -> new Text("on the film, after a wipe", "擦拭后仍在保护膜上");
        };
    }
}
