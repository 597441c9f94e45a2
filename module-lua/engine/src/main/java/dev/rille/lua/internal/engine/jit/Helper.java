package dev.rille.lua.internal.engine.jit;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.Type;

/**
 * The methods of {@link Helpers}, as the emitters refer to them. A method reference would have the compiler check the
 * name too, but each one would make the JVM generate a class in the middle of a frame.
 */
enum Helper {
    CONSTANTS("constants"),
    BOX("box"),
    REBOX("rebox"),
    IS_NUMBER("isNumber"),
    HOLDS_NUMBER("holdsNumber"),
    UNBOX("unbox"),
    READ("read"),
    IS_TRUTHY("isTruthy"),
    NOT("not"),
    MODULO("modulo"),
    POWER("power"),
    EQUAL("equal"),
    EQUAL_NUMBER("equalNumber"),
    MAY_USE_EQ("mayUseEq"),
    PLAIN_LENGTH("plainLength"),
    CONCATENATE_ALL("concatenateAll"),
    INDEX("index"),
    INDEX_FIELD("indexField"),
    ASSIGN("assign"),
    OWN_HANDLER("ownHandler"),
    ARITHMETIC("arithmetic"),
    COMPARE("compare"),
    LENGTH("length"),
    CONCATENATE("concatenate"),
    NEW_BOX("newBox"),
    AS_BOX("asBox"),
    BOX_SLOT("boxSlot"),
    SET_BOX("setBox"),
    SET_BOX_NUMBER("setBoxNumber"),
    CLOSE("close"),
    NEW_TABLE("newTable"),
    INIT_FIELD("initField"),
    INIT_ITEM("initItem"),
    INIT_ITEMS("initItems"),
    GET_FIELD("getField"),
    GET_KEY("getKey"),
    GET_ITEM("getItem"),
    SET_FIELD("setField"),
    SET_FIELD_NUMBER("setFieldNumber"),
    SET_KEY("setKey"),
    SET_KEY_NUMBER("setKeyNumber"),
    SET_ITEM("setItem"),
    SET_ITEM_NUMBER("setItemNumber"),
    GET_DIRECT_FIELD("getDirectField"),
    SET_DIRECT_FIELD("setDirectField"),
    SET_DIRECT_FIELD_NUMBER("setDirectFieldNumber"),
    GET_DIRECT_ITEM("getDirectItem"),
    SET_DIRECT_ITEM("setDirectItem"),
    SET_DIRECT_ITEM_NUMBER("setDirectItemNumber"),
    IS_WITHIN("isWithin"),
    FIRST_CURSOR("firstCursor"),
    ADVANCE("advance"),
    SLOT_AT("slotAt"),
    KEY_AT("keyAt"),
    NUMBER_KEY_AT("numberKeyAt"),
    HAS_NUMBER_KEY("hasNumberKey"),
    ITEM_AT("itemAt"),
    ITEM_INDEX("itemIndex"),
    CODE_OF("codeOf"),
    EXTRA("extra"),
    PREPARE("prepare"),
    PASS("pass"),
    PASS_NUMBER("passNumber"),
    CALL_SPREADING("callSpreading"),
    FIRST("first"),
    NTH("nth"),
    IS_SINGLE("isSingle"),
    PACK("pack"),
    IS_PACK("isPack"),
    PAIR("pair"),
    SPREAD("spread"),
    NEEDS_INTERPRETER("needsInterpreter"),
    ENTER("enter"),
    UPVALUES_OF("upvaluesOf"),
    ARGUMENT("argument"),
    COLLECT("collect"),
    NEEDS_ATTENTION("needsAttention"),
    OFFER_SAMPLE("offerSample"),
    FINISH_RESULT("finishResult"),
    THROWN("thrown"),
    SAVED_UPVALUES("savedUpvalues"),
    SAVED_DOTS("savedDots"),
    TAKE_SAVED("takeSaved"),
    SAVE("save"),
    SAVE_NUMBER("saveNumber"),
    SET_PENDING("setPending"),
    EXIT_TO_CALLER("exitToCaller"),
    EXIT_AND_INTERPRET("exitAndInterpret");

    /** All are looked up together, so one that is missing fails the first translation of any function. */
    private static final Map<Helper, String> DESCRIPTORS = findDescriptors();

    final String methodName;

    Helper(String methodName) {
        this.methodName = methodName;
    }

    String descriptor() {
        return requireNonNull(DESCRIPTORS.get(this));
    }

    private static Map<Helper, String> findDescriptors() {
        Map<String, Method> methods = new HashMap<>();
        for (Method method : Helpers.class.getDeclaredMethods()) {
            methods.put(method.getName(), method);
        }
        Map<Helper, String> descriptors = new EnumMap<>(Helper.class);
        for (Helper helper : values()) {
            Method method = methods.get(helper.methodName);
            if (method == null) {
                throw new LinkageError("Helpers has no method " + helper.methodName);
            }
            descriptors.put(helper, Type.getMethodDescriptor(method));
        }
        return descriptors;
    }
}
