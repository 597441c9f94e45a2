package dev.rille.runtime.render.internal.device;

import dev.rille.runtime.asset.internal.NativeMemory;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws triangles, lines and points. Its objects go when its display closes. As in OpenGL, the first row of a target or a
 * texture is its bottom, and a setting holds until it is changed.
 */
public interface GraphicsDevice {
    /** Textures can be bound to the units from 0 to one below this. */
    int TEXTURE_UNITS = 15;

    /** Call it before a run of other calls, since another host may have used this thread. */
    void makeCurrent();

    ShaderLanguage shaderLanguage();

    /** Where a buffer that is handed to this device must come from. */
    NativeMemory memory();

    /** Its pixels are undefined until they are written. */
    Texture newTexture(Texture.Format format, int width, int height);

    FloatTexture newFloatTexture(int width, int height);

    /** The side of its first level is a power of two. It can be read when each face of each level has been written. */
    CubeTexture newCubeTexture(int size, int levels);

    /** It leaves open which target is bound. */
    DepthLayers newDepthLayers(int size, int layers);

    VertexBuffer newVertexBuffer();

    IndexBuffer newIndexBuffer();

    VertexArray newVertexArray(IndexBuffer indices);

    /** It starts with no room. */
    Vertices2d newVertices2d();

    /**
     * Compiles and links two shaders.
     *
     * @param attributes names that get their place in the list as their location
     */
    Program newProgram(String vertex, String fragment, List<String> attributes) throws ShaderException;

    /**
     * Makes a target of 8 bits to a channel, and leaves it open which target is bound.
     *
     * @param samples for each pixel, up to {@link #maxSamples}, or 0 for no multisampling
     */
    Framebuffer newFramebuffer(int width, int height, int samples, boolean hasDepth);

    int maxSamples();

    void unbindTexture(int unit);

    /** Null turns blending off. */
    void setBlend(@Nullable Blend blend);

    void setDepthTest(DepthTest test);

    /** Moves triangles towards the viewer by the least amount that the depth test can tell. */
    void setDepthBias(boolean on);

    void setColorWrite(boolean on);

    void setFaces(boolean clockwiseIsFront, boolean cullsBack);

    void setScissor(int left, int bottom, int width, int height);

    void removeScissor();

    /** Fills the target, as far as the scissor allows. */
    void clear(float red, float green, float blue, float alpha, boolean depthToo);

    /** Tells whether there is a window to {@link Framebuffer#show show} frames in. */
    boolean hasWindow();

    /** Waits until all that was asked for is drawn. */
    void finish();

    /** Returns null if textures can be made only on the host's thread. */
    default @Nullable UploadContext openUploadContext() {
        return null;
    }
}
