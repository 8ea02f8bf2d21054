package org.herald.documents;

import org.herald.api.Herald;
import org.herald.api.documents.Documents;
import org.herald.documents.syntax.Json;
import org.herald.documents.syntax.Value;

/** The {@code format} key, which every saved document may carry. */
final class FormatVersion {
    private FormatVersion() {}

    /** Call this first, so that a later release's keys are not reported as misspelt. */
    static void require(Value document) {
        document.fieldsAmongOthers("format").find("format").ifPresent(format -> {
            if (format.whole() < 1 || format.whole() > Documents.NEWEST_FORMAT) {
                throw format.error("this release reads formats up to " + Documents.NEWEST_FORMAT + ", not "
                        + format.whole() + "; use the release of Herald that wrote the file");
            }
        });
    }

    /** The start of every answer. */
    static Json header() {
        return Json.document().put("version", Herald.version());
    }
}
