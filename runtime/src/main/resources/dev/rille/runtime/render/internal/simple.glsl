// Simple shading: diffuse light, worked out in sRGB.

uniform bool lighting;

// Returns the tinted colour for the screen.
vec3 shade(Surface surface) {
    vec3 color = surface.color;
    if (lit && lighting && surface.normal != vec3(0.0)) {
        float facing = max(dot(surface.normal, -light.xyz), 0.0) * sunVisibility(surface);
        color *= light.w + (1.0 - light.w) * facing * lightColor;
    }
    if (glow != vec3(0.0)) {
        // Light adds up in linear terms.
        color = pow(pow(color, vec3(2.2)) + pow(surface.emission, vec3(2.2)), vec3(1.0 / 2.2));
    }
    return min(color, 1.0) * fragTint.rgb;
}
