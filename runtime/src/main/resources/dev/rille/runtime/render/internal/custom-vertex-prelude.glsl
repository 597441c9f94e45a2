// Goes before a game's vertex shader.

in float rille_vertexSource;

out vec2 rille_ownCoord;
// How much of the pixel a smooth shape covers. It is kept apart from the colour, which a game's shader may ignore.
out float rille_coverage;

void rille_passCoverage() {
    rille_coverage = min(1.0, rille_vertexSource + 2.0);
}
