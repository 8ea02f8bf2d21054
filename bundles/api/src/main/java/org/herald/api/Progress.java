package org.herald.api;

/**
 * How far a long call has come.
 *
 * @param stage what is being counted, such as "tracking paths"
 */
public record Progress(String stage, long done, long total) {}
