// Fog is mixed into the colour for the screen, so that thick fog matches a background of the same colour.

#ifdef RILLE_FOG
uniform vec4 fogColor;
uniform vec3 fogCentre;
// Where it begins, and how much further on it is thickest.
uniform vec2 fogRange;

float fogShare(vec3 position) {
    return fogColor.a * clamp((distance(position, fogCentre) - fogRange.x) / fogRange.y, 0.0, 1.0);
}

vec3 fogged(vec3 color, vec3 position) {
    return mix(color, fogColor.rgb, fogShare(position));
}
#else
float fogShare(vec3 position) {
    return 0.0;
}

vec3 fogged(vec3 color, vec3 position) {
    return color;
}
#endif
