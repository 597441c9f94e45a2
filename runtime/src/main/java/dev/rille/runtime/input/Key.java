package dev.rille.runtime.input;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** The keys, named for their place on a US keyboard, with raylib's codes. */
public enum Key {
    SPACE(32),
    APOSTROPHE(39),
    COMMA(44),
    MINUS(45),
    PERIOD(46),
    SLASH(47),
    ZERO(48),
    ONE(49),
    TWO(50),
    THREE(51),
    FOUR(52),
    FIVE(53),
    SIX(54),
    SEVEN(55),
    EIGHT(56),
    NINE(57),
    SEMICOLON(59),
    EQUAL(61),
    A(65),
    B(66),
    C(67),
    D(68),
    E(69),
    F(70),
    G(71),
    H(72),
    I(73),
    J(74),
    K(75),
    L(76),
    M(77),
    N(78),
    O(79),
    P(80),
    Q(81),
    R(82),
    S(83),
    T(84),
    U(85),
    V(86),
    W(87),
    X(88),
    Y(89),
    Z(90),
    LEFT_BRACKET(91),
    BACKSLASH(92),
    RIGHT_BRACKET(93),
    GRAVE(96),
    ESCAPE(256),
    ENTER(257),
    TAB(258),
    BACKSPACE(259),
    INSERT(260),
    DELETE(261),
    RIGHT(262),
    LEFT(263),
    DOWN(264),
    UP(265),
    PAGE_UP(266),
    PAGE_DOWN(267),
    HOME(268),
    END(269),
    CAPS_LOCK(280),
    SCROLL_LOCK(281),
    NUM_LOCK(282),
    PRINT_SCREEN(283),
    PAUSE(284),
    F1(290),
    F2(291),
    F3(292),
    F4(293),
    F5(294),
    F6(295),
    F7(296),
    F8(297),
    F9(298),
    F10(299),
    F11(300),
    F12(301),
    KP_0(320),
    KP_1(321),
    KP_2(322),
    KP_3(323),
    KP_4(324),
    KP_5(325),
    KP_6(326),
    KP_7(327),
    KP_8(328),
    KP_9(329),
    KP_DECIMAL(330),
    KP_DIVIDE(331),
    KP_MULTIPLY(332),
    KP_SUBTRACT(333),
    KP_ADD(334),
    KP_ENTER(335),
    KP_EQUAL(336),
    LEFT_SHIFT(340),
    LEFT_CONTROL(341),
    LEFT_ALT(342),
    LEFT_SUPER(343),
    RIGHT_SHIFT(344),
    RIGHT_CONTROL(345),
    RIGHT_ALT(346),
    RIGHT_SUPER(347),
    KB_MENU(348);

    /** All codes are below this. */
    public static final int CODE_LIMIT = 512;

    private static final Map<Integer, String> NAMES =
            Map.copyOf(Arrays.stream(values()).collect(Collectors.toMap(Key::code, Key::name)));

    private final int code;

    Key(int code) {
        this.code = code;
    }

    /** The number that scripts and {@link Input#key} use. */
    public int code() {
        return code;
    }

    /** A name that is safe to store: the constant's, or {@code #} and the code for a key that has no constant. */
    public static String nameOf(int code) {
        String name = NAMES.get(code);
        return name == null ? "#" + code : name;
    }

    /** The code for a name from {@link #nameOf}. Case does not matter, and the name may start with {@code KEY_}. */
    public static OptionalInt codeOf(String name) {
        if (name.matches("#\\d{1,3}")) {
            return OptionalInt.of(Integer.parseInt(name.substring(1)));
        }
        String wanted = name.toUpperCase(Locale.ROOT).replaceFirst("^KEY_", "");
        return Arrays.stream(values())
                .filter(key -> key.name().equals(wanted))
                .mapToInt(Key::code)
                .findFirst();
    }
}
