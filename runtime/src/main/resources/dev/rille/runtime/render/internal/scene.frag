// Where the camera is. With a w of 0, it is the direction towards an orthographic camera.
uniform vec4 eye;

#include "srgb.glsl"
#include "surface.glsl"
#ifdef RILLE_DEPTH_ONLY
#include "caster.glsl"
#else
#include "lights.glsl"
#include "fog.glsl"
#ifdef RILLE_PHYSICAL
#include "physical.glsl"
#else
#include "simple.glsl"
#endif

out vec4 result;

void main() {
    Surface surface = readSurface();
    prepareLights(surface);
    result = vec4(fogged(shade(surface), surface.position) * surface.alpha, surface.alpha);
#if defined(RILLE_FRAMES) && defined(RILLE_FOG)
    if (addsLight) {
        result = vec4(shade(surface), 1.0) * surface.alpha * (1.0 - fogShare(surface.position));
    }
#endif
}
#endif
