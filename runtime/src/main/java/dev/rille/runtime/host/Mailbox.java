package dev.rille.runtime.host;

import dev.rille.runtime.error.GameException;
import dev.rille.runtime.log.Log;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Work that other threads have left for the host's. */
final class Mailbox {
    private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
    private final Log log;
    private boolean closed;

    Mailbox(Log log) {
        this.log = log;
    }

    synchronized void post(Runnable work) {
        if (closed) {
            throw new IllegalStateException("this host is closed");
        }
        waiting.add(work);
    }

    /** Work that is posted meanwhile waits for the next call, so that a busy poster cannot hold up the frame. */
    void deliver() {
        for (int due = waiting.size(); due > 0 && !waiting.isEmpty(); due--) {
            try {
                waiting.remove().run();
            } catch (RuntimeException e) {
                log.error("posted work failed: " + (e instanceof GameException ? e.getMessage() : e));
            }
        }
    }

    void close() {
        synchronized (this) {
            closed = true;
        }
        deliver();
    }
}
