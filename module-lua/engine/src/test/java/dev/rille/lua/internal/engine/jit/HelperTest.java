package dev.rille.lua.internal.engine.jit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.internal.engine.BareLua;
import dev.rille.lua.internal.engine.vm.HotCode;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.Region;
import dev.rille.lua.internal.engine.vm.Translator;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Holds together what the compiler cannot: the constants, the methods, and the operands that the emitters push. */
class HelperTest {
    private static final List<String> NAMES =
            Arrays.stream(Helper.values()).map(helper -> helper.methodName).toList();

    /** A new helper needs a line here that makes the translator call it. */
    private static final String EVERY_PATH = """
            local total, last = 0, "none"
            local function same(...) return ... end
            local function two(a, b) return b, a end
            local function fifth(a, b, c, d, e) return e end
            local magic = setmetatable({}, {
              __index = function() return 1 end, __newindex = function() end, __add = function() return 2 end,
              __lt = function() return true end, __len = function() return 3 end, __concat = function() return "c" end,
            })

            local function operators(n, text)
              local joined = text .. n .. text
              return n % 3 + n ^ 2 + #joined + (magic + n) + #magic + #(magic .. text)
                + ((not text or text == last or text == 1 or magic < magic) and 1 or 0)
            end

            local function boxes(n, text)
              local own = n
              local function read() return own end
              own = own + 1
              total, last = total + 1, text
              return read()
            end

            local function tables(n, text)
              local record, list, sparse = { x = n, name = text }, { n, text, same(n, n) }, {}
              record.x, record.name, record.y, record.kind = record.x + 1, text, n + 1, text
              list[1], list[2] = list[1] + 1, text
              sparse[n + 50], sparse[n + 60], sparse[text], sparse[record] = n + 1, text, n + 1, text
              magic.x = magic.y + magic[n]
              return record.x + record.y + list[1] + sparse[n + 50] + sparse[text] + (record.absent or 0)
            end

            local function loops(n, step)
              local sum = 0
              for i = 1, 2, step do sum = sum + i end
              for i, item in ipairs({ n, n }) do sum = sum + i + item end
              for key in pairs({ n, n }) do sum = sum + key end
              for key, item in pairs({ x = n }) do sum = sum + #key + item end
              return sum
            end

            local function calls(n, text)
              local a, b = two(n, n + 1)
              return a + b + fifth(1, 2, 3, 4, n) + select("#", same(n, text)) + rawlen(same(text)) + select(1, n + 1, n)
            end

            local results = {}
            for n = 1, 60 do
              results[n] = operators(n, "t") + boxes(n, "t") + tables(n, "t") + loops(n, 1) + calls(n, "t")
            end
            return table.concat(results, " ")
            """;

    private final Set<String> called = new HashSet<>();

    @Test
    void eachMethodHasOneConstant() {
        assertThat(Helpers.class.getDeclaredMethods())
                .filteredOn(method -> !method.isSynthetic())
                .extracting(Method::getName)
                .containsExactlyInAnyOrderElementsOf(NAMES);
    }

    @Test
    void translatedCodeCallsEachHelperAndAgreesWithTheInterpreter() {
        Translator real = new JvmTranslator(4);
        String translated = run(new Translator() {
            @Override
            public CompletableFuture<Region> translate(HotCode entry) {
                noteCalls(new RegionEmitter(entry, Integer.MAX_VALUE).emit().classFile());
                // The JVM verifies the operands of each call as it defines the region.
                return real.translate(entry);
            }

            @Override
            public int threshold() {
                return real.threshold();
            }
        });
        assertThat(NAMES.stream().filter(name -> !called.contains(name)))
                .as("helpers never called")
                .isEmpty();
        assertThat(translated).isEqualTo(run(new JvmTranslator(Integer.MAX_VALUE)));
    }

    private static String run(Translator translator) {
        LuaState lua = BareLua.open(translator);
        lua.keepLocalsAtErrors();
        lua.setSampler((frame, weight) -> {});
        return lua.call(lua.loader().load(EVERY_PATH.getBytes(UTF_8), "@paths.lua"))
                .checkjstring(1);
    }

    private void noteCalls(byte[] classFile) {
        MethodVisitor calls = new MethodVisitor(Opcodes.ASM9) {
            @Override
            public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean onInterface) {
                if (owner.equals(Type.getInternalName(Helpers.class))) {
                    called.add(name);
                }
            }
        };
        new ClassReader(classFile)
                .accept(
                        new ClassVisitor(Opcodes.ASM9) {
                            @Override
                            public MethodVisitor visitMethod(
                                    int access, String name, String descriptor, String signature, String[] thrown) {
                                return calls;
                            }
                        },
                        0);
    }
}
