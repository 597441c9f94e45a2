package dev.rille.examples.assets;

import java.util.List;

/** A small robot in pixel art, which faces right. It has the tags idle, walk and zap. */
final class Robot {
    private static final String LETTERS = ".kvdlwcgtm";
    private static final List<Color> COLORS = List.of(
            Color.rgb(0, 0, 0),
            Palette.NIGHT,
            Palette.INDIGO,
            Palette.DUSK,
            Palette.LAVENDER,
            Palette.WHITE,
            Palette.CORAL,
            Palette.GOLD,
            Palette.TEAL,
            Palette.MINT);

    private static final String HEAD = """
            ...gg.........
            ...gg.........
            ....k.........
            ..kkkkkkkkkk..
            .kwwwwwwwwwwk.
            kwwwwvvvvvvvwk
            klwwvvvvvvvvvk
            kccwvvvvvvvvvk
            kccwvvvvvvvvvk
            kllwwvvvvvvvlk
            .kllllllllllk.
            ..kkkkkkkkkk..
            """;
    private static final String TORSO = """
            .kkkkkkkk.
            kcccccccck
            kccccccgck
            kcccccccck
            kddddddddk
            .kkkkkkkk.
            """;
    private static final String HAT = """
            ...kkkkk...
            ..kgggggk..
            ..kgggggk..
            kkkccccckkk
            kgggggggggk
            .kkkkkkkkk.
            """;
    private static final String SPARK = """
            ..t..t.
            t..m...
            ..mwm.t
            .mwwwm.
            t.mwm..
            ...m..t
            .t..t..
            """;
    private static final String SMALL_SPARK = ".t.\ntmt\n.t.";
    private static final String SHADOW = "..kkkkkkkkkk..\nkkkkkkkkkkkkkk\n..kkkkkkkkkk..";
    private static final String LEG = "klk..\nklk..\nklkk.\nkwwwk\nkkkkk";
    private static final String HANGING_ARM = ".kk.\nkwwk\nkwwk\nkllk\n.kk.";
    private static final String RAISED_ARM = ".kkkkkkkkkk.\nkwwwwwwwwlgk\n.kkkkkkkkkk.";
    private static final String OPEN_EYES = "mm..mm\ntt..tt";
    private static final String SHUT_EYES = "......\ntt..tt";

    /** How far forward one foot is in each frame of the walk. The other is half a walk ahead. */
    private static final int[] STRIDE = {3, 1, -1, -3, -1, 1};

    private final Aseprite file = new Aseprite(32, LETTERS, COLORS);

    private Robot() {}

    static byte[] encode() {
        Robot robot = new Robot();
        robot.addLayers();
        robot.idle();
        robot.walk();
        robot.zap();
        return robot.file.encode();
    }

    private void addLayers() {
        file.layer("shadow", true, 90);
        List.of("far leg", "near leg", "torso", "head", "eyes", "arm", "spark")
                .forEach(name -> file.layer(name, true, 255));
        file.layer("hat", false, 255);
        file.slice("spark", new int[] {10, 24, 20, 7, 7}, new int[] {12, 0, 0, 0, 0});
    }

    private void idle() {
        for (int frame = 0; frame < 3; frame++) {
            stand(0, frame == 0 ? 0 : 1, frame == 2 ? SHUT_EYES : OPEN_EYES);
            file.cel("arm", 12, frame == 0 ? 21 : 22, HANGING_ARM);
            file.endFrame(frame == 0 ? 700 : frame == 1 ? 300 : 120);
        }
        file.tag("idle", Aseprite.PING_PONG, 0);
    }

    private void walk() {
        for (int frame = 0; frame < STRIDE.length; frame++) {
            int bob = frame % 3 == 0 ? 1 : 0;
            body(0, bob, OPEN_EYES);
            file.cel("arm", 13 - STRIDE[frame], 21 + bob, HANGING_ARM);
            file.cel("far leg", 15 - STRIDE[frame], frame == 1 || frame == 2 ? 25 : 26, LEG.replace('w', 'l'));
            file.cel("near leg", 13 + STRIDE[frame], frame > 3 ? 25 : 26, LEG);
            if (bob == 1) {
                file.userData("step");
            }
            file.endFrame(90);
        }
        file.tag("walk", Aseprite.FORWARD, 0);
    }

    private void zap() {
        for (int frame = 0; frame < 4; frame++) {
            stand(frame == 0 ? -1 : frame == 3 ? 0 : 1, 0, frame == 0 ? SHUT_EYES : OPEN_EYES);
            file.cel("arm", frame == 0 ? 10 : 13, 22, RAISED_ARM);
            if (frame == 1) {
                file.cel("spark", 24, 20, SPARK);
            } else if (frame == 2) {
                file.cel("spark", 27, 22, SMALL_SPARK);
            }
            file.endFrame(frame == 1 ? 160 : 90);
        }
        file.tag("zap", Aseprite.FORWARD, 1);
    }

    private void stand(int lean, int bob, String eyes) {
        body(lean, bob, eyes);
        file.cel("far leg", 17, 26, LEG.replace('w', 'l'));
        file.cel("near leg", 12, 26, LEG);
    }

    private void body(int lean, int bob, String eyes) {
        file.cel("shadow", 9, 29, SHADOW);
        file.cel("torso", 11, 21 + bob, TORSO);
        file.cel("head", 9 + lean, 10 + bob, HEAD);
        file.cel("eyes", 15 + lean, 16 + bob, eyes);
        file.cel("hat", 10 + lean, 9 + bob, HAT);
    }
}
