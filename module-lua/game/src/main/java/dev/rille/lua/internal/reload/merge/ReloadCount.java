package dev.rille.lua.internal.reload.merge;

/** Numbers the reloads, to tell how long ago an edit removed something. */
public final class ReloadCount {
    /** What is kept holds its objects alive, so it does not wait for long. */
    private static final int RELOADS_KEPT = 20;

    private int current;

    public void advance() {
        current++;
    }

    public int current() {
        return current;
    }

    public boolean isTooOld(int reload) {
        return current - reload > RELOADS_KEPT;
    }
}
