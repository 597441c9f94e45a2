package dev.rille.runtime.render.internal;

import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.frame.internal.CommandCursor;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.texture.internal.CanvasReader;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.TextureStore;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Lets a game read a canvas before the drain, by drawing the 2D commands so far into their canvases. Each read goes on
 * from the last. All this is undone before the drain: the commands may yet be dropped, and a draw on the screen must show
 * a canvas as it was at that point.
 */
final class CanvasPreview implements CanvasReader {
    private final GraphicsDevice device;
    private final TextureStore store;
    private final GpuCache<Image, GpuTexture> textures;
    private final Pass2d pass;
    private final CommandCursor commands;
    private final IdentityHashMap<GpuTexture, Runnable> savedCanvases = new IdentityHashMap<>();
    private @Nullable Runnable restoreUniforms;
    private @Nullable GpuTexture target;
    /** A 3D view that was drawn before its end cannot be added to. */
    private boolean drewOpenView;

    CanvasPreview(
            GraphicsDevice device,
            TextureStore store,
            GpuCache<Image, GpuTexture> textures,
            Pass2d pass,
            CommandCursor commands) {
        this.device = device;
        this.store = store;
        this.textures = textures;
        this.pass = pass;
        this.commands = commands;
    }

    @Override
    public int pixel(Image canvas, int x, int y) {
        return caughtUp(canvas).pixel(x, y);
    }

    @Override
    public byte[] pixels(Image canvas) {
        return caughtUp(canvas).all();
    }

    private CanvasPixels caughtUp(Image canvas) {
        device.makeCurrent();
        if (commands.isOutdated() || drewOpenView) {
            undo();
            commands.rewind();
        }
        if (commands.hasNext()) {
            drawTheRest();
        }
        return textures.get(canvas).readBack();
    }

    private void drawTheRest() {
        if (restoreUniforms == null) {
            restoreUniforms = pass.beginOffScreen();
        }
        if (target != null) {
            target.noteDrawing();
        }
        while (commands.next()) {
            if (commands.type() == CommandType.SET_CANVAS) {
                prepareFor(commands.handle());
            }
            pass.drawOffScreen(commands);
        }
        drewOpenView = pass.drawOpenViews();
        pass.flush();
    }

    /** Leaves the canvases as the frame will, and the screen as the target, until {@link #beforeDrain}. */
    void drawAhead() {
        commands.rewind();
        drawTheRest();
        pass.finish();
    }

    private void prepareFor(long canvas) {
        target = canvas == 0 ? null : textures.get(store.pinned(canvas));
        if (target != null && !savedCanvases.containsKey(target)) {
            pass.flush();
            savedCanvases.put(target, target.savePixels());
        }
    }

    /** Call it before any other use of the device. */
    void undo() {
        if (restoreUniforms == null) {
            return;
        }
        device.makeCurrent();
        pass.finish();
        restoreUniforms.run();
        restoreUniforms = null;
        drewOpenView = false;
        savedCanvases.values().forEach(Runnable::run);
        savedCanvases.clear();
        target = null;
        commands.rewind();
    }

    /** Hands the commands so far over to the drain. */
    void beforeDrain() {
        undo();
        commands.skipAll();
    }
}
