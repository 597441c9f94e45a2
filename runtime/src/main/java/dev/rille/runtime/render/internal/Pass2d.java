package dev.rille.runtime.render.internal;

import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.internal.CommandCursor;
import dev.rille.runtime.frame.internal.Draw2dCommandCodec;
import dev.rille.runtime.platform.internal.ScreenSize;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.texture.internal.Image;

/** Drains 2D commands into the batch. */
final class Pass2d {
    private final Batch2d batch;
    private final State2d state;
    private final Painter2d painter;

    Pass2d(
            GraphicsDevice device,
            Drawables drawables,
            ScreenSize screen,
            FrameTarget frame,
            GpuCache<Image, GpuTexture> textures) {
        batch = new Batch2d(device, textures);
        state = new State2d(device, drawables, screen, frame, batch, textures);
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
            if (state.isOnCanvas()) {
                Draw2dCommandCodec.read(commands, painter, state);
            } else {
                Draw2dCommandCodec.readIfState(commands, state);
            }
        }
        state.reset();
        batch.takeDrawCalls();
    }
}
