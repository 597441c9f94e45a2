// Fits linear light into the range of the screen.

uniform float exposure;
// In the order of ToneMapping.
uniform int toneMapping;

// Khronos PBR Neutral.
vec3 neutralTone(vec3 color) {
    const float knee = 0.76;
    const float room = 1.0 - knee;
    float least = min(color.r, min(color.g, color.b));
    color -= least < 0.08 ? least - 6.25 * least * least : 0.04;
    float peak = max(color.r, max(color.g, color.b));
    if (peak < knee) {
        return color;
    }
    float fitted = 1.0 - room * room / (peak + room - knee);
    return mix(vec3(fitted), color * fitted / peak, 1.0 / (0.15 * (peak - fitted) + 1.0));
}

// Stephen Hill's fit of ACES, brightened as glTF viewers do.
vec3 acesTone(vec3 color) {
    const mat3 into = mat3(0.59719, 0.07600, 0.02840, 0.35458, 0.90834, 0.13383, 0.04823, 0.01566, 0.83777);
    const mat3 back = mat3(1.60475, -0.10208, -0.00327, -0.53108, 1.10813, -0.07276, -0.07367, -0.00605, 1.07602);
    vec3 x = into * color / 0.6;
    return back * ((x * (x + 0.0245786) - 0.000090537) / (x * (0.983729 * x + 0.432951) + 0.238081));
}

// Troy Sobotka's AgX in Rec. 2020, with Benjamin Wrensch's fit of its curve.
vec3 agxTone(vec3 color) {
    const mat3 toWide = mat3(0.6274, 0.0691, 0.0164, 0.3293, 0.9195, 0.0880, 0.0433, 0.0113, 0.8956);
    const mat3 fromWide = mat3(1.6605, -0.1246, -0.0182, -0.5876, 1.1329, -0.1006, -0.0728, -0.0083, 1.1187);
    const mat3 inset = mat3(0.856627, 0.137319, 0.111898, 0.095121, 0.761242, 0.076799, 0.048252, 0.101439, 0.811302);
    const mat3 outset = mat3(1.127101, -0.14133, -0.14133, -0.110607, 1.157824, -0.110607, -0.016494, -0.016494, 1.251936);
    vec3 x = clamp((log2(max(inset * (toWide * color), 1e-10)) + 12.47393) / 16.5, 0.0, 1.0);
    x = (((((15.5 * x - 40.14) * x + 31.96) * x - 6.868) * x + 0.4298) * x + 0.1191) * x - 0.00232;
    return fromWide * pow(max(outset * x, 0.0), vec3(2.2));
}

// Returns sRGB.
vec3 toScreen(vec3 radiance) {
    // The curves would overflow, and they are white long before this.
    vec3 color = min(radiance * exposure, 1e6);
    if (toneMapping == 1) {
        color = neutralTone(color);
    } else if (toneMapping == 2) {
        color = acesTone(color);
    } else if (toneMapping == 3) {
        color = agxTone(color);
    } else if (toneMapping == 4) {
        color /= 1.0 + color;
    }
    return toSrgb(clamp(color, 0.0, 1.0));
}
