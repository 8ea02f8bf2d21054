/** What a host is doing: its designs and applies as they start and end, and its state as a whole. */
@Export
@NullMarked
@Version("1.1.0")
package org.herald.api.activity;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
