// Compares a surface with the shadow maps: first the directional light's cascades, and then those of the spot lights.

const int MAX_SHADOW_MAPS = 6 + 8;

uniform highp sampler2DArrayShadow shadowMap;
uniform mat4 shadowProjections[MAX_SHADOW_MAPS];
// The left, the bottom and the size in texels, and the layer.
uniform vec4 shadowSquares[MAX_SHADOW_MAPS];
// A texel's width in the world at a w of 1, and the distances between which a cascade fades out.
uniform vec3 shadowExtents[MAX_SHADOW_MAPS];
uniform int cascadeCount;
uniform vec3 cascadeOrigin;

// The normal of the triangle itself, on the side that is seen. It is 0 for a point or a line.
vec3 facetNormal;

void findFacet(vec3 position) {
    vec3 across = cross(dFdx(position), dFdy(position));
    across /= max(max(abs(across.x), abs(across.y)), max(abs(across.z), 1e-30));
    facetNormal = across * sign(dot(across, eye.xyz - position * eye.w)) / max(length(across), 1.0);
}

// Weighs 4 by 4 texels with a cubic B-spline, in four filtered comparisons.
float filteredShadow(vec2 texel, float layer, float depth) {
    vec2 corner = floor(texel - 0.5);
    vec2 f = texel - 0.5 - corner;
    vec2 g = 1.0 - f;
    vec2 second = 2.0 / 3.0 - f * f * (1.0 - 0.5 * f);
    vec2 low = g * g * g / 6.0 + second;
    vec2 high = 1.0 - low;
    vec4 at = vec4(corner - 0.5 + second / low, corner + 1.5 + f * f * f / 6.0 / high) / float(textureSize(shadowMap, 0).x);
    return low.y * (low.x * texture(shadowMap, vec4(at.xy, layer, depth)) + high.x * texture(shadowMap, vec4(at.zy, layer, depth)))
            + high.y * (low.x * texture(shadowMap, vec4(at.xw, layer, depth)) + high.x * texture(shadowMap, vec4(at.zw, layer, depth)));
}

// The share of a light that reaches a position, according to one map.
float visibilityIn(int map, vec3 position, vec3 toLight) {
    mat4 projection = shadowProjections[map];
    float texel = shadowExtents[map].x * (projection * vec4(position, 1.0)).w;
    // The filter reaches two texels. Lifted by that times the sine, a surface clears itself at any angle, and a
    // shadow still touches its caster.
    vec3 lift = 2.1 * length(cross(facetNormal, toLight)) * facetNormal + 0.75 * toLight;
    vec4 seen = projection * vec4(position + texel * lift, 1.0);
    vec3 at = seen.xyz / seen.w * 0.5 + 0.5;
    vec4 square = shadowSquares[map];
    if (seen.w <= 0.0 || max(abs(at.x - 0.5), abs(at.y - 0.5)) > 0.5 - 2.0 / square.z) {
        return 1.0;
    }
    // Depths are rounded to 24 bits.
    return filteredShadow(square.xy + at.xy * square.z, square.w, min(at.z, 1.0) - 4e-7);
}

float cascadeVisibility(vec3 position, vec3 toLight) {
    float away = eye.w > 0.0 ? distance(position, cascadeOrigin) : dot(cascadeOrigin - position, eye.xyz);
    float visibility = 0.0;
    float left = 1.0;
    for (int cascade = 0; cascade < cascadeCount && left > 0.0; cascade++) {
        vec3 extent = shadowExtents[cascade];
        if (away < extent.z) {
            float share = away <= extent.y ? left : left * (extent.z - away) / (extent.z - extent.y);
            visibility += share * visibilityIn(cascade, position, toLight);
            left -= share;
        }
    }
    return visibility + left;
}
