#version 330 core

in vec3 fragNormal;
in vec2 fragUv;
in vec4 fragColor;

uniform sampler2D image;
// The light's direction, and the ambient level as w.
uniform vec4 light;
uniform float cutoff;
// When it is not negative, this replaces the surface's own alpha.
uniform float fixedAlpha;
uniform bool premultiplied;

out vec4 result;

void main() {
    vec4 texel = texture(image, fragUv);
    if (premultiplied) {
        texel.rgb /= max(texel.a, 0.001);
    }
    vec4 color = texel * fragColor;
    if (color.a < cutoff) {
        discard;
    }
    if (light.w < 1.0) {
        vec3 normal = normalize(gl_FrontFacing ? fragNormal : -fragNormal);
        color.rgb *= mix(light.w, 1.0, max(dot(normal, -light.xyz), 0.0));
    }
    float alpha = fixedAlpha < 0.0 ? color.a : fixedAlpha;
    result = vec4(color.rgb * alpha, alpha);
}
