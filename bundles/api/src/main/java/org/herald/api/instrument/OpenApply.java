package org.herald.api.instrument;

/**
 * An apply in the journal that has not left its instrument in a known state.
 *
 * @param running whether a process is still at work on the instrument. If not, the apply was cut short by a crash, or
 *     could not restore its channels
 * @param description a sentence for the user: when it began, by whom, and for which design
 */
public record OpenApply(String instrument, boolean running, String description) {}
