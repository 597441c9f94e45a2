package dev.rille.runtime.frame.internal;

/** A command has room above its handle's 46 bits. A store can note there which state its resource was drawn in. */
public final class HandleTags {
    private static final int HANDLE_BITS = 46;

    public static final int MAX_TAG = (1 << (Long.SIZE - HANDLE_BITS)) - 1;

    private HandleTags() {}

    public static long tagged(long handle, int tag) {
        return handle | (long) tag << HANDLE_BITS;
    }

    public static int tag(long tagged) {
        return (int) (tagged >>> HANDLE_BITS);
    }

    static long untagged(long tagged) {
        return tagged & ((1L << HANDLE_BITS) - 1);
    }
}
