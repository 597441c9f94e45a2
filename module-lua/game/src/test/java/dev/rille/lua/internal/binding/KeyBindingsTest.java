package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import org.junit.jupiter.api.Test;

class KeyBindingsTest extends GameTest {
    @Test
    void aKeyIsRepeatedOnItsPressAndOnEachRepeat() {
        input("1 key_down A\n3 key_repeat A\n4 key_repeat B\n5 key_up A");
        start("function update() say(is_key_repeated(KEY_A), is_key_pressed(KEY_A), is_key_repeated(-1)) end");
        tick(5);
        assertThat(said)
                .containsExactly(
                        "true true false",
                        "false false false",
                        "true false false",
                        "false false false",
                        "false false false");
    }

    @Test
    void keystrokesKeepTheirOrderAndModifiersWithinOneFrameAndShowInOneStep() {
        input("""
                1 text aé
                1 key_down BACKSPACE
                1 key_repeat BACKSPACE
                1 key_repeat BACKSPACE
                1 key_down RIGHT_CONTROL
                1 key_down V
                1 key_up RIGHT_CONTROL
                1 text b""");
        config.fixedDt(2.0 / 60);
        start("""
                function update()
                  local words = {}
                  for i, s in ipairs(get_keystrokes()) do
                    words[i] = (s.control and "^" or "") .. (s.text or get_key_name(s.key)) .. (s.is_repeat and "+" or "")
                  end
                  say(table.concat(words, " "))
                end
                fixed_update = update""");
        tick(2);
        String all = "a é BACKSPACE BACKSPACE+ BACKSPACE+ ^RIGHT_CONTROL ^V b";
        assertThat(said).containsExactly(all, "", all, "", "", "");
    }

    @Test
    void withoutAWindowTheLabelsAreThoseOfAUsKeyboard() {
        start("""
                for code = 0, 511 do assert(#get_key_label(code) > 0) end
                for _, key in ipairs { KEY_W, KEY_ONE, KEY_SLASH, KEY_SPACE, KEY_LEFT_SHIFT, KEY_KP_1, KEY_F1 } do
                  say(get_key_label(key))
                end""");
        assertThat(said).containsExactly("W", "1", "/", "Space", "Left Shift", "Keypad 1", "F1");
    }

    @Test
    void everyKeyIsFoundByItsName() {
        start("""
                for code = 0, 511 do assert(find_key(get_key_name(code)) == code) end
                say(get_key_name(KEY_LEFT_SHIFT), get_key_name(161), find_key("space"), find_key("KEY_A"), find_key("nope"))""");
        assertThat(said).containsExactly("LEFT_SHIFT #161 32 65 nil");
    }
}
