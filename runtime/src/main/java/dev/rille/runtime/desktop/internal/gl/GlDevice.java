package dev.rille.runtime.desktop.internal.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.rille.runtime.asset.internal.NativeMemory;
import dev.rille.runtime.desktop.internal.glfw.GlfwWindow;
import dev.rille.runtime.render.internal.device.Blend;
import dev.rille.runtime.render.internal.device.CubeTexture;
import dev.rille.runtime.render.internal.device.DepthLayers;
import dev.rille.runtime.render.internal.device.DepthTest;
import dev.rille.runtime.render.internal.device.FloatTexture;
import dev.rille.runtime.render.internal.device.Framebuffer;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.render.internal.device.IndexBuffer;
import dev.rille.runtime.render.internal.device.Program;
import dev.rille.runtime.render.internal.device.ShaderException;
import dev.rille.runtime.render.internal.device.ShaderLanguage;
import dev.rille.runtime.render.internal.device.Texture;
import dev.rille.runtime.render.internal.device.UploadContext;
import dev.rille.runtime.render.internal.device.VertexArray;
import dev.rille.runtime.render.internal.device.VertexBuffer;
import dev.rille.runtime.render.internal.device.Vertices2d;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws with the OpenGL context of a window. */
public final class GlDevice implements GraphicsDevice {
    private final GlfwWindow window;
    private final NativeMemory memory;
    private final GlTextureUnits units = new GlTextureUnits();
    private final FloatStaging staging = new FloatStaging();
    private final List<DirectVertices> allVertices = new ArrayList<>();

    /** The window's context must be current. */
    public GlDevice(GlfwWindow window, NativeMemory memory) {
        this.window = window;
        this.memory = memory;
        glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
        glDepthFunc(GL_LEQUAL);
        glPolygonOffset(-1, -1);
    }

    @Override
    public void makeCurrent() {
        window.makeCurrent();
    }

    @Override
    public ShaderLanguage shaderLanguage() {
        return ShaderLanguage.GLSL_330;
    }

    @Override
    public NativeMemory memory() {
        return memory;
    }

    @Override
    public Texture newTexture(Texture.Format format, int width, int height) {
        return new GlTexture(units, format, width, height);
    }

    @Override
    public FloatTexture newFloatTexture(int width, int height) {
        return new GlFloatTexture(units, staging, width, height);
    }

    @Override
    public CubeTexture newCubeTexture(int size, int levels) {
        return new GlCubeTexture(units, size, levels);
    }

    @Override
    public DepthLayers newDepthLayers(int size, int layers) {
        return new GlDepthLayers(units, size, layers);
    }

    @Override
    public VertexBuffer newVertexBuffer() {
        return new GlVertexBuffer(staging);
    }

    @Override
    public IndexBuffer newIndexBuffer() {
        return new GlIndexBuffer();
    }

    @Override
    public VertexArray newVertexArray(IndexBuffer indices) {
        return new GlVertexArray((GlIndexBuffer) indices);
    }

    @Override
    public Vertices2d newVertices2d() {
        DirectVertices vertices = new DirectVertices(memory);
        allVertices.add(vertices);
        return vertices;
    }

    /** Frees what does not go with the context. */
    public void close() {
        allVertices.forEach(DirectVertices::free);
        allVertices.clear();
    }

    @Override
    public Program newProgram(String vertex, String fragment, List<String> attributes) throws ShaderException {
        return new GlProgram(vertex, fragment, attributes);
    }

    @Override
    public Framebuffer newFramebuffer(int width, int height, int samples, boolean hasDepth) {
        return new GlFramebuffer(window, width, height, samples, hasDepth);
    }

    @Override
    public int maxSamples() {
        return glGetInteger(GL_MAX_SAMPLES);
    }

    @Override
    public void unbindTexture(int unit) {
        GlTextureUnits.bind(unit, 0);
    }

    @Override
    public void setBlend(@Nullable Blend blend) {
        enable(GL_BLEND, blend != null);
        if (blend != null) {
            glBlendEquationSeparate(blend.subtracts() ? GL_FUNC_REVERSE_SUBTRACT : GL_FUNC_ADD, GL_FUNC_ADD);
            glBlendFuncSeparate(
                    factor(blend.source()),
                    factor(blend.target()),
                    factor(blend.sourceAlpha()),
                    factor(blend.targetAlpha()));
        }
    }

    private static int factor(Blend.Factor factor) {
        return switch (factor) {
            case ZERO -> GL_ZERO;
            case ONE -> GL_ONE;
            case ONE_MINUS_SOURCE_ALPHA -> GL_ONE_MINUS_SRC_ALPHA;
            case ONE_MINUS_SOURCE_COLOR -> GL_ONE_MINUS_SRC_COLOR;
            case TARGET_COLOR -> GL_DST_COLOR;
        };
    }

    @Override
    public void setDepthTest(DepthTest test) {
        enable(GL_DEPTH_TEST, test != DepthTest.OFF);
        glDepthMask(test != DepthTest.READ_ONLY);
    }

    @Override
    public void setDepthBias(boolean on) {
        enable(GL_POLYGON_OFFSET_FILL, on);
    }

    @Override
    public void setColorWrite(boolean on) {
        glColorMask(on, on, on, on);
    }

    @Override
    public void setFaces(boolean clockwiseIsFront, boolean cullsBack) {
        glFrontFace(clockwiseIsFront ? GL_CW : GL_CCW);
        enable(GL_CULL_FACE, cullsBack);
    }

    @Override
    public void setScissor(int left, int bottom, int width, int height) {
        glEnable(GL_SCISSOR_TEST);
        glScissor(left, bottom, width, height);
    }

    @Override
    public void removeScissor() {
        glDisable(GL_SCISSOR_TEST);
    }

    private static void enable(int capability, boolean on) {
        if (on) {
            glEnable(capability);
        } else {
            glDisable(capability);
        }
    }

    @Override
    public void clear(float red, float green, float blue, float alpha, boolean depthToo) {
        glClearColor(red, green, blue, alpha);
        glClear(GL_COLOR_BUFFER_BIT | (depthToo ? GL_DEPTH_BUFFER_BIT : 0));
    }

    @Override
    public boolean hasWindow() {
        return window.isOnDisplay();
    }

    @Override
    public void finish() {
        glFinish();
    }

    @Override
    public @Nullable UploadContext openUploadContext() {
        return window.share();
    }
}
