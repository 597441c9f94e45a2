package dev.rille.runtime.render.internal;

import dev.rille.runtime.canvas3d.internal.CanvasViews;
import dev.rille.runtime.draw2d.BlendMode;
import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.internal.CommandCursor;
import dev.rille.runtime.frame.internal.Draw2dCommandCodec;
import dev.rille.runtime.platform.internal.ScreenSize;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.texture.internal.Image;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Drains 2D commands into the batch. */
final class Pass2d {
    private static final int WHITE = 0xFFFFFFFF;

    private final ScreenSize size;
    private final Batch2d batch;
    private final State2d state;
    private final Painter2d painter;
    private final CanvasViews views;
    private final ViewPainter viewPainter;

    Pass2d(
            GraphicsDevice device,
            Drawables drawables,
            FrameTarget frame,
            GpuCache<Image, GpuTexture> textures,
            Pass3d pass3d) {
        size = frame.size();
        batch = new Batch2d(device, textures);
        state = new State2d(device, drawables, size, frame, batch, textures);
        painter = new Painter2d(device, drawables, batch, state);
        views = drawables.views();
        viewPainter = new ViewPainter(device, drawables, textures, pass3d, state);
    }

    /** Returns the number of draw calls. */
    int drain(CommandCursor commands) {
        if (!views.isEmpty()) {
            return drain(commands, null);
        }
        begin();
        commands.rewind();
        while (commands.next()) {
            Draw2dCommandCodec.read(commands, painter, state);
        }
        state.reset();
        return batch.takeDrawCalls();
    }

    /**
     * Drains commands that may have 3D views among them.
     *
     * @param under draws what lies under all 2D on the screen, as late as it can. It returns its number of draw calls.
     */
    int drain(CommandCursor commands, @Nullable IntSupplier under) {
        begin();
        IntSupplier waiting = under;
        int drawCalls = 0;
        for (commands.rewind(); commands.next(); ) {
            if (waiting != null && !state.isOnCanvas() && Draw2dCommandCodec.paints(commands.type())) {
                drawCalls = drawAside(waiting);
                waiting = null;
            }
            carryOut(commands);
        }
        viewPainter.drawAll();
        drawCalls += waiting == null ? 0 : drawAside(waiting);
        state.reset();
        return drawCalls + viewPainter.drawCalls() + batch.takeDrawCalls();
    }

    private int drawAside(IntSupplier drawing) {
        state.suspend();
        int drawCalls = drawing.getAsInt();
        state.resume();
        return drawCalls;
    }

    private void begin() {
        state.compileShaders();
        state.reset();
        viewPainter.reset();
        painter.forgetTexture();
    }

    private void carryOut(CommandCursor command) {
        if (Draw2dCommandCodec.paints(command.type())) {
            viewPainter.drawOnTarget();
            Draw2dCommandCodec.read(command, painter, state);
        } else if (!Draw2dCommandCodec.readIfState(command, state)) {
            Draw2dCommandCodec.readCanvas3d(command, viewPainter);
        }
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
        begin();
        for (commands.rewind(); commands.next(); ) {
            drawOffScreen(commands);
        }
        viewPainter.drawAll();
        finish();
    }

    /** Begins drawing that will be undone, and returns what puts the uniforms back. */
    Runnable beginOffScreen() {
        begin();
        return state.saveUniforms();
    }

    /** Carries out the current command, unless it paints on the screen. */
    void drawOffScreen(CommandCursor command) {
        painter.forgetTexture();
        if (state.isOnCanvas() || !Draw2dCommandCodec.paints(command.type())) {
            carryOut(command);
        }
    }

    /** Draws the 3D views that have not ended, as far as they go. Returns false if there are none. */
    boolean drawOpenViews() {
        viewPainter.drawAll();
        return viewPainter.hasOpenView();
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
