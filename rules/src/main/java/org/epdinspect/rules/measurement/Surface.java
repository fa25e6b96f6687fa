package org.epdinspect.rules.measurement;

import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.Text;

/** What a mark is that lies on the protective film, or is cut into it. */
@Internal
public enum Surface {
    /** The edge, a crease or trapped air of the pull tab's clear tape, which is part of the module. */
    TAPE,
    DIRT,
    SCRATCH;

    public Text label() {
        return switch (this) {
            case TAPE -> new Text("pull tab's tape", "撕膜胶带");
            case DIRT -> new Text("dirt on the film", "保护膜脏污");
            case SCRATCH -> new Text("scratch on the film", "保护膜划痕");
        };
    }
}
