out vec4 finalColor;

void main() {
    Surface surface = getSurface();
    // Both sides of a blade are lit like the ground.
    surface.normal = vec3(0.0, 1.0, 0.0);
    finalColor = shadeSurface(surface);
}
