package dev.rille.runtime.handle.internal;

import dev.rille.runtime.handle.HandleKind;

/**
 * The layout of a handle: 5 bits of kind, 20 of generation, 21 of slot.
 *
 * <p>46 bits stay within the 14 digits that Lua prints, so a handle survives a trip through a string. The kind is on
 * top, so no small number is a handle by accident.
 */
public final class HandleBits {
    static final int SLOT_BITS = 21;
    static final int GENERATION_BITS = 20;
    static final int KIND_SHIFT = SLOT_BITS + GENERATION_BITS;
    static final int MAX_SLOTS = 1 << SLOT_BITS;
    static final int LAST_GENERATION = (1 << GENERATION_BITS) - 1;
    /** This kind has no pool: the colour is the low 32 bits. */
    private static final long COLOR_VALUE_KIND = 31;

    private HandleBits() {}

    static long pack(HandleKind kind, int generation, int slot) {
        return (long) kind.code() << KIND_SHIFT | (long) generation << SLOT_BITS | slot;
    }

    /** The handle of the first resource in a pool, which is where a built-in one lives. */
    public static long first(HandleKind kind) {
        return pack(kind, 0, 0);
    }

    public static long kindCode(long handle) {
        return handle >>> KIND_SHIFT;
    }

    static int generation(long handle) {
        return (int) (handle >>> SLOT_BITS) & LAST_GENERATION;
    }

    static int slot(long handle) {
        return (int) handle & (MAX_SLOTS - 1);
    }

    public static long colorValue(int rgba) {
        return COLOR_VALUE_KIND << KIND_SHIFT | Integer.toUnsignedLong(rgba);
    }

    public static boolean isColorValue(long handle) {
        return handle >>> 32 == COLOR_VALUE_KIND << (KIND_SHIFT - 32);
    }
}
