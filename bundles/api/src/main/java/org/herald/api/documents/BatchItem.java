package org.herald.api.documents;

import org.herald.api.design.DesignResult;
import org.jspecify.annotations.Nullable;

/**
 * What became of one of several requests.
 *
 * @param file the request's path, as it was given
 * @param status the exit status that this request would have had alone
 * @param error why there is no result; otherwise empty
 */
public record BatchItem(String file, int status, @Nullable DesignResult result, String error) {}
