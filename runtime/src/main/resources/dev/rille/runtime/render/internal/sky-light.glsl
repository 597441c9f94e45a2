// The light that comes from all around.

vec3 skyDiffuse(vec3 normal) {
    return vec3(light.w);
}

vec3 skyReflection(vec3 direction, float roughness) {
    return vec3(light.w);
}
