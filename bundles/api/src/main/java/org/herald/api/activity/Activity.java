package org.herald.api.activity;

import java.time.Instant;

/**
 * One call to the optimizer or the applier.
 *
 * @param id counts a host's calls from 1
 * @param name the request's; otherwise "setpoints", or for a restore "earlier values"
 * @param instrument empty unless it is an apply or a restore
 */
public record Activity(long id, ActivityKind kind, String name, String instrument, Instant started) {}
