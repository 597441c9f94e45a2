// Goes before a game's fragment shader.

in vec2 rille_ownCoord;
in float rille_coverage;

// A lookup that is aimed at the quad's part of the image stays inside it. One that is aimed elsewhere reads there.
bool rille_aimsAtPart(sampler2D image, vec2 at) {
    vec2 margin = 0.51 / rille_imageSize;
    // With multisampling, a pixel's own coordinate can lie outside the quad.
    vec2 from = min(rille_centres.xy - margin, rille_ownCoord - 0.01 * margin);
    vec2 to = max(rille_centres.zw + margin, rille_ownCoord + 0.01 * margin);
    return all(greaterThanEqual(vec4(at, to), vec4(from, at))) && vec2(textureSize(image, 0)) == rille_imageSize;
}

// Textures and the frame hold premultiplied colours, and a game's shader works with plain ones.
vec4 rille_texture(sampler2D image, vec2 at, float bias) {
#ifdef RILLE_MIPMAPS
    vec4 texel = texture(image, at, bias);
    float level = rille_level(at) + bias;
    if (rille_aimsAtPart(image, at)) {
        texel = rille_confined(image, at, level, texel);
    }
#else
    vec4 texel = texture(image, rille_aimsAtPart(image, at) ? rille_inside(at, rille_centres) : at, bias);
#endif
    return vec4(texel.rgb / max(texel.a, 0.001), texel.a);
}

vec4 rille_texture(sampler2D image, vec2 at) {
    return rille_texture(image, at, 0.0);
}

#define texture rille_texture
