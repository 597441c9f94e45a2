package dev.rille.lua.internal.binding;

import dev.rille.runtime.camera.Projection;
import dev.rille.runtime.draw2d.BlendMode;
import dev.rille.runtime.input.ButtonState;
import dev.rille.runtime.input.GamepadAxis;
import dev.rille.runtime.noise.Noise;
import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.platform.CursorMode;
import dev.rille.runtime.platform.WindowFlag;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.TextureWrap;

/** Describes the constants whose names do not say enough. */
final class Meanings {
    private Meanings() {}

    static String of(WindowFlag flag) {
        return switch (flag) {
            case FULLSCREEN_MODE -> "Fills the monitor.";
            case WINDOW_RESIZABLE -> "The player can change its size.";
            case WINDOW_UNDECORATED -> "Has no title bar or border.";
            case WINDOW_TRANSPARENT -> "Shows the desktop where the frame is not opaque.";
            case MSAA_4X_HINT -> "Smooths edges, with four samples a pixel.";
            case VSYNC_HINT -> "Shows frames in step with the monitor.";
            case WINDOW_HIDDEN -> "Starts hidden.";
            case WINDOW_ALWAYS_RUN -> "Has no effect: a game always runs, minimised or not.";
            case WINDOW_MINIMIZED -> "Starts minimised.";
            case WINDOW_MAXIMIZED -> "Starts maximised.";
            case WINDOW_UNFOCUSED -> "Does not take the focus when it opens.";
            case WINDOW_TOPMOST -> "Stays above other windows.";
            case WINDOW_HIGHDPI -> "Follows the monitor's scale, and draws at its full density.";
            case INTERLACED_HINT -> "Has no effect on desktop systems.";
        };
    }

    static String of(CursorMode mode) {
        return switch (mode) {
            case NORMAL -> "Shown, and free to leave the window.";
            case HIDDEN -> "Not shown while it is over the window.";
            case CAPTURED -> "Hidden and held in the window, with a position that has no bounds.";
        };
    }

    static String of(ButtonState state) {
        return switch (state) {
            case UP -> "It has been up since an earlier frame.";
            case PRESSED -> "It went down in this frame.";
            case DOWN -> "It has been down since an earlier frame.";
            case RELEASED -> "It came up in this frame.";
        };
    }

    static String of(GamepadAxis axis) {
        return switch (axis) {
            case LEFT_X, RIGHT_X -> "A stick, from -1 at the left to 1 at the right.";
            case LEFT_Y, RIGHT_Y -> "A stick, from -1 at the top to 1 at the bottom.";
            case LEFT_TRIGGER, RIGHT_TRIGGER -> "From 0 at rest to 1.";
        };
    }

    static String of(BlendMode mode) {
        return switch (mode) {
            case ALPHA -> "Covers what is below by its alpha. The default.";
            case ADDITIVE -> "Adds to what is below, as light does.";
            case MULTIPLIED -> "Multiplies what is below, which darkens it.";
            case SUBTRACTIVE -> "Is taken away from what is below.";
            case SCREEN -> "Lightens what is below, more gently than adding does.";
            case REPLACE -> "Replaces colour and alpha, which can cut holes in a canvas.";
        };
    }

    static String of(TextureFilter filter) {
        return switch (filter) {
            case POINT -> "The nearest pixel, which keeps pixel art sharp. The default.";
            case BILINEAR -> "A blend of the four nearest pixels.";
            case TRILINEAR -> "A blend with mipmaps, for what is drawn much smaller or at a slant.";
        };
    }

    static String of(TextureWrap wrap) {
        return switch (wrap) {
            case REPEAT -> "The texture again.";
            case CLAMP -> "The edge's own pixels. The default.";
            case MIRROR_REPEAT -> "The texture again, flipped each time.";
        };
    }

    static String of(Projection projection) {
        return switch (projection) {
            case PERSPECTIVE -> "Far things look smaller, and fovy is the vertical angle in degrees.";
            case ORTHOGRAPHIC -> "Distance changes no size, and fovy is the view's height in world units.";
        };
    }

    static String of(BodyType type) {
        return switch (type) {
            case STATIC -> "Nothing moves it.";
            case KINEMATIC -> "Only its own velocity moves it.";
            case DYNAMIC -> "Gravity, forces and collisions move it.";
        };
    }

    static String of(Noise kind) {
        return switch (kind) {
            case PERLIN -> "Random slopes on a square grid.";
            case SIMPLEX -> "Random slopes, in which the grid shows less.";
            case CELLULAR -> "The distance to the nearest of some scattered points.";
            case VALUE -> "Random heights on a square grid.";
        };
    }
}
