package org.herald.api.hardware;

import org.herald.api.optics.Loss;
import org.herald.api.optics.MeshLayout;

/** One lab's chip. */
public record HardwareProfile(String name, int modes, MeshLayout layout, double maxSqueezingDb, Loss loss) {}
