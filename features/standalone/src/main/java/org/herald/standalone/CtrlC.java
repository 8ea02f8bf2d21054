package org.herald.standalone;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;

/** Keeps Ctrl-C from ending the JVM. */
final class CtrlC {
    private CtrlC() {}

    /** By reflection, because the compiler's warning about {@code sun.misc.Signal} cannot be switched off. */
    static void handle(Runnable action) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            MethodHandle run = MethodHandles.publicLookup()
                    .unreflect(Runnable.class.getMethod("run"))
                    .bindTo(action);
            signal.getMethod("handle", signal, handler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance("INT"),
                            MethodHandleProxies.asInterfaceInstance(
                                    handler, MethodHandles.dropArguments(run, 0, signal)));
        } catch (ReflectiveOperationException e) {
            System.err.println("herald: this Java cannot catch Ctrl-C, so it ends the shell");
        }
    }
}
