uniform float time;

void main() {
    float gust = sin(2.0 * time + 0.8 * fragPosition.x + 0.5 * fragPosition.z);
    fragPosition.x += 0.3 * gust * vertexPosition.y;
}
