in vec2 vertexPosition;
in vec2 vertexTexCoord;
in vec4 vertexColor;
in float vertexSource;

uniform mat4 mvp;

out vec2 fragUv;
out vec4 fragColor;
flat out float fragSource;

void main() {
    fragUv = vertexTexCoord;
    fragColor = vec4(vertexColor.rgb * vertexColor.a, vertexColor.a);
    fragSource = vertexSource;
    rille_passPart();
    gl_Position = mvp * vec4(vertexPosition, 0.0, 1.0);
}
