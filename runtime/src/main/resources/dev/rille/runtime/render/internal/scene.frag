in vec3 fragNormal;
in vec4 fragUvs;
in vec4 fragColor;
flat in vec4 fragTint;
flat in float fragMirrored;

uniform sampler2D image;
uniform sampler2D glowImage;
uniform vec4 baseColor;
uniform vec3 glow;
// The light's direction, and the ambient level as w.
uniform vec4 light;
uniform vec3 lightColor;
uniform float cutoff;
// Texels are drawn if their alpha is from x and below y. If x is above 0, that alpha also covers an opaque material.
uniform vec2 texelAlphas;
uniform bool skinMirrors;
uniform bool twoSided;
uniform bool textured;
uniform bool premultiplied;
uniform bool colored;
uniform bool lit;
uniform bool blended;

out vec4 result;

vec3 toSrgb(vec3 linear) {
    return mix(1.055 * pow(max(linear, 0.0), vec3(1.0 / 2.4)) - 0.055, 12.92 * linear, step(linear, vec3(0.0031308)));
}

void main() {
    vec4 color = baseColor;
    float texelAlpha = 1.0;
    if (textured) {
        vec4 texel = texture(image, fragUvs.xy);
        texelAlpha = texel.a;
        color *= premultiplied ? vec4(texel.rgb / max(texel.a, 0.001), texel.a) : texel;
    }
    if (colored) {
        color *= vec4(toSrgb(fragColor.rgb), fragColor.a);
    }
    bool front = gl_FrontFacing != (fragMirrored > 0.5);
    if ((blended ? color.a * fragTint.a : color.a) < cutoff
            || texelAlpha < texelAlphas.x || texelAlpha >= texelAlphas.y
            || (skinMirrors && !twoSided && !front)) {
        discard;
    }
    // Points and lines may have no normal.
    if (lit && fragNormal != vec3(0.0)) {
        vec3 normal = normalize(front ? fragNormal : -fragNormal);
        color.rgb *= light.w + (1.0 - light.w) * max(dot(normal, -light.xyz), 0.0) * lightColor;
    }
    if (glow != vec3(0.0)) {
        // Light adds up in linear terms.
        vec3 emitted = glow * texture(glowImage, fragUvs.zw).rgb;
        color.rgb = pow(pow(color.rgb, vec3(2.2)) + pow(emitted, vec3(2.2)), vec3(1.0 / 2.2));
    }
    float alpha = fragTint.a * (blended ? color.a : texelAlphas.x > 0.0 ? texelAlpha : 1.0);
    result = vec4(min(color.rgb, 1.0) * fragTint.rgb * alpha, alpha);
}
