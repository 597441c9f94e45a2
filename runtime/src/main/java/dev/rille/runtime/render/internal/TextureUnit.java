package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL33C.*;

/** What each texture unit is for. Unit 0, the image being drawn, is the active one between calls. */
final class TextureUnit {
    static final int GLYPHS = 1;
    static final int GLOW = 2;
    static final int POSES = 3;
    static final int MORPHS = 4;

    /** The first of those for a game's own shader. */
    static final int FIRST_CUSTOM = 5;

    private TextureUnit() {}

    static void bind(int unit, int target, int texture) {
        glActiveTexture(GL_TEXTURE0 + unit);
        glBindTexture(target, texture);
        glActiveTexture(GL_TEXTURE0);
    }
}
