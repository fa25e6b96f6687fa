package org.epdinspect.service.access;

/** A signed-in account or a token, by name. */
public record Identity(String name, Role role) {}
