package dev.rille.lua.internal.pack.jar;

import static org.objectweb.asm.Opcodes.*;

import java.util.LinkedHashMap;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Gives a record plain code for {@code equals} and {@code hashCode}. Java would put each together from method handles at
 * its first call, which takes several milliseconds.
 */
final class RecordMethods extends ClassVisitor {
    private static final String OBJECTS = "java/util/Objects";

    private final String record;

    private RecordMethods(String record, ClassWriter writer) {
        super(ASM9, writer);
        this.record = record;
    }

    static byte[] writeOut(byte[] bytes) {
        ClassReader reader = new ClassReader(bytes);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        reader.accept(new RecordMethods(reader.getClassName(), writer), 0);
        return writer.toByteArray();
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] thrown) {
        MethodVisitor code = super.visitMethod(access, name, type, signature, thrown);
        return new MethodVisitor(ASM9, code) {
            /** The call is all that such a method has, between pushing its arguments and returning. */
            @Override
            public void visitInvokeDynamicInsn(String method, String callType, Handle bootstrap, Object... args) {
                if (!bootstrap.getOwner().equals("java/lang/runtime/ObjectMethods") || method.equals("toString")) {
                    super.visitInvokeDynamicInsn(method, callType, bootstrap, args);
                    return;
                }
                Map<String, Type> fields = new LinkedHashMap<>();
                for (Object arg : args) {
                    if (arg instanceof Handle getter) {
                        fields.put(getter.getName(), Type.getType(getter.getDesc()));
                    }
                }
                if (method.equals("equals")) {
                    code.visitInsn(POP2);
                    writeEquals(code, fields);
                } else {
                    code.visitInsn(POP);
                    writeHashCode(code, fields);
                }
            }
        };
    }

    private void writeEquals(MethodVisitor code, Map<String, Type> fields) {
        Label different = new Label();
        code.visitVarInsn(ALOAD, 1);
        code.visitTypeInsn(INSTANCEOF, record);
        code.visitJumpInsn(IFEQ, different);
        fields.forEach((name, type) -> {
            push(code, 0, name, type);
            push(code, 1, name, type);
            if (Conversions.isPrimitive(type)) {
                callBox(code, "compare", type, type);
                code.visitJumpInsn(IFNE, different);
            } else {
                code.visitMethodInsn(INVOKESTATIC, OBJECTS, "equals", "(Ljava/lang/Object;Ljava/lang/Object;)Z", false);
                code.visitJumpInsn(IFEQ, different);
            }
        });
        code.visitInsn(ICONST_1);
        code.visitInsn(IRETURN);
        code.visitLabel(different);
        code.visitFrame(F_SAME, 0, null, 0, null);
        code.visitInsn(ICONST_0);
    }

    private void writeHashCode(MethodVisitor code, Map<String, Type> fields) {
        code.visitInsn(ICONST_0);
        fields.forEach((name, type) -> {
            code.visitIntInsn(BIPUSH, 31);
            code.visitInsn(IMUL);
            push(code, 0, name, type);
            if (Conversions.isPrimitive(type)) {
                callBox(code, "hashCode", type);
            } else {
                code.visitMethodInsn(INVOKESTATIC, OBJECTS, "hashCode", "(Ljava/lang/Object;)I", false);
            }
            code.visitInsn(IADD);
        });
    }

    private void push(MethodVisitor code, int variable, String field, Type type) {
        code.visitVarInsn(ALOAD, variable);
        code.visitTypeInsn(CHECKCAST, record);
        code.visitFieldInsn(GETFIELD, record, field, type.getDescriptor());
    }

    private static void callBox(MethodVisitor code, String method, Type... arguments) {
        String box = Conversions.boxOf(arguments[0]).getInternalName();
        code.visitMethodInsn(INVOKESTATIC, box, method, Type.getMethodDescriptor(Type.INT_TYPE, arguments), false);
    }
}
