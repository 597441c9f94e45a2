package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.error.StartException;
import dev.rille.runtime.frame.Phase;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.frame.internal.CommandCursor;
import dev.rille.runtime.model.internal.data.ModelData;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.platform.internal.GlfwWindow;
import dev.rille.runtime.platform.internal.ScreenSize;
import dev.rille.runtime.texture.internal.Image;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;

/** Draws the phases of a frame. It has nothing to close: all its objects go with the window's context. */
public final class Renderer {
    private static final int BLACK = 0x000000FF;

    private final GlfwWindow window;
    private final ScreenSize screen;
    private final FrameTarget target;
    private final GpuCache<Image, GpuTexture> textures = new GpuCache<>(GpuTexture::ofSprite, GpuTexture::delete);
    private final Pass3d pass3d;
    private final Pass2d pass2d;
    private final CommandCursor clears;
    private final CommandCursor commands3d;
    private final CommandCursor commands2d;
    private final CommandCursor overlay;

    public Renderer(
            GlfwWindow window, ScreenSize screen, boolean multisampled, Drawables drawables, CommandBuffer commands) {
        this.window = window;
        this.screen = screen;
        target = new FrameTarget(multisampled);
        if (!target.bind(screen.deviceWidth(), screen.deviceHeight())) {
            String size = screen.deviceWidth() + " by " + screen.deviceHeight();
            throw new StartException(
                    StartException.Reason.NO_FRAMEBUFFER, "the graphics driver cannot draw " + size + " pixels", null);
        }
        glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
        glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
        pass3d = new Pass3d(drawables, textures);
        pass2d = new Pass2d(drawables, screen, target, textures);
        drawables.textures().images().onDiscard(textures::discard);
        clears = commands.read(Phase.CLEAR);
        commands3d = commands.read(Phase.DRAW_3D);
        commands2d = commands.read(Phase.DRAW_2D);
        overlay = commands.read(Phase.OVERLAY);
        clearTo(BLACK);
    }

    /** Drains the clear phase, in which the last command wins. */
    public void clear() {
        window.makeCurrent();
        textures.collect();
        target.bind(screen.deviceWidth(), screen.deviceHeight());
        int color = BLACK;
        clears.rewind();
        while (clears.next()) {
            color = clears.color();
        }
        clearTo(color);
    }

    /** Returns a short step to repeat until it returns true, which is when the data is on the GPU. */
    public BooleanSupplier uploadInSteps(Object data) {
        Deque<BooleanSupplier> steps = new ArrayDeque<>();
        if (data instanceof Image image) {
            steps.add(() -> textures.get(image).uploadStrip());
        } else if (data instanceof ModelData model) {
            steps.addAll(pass3d.uploadSteps(model));
        }
        return () -> {
            window.makeCurrent();
            if (!steps.isEmpty() && steps.element().getAsBoolean()) {
                steps.remove();
            }
            return steps.isEmpty();
        };
    }

    private static void clearTo(int rgba) {
        float alpha = Channels.of(rgba, 3);
        glClearColor(Channels.of(rgba, 0), Channels.of(rgba, 1), Channels.of(rgba, 2), alpha);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    }

    /** Drains the 3D, 2D and overlay phases, and returns the number of draw calls without the overlay's. */
    public int draw() {
        int drawCalls = pass3d.drain(commands3d, (float) screen.width() / screen.height()) + pass2d.drain(commands2d);
        pass2d.drain(overlay);
        return drawCalls;
    }

    public void present() {
        if (window.isOnDisplay()) {
            target.copyToWindow();
            window.swapBuffers();
        } else {
            // With no swap to wait for, frames would pile up in the driver.
            glFinish();
        }
    }

    public Screenshot readPixels() {
        window.makeCurrent();
        return new FramePixels(target.readPixels());
    }
}
