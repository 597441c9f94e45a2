// Reads a square's frame of the image, and no texel of the frames around it.

#define RILLE_MIPMAPS
#include "part-fragment.glsl"

uniform bool mipmapped;
// What adds light fades in fog, and does not take the fog's colour.
uniform bool addsLight;

vec4 readImage(vec2 at) {
    if (mipmapped) {
        return rille_confined(image, at, rille_level(at), texture(image, at));
    }
    return texture(image, rille_inside(at, rille_centres));
}
