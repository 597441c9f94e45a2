package dev.rille.runtime.audio.internal.codec.vorbis;

/** One channel's buffers. */
final class Channel {
    final int[] floorHeights = new int[Floor.MOST_POINTS];
    final float[] spectrum;
    final float[] block;

    /** The second half of the block before. */
    final float[] tail;

    boolean sounds;

    /** It, or a channel that is coupled to it, sounds. */
    boolean wanted;

    Channel(int longestBlock) {
        spectrum = new float[longestBlock / 2];
        block = new float[longestBlock];
        tail = new float[longestBlock / 2];
    }
}
