/** Text, JSON, YAML and numbers as people write them. Nothing here knows Herald's keys. */
@NullMarked
package org.herald.documents.syntax;

import org.jspecify.annotations.NullMarked;
