// Hands the bounds of a quad's part of the image to part-fragment.glsl.

// Left, top, right and bottom in texels. An axis with no length has no bounds.
in vec4 rille_vertexPart;

uniform vec2 rille_imageSize;

// The centres of the part's outermost texels, as texture coordinates.
flat out vec4 rille_centres;

#ifdef RILLE_MIPMAPS
flat out vec4 rille_part;
#endif

void rille_passPart(vec2 imageSize) {
    vec2 open = 1e9 * step(rille_vertexPart.zw, rille_vertexPart.xy);
    rille_centres = (rille_vertexPart + vec4(0.5 - open, open - 0.5)) / imageSize.xyxy;
#ifdef RILLE_MIPMAPS
    rille_part = rille_vertexPart;
#endif
}
