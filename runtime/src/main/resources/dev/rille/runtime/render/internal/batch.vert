#version 330 core

layout(location = 0) in vec2 position;
layout(location = 1) in vec2 uv;
layout(location = 2) in vec4 color;
layout(location = 3) in float source;

uniform vec2 screen;

out vec2 fragUv;
out vec4 fragColor;
flat out float fragSource;

void main() {
    fragUv = uv;
    fragColor = vec4(color.rgb * color.a, color.a);
    fragSource = source;
    gl_Position = vec4(2.0 * position.x / screen.x - 1.0, 1.0 - 2.0 * position.y / screen.y, 0.0, 1.0);
}
