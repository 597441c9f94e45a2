// Draws into a shadow map, which takes depth alone. What is less than half opaque lets the light through.

void main() {
#ifdef RILLE_CUT_OUT
    if (readSurface().alpha < 0.5) {
        discard;
    }
#endif
}
