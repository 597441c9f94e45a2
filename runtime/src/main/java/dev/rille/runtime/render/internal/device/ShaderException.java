package dev.rille.runtime.render.internal.device;

/** A driver has refused a pair of shaders. The message is its log. */
public final class ShaderException extends Exception {
    private static final long serialVersionUID = 1;

    private final boolean inVertexShader;

    public ShaderException(String log, boolean inVertexShader) {
        super(log);
        this.inVertexShader = inVertexShader;
    }

    /** False if the fault lies in the fragment shader, or in linking the two. */
    public boolean isInVertexShader() {
        return inVertexShader;
    }
}
