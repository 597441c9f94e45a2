package dev.rille.runtime.render.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.runtime.draw2d.BlendMode;
import dev.rille.runtime.draw2d.internal.Shader;
import dev.rille.runtime.frame.internal.State2dSink;
import dev.rille.runtime.platform.internal.ScreenSize;
import dev.rille.runtime.render.internal.device.DepthTest;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.internal.Image;
import java.util.List;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;

/** The state of the device that 2D commands change: the target, the scissor, blending and the shader. */
final class State2d implements State2dSink {
    private static final List<BlendMode> BLEND_MODES = List.of(BlendMode.values());

    private final GraphicsDevice device;
    private final Drawables drawables;
    private final ScreenSize screen;
    private final FrameTarget frame;
    private final Batch2d batch;
    private final GpuCache<Image, GpuTexture> textures;
    private final GpuCache<Shader, GpuShader> shaders;
    private final Programs2d plain;
    private final Matrix4f projection = new Matrix4f();
    private ShaderProgram program;
    private boolean mipmaps;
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
        plain = Programs2d.builtIn(device);
        program = plain.get(false);
        batch.onImage(this::prepareFor);
        drawables.shaders().onRelease(shaders::discard);
        drawables.textures().images().onDiscard(image -> shaders.forEach(each -> each.discard(image)));
    }

    void compileShaders() {
        shaders.collect();
        drawables.shaders().forEach(this::compiled);
    }

    private GpuShader compiled(Shader source) {
        GpuShader compiled = shaders.get(source);
        compiled.compileIfChanged(drawables.shaders()::report);
        return compiled;
    }

    /** Goes back to drawing on the frame with no settings. */
    void reset() {
        batch.interrupt();
        batch.transform.identity();
        device.setDepthTest(DepthTest.OFF);
        device.setFaces(false, false);
        device.removeScissor();
        blend(BlendMode.ALPHA);
        shader = null;
        mipmaps = false;
        target(null);
    }

    /** The target's pixels for each of the game's. */
    float density() {
        return canvas != null ? 1 : (float) screen.deviceHeight() / screen.height();
    }

    boolean isOnCanvas() {
        return canvas != null;
    }

    /** Tells whether drawing an image would read what is being written. */
    boolean isTarget(Image image) {
        return image == canvas;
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
    public void setBlendMode(int mode) {
        batch.interrupt();
        blend(BLEND_MODES.get(mode));
    }

    @Override
    public void setCanvas(long canvas) {
        batch.interrupt();
        target(canvas == 0 ? null : drawables.textures().pinned(canvas));
    }

    @Override
    public void setShader(long shader) {
        batch.interrupt();
        this.shader = shader == 0 ? null : compiled(drawables.shaders().pinned(shader));
        useShader();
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
        Uniform changed = requireNonNull(uniform);
        if (texture == 0) {
            changed.numbers.clear();
            System.arraycopy(values, 0, changed.numbers.reserve(length), 0, length);
        }
        changed.image = texture == 0 ? null : drawables.textures().pinned(texture);
        if (uniformOwner == shader) {
            useShader();
        }
    }

    private void target(@Nullable Image changed) {
        canvas = changed;
        if (changed == null) {
            frame.bind(screen.deviceWidth(), screen.deviceHeight());
            projection.setOrtho2D(0, screen.width(), screen.height(), 0);
        } else {
            // Upside down for the device, so that its top row comes first like any other image's.
            textures.get(changed).bindAsTarget();
            projection.setOrtho2D(0, changed.width(), 0, changed.height());
        }
        useShader();
    }

    private void useShader() {
        ShaderProgram custom = shader == null ? null : shader.use(textures, canvas, mipmaps);
        program = custom == null ? plain.get(mipmaps) : custom;
        program.use();
        program.set("mvp", projection);
        batch.setOneSampler(custom != null);
    }

    private void prepareFor(Image image) {
        if (mipmaps != (image.filter() == TextureFilter.TRILINEAR)) {
            mipmaps = !mipmaps;
            useShader();
        }
        program.set("rille_imageSize", (float) image.width(), (float) image.height());
    }

    @Override
    public void setScissor(float x, float y, float width, float height) {
        batch.interrupt();
        if (width < 0) {
            device.removeScissor();
            return;
        }
        int left = devicePixel(x);
        int top = devicePixel(y);
        int bottom = devicePixel(y + height);
        device.setScissor(
                left,
                canvas != null ? top : screen.deviceHeight() - bottom,
                Math.max(0, devicePixel(x + width) - left),
                Math.max(0, bottom - top));
    }

    private int devicePixel(float position) {
        return Math.max(0, Math.min(1 << 16, Math.round(position * density())));
    }

    private void blend(BlendMode mode) {
        device.setBlend(Blends.of(mode));
    }
}
