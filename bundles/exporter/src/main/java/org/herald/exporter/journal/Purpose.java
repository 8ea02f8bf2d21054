package org.herald.exporter.journal;

import java.util.Map;

/**
 * Who writes, and for what.
 *
 * @param action {@code apply} or {@code restore}
 * @param design its provenance, as in an export, with at least the keys {@code name} and {@code profile}
 */
public record Purpose(String action, String caller, Map<String, String> design) {}
