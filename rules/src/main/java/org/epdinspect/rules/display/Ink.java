package org.epdinspect.rules.display;

import java.util.Locale;
import org.epdinspect.rules.text.Text;

/** In the order that the bar patterns use. */
public enum Ink {
    BLACK,
    WHITE,
    RED;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Text label() {
        return switch (this) {
            case BLACK -> new Text("black", "黑色");
            case WHITE -> new Text("white", "白色");
            case RED -> new Text("red", "红色");
        };
    }
}
