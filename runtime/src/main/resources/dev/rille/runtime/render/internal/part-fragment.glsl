// Samples the image without reading any texel outside the quad's part of it, and reads the mask.

uniform vec2 rille_imageSize;
flat in vec4 rille_centres;

vec2 rille_inside(vec2 at, vec4 centres) {
    return min(max(at, centres.xy), centres.zw);
}

#ifdef RILLE_MASKED
uniform sampler2D rille_mask;
uniform bool rille_hardMask;
#endif

// How much of this pixel the mask lets through.
float rille_unmasked() {
#ifdef RILLE_MASKED
    float share = texelFetch(rille_mask, ivec2(gl_FragCoord.xy), 0).a;
    share = rille_hardMask ? step(0.5, share) : share;
    if (share == 0.0) {
        discard;
    }
    return share;
#else
    return 1.0;
#endif
}

#ifdef RILLE_MIPMAPS
flat in vec4 rille_part;

// The centres of the outermost texels of a mipmap level that are made of the part alone. They cross if there is none.
vec4 rille_centresAt(float level) {
    vec2 size = rille_imageSize;
    float block = float(1 << int(level));
    vec2 count = floor(size / block);
    // Halving an odd size drops a texel, and drivers differ in where. So a block may reach further by all that were dropped.
    vec2 dropped = size - count * block;
    vec4 repeats = floor((rille_part + vec4(0.5, 0.5, -0.5, -0.5)) / size.xyxy);
    vec4 part = rille_part - repeats * size.xyxy;
    vec4 texels = vec4(ceil(part.xy / block), floor((part.zw - dropped) / block)) + repeats * count.xyxy;
    vec2 open = 1e9 * step(rille_part.zw, rille_part.xy);
    return (texels + vec4(0.5 - open, open - 0.5)) / max(count, 1.0).xyxy;
}

bool rille_hasTexels(float level) {
    vec4 centres = rille_centresAt(level);
    return all(lessThanEqual(centres.xy, centres.zw));
}

// The level that the driver would choose, give or take a half.
float rille_level(vec2 at) {
    vec2 across = dFdx(at) * rille_imageSize;
    vec2 down = dFdy(at) * rille_imageSize;
    return 0.5 * log2(max(max(dot(across, across), dot(down, down)), 1e-9));
}

// Keeps the driver's own sample wherever that cannot have reached outside the part.
vec4 rille_confined(sampler2D image, vec2 at, float level, vec4 usual) {
    level = min(level, 14.0);
    vec4 safe = rille_centresAt(ceil(max(level + 0.5, 0.0)));
    if (all(greaterThanEqual(vec4(at, safe.zw), vec4(safe.xy, at)))) {
        return usual;
    }
    level = max(level, 0.0);
    float coarse = ceil(level);
    while (coarse > 0.0 && !rille_hasTexels(coarse)) {
        coarse--;
    }
    float fine = min(floor(level), coarse);
    return mix(
            textureLod(image, rille_inside(at, rille_centresAt(fine)), fine),
            textureLod(image, rille_inside(at, rille_centresAt(coarse)), coarse),
            fract(level));
}
#endif
