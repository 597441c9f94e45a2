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

int localLightCount(Surface surface) {
    return 0;
}

// A point or spot light, from 0 to one below localLightCount.
IncomingLight localLight(Surface surface, int index) {
    return IncomingLight(vec3(0.0, 1.0, 0.0), vec3(0.0));
}

// The share of the directional light that no shadow takes.
float sunVisibility(Surface surface) {
    return 1.0;
}
