/** The commands service, through which a launcher or a shell runs Herald's commands. */
@Export
@NullMarked
@Version("1.1.0")
package org.herald.api.commands;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
