package dev.rille.lua.internal.engine.jit;

import static org.objectweb.asm.Opcodes.*;

import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.Code;
import dev.rille.lua.internal.engine.vm.Frame;
import dev.rille.lua.internal.engine.vm.Region;
import dev.rille.lua.internal.engine.vm.ScriptError;
import java.lang.invoke.MethodHandles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** The class of one region while it is written: its one method, and its constants as static final fields. */
final class RegionAssembler {
    // The method's locals. Those that are used most take the slots with one-byte instructions.
    static final int UPVALUES = 1;
    static final int FRAME = 2;
    static final int RESULT = 3;
    static final int DOTS = 8;
    static final int CURSOR = 9;
    static final int FIRST_REGISTER = 10;

    static final String VALUE = Type.getInternalName(LuaValue.class);

    private static final String NAME = RegionAssembler.class.getPackageName().replace('.', '/') + "/Translated";
    private static final String SUPER = Type.getInternalName(Region.class);
    private static final String VARARGS = Type.getInternalName(Varargs.class);
    private static final String RUN = descriptor(Code.class, "run");

    private static final String USUAL = descriptor(Builtin.UsualCase.class, "call");
    private static final String BODY = descriptor(Builtin.Body.class, "call");

    final MethodVisitor code;

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        @Override
        protected String getCommonSuperClass(String first, String second) {
            // Results and values are the only different types that meet in a local that is read again.
            return VARARGS;
        }
    };
    private final List<Object> constants = new ArrayList<>();
    private final List<Class<?>> constantTypes = new ArrayList<>();
    private final IdentityHashMap<Object, Integer> constantIndexes = new IdentityHashMap<>();
    private final Deque<Runnable> outOfLine = new ArrayDeque<>();
    private final Label end = new Label();

    RegionAssembler(boolean startsAtCall) {
        writer.visit(V17, ACC_FINAL | ACC_SUPER, NAME, null, SUPER, null);
        code = writer.visitMethod(
                ACC_PUBLIC,
                startsAtCall ? "run" : "resume",
                startsAtCall ? RUN : descriptor(Region.class, "resume"),
                null,
                null);
        code.visitCode();
    }

    private static String descriptor(Class<?> owner, String name) {
        return Type.getMethodDescriptor(Arrays.stream(owner.getDeclaredMethods())
                .filter(method -> method.getName().equals(name))
                .findFirst()
                .orElseThrow());
    }

    void call(Helper helper) {
        call(code, helper);
    }

    private static void call(MethodVisitor from, Helper helper) {
        from.visitMethodInsn(
                INVOKESTATIC, Type.getInternalName(Helpers.class), helper.methodName, helper.descriptor(), false);
    }

    /** A virtual call in the region's own code, where the JVM keeps a profile for that one place. */
    void callCode() {
        code.visitMethodInsn(INVOKEVIRTUAL, Type.getInternalName(Code.class), "run", RUN, false);
    }

    void callBody() {
        code.visitMethodInsn(INVOKEINTERFACE, Type.getInternalName(Builtin.Body.class), "call", BODY, true);
    }

    void callUsualCase() {
        code.visitMethodInsn(INVOKEINTERFACE, Type.getInternalName(Builtin.UsualCase.class), "call", USUAL, true);
    }

    void op(int opcode) {
        code.visitInsn(opcode);
    }

    void load(int local) {
        code.visitVarInsn(ALOAD, local);
    }

    void store(int local) {
        code.visitVarInsn(ASTORE, local);
    }

    void jump(int opcode, Label target) {
        code.visitJumpInsn(opcode, target);
    }

    void mark(Label label) {
        code.visitLabel(label);
    }

    void integer(int value) {
        if (value >= -1 && value <= 5) {
            op(ICONST_0 + value);
        } else if (value == (short) value) {
            code.visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
        } else {
            code.visitLdcInsn(value);
        }
    }

    void value(LuaValue value) {
        constant(value, LuaValue.class);
    }

    <T> void constant(T value, Class<T> type) {
        int index = constantIndexes.computeIfAbsent(value, added -> {
            constants.add(added);
            constantTypes.add(type);
            return constants.size() - 1;
        });
        code.visitFieldInsn(GETSTATIC, NAME, "k" + index, Type.getDescriptor(type));
    }

    /** Records where the frame is, before anything that can call or fail. */
    void setPc(int pc) {
        load(FRAME);
        integer(pc);
        code.visitFieldInsn(PUTFIELD, Type.getInternalName(Frame.class), "pc", "I");
    }

    Label here() {
        Label label = new Label();
        mark(label);
        return label;
    }

    /** Sends a Lua error between the start and here to an exit, with the error in RESULT. */
    void onError(Label start, Label exit) {
        Label handler = later(() -> {
            // HotSpot compiles every handler, but leaves out what follows a test that has never run.
            Label never = new Label();
            op(DUP);
            jump(IFNULL, never);
            call(Helper.THROWN);
            store(RESULT);
            jump(GOTO, exit);
            mark(never);
            op(ATHROW);
        });
        code.visitTryCatchBlock(start, here(), handler, Type.getInternalName(ScriptError.class));
    }

    /** Returns the label of code that goes after the main line, and that does not fall through. */
    Label later(Runnable emit) {
        Label label = new Label();
        outOfLine.add(() -> {
            mark(label);
            emit.run();
        });
        return label;
    }

    void finish(Runnable emitLast) {
        while (!outOfLine.isEmpty()) {
            outOfLine.remove().run();
        }
        emitLast.run();
        mark(end);
    }

    int size() {
        return end.getOffset();
    }

    /** Completes the class. Call either this or {@link #define}, once. */
    byte[] classFile() {
        code.visitMaxs(0, 0);
        writeConstructor();
        writeConstants();
        return writer.toByteArray();
    }

    Region define() {
        try {
            Class<?> region = MethodHandles.lookup()
                    .defineHiddenClassWithClassData(classFile(), constants.toArray(), true)
                    .lookupClass();
            return (Region) region.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a translated region cannot be defined", e);
        }
    }

    private void writeConstructor() {
        MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitMethodInsn(INVOKESPECIAL, SUPER, "<init>", "()V", false);
        constructor.visitInsn(RETURN);
        constructor.visitMaxs(0, 0);
    }

    private void writeConstants() {
        MethodVisitor initialiser = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
        initialiser.visitMethodInsn(
                INVOKESTATIC,
                "java/lang/invoke/MethodHandles",
                "lookup",
                "()Ljava/lang/invoke/MethodHandles$Lookup;",
                false);
        call(initialiser, Helper.CONSTANTS);
        for (int i = 0; i < constants.size(); i++) {
            String type = Type.getDescriptor(constantTypes.get(i));
            writer.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "k" + i, type, null, null);
            initialiser.visitInsn(DUP);
            initialiser.visitIntInsn(SIPUSH, i);
            initialiser.visitInsn(AALOAD);
            initialiser.visitTypeInsn(CHECKCAST, Type.getInternalName(constantTypes.get(i)));
            initialiser.visitFieldInsn(PUTSTATIC, NAME, "k" + i, type);
        }
        initialiser.visitInsn(RETURN);
        initialiser.visitMaxs(0, 0);
    }
}
