package dev.rille.runtime.handle;

import java.util.Locale;

/** What a handle stands for. */
public enum HandleKind {
    COLOR(1),
    TEXTURE(2),
    SPRITE2D(3),
    SPRITE3D(4),
    FONT(5),
    MODEL(6),
    CAMERA3D(7),
    SOUND(8),
    BODY(9),
    CAMERA2D(10),
    SHADER(11),
    MUSIC(12),
    TASK(13),
    JOINT(14),
    TILEMAP(15),
    SHEET(16),
    PARTICLES(17),
    BOX_WORLD(18),
    MESH2D(19),
    FIXTURE(20),
    AUDIO_QUEUE(21),
    LIGHT(22),
    SKY(27);

    private final int code;

    HandleKind(int code) {
        this.code = code;
    }

    /** The number that handles of this kind carry, from 1 to 30. */
    public int code() {
        return code;
    }

    /** The name that messages and scripts use, such as {@code sprite2d}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
