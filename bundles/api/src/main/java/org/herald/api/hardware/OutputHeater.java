package org.herald.api.hardware;

/** A phase shifter behind the mesh. Each signal mode needs one; a detector's mode does not. */
public record OutputHeater(int mode, Heater heater) {}
