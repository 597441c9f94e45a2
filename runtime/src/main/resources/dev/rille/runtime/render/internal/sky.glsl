// Looks into a SkyCube.

uniform samplerCube sky;
uniform float skySize;
// Turns a texel into light. A gradient's texels are the shares of its three colours.
uniform mat3 skyColors;
// The cosine and the sine of the sky's rotation.
uniform vec2 skyTurn;

vec3 onSkyCube(vec3 world) {
    return vec3(skyTurn.x * world.x - skyTurn.y * world.z, world.y, -skyTurn.y * world.x - skyTurn.x * world.z);
}

// The levels after this one are blurred for rough surfaces.
float lastSharpSkyLevel() {
    return log2(skySize / 128.0);
}

// The level whose texels are as large as this pixel.
float skyLevelOfPixel(vec3 direction) {
    vec3 across = dFdx(direction);
    vec3 down = dFdy(direction);
    return log2(0.5 * skySize) + 0.5 * log2(max(max(dot(across, across), dot(down, down)), 1e-12));
}
