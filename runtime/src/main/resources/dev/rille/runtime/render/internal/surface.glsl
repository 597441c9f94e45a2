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

#ifdef RILLE_MAPS
#include "maps.glsl"
#endif

#ifdef RILLE_PHYSICAL
uniform vec2 metallicRoughness;
uniform bool imageIsLinear;
uniform bool glowImageIsLinear;
#endif

#ifdef RILLE_FRAMES
#include "frame.glsl"
#else
vec4 readImage(vec2 at) {
    return texture(image, at);
}
#endif

// Discards the pixel if the surface has a hole here.
Surface readSurface() {
    vec4 texel = vec4(1.0);
    vec4 color = baseColor;
    if (textured) {
        texel = readImage(fragUvs.xy);
        texel.rgb /= premultiplied ? max(texel.a, 0.001) : 1.0;
        color *= texel;
    }
    if (colored) {
        color *= vec4(toSrgb(fragColor.rgb), fragColor.a);
    }
#ifdef RILLE_PHYSICAL
    // The product above is only close to the one in linear light.
    vec3 linearTexel = imageIsLinear ? texel.rgb : toLinear(texel.rgb);
    color.rgb = toSrgb(toLinear(baseColor.rgb) * linearTexel * fragColor.rgb);
#endif
    bool front = gl_FrontFacing != (fragMirrored > 0.5);
    Surface surface;
    surface.position = fragPosition;
    surface.normal = fragNormal == vec3(0.0) ? fragNormal : normalize(front ? fragNormal : -fragNormal);
    surface.color = color.rgb;
    surface.emission = vec3(0.0);
    if (glow != vec3(0.0)) {
        vec3 glowTexel = texture(glowImage, fragUvs.zw).rgb;
#ifdef RILLE_PHYSICAL
        surface.emission = toSrgb(toLinear(glow) * (glowImageIsLinear ? glowTexel : toLinear(glowTexel)));
#else
        surface.emission = glow * glowTexel;
#endif
    }
    surface.alpha = fragTint.a * (blended ? color.a : texelAlphas.x > 0.0 ? texel.a : 1.0);
#ifdef RILLE_PHYSICAL
    surface.metallic = clamp(metallicRoughness.x, 0.0, 1.0);
    surface.roughness = clamp(metallicRoughness.y, 0.0, 1.0);
#else
    surface.metallic = 0.0;
    surface.roughness = 1.0;
#endif
    surface.occlusion = 1.0;
#ifdef RILLE_MAPS
    applyMaps(surface, front);
#endif
    // This comes last, because the pixels beside a hole need its derivatives for their maps.
    if ((blended ? color.a * fragTint.a : color.a) < cutoff
            || texel.a < texelAlphas.x || texel.a >= texelAlphas.y
            || (skinMirrors && !twoSided && !front)) {
        discard;
    }
    return surface;
}
