package dev.rille.runtime.audio.internal;

import dev.rille.runtime.audio.internal.device.AudioDevice;
import java.util.ArrayList;
import java.util.List;

/** Makes a device's sources follow the audio queues. A queue has a source only while it plays. */
final class QueueSources {
    private static final int MAX_STREAMS = 32;

    private final AudioDevice device;
    private final List<AudioQueue> queues;
    private final List<QueueStream> streams = new ArrayList<>();

    QueueSources(AudioDevice device, List<AudioQueue> queues) {
        this.device = device;
        this.queues = queues;
    }

    void follow(BusVolumes volumes, double dt) {
        for (int i = streams.size() - 1; i >= 0; i--) {
            if (!streams.get(i).isCurrent()) {
                streams.remove(i).close();
            }
        }
        for (int i = 0; i < queues.size() && streams.size() < MAX_STREAMS; i++) {
            AudioQueue queue = queues.get(i);
            if (!queue.paused && queue.played < queue.pushed && !hasStream(queue)) {
                streams.add(new QueueStream(queue, device.newStreamSource(queue.bus)));
            }
        }
        for (int i = 0; i < streams.size(); i++) {
            QueueStream stream = streams.get(i);
            stream.follow(volumes.gain(stream.queue.bus), dt);
        }
    }

    private boolean hasStream(AudioQueue queue) {
        for (int i = 0; i < streams.size(); i++) {
            if (streams.get(i).queue.equals(queue)) {
                return true;
            }
        }
        return false;
    }

    void close() {
        streams.forEach(QueueStream::close);
    }
}
