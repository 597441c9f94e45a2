// Goes before a game's vertex shader for 3D. The game sees the names that start with game_, without that.

#include "scene.vert"
#include "srgb.glsl"

uniform vec4 baseColor;
uniform mat4 game_matView;
uniform vec3 game_viewPos;

vec3 game_vertexPosition;
vec3 game_vertexNormal;
vec2 game_vertexTexCoord;
vec4 game_vertexColor;
mat4 game_matModel;
mat4 game_matNormal;
mat4 game_matProjection;
mat4 game_mvp;

out vec2 game_fragTexCoord;
out vec4 game_fragColor;
#define game_fragPosition fragPosition
#define game_fragNormal fragNormal

void start() {
    main();
    game_vertexPosition = posedPosition;
    game_vertexNormal = posedNormal;
    game_vertexTexCoord = fragUvs.xy;
    game_vertexColor = vec4(toSrgb(color.rgb), color.a) * baseColor * tint;
    game_matModel = transpose(mat4(rows));
    game_matNormal = transpose(inverse(game_matModel));
    // A shadow map is seen from its light, also by a shader that multiplies these two itself.
    game_matProjection = viewProjection * inverse(game_matView);
    game_mvp = viewProjection * game_matModel;
    game_fragTexCoord = game_vertexTexCoord;
    game_fragColor = game_vertexColor;
    fragNormal *= inversesqrt(max(dot(fragNormal, fragNormal), 1e-37));
}

void finish(bool isPlaced) {
    fragUvs.xy = game_fragTexCoord;
    if (!isPlaced) {
        gl_Position = viewProjection * vec4(fragPosition, 1.0);
    }
}
