/** The documents service: requests, results, matrices and hardware profiles to and from files. */
@Export
@NullMarked
@Version("1.1.0")
package org.herald.api.documents;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
