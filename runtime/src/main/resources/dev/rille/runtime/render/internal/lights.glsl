// The lights that reach a surface.

// The directional light's direction, and the ambient level as w.
uniform vec4 light;
// In sRGB.
uniform vec3 lightColor;

struct IncomingLight {
    // From the surface to the light, of length 1.
    vec3 direction;
    // Linear, in lux on a surface that faces the light, after range, cone and shadow.
    vec3 illuminance;
};

#ifdef RILLE_SHADOWS
#include "shadows.glsl"
#endif

#ifdef RILLE_LOCAL_LIGHTS
#include "local-lights.glsl"
#else
int localLightCount(Surface surface) {
    return 0;
}

IncomingLight localLight(Surface surface, int index) {
    return IncomingLight(vec3(0.0, 1.0, 0.0), vec3(0.0));
}
#endif

// Call this before the others, and outside any branch, since it compares neighbouring pixels.
void prepareLights(Surface surface) {
#ifdef RILLE_SHADOWS
    findFacet(surface.position);
#endif
#ifdef RILLE_LOCAL_LIGHTS
    findNearLights(surface.position);
#endif
}

// The share of the directional light that no shadow takes.
float sunVisibility(Surface surface) {
#ifdef RILLE_SHADOWS
    return cascadeVisibility(surface.position, -light.xyz);
#else
    return 1.0;
#endif
}
