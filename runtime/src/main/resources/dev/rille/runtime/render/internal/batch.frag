in vec2 fragUv;
in vec4 fragColor;
// -1 is the glyph atlas, 0 plain colour, and 1 the first image, so that one batch can hold them all.
flat in float fragSource;

uniform sampler2D glyphs;

#ifdef RILLE_IMAGES
uniform sampler2D images[RILLE_IMAGES];

// GLSL indexes samplers only by constants.
vec4 sampleSlot(int slot, vec2 at) {
    switch (slot) {
        case 0: return textureLod(images[0], at, 0.0);
        case 1: return textureLod(images[1], at, 0.0);
        case 2: return textureLod(images[2], at, 0.0);
        case 3: return textureLod(images[3], at, 0.0);
        case 4: return textureLod(images[4], at, 0.0);
        case 5: return textureLod(images[5], at, 0.0);
        case 6: return textureLod(images[6], at, 0.0);
        case 7: return textureLod(images[7], at, 0.0);
        case 8: return textureLod(images[8], at, 0.0);
        case 9: return textureLod(images[9], at, 0.0);
        case 10: return textureLod(images[10], at, 0.0);
    }
    return textureLod(images[11], at, 0.0);
}
#else
uniform sampler2D image;
#endif

out vec4 result;

void main() {
    vec4 texel = vec4(1.0);
    if (fragSource < -0.5) {
        texel = vec4(textureLod(glyphs, fragUv, 0.0).r);
    } else if (fragSource > 0.5) {
#if defined(RILLE_IMAGES)
        texel = sampleSlot(int(fragSource) - 1, rille_inside(fragUv, rille_centres));
#elif defined(RILLE_MIPMAPS)
        texel = rille_confined(image, fragUv, rille_level(fragUv), texture(image, fragUv));
#else
        texel = texture(image, rille_inside(fragUv, rille_centres));
#endif
    }
    result = texel * fragColor * rille_unmasked();
}
