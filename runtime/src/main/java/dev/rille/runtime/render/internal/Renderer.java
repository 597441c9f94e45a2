package dev.rille.runtime.render.internal;

import dev.rille.runtime.canvas3d.internal.CanvasViews;
import dev.rille.runtime.draw2d.internal.ShaderStore;
import dev.rille.runtime.error.StartException;
import dev.rille.runtime.frame.Phase;
import dev.rille.runtime.frame.internal.CommandBuffer;
import dev.rille.runtime.frame.internal.CommandCursor;
import dev.rille.runtime.load.internal.Step;
import dev.rille.runtime.load.internal.Uploader;
import dev.rille.runtime.model.internal.data.ModelData;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.platform.internal.SpareCores;
import dev.rille.runtime.platform.internal.VirtualScreen;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.sky.internal.SkyCube;
import dev.rille.runtime.texture.internal.CanvasReader;
import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.ImageCodec;
import dev.rille.runtime.tilemap.internal.data.MapFile;
import java.util.List;
import java.util.function.IntSupplier;

/** Draws the phases of a frame. All its objects go with the device. */
public final class Renderer implements Uploader, AutoCloseable {
    private static final int BLACK = 0x000000FF;

    private final GraphicsDevice device;
    private final VirtualScreen screen;
    private final ShaderStore shaders;
    private final ImageCodec codec;
    private final FrameTarget target;
    private final GpuCache<Image, GpuTexture> textures;
    private final BackgroundUploads uploads;
    private final Pass3d pass3d;
    private final Pass2d pass2d;
    private final Compositor compositor;
    private final CanvasPreview preview;
    private final KeptPicture kept;
    private final CommandCursor clears;
    private final CommandCursor commands3d;
    private final CommandCursor commands2d;
    private final CommandCursor overlay;
    private final CanvasViews views;
    private final CanvasOrder canvasOrder;
    private final IntSupplier drawScene = this::drawScene;

    public Renderer(
            GraphicsDevice device,
            VirtualScreen screen,
            boolean multisampled,
            Drawables drawables,
            CommandBuffer commands,
            SpareCores cores,
            ImageCodec codec) {
        this.codec = codec;
        this.device = device;
        this.screen = screen;
        shaders = drawables.shaders();
        textures = new GpuCache<>(image -> GpuTexture.ofSprite(device, image), GpuTexture::delete);
        uploads = new BackgroundUploads(device, cores);
        target = new FrameTarget(device, multisampled, screen);
        if (!target.current().isComplete()) {
            String size = screen.drawnWidth() + " by " + screen.drawnHeight();
            throw new StartException(
                    StartException.Reason.NO_FRAMEBUFFER, "the graphics driver cannot draw " + size + " pixels", null);
        }
        pass3d = new Pass3d(device, drawables, target, textures);
        pass2d = new Pass2d(device, drawables, target, textures, pass3d);
        views = drawables.views();
        canvasOrder = new CanvasOrder(drawables.textures(), textures, commands.read(Phase.DRAW_2D));
        compositor = new Compositor(device, screen, target, textures, pass2d);
        kept = new KeptPicture(device, target);
        preview = new CanvasPreview(device, drawables.textures(), textures, pass2d, commands.read(Phase.DRAW_2D));
        drawables.textures().images().onDiscard(textures::discard);
        drawables.tilemaps().onDiscard(file -> file.images().forEach(textures::discard));
        clears = commands.read(Phase.CLEAR);
        commands3d = commands.read(Phase.DRAW_3D);
        commands2d = commands.read(Phase.DRAW_2D);
        overlay = commands.read(Phase.OVERLAY);
        clearTo(BLACK);
    }

    /** Drains the clear phase, in which the last command wins. */
    public void clear() {
        preview.beforeDrain();
        device.makeCurrent();
        textures.collect();
        kept.drop();
        clearPicture();
    }

    private void clearPicture() {
        target.beginPicture();
        int color = BLACK;
        clears.rewind();
        while (clears.next()) {
            color = clears.color();
        }
        clearTo(color);
    }

    @Override
    public void getReady() {
        uploads.getReady();
    }

    @Override
    public Step stepsFor(Object data) {
        if (data instanceof MapFile file) {
            return uploads.inTurn(file.images().stream()
                    .map(image -> uploads.texture(textures, image))
                    .toList());
        }
        if (data instanceof SkyCube sky) {
            return uploads.inTurn(List.of(pass3d.uploadStep(sky)));
        }
        if (data instanceof Image image) {
            return uploads.inTurn(List.of(uploads.texture(textures, image)));
        }
        return uploads.inTurn(data instanceof ModelData model ? pass3d.uploadSteps(model, uploads) : List.of());
    }

    private void clearTo(int rgba) {
        device.clear(Channels.of(rgba, 0), Channels.of(rgba, 1), Channels.of(rgba, 2), Channels.of(rgba, 3), true);
    }

    /** Drains the 3D, 2D and overlay phases, and returns the number of draw calls without the overlay's. */
    public int draw() {
        int drawCalls = views.isEmpty() ? drawScene() + pass2d.drain(commands2d) : drawWithViews();
        compositor.compose(shaders.postShader());
        pass2d.drain(overlay);
        return drawCalls;
    }

    private int drawScene() {
        return pass3d.drain(commands3d);
    }

    /** The screen's 3D must show the canvases as they will be, and its 2D as they were at each draw. */
    private int drawWithViews() {
        if (canvasOrder.areCanvasesFirst()) {
            return pass2d.drain(commands2d, drawScene);
        }
        long samplings = canvasOrder.samplings();
        int drawCalls = drawScene();
        if (canvasOrder.samplings() != samplings) {
            preview.drawAhead();
            clearPicture();
            drawCalls += drawScene();
            preview.beforeDrain();
        }
        return drawCalls + pass2d.drain(commands2d);
    }

    /** Drains only what later frames can show: drawing on canvases, and the values of uniforms. */
    public void drawOffScreen() {
        preview.beforeDrain();
        pass2d.drainOffScreen(commands2d, () -> {
            device.makeCurrent();
            textures.collect();
        });
    }

    /** Drains the overlay phase over the last frame, in place of what an earlier call drew there. */
    public void drawOverLastFrame() {
        lastFrame();
        kept.restore();
        pass2d.drain(overlay);
    }

    public void present() {
        if (device.hasWindow()) {
            target.current().show(screen.window().shownWidth(), screen.window().shownHeight());
        } else {
            // With no swap to wait for, frames would pile up in the driver.
            device.finish();
        }
    }

    /** Shows the last frame again, even while the next is being described. */
    public void presentAgain() {
        if (device.hasWindow()) {
            lastFrame().show(screen.window().shownWidth(), screen.window().shownHeight());
        }
    }

    /** Fills an array, or a new one if that has the wrong length, with {@code 0xAARRGGBB} from the top row down. */
    public int[] readPixels(int[] reused) {
        return lastFrame().readPixels(reused);
    }

    public Screenshot readPixels() {
        return new FramePixels(lastFrame().readPixels(), codec);
    }

    private Surface lastFrame() {
        preview.undo();
        device.makeCurrent();
        return target.current();
    }

    public CanvasReader canvases() {
        return preview;
    }

    @Override
    public void close() {
        uploads.close();
        target.close();
    }
}
