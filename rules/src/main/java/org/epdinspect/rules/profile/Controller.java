package org.epdinspect.rules.profile;

/** The chips that the station can drive. */
public enum Controller {
    SSD1680,
    IL3895
}
