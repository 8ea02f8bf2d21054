package org.herald.exporter.instrument;

import org.herald.api.hardware.ChannelKind;

/** The order of an apply. Each stage has settled before the next begins, so light never rises on a half-set mesh. */
enum Stage {
    LIGHT_FALLS,
    PHASES,
    LIGHT_RISES;

    static Stage of(ChannelKind kind, boolean rises) {
        if (kind == ChannelKind.PHASE) {
            return PHASES;
        }
        return rises ? LIGHT_RISES : LIGHT_FALLS;
    }
}
