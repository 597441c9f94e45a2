// Point and spot lights, which fall off as KHR_lights_punctual defines.

// LightGrid has these two numbers too.
const int GRID_CELLS = 32;
const int LIGHT_BITS = 24;

// The set of lights of each column, row and slice of the grid, and then three vectors for each light.
uniform sampler2D lights;
uniform mat4 lightGrid;

// The lights of this pixel's cell that are still to come, a bit for each, from the light with the number firstNearLight.
uvec4 nearLights;
int firstNearLight;
int nearLightCount;

vec4 lightEntry(int index) {
    return texelFetch(lights, ivec2(index, 0), 0);
}

int countBits(uvec4 bits) {
    bits -= (bits >> 1) & 0x555555u;
    bits = (bits & 0x333333u) + ((bits >> 2) & 0x333333u);
    bits = (bits + (bits >> 4)) & 0x0F0F0Fu;
    uint bytes = bits.x + bits.y + bits.z + bits.w;
    return int((bytes + (bytes >> 8) + (bytes >> 16)) & 0xFFu);
}

void findNearLights(vec3 position) {
    vec4 seen = lightGrid * vec4(position, 1.0);
    vec3 shares = vec3(seen.xy / seen.w * 0.5 + 0.5, sqrt(max(seen.z, 0.0)));
    ivec3 cell = ivec3(clamp(shares, 0.0, 0.999) * float(GRID_CELLS));
    nearLights = uvec4(lightEntry(cell.x)) & uvec4(lightEntry(GRID_CELLS + cell.y)) & uvec4(lightEntry(2 * GRID_CELLS + cell.z));
    firstNearLight = 0;
    nearLightCount = countBits(nearLights);
}

int takeNearLight() {
    for (int word = 0; word < 3; word++) {
        if (nearLights.x == 0u) {
            nearLights = uvec4(nearLights.yzw, 0u);
            firstNearLight += LIGHT_BITS;
        }
    }
    uint lowest = nearLights.x & (~nearLights.x + 1u);
    nearLights.x ^= lowest;
    // A float's exponent is the place of its highest bit.
    return firstNearLight + (floatBitsToInt(float(lowest)) >> 23) - 127;
}

int localLightCount(Surface surface) {
    return nearLightCount;
}

// Ask for each index once and in order, from 0 to one below localLightCount.
IncomingLight localLight(Surface surface, int index) {
    int at = 3 * (GRID_CELLS + takeNearLight());
    // Each has one more number as w: 1 over the range, the spot light's shadow map or -1, and the cone's offset.
    vec4 place = lightEntry(at);
    vec4 candela = lightEntry(at + 1);
    vec4 cone = lightEntry(at + 2);

    vec3 toLight = place.xyz - surface.position;
    float squared = max(dot(toLight, toLight), 1e-8);
    toLight *= inversesqrt(squared);
    float ofRange = squared * place.w * place.w;
    float inCone = clamp(cone.w - dot(cone.xyz, toLight), 0.0, 1.0);
    float share = max(1.0 - ofRange * ofRange, 0.0) * inCone * inCone / squared;
#ifdef RILLE_SHADOWS
    if (candela.w >= 0.0 && share > 0.0) {
        share *= visibilityIn(cascadeCount + int(candela.w), surface.position, toLight);
    }
#endif
    return IncomingLight(toLight, candela.rgb * share);
}
