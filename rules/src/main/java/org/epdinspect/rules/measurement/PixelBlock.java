package org.epdinspect.rules.measurement;

/** The display pixels that a fault is made of: the first column and row, and how many of each it spans. */
public record PixelBlock(int column, int row, int columns, int rows) {}
