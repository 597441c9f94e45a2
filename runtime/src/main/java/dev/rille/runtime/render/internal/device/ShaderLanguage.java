package dev.rille.runtime.render.internal.device;

/** The dialect that a device compiles. Rille's own shaders are valid in both. */
public enum ShaderLanguage {
    GLSL_330,
    GLSL_ES_300
}
