package org.epdinspect.service.lot;

import jakarta.inject.Singleton;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.settings.Settings;

/** A station that forwards to a plant server sees only its own share of a lot, so it leaves some decisions to the plant. */
@Singleton
public final class Authority {
    private final boolean forwards;

    public Authority(Settings settings) {
        this.forwards = settings.has("plant");
    }

    public boolean isHere() {
        return !forwards;
    }

    public void requireHere() {
        if (forwards) {
            throw Refusal.conflict(
                    "decided-at-plant",
                    "This station forwards to a plant server. Make this decision there.",
                    "本工站的数据汇总到工厂服务器。请在工厂服务器上做此决定。");
        }
    }
}
