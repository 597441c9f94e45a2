in vec2 vertexPosition;
in vec2 vertexTexCoord;
in vec4 vertexColor;
in float rille_vertexSource;

uniform mat4 mvp;
uniform vec4 rille_tint;
#ifdef RILLE_IMAGES
uniform vec2 rille_imageSizes[RILLE_IMAGES];
#endif

out vec2 fragUv;
out vec4 fragColor;
flat out float fragSource;

void main() {
    fragUv = vertexTexCoord;
    vec4 color = vertexColor * rille_tint;
    fragColor = vec4(color.rgb * color.a, color.a);
    fragSource = rille_vertexSource;
#ifdef RILLE_IMAGES
    rille_passPart(rille_imageSizes[max(int(rille_vertexSource) - 1, 0)]);
#else
    rille_passPart(rille_imageSize);
#endif
    gl_Position = mvp * vec4(vertexPosition, 0.0, 1.0);
}
