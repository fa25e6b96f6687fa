package org.epdinspect.rules.profile;

/** How the datasheet packs the model. */
public record Carton(int perLayer, int layers) {
    public int units() {
        return perLayer * layers;
    }
}
