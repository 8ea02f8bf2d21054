package org.herald.cluster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastInstance;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.herald.api.ServiceStoppedException;
import org.herald.api.cluster.Membership;
import org.herald.api.work.WorkHandler;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class MembershipTest {
    private static final String VERSION = "1.0.0";
    private static final List<WorkHandler> REMOTE_HANDLERS = new CopyOnWriteArrayList<>();
    private static Loopback network;
    private static Membership caller;
    private static Membership worker;

    @FunctionalInterface
    private interface Work {
        byte[] on(byte[] task) throws InterruptedException;
    }

    private record Handler(String kind, Work work) implements WorkHandler {
        @Override
        public byte[] perform(byte[] task) throws InterruptedException {
            return work.on(task);
        }
    }

    /** A harmless class that is not ours, and notes whether any member builds it from bytes. */
    private static final class Foreign implements Callable<String>, Serializable {
        private static final long serialVersionUID = 1;
        static final AtomicBoolean DESERIALISED = new AtomicBoolean();

        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            DESERIALISED.set(true);
            in.defaultReadObject();
        }

        @Override
        public String call() {
            return "ran";
        }
    }

    @BeforeAll
    static void start() throws IOException {
        System.setProperty("hazelcast.logging.type", "none");
        network = new Loopback(3);
        caller = HazelcastMembership.join(network.plan(0), new Performer(VERSION, List.of()));
        worker = HazelcastMembership.join(network.plan(1), new Performer(VERSION, REMOTE_HANDLERS));
    }

    @AfterAll
    static void stop() {
        worker.close();
        caller.close();
        assertEquals(List.of(), caller.members());
        assertThrows(ServiceStoppedException.class, () -> caller.execute("any", new byte[0]));
    }

    @Test
    void aTaskGoesToTheMemberThatHasItsHandler() throws InterruptedException {
        REMOTE_HANDLERS.add(new Handler("swap", task -> new byte[] {task[1], task[0]}));

        assertArrayEquals(new byte[] {2, 1}, caller.execute("swap", new byte[] {1, 2}));
        assertEquals(List.of(caller.address(), worker.address()), caller.members());
        assertEquals(2, caller.parallelism());
    }

    @Test
    void failuresArriveWithTheirReasons() {
        REMOTE_HANDLERS.add(new Handler("broken", task -> {
            throw new IllegalArgumentException("bad range");
        }));

        assertTrue(failureOf("broken").endsWith(worker.address() + " failed: bad range"));
        assertTrue(failureOf("unknown").contains(worker.address() + ": it has no handler for unknown"));
    }

    @Test
    void anInterruptReachesTheRemoteHandler() throws InterruptedException {
        CountDownLatch interrupted = new CountDownLatch(1);
        Thread asking = Thread.currentThread();
        REMOTE_HANDLERS.add(new Handler("endless", task -> {
            try {
                asking.interrupt();
                Thread.sleep(Long.MAX_VALUE);
                return task;
            } finally {
                interrupted.countDown();
            }
        }));

        assertThrows(InterruptedException.class, () -> caller.execute("endless", new byte[0]));
        assertTrue(interrupted.await(20, TimeUnit.SECONDS));
    }

    @Test
    void anotherReleaseIsRefused() {
        String message = assertThrows(
                        IllegalStateException.class,
                        () -> HazelcastMembership.join(network.plan(2), new Performer("9.9.9", List.of())))
                .getMessage();

        assertTrue(message.endsWith("it runs Herald 1.0.0, and this is Herald 9.9.9"), message);
        assertEquals(
                Reply.Outcome.DECLINED,
                new Performer(VERSION, List.of(new Handler("echo", task -> task)))
                        .perform("9.9.9", "echo", new byte[0])
                        .outcome());
    }

    @Test
    void noOtherTaskTypeIsDeserialised() {
        HazelcastInstance member =
                Hazelcast.getAllHazelcastInstances().iterator().next();

        Exception refusal = assertThrows(
                Exception.class,
                () -> member.getExecutorService(MemberConfig.EXECUTOR)
                        .submitToMember(new Foreign(), member.getCluster().getLocalMember())
                        .get());
        assertTrue(refusal.toString().contains("not allowed"), refusal.toString());
        assertFalse(Foreign.DESERIALISED.get());
    }

    private static String failureOf(String kind) {
        return assertThrows(IllegalStateException.class, () -> caller.execute(kind, new byte[0]))
                .getMessage();
    }
}
