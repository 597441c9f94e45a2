// Reads the material at this pixel.

in vec3 fragPosition;
in vec3 fragNormal;
in vec4 fragUvs;
in vec4 fragColor;
flat in vec4 fragTint;
flat in float fragMirrored;

uniform sampler2D image;
uniform sampler2D glowImage;
uniform vec4 baseColor;
uniform vec3 glow;
uniform float cutoff;
// Texels are drawn if their alpha is from x and below y. If x is above 0, that alpha also covers an opaque material.
uniform vec2 texelAlphas;
uniform bool skinMirrors;
uniform bool twoSided;
uniform bool textured;
uniform bool premultiplied;
uniform bool colored;
uniform bool lit;
uniform bool blended;

struct Surface {
    vec3 position;
    // Of length 1, on the side that is seen. It is 0 for a point or a line that has none.
    vec3 normal;
    // These two are in sRGB, and not tinted yet.
    vec3 color;
    vec3 emission;
    float alpha;
    float metallic;
    float roughness;
    float occlusion;
};

// Discards the pixel if the surface has a hole here.
Surface readSurface() {
    vec4 color = baseColor;
    float texelAlpha = 1.0;
    if (textured) {
        vec4 texel = texture(image, fragUvs.xy);
        texelAlpha = texel.a;
        color *= premultiplied ? vec4(texel.rgb / max(texel.a, 0.001), texel.a) : texel;
    }
    if (colored) {
        color *= vec4(toSrgb(fragColor.rgb), fragColor.a);
    }
    bool front = gl_FrontFacing != (fragMirrored > 0.5);
    if ((blended ? color.a * fragTint.a : color.a) < cutoff
            || texelAlpha < texelAlphas.x || texelAlpha >= texelAlphas.y
            || (skinMirrors && !twoSided && !front)) {
        discard;
    }
    Surface surface;
    surface.position = fragPosition;
    surface.normal = fragNormal == vec3(0.0) ? fragNormal : normalize(front ? fragNormal : -fragNormal);
    surface.color = color.rgb;
    surface.emission = vec3(0.0);
    if (glow != vec3(0.0)) {
        surface.emission = glow * texture(glowImage, fragUvs.zw).rgb;
    }
    surface.alpha = fragTint.a * (blended ? color.a : texelAlphas.x > 0.0 ? texelAlpha : 1.0);
    surface.metallic = 0.0;
    surface.roughness = 1.0;
    surface.occlusion = 1.0;
    return surface;
}
