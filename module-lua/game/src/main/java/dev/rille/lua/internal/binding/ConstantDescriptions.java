package dev.rille.lua.internal.binding;

import dev.rille.runtime.camera.Projection;
import dev.rille.runtime.draw2d.BlendMode;
import dev.rille.runtime.input.ButtonState;
import dev.rille.runtime.input.GamepadAxis;
import dev.rille.runtime.noise.Noise;
import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.platform.CursorMode;
import dev.rille.runtime.platform.Scaling;
import dev.rille.runtime.platform.WindowFlag;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.TextureWrap;

/** Describes the constants whose names do not say enough. */
final class ConstantDescriptions {
    private ConstantDescriptions() {}

    static String of(WindowFlag flag) {
        return switch (flag) {
            case FULLSCREEN_MODE -> "The window starts in full screen.";
            case WINDOW_RESIZABLE -> "The player can resize the window.";
            case WINDOW_UNDECORATED -> "The window has no title bar or border.";
            case WINDOW_TRANSPARENT -> "The desktop shows where the frame is not opaque.";
            case MSAA_4X_HINT -> "Edges are smoothed, with four samples per pixel.";
            case VSYNC_HINT -> "Frames wait for the monitor's refresh (vsync).";
            case WINDOW_HIDDEN -> "The window starts hidden.";
            case WINDOW_ALWAYS_RUN -> "Has no effect: a game always runs, minimised or not.";
            case WINDOW_MINIMIZED -> "The window starts minimised.";
            case WINDOW_MAXIMIZED -> "The window starts maximised.";
            case WINDOW_UNFOCUSED -> "The window does not take the focus when it opens.";
            case WINDOW_TOPMOST -> "The window stays above other windows.";
            case WINDOW_HIGHDPI -> "The game draws at the full pixel density of a HiDPI monitor.";
            case INTERLACED_HINT -> "Has no effect on desktop systems.";
        };
    }

    static String of(CursorMode mode) {
        return switch (mode) {
            case NORMAL -> "The pointer is shown, and free to leave the window.";
            case HIDDEN -> "The pointer is hidden while it is over the window.";
            case CAPTURED -> "The pointer is hidden and cannot leave the window. Its position has no bounds.";
        };
    }

    static String of(Scaling scaling) {
        return switch (scaling) {
            case WHOLE -> "The picture is enlarged by the largest whole number that fits. This is the default.";
            case FIT -> "The picture is as large as fits. Its pixels stay sharp and look equally wide.";
        };
    }

    static String of(ButtonState state) {
        return switch (state) {
            case UP -> "The key or button has been up since an earlier frame.";
            case PRESSED -> "The key or button went down in this frame.";
            case DOWN -> "The key or button has been down since an earlier frame.";
            case RELEASED -> "The key or button came up in this frame.";
        };
    }

    static String of(GamepadAxis axis) {
        return switch (axis) {
            case LEFT_X, RIGHT_X -> "A stick's horizontal position, from -1 at the left to 1 at the right.";
            case LEFT_Y, RIGHT_Y -> "A stick's vertical position, from -1 at the top to 1 at the bottom.";
            case LEFT_TRIGGER, RIGHT_TRIGGER -> "A trigger's position, from 0 at rest to 1 when fully pressed.";
        };
    }

    static String of(BlendMode mode) {
        return switch (mode) {
            case ALPHA -> "A draw covers what is below, according to its alpha. This is the default.";
            case ADDITIVE -> "A draw is added to what is below, as light does.";
            case MULTIPLIED -> "A draw multiplies what is below, which darkens it.";
            case SUBTRACTIVE -> "A draw is subtracted from what is below.";
            case SCREEN -> "A draw lightens what is below, more gently than adding does.";
            case REPLACE -> "A draw replaces the colour and alpha below. This can cut holes in a canvas.";
        };
    }

    static String of(TextureFilter filter) {
        return switch (filter) {
            case POINT -> "Uses the nearest pixel, which keeps pixel art sharp. This is the default.";
            case BILINEAR -> "Blends the four nearest pixels, which looks smooth.";
            case TRILINEAR -> "Blends with mipmaps. Use it for a texture that is drawn much smaller or at a slant.";
        };
    }

    static String of(TextureWrap wrap) {
        return switch (wrap) {
            case REPEAT -> "The texture repeats.";
            case CLAMP -> "The pixels at the edge are extended. This is the default.";
            case MIRROR_REPEAT -> "The texture repeats, and every other copy is mirrored.";
        };
    }

    static String of(Projection projection) {
        return switch (projection) {
            case PERSPECTIVE -> "Far things look smaller, and `fovy` is the vertical angle in degrees.";
            case ORTHOGRAPHIC -> "Distance does not change sizes, and `fovy` is the view's height in world units.";
        };
    }

    static String of(BodyType type) {
        return switch (type) {
            case STATIC -> "The body does not move. Use it for floors and walls.";
            case KINEMATIC -> "Only its own velocity moves the body. Use it for moving platforms.";
            case DYNAMIC -> "Gravity, forces and collisions move the body.";
        };
    }

    static String of(Noise kind) {
        return switch (kind) {
            case PERLIN -> "Perlin noise: random slopes on a square grid.";
            case SIMPLEX -> "Simplex noise: random slopes, with a less visible grid than Perlin noise.";
            case CELLULAR -> "Cellular (Worley) noise: the distance to the nearest of some scattered points.";
            case VALUE -> "Value noise: random heights on a square grid.";
        };
    }
}
