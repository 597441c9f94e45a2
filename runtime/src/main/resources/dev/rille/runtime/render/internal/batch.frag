#version 330 core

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
        texel = texture(image, fragUv);
    }
    result = texel * fragColor;
}
