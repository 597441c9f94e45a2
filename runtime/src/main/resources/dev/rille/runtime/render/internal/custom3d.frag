// Goes before a game's fragment shader for 3D. The game sees the names that start with game_, without that.

#include "scene.frag"

uniform vec3 game_viewPos;

in vec2 game_fragTexCoord;
in vec4 game_fragColor;
#define game_fragPosition fragPosition
#define game_fragNormal fragNormal
#define game_texture0 image
#define game_Surface Surface

Surface game_getSurface() {
    return readSurface();
}

vec4 game_shadeSurface(Surface surface) {
#ifdef RILLE_DEPTH_ONLY
    return vec4(surface.color, surface.alpha);
#else
    surface.normal *= inversesqrt(max(dot(surface.normal, surface.normal), 1e-37));
    prepareLights(surface);
    return vec4(fogged(shade(surface), surface.position), surface.alpha);
#endif
}

// A game's shader works with plain sRGB colours, however a texture holds them.
vec4 straight(vec4 texel) {
    return vec4(texel.rgb / max(texel.a, 0.001), texel.a);
}

vec4 asTexture0(vec4 texel) {
    texel = premultiplied ? straight(texel) : texel;
#ifdef RILLE_PHYSICAL
    texel.rgb = imageIsLinear ? toSrgb(texel.rgb) : texel.rgb;
#endif
    return textured ? texel : vec4(1.0);
}

vec4 readTexture0(vec2 at) {
    return asTexture0(readImage(at));
}

vec4 readTexture0(vec2 at, float bias) {
    return asTexture0(texture(image, at, bias));
}

vec4 readOther(sampler2D other, vec2 at) {
    return straight(texture(other, at));
}

vec4 readOther(sampler2D other, vec2 at, float bias) {
    return straight(texture(other, at, bias));
}

// A surface that is not blended keeps the holes of its material.
void finish(vec4 color) {
    color = clamp(color, 0.0, 1.0);
#ifdef RILLE_DEPTH_ONLY
    if (!blended) {
        main();
    } else if (color.a < 0.5) {
        discard;
    }
#else
    if (!blended) {
        readSurface();
    } else if (color.a < cutoff) {
        discard;
    }
    bool seeThrough = blended || fragTint.a < 1.0 || (texelAlphas.x > 0.0 && texelAlphas.x < 0.5);
    result = vec4(color.rgb, 1.0) * (seeThrough ? color.a : 1.0);
#endif
}

#define texture readOther
