package dev.rille.runtime.audio.internal.codec;

/** A whole sound as left and right pairs. Mono goes to both sides, so that it plays at the same level as stereo. */
public final class Samples {
    public static final int MAX_FRAMES = 1 << 25;
    private static final float LOUDEST = 1000;

    private final int rate;
    private final float[] stereo;

    public Samples(int rate, float[] stereo) {
        this.rate = rate;
        this.stereo = stereo;
    }

    public static Samples of(Decoder decoder) {
        if (decoder.frames > MAX_FRAMES) {
            throw decoder.file.fault(
                    "a sound has at most " + MAX_FRAMES / decoder.rate + " s at this rate; load it as music");
        }
        float[] stereo = new float[2 * (int) decoder.frames];
        decoder.read(0, (int) decoder.frames, stereo, 0);
        return new Samples(decoder.rate, stereo);
    }

    /** One NaN or infinity would stay in the mixer's filters and silence everything. */
    public static float playable(double sample) {
        return Math.abs(sample) <= LOUDEST ? (float) sample : 0;
    }

    public int rate() {
        return rate;
    }

    public float[] stereo() {
        return stereo;
    }

    public double seconds() {
        return stereo.length / 2.0 / rate;
    }
}
