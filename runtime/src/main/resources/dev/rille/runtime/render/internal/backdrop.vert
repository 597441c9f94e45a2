layout(location = 0) in vec2 corner;

uniform mat4 viewProjection;
uniform vec3 forward;
uniform bool orthographic;

out vec3 fragDirection;

void main() {
    mat3 rows = transpose(mat3(viewProjection));
    vec3 right = rows[0] / dot(rows[0], rows[0]);
    vec3 up = rows[1] / dot(rows[1], rows[1]);
    // Parallel rays would all see one colour, so they spread as in a view of 45 degrees.
    float spread = orthographic ? 0.4142 / length(up) : 1.0;
    fragDirection = forward + spread * (corner.x * right + corner.y * up);
    gl_Position = vec4(corner, 1.0, 1.0);
}
