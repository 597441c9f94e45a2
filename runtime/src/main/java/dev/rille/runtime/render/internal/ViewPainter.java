package dev.rille.runtime.render.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.runtime.canvas3d.internal.CanvasView;
import dev.rille.runtime.frame.internal.Canvas3dSink;
import dev.rille.runtime.render.internal.device.Framebuffer;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.texture.internal.Image;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws the 3D views of canvases, in the course of the 2D commands. Each waits until its end, or until 2D is painted on
 * its canvas. So the canvases that were filled inside it are ready for its models.
 */
final class ViewPainter implements Canvas3dSink {
    private final GraphicsDevice device;
    private final Drawables drawables;
    private final GpuCache<Image, GpuTexture> textures;
    private final Pass3d pass;
    private final State2d state;
    /** A canvas has no depth, and its rows run the other way. A view can also show its own canvas as it was. */
    private final GpuCache<Image, Framebuffer> targets;

    private final List<CanvasView> waiting = new ArrayList<>();
    private final Runnable bindTarget = this::bindTarget;
    private @Nullable Framebuffer target;
    private int open;
    private int drawCalls;

    ViewPainter(
            GraphicsDevice device,
            Drawables drawables,
            GpuCache<Image, GpuTexture> textures,
            Pass3d pass,
            State2d state) {
        this.device = device;
        this.drawables = drawables;
        this.textures = textures;
        this.pass = pass;
        this.state = state;
        targets = new GpuCache<>(
                canvas -> device.newFramebuffer(canvas.width(), canvas.height(), 0, true), Framebuffer::delete);
        drawables.textures().images().onDiscard(targets::discard);
    }

    /** Call it before a drain. */
    void reset() {
        targets.collect();
        waiting.clear();
        open = 0;
        drawCalls = 0;
    }

    @Override
    public void beginCanvas3d(int view) {
        waiting.add(drawables.views().get(view));
        open++;
    }

    @Override
    public void endCanvas3d(int view) {
        CanvasView ended = drawables.views().get(view);
        if (waiting.remove(ended)) {
            draw(ended);
        }
        open--;
    }

    /** Tells whether a view has begun and not ended, so that it may get more commands. */
    boolean hasOpenView() {
        return open > 0;
    }

    /** Call it before painting in 2D. */
    void drawOnTarget() {
        for (int i = 0; i < waiting.size(); i++) {
            if (state.isTarget(drawables.textures().pinned(waiting.get(i).canvas()))) {
                draw(waiting.remove(i--));
            }
        }
    }

    void drawAll() {
        while (!waiting.isEmpty()) {
            draw(waiting.remove(waiting.size() - 1));
        }
    }

    int drawCalls() {
        return drawCalls;
    }

    private void draw(CanvasView view) {
        Image image = drawables.textures().pinned(view.canvas());
        GpuTexture canvas = textures.get(image);
        state.suspend();
        Framebuffer drawn = targets.get(image);
        target = drawn;
        drawn.bind();
        int color = view.background();
        float alpha = Channels.of(color, 3);
        device.clear(
                Channels.of(color, 0) * alpha,
                Channels.of(color, 1) * alpha,
                Channels.of(color, 2) * alpha,
                alpha,
                true);
        if (!view.hasBackground()) {
            canvas.flipOntoTarget();
        }
        drawCalls += pass.draw(view, (float) image.width() / image.height(), bindTarget);
        canvas.bindAsTarget();
        drawn.stretchOntoTarget(0, image.height(), image.width(), 0, false);
        state.resume();
    }

    private void bindTarget() {
        requireNonNull(target).bind();
    }
}
