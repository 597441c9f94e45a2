in vec2 fragUv;
in vec4 fragColor;
// 0 is plain colour, 1 the image and 2 the glyph atlas, so that one batch can hold all three.
flat in float fragSource;

uniform sampler2D image;
uniform sampler2D glyphs;

out vec4 result;

void main() {
    vec4 texel = vec4(1.0);
    if (fragSource > 1.5) {
        texel = vec4(textureLod(glyphs, fragUv, 0.0).r);
    } else if (fragSource > 0.5) {
#ifdef RILLE_MIPMAPS
        texel = rille_confined(image, fragUv, rille_level(fragUv), texture(image, fragUv));
#else
        texel = texture(image, rille_inside(fragUv, rille_centres));
#endif
    }
    result = texel * fragColor;
}
