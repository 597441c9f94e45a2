package dev.rille.lua.internal.pack.jar;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes the conversions that Java makes between a lambda's types and those of its interface. */
final class Conversions {
    private Conversions() {}

    static boolean isPrimitive(Type type) {
        return type.getSort() < Type.ARRAY;
    }

    static Type boxOf(Type primitive) {
        return Type.getType(
                switch (primitive.getSort()) {
                    case Type.BOOLEAN -> Boolean.class;
                    case Type.CHAR -> Character.class;
                    case Type.BYTE -> Byte.class;
                    case Type.SHORT -> Short.class;
                    case Type.INT -> Integer.class;
                    case Type.FLOAT -> Float.class;
                    case Type.LONG -> Long.class;
                    default -> Double.class;
                });
    }

    /** Converts the value on top of the stack. */
    static void convert(MethodVisitor code, Type from, Type to) {
        if (from.equals(to)) {
            return;
        }
        if (to.equals(Type.VOID_TYPE)) {
            code.visitInsn(from.getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
        } else if (isPrimitive(from) && isPrimitive(to)) {
            widen(code, from, to);
        } else if (isPrimitive(from)) {
            Type box = boxOf(from);
            code.visitMethodInsn(
                    Opcodes.INVOKESTATIC, box.getInternalName(), "valueOf", Type.getMethodDescriptor(box, from), false);
        } else if (isPrimitive(to)) {
            unbox(code, from, to);
        } else if (!to.equals(Type.getType(Object.class))) {
            code.visitTypeInsn(Opcodes.CHECKCAST, to.getInternalName());
        }
    }

    private static void unbox(MethodVisitor code, Type from, Type to) {
        Type primitive = from.equals(boxOf(Type.CHAR_TYPE)) ? Type.CHAR_TYPE : to;
        Type box = primitive.getSort() > Type.CHAR ? Type.getType(Number.class) : boxOf(primitive);
        code.visitTypeInsn(Opcodes.CHECKCAST, box.getInternalName());
        code.visitMethodInsn(
                Opcodes.INVOKEVIRTUAL,
                box.getInternalName(),
                primitive.getClassName() + "Value",
                Type.getMethodDescriptor(primitive),
                false);
        convert(code, primitive, to);
    }

    private static void widen(MethodVisitor code, Type from, Type to) {
        boolean fromLong = from.equals(Type.LONG_TYPE);
        switch (to.getSort()) {
            case Type.LONG -> code.visitInsn(Opcodes.I2L);
            case Type.FLOAT -> code.visitInsn(fromLong ? Opcodes.L2F : Opcodes.I2F);
            case Type.DOUBLE ->
                code.visitInsn(fromLong ? Opcodes.L2D : from.equals(Type.FLOAT_TYPE) ? Opcodes.F2D : Opcodes.I2D);
            default -> {
                // The smaller types are ints on the stack already.
            }
        }
    }
}
