package dev.rille.lua.internal.engine.code;

/**
 * The operations. R[x] is a register, and X is R[x] or, when x is negative, the constant ~x.
 *
 * <p>A local that a closure captures lives in a box from its declaration on, so no upvalue ever has to be closed. Where
 * a call or {@code ...} is open, its register holds its one value or else a pack of all of them.
 */
public enum Op {
    /** R[a] = B. */
    MOVE,
    /** Puts R[a] into a new box, and the box into R[a]. */
    NEW_BOX,
    /** R[a] = the content of the box R[b]. */
    GET_BOX,
    /** The content of the box R[a] = B. */
    SET_BOX,
    /** R[a] = upvalue b. */
    GET_UPVALUE,
    /** Upvalue a = B. */
    SET_UPVALUE,
    /** R[a] = B.name, with the name in the operand's site. */
    GET_FIELD,
    /** A.name = C. */
    SET_FIELD,
    /** R[a] = B[C]. */
    GET_INDEX,
    /** A[B] = C. */
    SET_INDEX,
    /** R[a] = a table with room for b items, and the operand's layout. */
    NEW_TABLE,
    /** Field b of that layout, in the new table R[a], = C. */
    INIT_FIELD,
    /** Item b of the new table R[a] = C. If open, the items from b on. */
    INIT_ITEM,
    /** R[a] = B + C, and likewise the five that follow. */
    ADD,
    SUB,
    MUL,
    DIV,
    MOD,
    POW,
    /** R[a] = -B. */
    UNM,
    /** R[a] = not B. */
    NOT,
    /** R[a] = #B. */
    LEN,
    /** R[a] = B .. C. */
    CONCAT,
    /** If R[b] to R[c] are all strings or numbers, joins them into R[a] and jumps past the CONCATs that follow. */
    CONCAT_ALL,
    JUMP,
    /** Jumps if B's truth is the flag. */
    TEST,
    /** Jumps if (B == C) is the flag, and likewise the two that follow. */
    EQ,
    LT,
    LE,
    /** Calls R[a] with the b registers after it, the last open if flagged. Keeps c results from R[a] on; -1 is open. */
    CALL,
    /** The same, and returns the results. */
    TAIL_CALL,
    /** Returns the b registers from R[a] on, the last open if flagged. One value is A. */
    RETURN,
    /** Keeps c values of {@code ...} from R[a] on; -1 is open. */
    DOTS,
    /** R[a] = a closure of inner function b. */
    CLOSURE,
    /** R[a] to R[a+2] are index, limit and step, whose sign is c if known. Sets R[a+3], or jumps past the loop. */
    COUNT_START,
    /** Steps the index. Unless it is past the limit, sets R[a+3] and jumps back. */
    COUNT_NEXT,
    /** R[a] to R[a+2] are iterator, state and control. Sets the cursor R[a+3], and jumps to the ITERATE_NEXT. */
    ITERATE_START,
    /** Sets c variables from R[a+4] on and jumps back, unless the first is nil. */
    ITERATE_NEXT
}
