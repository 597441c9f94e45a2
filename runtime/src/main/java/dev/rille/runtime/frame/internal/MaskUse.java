package dev.rille.runtime.frame.internal;

/** What 2D draws have to do with the current mask. */
@SuppressWarnings("EnumOrdinal") // The codes never outlive a frame.
public enum MaskUse {
    /** They show where it lets them through. */
    APPLIED,
    /** They open it. */
    DRAWN,
    /** They close it. */
    DRAWN_INVERTED;

    private static final MaskUse[] BY_CODE = values();

    public static MaskUse of(int code) {
        return BY_CODE[code];
    }

    public static MaskUse whileDrawn(boolean inverted) {
        return inverted ? DRAWN_INVERTED : DRAWN;
    }

    public int code() {
        return ordinal();
    }
}
