// Makes a square show one frame of its image. The poses hold that frame in texels, with a negative size for a flip.
// A particle counts frames on from there with its poseAt.x, in a grid whose number of columns is the next entry.

uniform vec2 rille_imageSize;

flat out vec4 rille_part;
flat out vec4 rille_centres;

void passFrame() {
    vec4 frame = entry(poses, int(poseAt.y));
    int number = int(-poseAt.x) - 1;
    if (number > 0) {
        int columns = int(entry(poses, int(poseAt.y) + 1).x);
        frame.xy += frame.zw * vec2(number % columns, number / columns);
    }
    vec2 size = abs(frame.zw);
    fragUvs.xy = (frame.xy + size * mix(uvs.xy, 1.0 - uvs.xy, lessThan(frame.zw, vec2(0.0)))) / rille_imageSize;
    // An edge that a game computed may miss a whole number a little, and still mean it.
    vec2 first = floor(frame.xy + 0.004);
    rille_part = vec4(first, max(ceil(frame.xy + size - 0.004), first + 1.0));
    rille_centres = (rille_part + vec4(0.5, 0.5, -0.5, -0.5)) / rille_imageSize.xyxy;
}
