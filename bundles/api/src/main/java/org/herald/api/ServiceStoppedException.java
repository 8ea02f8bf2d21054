package org.herald.api;

/** A service was stopped or updated while a call was using it. Look the service up again and repeat the call. */
public class ServiceStoppedException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    /** @param service what stopped, such as "the polynomial solver" */
    public ServiceStoppedException(String service) {
        super(service + " was stopped or updated during the call; look it up again and repeat the call");
    }
}
