// Physical shading: the BRDF of appendix B of the glTF 2.0 specification, in linear light.

#include "tone.glsl"
#include "sky-light.glsl"

// Of the directional light, in lux.
uniform float lightIntensity;

const float PI = 3.14159265;
// How much a surface that is no metal reflects straight back.
const float DIELECTRIC_REFLECTANCE = 0.04;

// A light has no size, so on a mirror its highlight would fall between the pixels, or sparkle as it moves.
float leastRoughness(vec3 normal) {
    float bend = max(length(dFdx(normal)), length(dFdy(normal)));
    return clamp(sqrt(0.3 * bend), 0.03, 0.15);
}

// Returns the light that leaves towards the viewer, for each lux that comes from a direction.
vec3 reflectedShare(Surface surface, vec3 base, vec3 toViewer, vec3 toLight) {
    float nl = dot(surface.normal, toLight);
    if (nl <= 0.0) {
        return vec3(0.0);
    }
    vec3 between = toLight + toViewer;
    vec3 halfway = between * inversesqrt(max(dot(between, between), 1e-12));
    float nv = abs(dot(surface.normal, toViewer));
    float nh = dot(surface.normal, halfway);
    float alpha = surface.roughness * surface.roughness;
    float alpha2 = alpha * alpha;

    // The cross product gives 1 - nh * nh without the rounding that would break up a small highlight.
    vec3 across = cross(surface.normal, halfway);
    float spread = dot(across, across) + nh * nh * alpha2;
    float distribution = nh > 0.0 ? alpha2 / (PI * spread * spread) : 0.0;
    // Smith's term, in its height-correlated form.
    float visibility = 0.5 / max(nv * sqrt(mix(nl * nl, 1.0, alpha2)) + nl * sqrt(mix(nv * nv, 1.0, alpha2)), 1e-9);
    vec3 specular = vec3(distribution * visibility);

    float grazing = pow(clamp(1.0 - dot(toViewer, halfway), 0.0, 1.0), 5.0);
    vec3 dielectric = mix(base / PI, specular, mix(DIELECTRIC_REFLECTANCE, 1.0, grazing));
    vec3 metal = specular * mix(base, vec3(1.0), grazing);
    return mix(dielectric, metal, surface.metallic) * nl;
}

// The specular lobe's integral, as a factor for the reflectance and a term to add. The fit is that of MaterialX.
vec2 specularAlbedo(float nv, float alpha) {
    vec3 powers = vec3(1.0, nv, nv * nv);
    vec4 fit = mat3x4(0.1003, 0.9345, 1.0, 1.0, -0.6303, -2.323, -1.765, 0.2281, 29.34, 1.424, 28.96, 13.08) * powers
            + mat3x4(9.748, 2.229, 8.263, 15.94, -2.038, -3.748, 11.53, -55.83, -26.44, 1.436, -36.11, 54.9) * powers * alpha
            + mat3x4(-8.245, -0.7684, -7.507, 41.26, 19.99, 0.2913, 15.86, 300.2, -5.448, 0.6286, 33.37, -285.1) * powers * alpha * alpha;
    vec2 albedo = clamp(fit.xy / fit.zw, 0.0, 1.0);
    return albedo / max(albedo.x + albedo.y, 1.0);
}

// What bounces between the facets of a rough surface, by Fdez-Aguera's estimate. Without it, rough metal loses light.
vec3 scatteredShare(vec3 reflectance, vec2 albedo) {
    float missing = 1.0 - albedo.x - albedo.y;
    vec3 average = mix(reflectance, vec3(1.0), 1.0 / 21.0);
    return (reflectance * albedo.x + albedo.y) * average * missing / (1.0 - average * missing);
}

vec3 reflectedSky(Surface surface, vec3 base, vec3 toViewer) {
    float alpha = surface.roughness * surface.roughness;
    vec2 albedo = specularAlbedo(min(abs(dot(surface.normal, toViewer)), 1.0), alpha);
    vec3 mirrored = mix(vec3(DIELECTRIC_REFLECTANCE), base, surface.metallic) * albedo.x + albedo.y;
    vec3 coat = scatteredShare(vec3(DIELECTRIC_REFLECTANCE), albedo);
    vec3 dielectric = coat + base * (1.0 - coat - DIELECTRIC_REFLECTANCE * albedo.x - albedo.y);
    vec3 scattered = mix(dielectric, scatteredShare(base, albedo), surface.metallic);
    // The lobe of a rough surface leans towards its normal.
    vec3 lobe = normalize(mix(reflect(-toViewer, surface.normal), surface.normal, alpha * alpha));
    return (mirrored * skyReflection(lobe, surface.roughness) + scattered * skyDiffuse(surface.normal)) * surface.occlusion;
}

// Returns the tinted colour for the screen.
vec3 shade(Surface surface) {
    if (!lit) {
        return min(toSrgb(toLinear(surface.color) + toLinear(surface.emission)), 1.0) * fragTint.rgb;
    }
    vec3 tint = toLinear(fragTint.rgb);
    vec3 base = min(toLinear(surface.color), 1.0) * tint;
    vec3 toViewer = normalize(eye.xyz - eye.w * surface.position);
    vec3 radiance = toLinear(surface.emission) * tint + reflectedSky(surface, base, toViewer);
    surface.roughness = max(surface.roughness, leastRoughness(surface.normal));
    vec3 sun = toLinear(lightColor) * lightIntensity * sunVisibility(surface);
    radiance += sun * reflectedShare(surface, base, toViewer, -light.xyz);
    int count = localLightCount(surface);
    for (int i = 0; i < count; i++) {
        IncomingLight incoming = localLight(surface, i);
        radiance += incoming.illuminance * reflectedShare(surface, base, toViewer, incoming.direction);
    }
    // Points and lines may have no normal. They are told apart last, since the sky's lookup needs its neighbours.
    return surface.normal == vec3(0.0) ? min(surface.color, 1.0) * fragTint.rgb : toScreen(radiance);
}
