// Where the camera is. With a w of 0, it is the direction towards an orthographic camera.
uniform vec4 eye;

#include "srgb.glsl"
#include "surface.glsl"
#include "lights.glsl"
#include "simple.glsl"

out vec4 result;

void main() {
    Surface surface = readSurface();
    result = vec4(shade(surface) * surface.alpha, surface.alpha);
}
