package dev.rille.runtime.audio.internal.device;

/** One input of a device's mix. It sends left to left and right to right. */
public interface AudioSource extends AutoCloseable {
    /** A greater gain is heard as this one. */
    float MAX_GAIN = 100;

    enum State {
        /** New, rewound or paused. */
        WAITING,
        PLAYING,
        /** It has run out of samples, or was stopped. */
        ENDED
    }

    State state();

    /** The pan goes from -1 for the left to 1 for the right. */
    void setMix(float gain, float pitch, float pan);

    void play();

    /** Fades out within a few milliseconds, so that it does not click. */
    void stop();

    @Override
    void close();
}
