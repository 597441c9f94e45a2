#include "srgb.glsl"
#include "tone.glsl"
#include "sky.glsl"

in vec3 fragDirection;

// Any other sky has colours that were chosen for the screen, and that fog may have to match.
uniform bool highRange;

out vec4 result;

void main() {
    vec3 direction = onSkyCube(normalize(fragDirection));
    vec3 radiance = skyColors * textureLod(sky, direction, min(skyLevelOfPixel(direction), lastSharpSkyLevel())).rgb;
    vec3 color = highRange ? toScreen(radiance) : toSrgb(min(radiance * exposure, 1.0));
    // Less than half a step of noise breaks up the bands of a slow gradient, and leaves a plain colour as it is.
    float noise = fract(dot(gl_FragCoord.xy, vec2(0.7548777, 0.5698403))) - 0.5;
    result = vec4(color + noise * 0.7 / 255.0, 1.0);
}
