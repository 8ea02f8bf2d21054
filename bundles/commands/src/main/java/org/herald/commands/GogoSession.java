package org.herald.commands;

import java.io.Flushable;
import java.io.IOException;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Job;
import org.jspecify.annotations.Nullable;

/** The Gogo session behind the present thread, as in Karaf. Where there is none, or it differs, nothing is done. */
final class GogoSession {
    private static final String TERMINAL = "org.jline.terminal.Terminal";
    private static final GogoSession NONE = new GogoSession(List.of(), null, null);

    private final List<Flushable> streams;
    private final @Nullable Object terminal;

    private final @Nullable Object user;

    private GogoSession(List<Flushable> streams, @Nullable Object terminal, @Nullable Object user) {
        this.user = user;
        this.streams = streams;
        this.terminal = terminal;
    }

    static GogoSession current() {
        try {
            Job job = Job.Utils.current();
            if (job == null) {
                return NONE;
            }
            CommandSession session = job.session();
            boolean foreground = true;
            for (Job each = job; each != null; each = each.parent()) {
                foreground &= each.status() == Job.Status.Foreground;
            }
            // Gogo's interface has no way to the error stream.
            Field err = session.getClass().getDeclaredField("perr");
            err.setAccessible(true);
            return new GogoSession(
                    List.of(session.getConsole(), (Flushable) err.get(session)),
                    foreground ? session.get(".jline.terminal") : null,
                    session.get("USER"));
        } catch (NoClassDefFoundError | ReflectiveOperationException otherShell) {
            return NONE;
        }
    }

    /** Karaf's name for whoever has logged in. */
    Optional<String> user() {
        return Optional.ofNullable(user).map(Object::toString);
    }

    void flush() throws IOException {
        for (Flushable stream : streams) {
            stream.flush();
        }
    }

    /**
     * Has the terminal's Ctrl-C interrupt this thread, until the returned action is run. Karaf's own handler returns to
     * the prompt at once, without waiting for a design's best result or for an apply's restore.
     */
    Runnable takeCtrlC() {
        Object target = terminal;
        if (target == null) {
            return () -> {};
        }
        try {
            // By reflection, so that this bundle is tied to no version of JLine.
            ClassLoader jline = target.getClass().getClassLoader();
            Class<?> signal = jline.loadClass(TERMINAL + "$Signal");
            Class<?> handler = jline.loadClass(TERMINAL + "$SignalHandler");
            Method handle = jline.loadClass(TERMINAL).getMethod("handle", signal, handler);
            Object ctrlC = signal.getField("INT").get(null);
            Object earlier = handle.invoke(target, ctrlC, interrupter(handler, signal));
            return () -> {
                try {
                    handle.invoke(target, ctrlC, earlier);
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException("cannot give Ctrl-C back to the shell", e);
                }
            };
        } catch (ReflectiveOperationException otherTerminal) {
            return () -> {};
        }
    }

    private static Object interrupter(Class<?> handler, Class<?> signal) throws ReflectiveOperationException {
        return MethodHandleProxies.asInterfaceInstance(
                handler,
                MethodHandles.dropArguments(
                        MethodHandles.publicLookup()
                                .findVirtual(Thread.class, "interrupt", MethodType.methodType(void.class))
                                .bindTo(Thread.currentThread()),
                        0,
                        signal));
    }
}
