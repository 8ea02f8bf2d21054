package org.herald.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.herald.api.Progress;
import org.junit.jupiter.api.Test;

class JobsTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private static Job.Order order(Route route, Job.Work work) {
        return new Job.Order(route, false, List.of(), work);
    }

    private static Job.Order untilStopped() {
        return order(Route.DESIGN, monitor -> {
            monitor.progress(new Progress("searching", 1, 9));
            while (!monitor.isStopRequested()) {
                Thread.sleep(1);
            }
            return Answer.done("best");
        });
    }

    private static Answer ended(Job job) throws InterruptedException {
        job.awaitEnd(PATIENCE);
        return job.state().answer();
    }

    @Test
    void aFullQueueRefusesButHoldsUpNoApply() throws InterruptedException {
        try (Jobs jobs = new Jobs(new Limits(1, 1, 1, 9, 99, 99))) {
            Job running = jobs.submit(untilStopped());
            running.awaitAcceptance(PATIENCE);
            Job queued = jobs.submit(untilStopped());
            assertEquals(
                    429,
                    assertThrows(Refusal.class, () -> jobs.submit(untilStopped()))
                            .status());
            assertEquals(
                    "set",
                    ended(jobs.submit(order(Route.APPLY, monitor -> Answer.done("set"))))
                            .text());
            jobs.stop(queued);
            assertEquals("stopped before it began", ended(queued).error());
            assertEquals(Job.Status.QUEUED, jobs.submit(untilStopped()).state().status());
            jobs.stop(running);
            assertEquals("best", ended(running).text());
        }
    }

    @Test
    void endedJobsAreBoundedInNumberAndSize() throws InterruptedException {
        try (Jobs jobs = new Jobs(new Limits(1, 1, 9, 3, 10, 99))) {
            List<Job> all = new ArrayList<>();
            for (int size : new int[] {1, 1, 1, 1, 9, 11}) {
                all.add(jobs.submit(order(Route.DESIGN, monitor -> Answer.done("x".repeat(size)))));
                ended(all.get(all.size() - 1));
                assertTrue(jobs.all().size() <= (size == 9 ? 2 : 3));
            }
            assertEquals(all.subList(3, 6), jobs.all());
            assertTrue(ended(all.get(5)).error().contains("maxKeptBytes"));
            assertEquals(
                    410,
                    assertThrows(Refusal.class, () -> jobs.find(all.get(0).id)).status());
            assertEquals(
                    404,
                    assertThrows(Refusal.class, () -> jobs.find(all.get(0).id + "0"))
                            .status());
        }
    }

    @Test
    void aJobThatNobodyStopsEndsByItself() throws InterruptedException {
        try (Jobs jobs = new Jobs(new Limits(1, 1, 9, 9, 99, 1))) {
            Job job = jobs.submit(untilStopped());
            assertEquals("best", ended(job).text());
            assertTrue(job.state().notices().get(0).contains("maxJobSeconds"));
        }
    }
}
