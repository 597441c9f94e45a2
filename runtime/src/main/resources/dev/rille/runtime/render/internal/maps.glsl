// The metallic-roughness, normal and occlusion maps.

in vec4 fragTangent;
in vec4 fragMapUvs;
in vec2 fragOcclusionUv;

uniform sampler2D metallicRoughnessImage;
uniform sampler2D normalImage;
uniform sampler2D occlusionImage;
uniform bool hasMetallicRoughness;
// Each is 0 if there is no such map.
uniform float normalScale;
uniform float occlusionStrength;

// Works out the tangent of this pixel's triangle, in the form of a vertex's.
vec4 triangleTangent(vec3 normal, vec2 uv) {
    vec3 across = dFdx(fragPosition);
    vec3 up = dFdy(fragPosition);
    vec2 uvAcross = dFdx(uv);
    vec2 uvUp = dFdy(uv);
    float area = uvAcross.x * uvUp.y - uvAcross.y * uvUp.x;
    vec3 alongU = (across * uvUp.y - up * uvAcross.y) * sign(area);
    return vec4(alongU, -sign(area) * sign(dot(cross(across, up), normal)));
}

// Takes and returns the normal of a triangle's front.
vec3 mappedNormal(vec3 normal) {
    vec3 texel = texture(normalImage, fragMapUvs.zw).xyz * 2.0 - 1.0;
    vec4 derived = triangleTangent(normal, fragMapUvs.zw);
    vec4 tangent = abs(fragTangent.w) > 0.5 ? fragTangent : derived;
    vec3 right = tangent.xyz - normal * dot(normal, tangent.xyz);
    if (dot(right, right) == 0.0) {
        return normal;
    }
    right = normalize(right);
    vec3 up = cross(normal, right) * sign(tangent.w);
    vec3 mapped = (right * texel.x + up * texel.y) * normalScale + normal * texel.z;
    return dot(mapped, mapped) > 0.0 ? normalize(mapped) : normal;
}

void applyMaps(inout Surface surface, bool front) {
    if (hasMetallicRoughness) {
        vec4 texel = texture(metallicRoughnessImage, fragMapUvs.xy);
        surface.metallic *= texel.b;
        surface.roughness *= texel.g;
    }
    if (occlusionStrength != 0.0) {
        surface.occlusion = mix(1.0, texture(occlusionImage, fragOcclusionUv).r, occlusionStrength);
    }
    if (normalScale != 0.0) {
        float side = front ? 1.0 : -1.0;
        vec3 mapped = side * mappedNormal(side * surface.normal);
        surface.normal = surface.normal == vec3(0.0) ? surface.normal : mapped;
    }
}
