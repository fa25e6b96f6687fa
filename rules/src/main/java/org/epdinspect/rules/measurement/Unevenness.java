package org.epdinspect.rules.measurement;

/** The 2 mm cell of a solid pattern that is furthest from the pattern's mean: by how much (absolute), and where. */
public record Unevenness(double deltaL, double xMm, double yMm) {}
