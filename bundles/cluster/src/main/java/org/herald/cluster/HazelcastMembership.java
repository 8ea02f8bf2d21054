package org.herald.cluster;

import com.hazelcast.cluster.Member;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastException;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.HazelcastInstanceNotActiveException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.herald.api.ServiceStoppedException;
import org.herald.api.cluster.Membership;

/** One running Hazelcast member. */
final class HazelcastMembership implements Membership {
    private static final long POLL_MILLISECONDS = 100;

    private final HazelcastInstance instance;
    private final Performer performer;
    private final String address;
    /** This process's unfinished tasks on each member. */
    private final Map<UUID, Integer> outstanding = new HashMap<>();

    private final List<Thread> cancellations = new CopyOnWriteArrayList<>();

    private HazelcastMembership(HazelcastInstance instance, Performer performer) {
        this.instance = instance;
        this.performer = performer;
        this.address = addressOf(instance.getCluster().getLocalMember());
    }

    static HazelcastMembership join(MemberPlan plan, Performer performer) {
        HazelcastInstance instance;
        try {
            instance = Hazelcast.newHazelcastInstance(MemberConfig.of(plan, performer));
        } catch (HazelcastException | IllegalStateException e) {
            throw new IllegalStateException(
                    "cannot start a member on " + plan.bind() + ", ports " + plan.port() + " to "
                            + (plan.port() + MemberPlan.PORTS - 1) + ": " + e.getMessage(),
                    e);
        }
        Member oldest = instance.getCluster().getMembers().iterator().next();
        String running = oldest.getAttribute(MemberConfig.VERSION_ATTRIBUTE);
        if (!performer.version().equals(running)) {
            instance.shutdown();
            throw new IllegalStateException("refused by the cluster at " + addressOf(oldest) + ": it runs "
                    + (running == null ? "another program" : "Herald " + running) + ", and this is Herald "
                    + performer.version());
        }
        return new HazelcastMembership(instance, performer);
    }

    @Override
    public String address() {
        return address;
    }

    @Override
    public List<String> members() {
        return peers().stream().map(HazelcastMembership::addressOf).toList();
    }

    @Override
    public long performedTasks() {
        return performer.performed();
    }

    @Override
    public int parallelism() {
        return Math.max(
                1, peers().stream().mapToInt(HazelcastMembership::threadsOf).sum());
    }

    @Override
    public byte[] execute(String kind, byte[] task) throws InterruptedException {
        Map<UUID, String> refusals = new LinkedHashMap<>();
        while (true) {
            Member member = claimLeastBusy(refusals);
            Reply reply;
            try {
                reply = ask(member, new Task(performer, kind, task));
            } finally {
                release(member);
            }
            if (reply.outcome() == Reply.Outcome.DONE) {
                return reply.body();
            }
            if (reply.outcome() == Reply.Outcome.FAILED) {
                throw new IllegalStateException("the member " + addressOf(member) + " failed: " + reply.reason());
            }
            refusals.put(member.getUuid(), addressOf(member) + ": " + reply.reason());
        }
    }

    /** Left to itself, the executor picks a member at random, and one would queue tasks while another stands idle. */
    private synchronized Member claimLeastBusy(Map<UUID, String> refusals) {
        List<Member> peers = peers();
        if (peers.isEmpty()) {
            throw new ServiceStoppedException("the cluster member");
        }
        Member member = peers.stream()
                .filter(peer -> !refusals.containsKey(peer.getUuid()))
                .min(Comparator.comparingDouble(
                        peer -> (double) outstanding.getOrDefault(peer.getUuid(), 0) / threadsOf(peer)))
                .orElseThrow(() -> new IllegalStateException(
                        "no member can perform the task; " + String.join("; ", refusals.values())));
        outstanding.merge(member.getUuid(), 1, Integer::sum);
        return member;
    }

    private synchronized void release(Member member) {
        outstanding.computeIfPresent(member.getUuid(), (id, count) -> count == 1 ? null : count - 1);
    }

    private Reply ask(Member member, Task task) throws InterruptedException {
        try {
            return Reply.fromBytes(
                    await(instance.getExecutorService(MemberConfig.EXECUTOR).submitToMember(task, member)));
        } catch (ExecutionException
                | HazelcastException
                | HazelcastInstanceNotActiveException
                | RejectedExecutionException
                | CancellationException e) {
            return Reply.because(Reply.Outcome.DECLINED, "it was lost (" + e.getMessage() + ")");
        }
    }

    /** Hazelcast's futures note an interrupt, but go on waiting. */
    private byte[] await(Future<byte[]> answer) throws InterruptedException, ExecutionException {
        while (!Thread.interrupted()) {
            try {
                return answer.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                continue;
            } catch (InterruptedException e) {
                break;
            }
        }
        cancelInBackground(answer);
        throw new InterruptedException();
    }

    /** Cancelling waits for the member's reply, which a frozen one never sends. */
    private void cancelInBackground(Future<byte[]> answer) {
        Thread thread = new Thread(new FutureTask<>(() -> answer.cancel(true)), "herald-cancel");
        thread.setDaemon(true);
        thread.start();
        cancellations.removeIf(earlier -> !earlier.isAlive());
        cancellations.add(thread);
    }

    /** The members of this release, which are the only ones that get tasks. */
    private List<Member> peers() {
        try {
            return instance.getCluster().getMembers().stream()
                    .filter(member -> performer.version().equals(member.getAttribute(MemberConfig.VERSION_ATTRIBUTE)))
                    .toList();
        } catch (HazelcastInstanceNotActiveException e) {
            return List.of();
        }
    }

    private static int threadsOf(Member member) {
        return Integer.parseInt(member.getAttribute(MemberConfig.THREADS_ATTRIBUTE));
    }

    private static String addressOf(Member member) {
        return member.getAddress().getHost() + ":" + member.getAddress().getPort();
    }

    @Override
    public void close() {
        boolean interrupted = Thread.interrupted();
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(MemberConfig.LEAVING_SECONDS);
        try {
            for (Thread thread : cancellations) {
                TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (cancellations.stream().anyMatch(Thread::isAlive)) {
            // A member that does not answer would not take a farewell either.
            instance.getLifecycleService().terminate();
        } else {
            instance.shutdown();
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
