in vec2 fragTexCoord;
uniform sampler2D texture0;
uniform float time;
out vec4 finalColor;

const float SHORE = 2.0 / 3.0;

void main() {
    float depth = fragTexCoord.y - SHORE;
    if (depth < 0.0) {
        finalColor = texture(texture0, fragTexCoord);
        return;
    }
    float wave = sin(30.0 * sqrt(depth) * 2.0 - 3.0 * time) * 0.04 * depth;
    vec3 mirrored = texture(texture0, vec2(fragTexCoord.x + wave, SHORE - 0.005 - depth)).rgb;
    finalColor = vec4(mirrored * vec3(0.5, 0.65, 0.9), 1.0);
}
