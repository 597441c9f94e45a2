package dev.rille.runtime.frame.internal;

/** Takes the commands for audio queues. */
public interface AudioQueueSink {
    /** The samples are in the queue's own channels. */
    void pushAudioQueue(long queue, float[] samples, int length);

    void pauseAudioQueue(long queue, boolean paused);

    void clearAudioQueue(long queue);

    void setAudioQueueVolume(long queue, float volume);
}
