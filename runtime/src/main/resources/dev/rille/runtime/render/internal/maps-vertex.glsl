// Hands the tangent and the texture coordinates of physical shading's maps to maps.glsl.

layout(location = 11) in vec4 tangent;
// The metallic-roughness map's coordinates, then the normal map's.
layout(location = 12) in vec4 mapUvs;
layout(location = 13) in vec2 occlusionUv;

// Without them, all maps lie like the base texture.
uniform bool hasMapVertices;
uniform int tangentMorphCount;

out vec4 fragTangent;
out vec4 fragMapUvs;
out vec2 fragOcclusionUv;

vec4 turnTangent(mat3x4 transform, vec4 t) {
    return vec4(vec4(t.xyz, 0.0) * transform, determinant(mat3(transform)) < 0.0 ? -t.w : t.w);
}

void passMaps(mat3x4 skin) {
    vec4 t = hasMapVertices ? tangent : vec4(0.0);
    for (int target = 0; target < tangentMorphCount; target++) {
        int at = (2 * morphCount + target) * vertexCount + gl_VertexID;
        t.xyz += entry(poses, int(poseAt.y) + target).x * entry(morphs, at).xyz;
    }
    fragTangent = turnTangent(rows, turnTangent(skin, t));
    fragMapUvs = hasMapVertices ? mapUvs : uvs.xyxy;
    fragOcclusionUv = hasMapVertices ? occlusionUv : uvs.xy;
}
