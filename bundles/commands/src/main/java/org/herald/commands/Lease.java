package org.herald.commands;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** Holds the services of one call until it ends. */
final class Lease implements Services, AutoCloseable {
    private final BundleContext context;
    private final List<ServiceReference<?>> held = new CopyOnWriteArrayList<>();

    Lease(BundleContext context) {
        this.context = context;
    }

    @Override
    public <T> Optional<T> find(Class<T> type) {
        ServiceReference<T> reference = context.getServiceReference(type);
        T service = reference == null ? null : context.getService(reference);
        if (service != null) {
            held.add(reference);
        }
        return Optional.ofNullable(service);
    }

    @Override
    public void close() {
        held.forEach(context::ungetService);
    }
}
