#version 330 core

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) in vec4 color;

uniform mat4 viewProjection;
uniform mat4 model;
uniform vec4 tint;

out vec3 fragNormal;
out vec2 fragUv;
out vec4 fragColor;

void main() {
    // The cofactors turn normals rightly under any scale, even a flat one.
    mat3 m = mat3(model);
    mat3 cofactors = mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]));
    fragNormal = cofactors * normal * (determinant(m) < 0.0 ? -1.0 : 1.0);
    fragUv = uv;
    fragColor = color * tint;
    gl_Position = viewProjection * model * vec4(position, 1.0);
}
