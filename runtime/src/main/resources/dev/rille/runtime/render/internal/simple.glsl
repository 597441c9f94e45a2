// Simple shading: diffuse light, worked out in sRGB.

uniform bool lighting;

#ifdef RILLE_LOCAL_LIGHTS
// Adds the point and spot lights in linear terms, so that they are as bright as on a matte surface in physical shading.
vec3 withLocalLights(Surface surface, vec3 color) {
    vec3 lux = vec3(0.0);
    for (int i = 0; i < localLightCount(surface); i++) {
        IncomingLight incoming = localLight(surface, i);
        lux += incoming.illuminance * max(dot(surface.normal, incoming.direction), 0.0);
    }
    // The tint is part of the surface, so a dark tint takes more light before it is white.
    return toSrgb(toLinear(color * fragTint.rgb) + toLinear(surface.color * fragTint.rgb) * lux / 3.14159265);
}
#endif

// Returns the tinted colour for the screen.
vec3 shade(Surface surface) {
    vec3 color = surface.color;
    bool shaded = lit && lighting && surface.normal != vec3(0.0);
    if (shaded) {
        float facing = max(dot(surface.normal, -light.xyz), 0.0) * sunVisibility(surface);
        color *= light.w + (1.0 - light.w) * facing * lightColor;
    }
    if (glow != vec3(0.0)) {
        // Light adds up in linear terms.
        color = pow(pow(color, vec3(2.2)) + pow(surface.emission, vec3(2.2)), vec3(1.0 / 2.2));
    }
#ifdef RILLE_LOCAL_LIGHTS
    if (shaded) {
        return min(withLocalLights(surface, min(color, 1.0)), 1.0);
    }
#endif
    return min(color, 1.0) * fragTint.rgb;
}
