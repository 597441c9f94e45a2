package dev.rille.examples.assets;

/** The colours that all the assets share. */
final class Palette {
    static final Color NIGHT = Color.rgb(20, 22, 46);
    static final Color INDIGO = Color.rgb(38, 40, 88);
    static final Color VIOLET = Color.rgb(84, 66, 136);
    static final Color DUSK = Color.rgb(108, 104, 158);
    static final Color LAVENDER = Color.rgb(164, 160, 200);
    static final Color MOONLIGHT = Color.rgb(218, 214, 238);
    static final Color WHITE = Color.rgb(250, 247, 252);
    static final Color CORAL = Color.rgb(255, 122, 107);
    static final Color GOLD = Color.rgb(255, 200, 87);
    static final Color CREAM = Color.rgb(255, 238, 190);
    static final Color TEAL = Color.rgb(62, 208, 198);
    static final Color MINT = Color.rgb(164, 252, 236);

    private Palette() {}
}
