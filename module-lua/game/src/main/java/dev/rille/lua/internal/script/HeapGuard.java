package dev.rille.lua.internal.script;

/** Notices a script that is filling the heap, while there is still room to report it and before the JVM thrashes. */
final class HeapGuard {
    /** Between the two lies what a game can allocate before it is looked at again. */
    private static final double SUSPECT_SHARE = 0.9;

    private static final double FULL_SHARE = 0.8;
    private static final int MB = 1 << 20;

    private final boolean enabled;

    HeapGuard(boolean enabled) {
        this.enabled = enabled;
    }

    boolean isEnabled() {
        return enabled;
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    /** Moves what the game's start has made out of the young space, where the first frames' collections would copy it. */
    void settle() {
        if (enabled) {
            System.gc();
        }
    }

    /** Collects first if it seems so, since what fills the heap may be garbage. */
    boolean isFull() {
        return enabled && used() >= SUSPECT_SHARE * Runtime.getRuntime().maxMemory() && isFullAfterCollecting();
    }

    static String message() {
        return "not enough memory: the game's data has filled the heap of "
                + Runtime.getRuntime().maxMemory() / MB
                + " MB (Java's -Xmx changes that limit). A reload keeps that data, so fix the leak and restart with F5";
    }

    private static boolean isFullAfterCollecting() {
        System.gc();
        return used() > FULL_SHARE * Runtime.getRuntime().maxMemory();
    }

    /** What to add to the message of a script that ran too long, which a filling heap also causes. */
    static String hint() {
        return used() > Runtime.getRuntime().maxMemory() / 4
                ? "; it may be running out of memory, of which it has taken " + used() / MB + " MB"
                : "";
    }
}
