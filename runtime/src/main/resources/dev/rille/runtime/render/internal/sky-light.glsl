// The light that comes from all around.

#include "sky.glsl"

uniform float skyShare;
uniform vec3 skyHarmonics[9];

vec3 skyHarmonicsAt(vec3 n) {
    return max(
            skyHarmonics[0] + skyHarmonics[1] * n.x + skyHarmonics[2] * n.y + skyHarmonics[3] * n.z
                    + skyHarmonics[4] * (n.x * n.y) + skyHarmonics[5] * (n.y * n.z) + skyHarmonics[6] * (n.z * n.x)
                    + skyHarmonics[7] * (3.0 * n.z * n.z - 1.0) + skyHarmonics[8] * (n.x * n.x - n.y * n.y),
            0.0);
}

// What a white, matte surface reflects.
vec3 skyDiffuse(vec3 normal) {
    return skyShare * (skyColors * skyHarmonicsAt(onSkyCube(normal)));
}

vec3 skyReflection(vec3 towards, float roughness) {
    vec3 direction = onSkyCube(towards);
    // Four blurred levels follow the sharp ones. At a roughness of 1, the blur is that of diffuse light.
    float blur = 7.5 * sqrt(roughness) - 2.5;
    // A curved mirror would sparkle if it skipped texels.
    float level = max(lastSharpSkyLevel() + blur, min(skyLevelOfPixel(direction) - 1.0, lastSharpSkyLevel() + 0.5));
    vec3 texel = mix(textureLod(sky, direction, level).rgb, skyHarmonicsAt(direction), max(blur - 4.0, 0.0));
    return skyShare * (skyColors * texel);
}
