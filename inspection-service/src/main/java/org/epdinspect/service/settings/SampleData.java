package org.epdinspect.service.settings;

import jakarta.inject.Singleton;
import org.epdinspect.rules.Internal;

/** Whether the demo is still making its sample records. It lies here so that pages can say so without knowing the demo. */
@Internal
@Singleton
public final class SampleData {
    private volatile boolean arriving;

    public boolean isArriving() {
        return arriving;
    }

    public void setArriving(boolean arriving) {
        this.arriving = arriving;
    }
}
