/** The few dense matrix operations that Herald's bundles share. Not part of the API. */
@Export
@NullMarked
@Version("1.1.0")
package org.herald.linalg;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
