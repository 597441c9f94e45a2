layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
// The base texture's coordinates, then the emissive texture's.
layout(location = 2) in vec4 uvs;
layout(location = 3) in vec4 color;
layout(location = 4) in vec4 joints;
layout(location = 5) in vec4 weights;
// For each instance: the rows of its transform, its tint, and where its joints and morph weights are in the poses.
layout(location = 6) in mat3x4 rows;
layout(location = 9) in vec4 tint;
layout(location = 10) in vec2 poseAt;

uniform mat4 viewProjection;
uniform sampler2D poses;
uniform sampler2D morphs;
uniform int morphCount;
uniform int vertexCount;
uniform bool skinMirrors;

out vec3 fragPosition;
out vec3 fragNormal;
out vec4 fragUvs;
out vec4 fragColor;
flat out vec4 fragTint;
// 1 where the skin turns a triangle inside out.
flat out float fragMirrored;

// After morphs and skinning.
vec3 posedPosition;
vec3 posedNormal;

// Reads a VectorTable, whose rows have 4096 entries.
vec4 entry(sampler2D table, int index) {
    return texelFetch(table, ivec2(index & 4095, index >> 12), 0);
}

// The cofactors turn normals rightly under any scale, even a flat one.
vec3 turnNormal(mat3x4 transform, vec3 n) {
    mat3 m = transpose(mat3(transform));
    return mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1])) * n * (determinant(m) < 0.0 ? -1.0 : 1.0);
}

mat3x4 joint(float index) {
    int at = int(poseAt.x) + 3 * int(index);
    return mat3x4(entry(poses, at), entry(poses, at + 1), entry(poses, at + 2));
}

#ifdef RILLE_MAPS
#include "maps-vertex.glsl"
#endif
#ifdef RILLE_FRAMES
#include "frame-vertex.glsl"
#endif

void main() {
    vec3 p = position;
    vec3 n = normal;
    fragMirrored = 0.0;
    for (int target = 0; target < morphCount; target++) {
        float weight = entry(poses, int(poseAt.y) + target).x;
        int at = 2 * (target * vertexCount + gl_VertexID);
        p += weight * entry(morphs, at).xyz;
        n += weight * entry(morphs, at + 1).xyz;
    }
    mat3x4 skin = mat3x4(1.0);
    if (poseAt.x >= 0.0) {
        skin = weights.x * joint(joints.x) + weights.y * joint(joints.y)
                + weights.z * joint(joints.z) + weights.w * joint(joints.w);
        p = vec4(p, 1.0) * skin;
        n = turnNormal(skin, n);
        fragMirrored = float(skinMirrors && determinant(mat3(skin)) < 0.0);
    }
    posedPosition = p;
    posedNormal = n;
    fragNormal = turnNormal(rows, n);
#ifdef RILLE_MAPS
    passMaps(skin);
#endif
    fragUvs = uvs;
#ifdef RILLE_FRAMES
    passFrame();
#endif
    fragColor = color;
    fragTint = tint;
    // GLSL ES has no default.
    gl_PointSize = 1.0;
    fragPosition = vec4(p, 1.0) * rows;
    gl_Position = viewProjection * vec4(fragPosition, 1.0);
}
