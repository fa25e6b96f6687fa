package org.epdinspect.panel.emulator;

import org.epdinspect.rules.display.Frame;
import org.jspecify.annotations.Nullable;

/**
 * What an emulated module shows.
 *
 * @param current the picture that the last completed refresh left
 * @param previous the picture before that, which is the one that ghosts
 * @param coming what a running refresh will leave; null between refreshes
 */
public record Glass(Frame current, Frame previous, @Nullable Frame coming) {}
