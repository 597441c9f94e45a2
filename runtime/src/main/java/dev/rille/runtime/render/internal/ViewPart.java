package dev.rille.runtime.render.internal;

/** Something that all surfaces of a view share, such as the lights or the fog. */
interface ViewPart {
    /**
     * Gets ready for a view whose draws are queued and not drawn yet, and binds its textures. Returns the sum of the bits
     * of the {@link SceneFeature features} that it needs.
     */
    int prepare(View view);

    /** Sets its uniforms in a program that has just come into use. */
    void setUniforms(ShaderProgram program, View view);
}
