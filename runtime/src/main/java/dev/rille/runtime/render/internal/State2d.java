package dev.rille.runtime.render.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.runtime.draw2d.BlendMode;
import dev.rille.runtime.draw2d.internal.DrawStateCommands;
import dev.rille.runtime.draw2d.internal.Shader;
import dev.rille.runtime.frame.internal.MaskUse;
import dev.rille.runtime.frame.internal.State2dSink;
import dev.rille.runtime.platform.internal.ScreenSize;
import dev.rille.runtime.render.internal.device.DepthTest;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.texture.internal.Image;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;

/** The state of the device that 2D commands change: the target, the scissor, the mask, blending and the shader. */
final class State2d implements State2dSink {
    private static final List<BlendMode> BLEND_MODES = List.of(BlendMode.values());

    private final GraphicsDevice device;
    private final Drawables drawables;
    private final ScreenSize screen;
    private final FrameTarget frame;
    private final Batch2d batch;
    private final GpuCache<Image, GpuTexture> textures;
    private final GpuCache<Shader, GpuShader> shaders;
    private final MaskImages maskImages;
    /** By their depth. There is none at 0. */
    private final @Nullable Image[] masks = new Image[DrawStateCommands.MAX_MASKS + 1];

    private final Matrix4f projection = new Matrix4f();
    private final Vector4f scissor = new Vector4f(-1);
    private BlendMode blendMode = BlendMode.ALPHA;
    private MaskUse maskUse = MaskUse.APPLIED;
    private int maskDepth;
    private boolean smoothShapes;
    private @Nullable Image canvas;
    private @Nullable GpuShader shader;
    private @Nullable GpuShader uniformOwner;
    private @Nullable Uniform uniform;

    State2d(
            GraphicsDevice device,
            Drawables drawables,
            ScreenSize screen,
            FrameTarget frame,
            Batch2d batch,
            GpuCache<Image, GpuTexture> textures) {
        this.device = device;
        this.drawables = drawables;
        this.screen = screen;
        this.frame = frame;
        this.batch = batch;
        this.textures = textures;
        shaders = new GpuCache<>(source -> new GpuShader(device, source), GpuShader::delete);
        maskImages = new MaskImages(textures);
        drawables.shaders().onRelease(shaders::discard);
        drawables.textures().images().onDiscard(image -> {
            shaders.forEach(each -> each.discard(image));
            batch.blocks().discard(image);
        });
    }

    /** Call it before a drain. It also frees what recent drains have not used. */
    void compileShaders() {
        shaders.collect();
        maskImages.collect();
        batch.blocks().collect();
        drawables.shaders().forEach(this::checkUnlessFor3d);
    }

    private void checkUnlessFor3d(Shader source) {
        if (!source.isFor3d()) {
            GpuShader checked = shaders.get(source);
            if (checked.compileIfChanged() && !source.guessAt3d()) {
                checked.reportTo(drawables.shaders());
            }
        }
    }

    private GpuShader compiled(Shader source) {
        GpuShader compiled = shaders.get(source);
        compiled.compileIfChanged();
        compiled.reportTo(drawables.shaders());
        return compiled;
    }

    /** Returns what gives the uniforms of all shaders their present values again. */
    Runnable saveUniforms() {
        List<Runnable> saved = new ArrayList<>();
        shaders.forEach(each -> saved.add(each.saveUniforms()));
        return () -> saved.forEach(Runnable::run);
    }

    /** Goes back to drawing on the frame with no settings. */
    void reset() {
        batch.interrupt();
        batch.transform.identity();
        device.setDepthTest(DepthTest.OFF);
        device.setFaces(false, false);
        blendMode = BlendMode.ALPHA;
        scissor.set(-1);
        maskUse = MaskUse.APPLIED;
        maskDepth = 0;
        canvas = null;
        smoothShapes = drawables.drawState().smoothedShapesAtFrameStart();
        useShader(null);
        bindTarget();
    }

    /** Lets other code use the device, until {@link #resume}. */
    void suspend() {
        batch.interrupt();
        device.removeScissor();
    }

    void resume() {
        device.setDepthTest(DepthTest.OFF);
        device.setFaces(false, false);
        bindTarget();
    }

    /** The target's pixels for each of the game's. */
    float density() {
        return canvas != null ? 1 : (float) screen.deviceHeight() / screen.height();
    }

    /** The target's width, in the game's pixels. */
    float width() {
        return canvas != null ? canvas.width() : screen.width();
    }

    float height() {
        return canvas != null ? canvas.height() : screen.height();
    }

    boolean isOnCanvas() {
        return canvas != null;
    }

    /** Tells whether drawing an image would read what is being written. */
    boolean isTarget(Image image) {
        return image == canvas && maskUse == MaskUse.APPLIED;
    }

    /** Replacing cannot mix a pixel with the old one, so it takes each pixel wholly or not at all. */
    private boolean replaces() {
        return blendMode == BlendMode.REPLACE && maskUse == MaskUse.APPLIED;
    }

    boolean smoothsShapes() {
        return smoothShapes && !replaces();
    }

    void clearTarget(int color) {
        batch.interrupt();
        float alpha = Channels.of(color, 3);
        device.clear(
                Channels.of(color, 0) * alpha,
                Channels.of(color, 1) * alpha,
                Channels.of(color, 2) * alpha,
                alpha,
                false);
    }

    @Override
    public void setTransform(float xx, float xy, float yx, float yy, float x, float y) {
        batch.transform.set(xx, xy, yx, yy, x, y);
    }

    @Override
    public void setSmoothShapes(boolean smooth) {
        smoothShapes = smooth;
    }

    @Override
    public void setBlendMode(int mode) {
        setBlend(BLEND_MODES.get(mode));
    }

    BlendMode blendMode() {
        return blendMode;
    }

    void setBlend(BlendMode mode) {
        if (mode != blendMode) {
            batch.flush();
            blendMode = mode;
            applyBlend();
        }
    }

    @Override
    public void setCanvas(long canvas) {
        batch.interrupt();
        this.canvas = canvas == 0 ? null : drawables.textures().pinned(canvas);
        maskUse = MaskUse.APPLIED;
        maskDepth = 0;
        bindTarget();
    }

    @Override
    public void beginMask(int depth, boolean inverted) {
        batch.interrupt();
        masks[depth] = canvas == null
                ? maskImages.take(depth, screen.deviceWidth(), screen.deviceHeight())
                : maskImages.take(depth, canvas.width(), canvas.height());
        maskDepth = depth;
        maskUse = MaskUse.whileDrawn(inverted);
        bindTarget();
        device.removeScissor();
        clearTarget(inverted ? 0xFFFFFFFF : 0);
        applyScissor();
    }

    @Override
    public void intersectMask(int outerDepth) {
        Image outer = requireNonNull(masks[outerDepth]);
        GpuShader suspended = shader;
        batch.interrupt();
        useShader(null);
        device.removeScissor();
        device.setBlend(Blends.INTERSECT);
        batch.useImage(outer);
        float topRow = canvas == null ? 1 : 0;
        batch.quad(Batch2d.IMAGE, 0xFFFFFFFF).placedRectangle(0, 0, width(), height(), 0, topRow, 1, 1 - topRow);
        batch.interrupt();
        useShader(suspended);
        applyScissor();
        applyBlend();
    }

    @Override
    public void setMask(int depth, int use) {
        if (depth != maskDepth || MaskUse.of(use) != maskUse) {
            batch.interrupt();
            maskDepth = depth;
            maskUse = MaskUse.of(use);
            bindTarget();
        }
    }

    @Override
    public void setShader(long shader) {
        GpuShader next = shader == 0 ? null : compiled(drawables.shaders().pinned(shader));
        // Setting a shader again renews its copy of the target.
        if (next != null || this.shader != null) {
            batch.interrupt();
            useShader(next);
        }
    }

    @Override
    public void nameUniform(long shader, CharSequence name) {
        batch.interrupt();
        uniformOwner = shaders.get(drawables.shaders().pinned(shader));
        uniform = uniformOwner.uniform(name);
    }

    @Override
    public void setUniform(long texture, float[] values, int length) {
        batch.interrupt();
        requireNonNull(uniform).set(texture == 0 ? null : drawables.textures().pinned(texture), values, length);
        if (uniformOwner == shader) {
            useShader(shader);
        }
    }

    private void useShader(@Nullable GpuShader next) {
        shader = next;
        GpuShader working = next != null && next.hasCompiled() ? next : null;
        batch.shading().setShader(working);
        batch.setOneSampler(working != null);
    }

    /** A mask has its target's size and projection, so a pixel has the same place in both. */
    private void bindTarget() {
        Image target = maskUse == MaskUse.APPLIED ? canvas : masks[maskDepth];
        if (target == null) {
            frame.bind(screen.deviceWidth(), screen.deviceHeight());
        } else {
            textures.get(target).bindAsTarget();
        }
        if (canvas == null) {
            projection.setOrtho2D(0, screen.width(), screen.height(), 0);
        } else {
            // Upside down for the device, so that its top row comes first like any other image's.
            projection.setOrtho2D(0, canvas.width(), 0, canvas.height());
        }
        batch.shading().setTarget(target, projection, maskUse == MaskUse.APPLIED ? masks[maskDepth] : null);
        applyScissor();
        applyBlend();
    }

    @Override
    public void setScissor(float x, float y, float width, float height) {
        if (!scissor.equals(x, y, width, height)) {
            batch.flush();
            scissor.set(x, y, width, height);
            applyScissor();
        }
    }

    private void applyScissor() {
        if (scissor.z < 0) {
            device.removeScissor();
            return;
        }
        int left = devicePixel(scissor.x);
        int top = devicePixel(scissor.y);
        int bottom = devicePixel(scissor.y + scissor.w);
        device.setScissor(
                left,
                canvas != null ? top : screen.deviceHeight() - bottom,
                Math.max(0, devicePixel(scissor.x + scissor.z) - left),
                Math.max(0, bottom - top));
    }

    private int devicePixel(float position) {
        return Math.max(0, Math.min(1 << 16, Math.round(position * density())));
    }

    private void applyBlend() {
        batch.shading().setHardMask(replaces());
        device.setBlend(
                switch (maskUse) {
                    case APPLIED -> Blends.of(blendMode);
                    case DRAWN -> Blends.of(BlendMode.ALPHA);
                    case DRAWN_INVERTED -> Blends.ERASE;
                });
    }
}
