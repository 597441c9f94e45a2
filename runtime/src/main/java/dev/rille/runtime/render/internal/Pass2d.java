package dev.rille.runtime.render.internal;

import dev.rille.runtime.draw2d.BlendMode;
import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.internal.CommandCursor;
import dev.rille.runtime.frame.internal.Draw2dCommandCodec;
import dev.rille.runtime.platform.internal.ScreenSize;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.texture.internal.Image;

/** Drains 2D commands into the batch. */
final class Pass2d {
    private static final int WHITE = 0xFFFFFFFF;

    private final ScreenSize size;
    private final Batch2d batch;
    private final State2d state;
    private final Painter2d painter;

    Pass2d(GraphicsDevice device, Drawables drawables, FrameTarget frame, GpuCache<Image, GpuTexture> textures) {
        size = frame.size();
        batch = new Batch2d(device, textures);
        state = new State2d(device, drawables, size, frame, batch, textures);
        painter = new Painter2d(device, drawables, batch, state);
    }

    /** Returns the number of draw calls. */
    int drain(CommandCursor commands) {
        state.compileShaders();
        state.reset();
        commands.rewind();
        while (commands.next()) {
            Draw2dCommandCodec.read(commands, painter, state);
        }
        state.reset();
        return batch.takeDrawCalls();
    }

    void drainOffScreen(CommandCursor commands, Runnable prepare) {
        boolean lasts = false;
        for (commands.rewind(); !lasts && commands.next(); ) {
            lasts = commands.type() == CommandType.SET_CANVAS || commands.type() == CommandType.SET_UNIFORM;
        }
        if (!lasts) {
            return;
        }
        prepare.run();
        state.compileShaders();
        state.reset();
        for (commands.rewind(); commands.next(); ) {
            drawOffScreen(commands);
        }
        finish();
    }

    /** Begins drawing that will be undone, and returns what puts the uniforms back. */
    Runnable beginOffScreen() {
        state.compileShaders();
        state.reset();
        return state.saveUniforms();
    }

    /** Carries out the current command, unless it paints on the screen. */
    void drawOffScreen(CommandCursor command) {
        if (state.isOnCanvas()) {
            Draw2dCommandCodec.read(command, painter, state);
        } else {
            Draw2dCommandCodec.readIfState(command, state);
        }
    }

    void flush() {
        batch.interrupt();
    }

    /** Draws what is collected and resets the state, without counting the draw calls. */
    void finish() {
        state.reset();
        batch.takeDrawCalls();
    }

    /** Replaces a rectangle of the frame, placed in the device's pixels, with what a shader makes of an image. */
    @SuppressWarnings("EnumOrdinal") // The sink takes the ordinal.
    void drawThrough(long shader, Image image, int left, int top) {
        state.reset();
        state.setBlendMode(BlendMode.REPLACE.ordinal());
        state.setShader(shader);
        state.setTransform(
                (float) size.width() / size.deviceWidth(), 0, 0, (float) size.height() / size.deviceHeight(), 0, 0);
        batch.useImage(image);
        batch.quad(Batch2d.IMAGE, WHITE).rectangle(left, top, left + image.width(), top + image.height(), 0, 0, 1, 1);
        finish();
    }
}
