in vec2 fragTexCoord;
uniform sampler2D texture0;
uniform float rows;
out vec4 finalColor;

void main() {
    vec2 fringe = vec2(1.0 / float(textureSize(texture0, 0).x), 0.0);
    vec3 color = vec3(
        texture(texture0, fragTexCoord + fringe).r,
        texture(texture0, fragTexCoord).g,
        texture(texture0, fragTexCoord - fringe).b);
    float scanline = 0.75 + 0.35 * sin(3.14159 * fract(fragTexCoord.y * rows));
    vec2 fromCentre = fragTexCoord - 0.5;
    float vignette = 1.0 - 0.8 * dot(fromCentre, fromCentre);
    finalColor = vec4(color * scanline * vignette, 1.0);
}
