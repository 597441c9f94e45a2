package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.code.Op;
import dev.rille.lua.internal.engine.value.DirectAccess;
import dev.rille.lua.internal.engine.value.FieldSite;
import dev.rille.lua.internal.engine.value.Layout;
import dev.rille.lua.internal.engine.value.PlainAccess;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The quick steps for tables. */
final class TableSteps {
    private TableSteps() {}

    static Step of(Instruction i) {
        boolean reads = i.op == Op.GET_FIELD || i.op == Op.GET_INDEX;
        if ((reads ? i.b : i.a) < 0) {
            return new QuickStep(i);
        }
        boolean direct = !i.saw(Instruction.SEARCHED);
        return switch (i.op) {
            case GET_FIELD ->
                i.saw(Instruction.SLOW) ? index(i, i.site()) : direct ? getDirectField(i) : getField(i, i.site());
            case SET_FIELD -> direct ? setDirectField(i) : setField(i, i.site());
            case GET_INDEX -> direct && i.c >= 0 ? getDirectItem(i) : getKey(i, direct);
            case SET_INDEX -> setKey(i, direct);
            case NEW_TABLE, INIT_FIELD -> construct(i, i.layout());
            case INIT_ITEM ->
                i.flag
                        ? new QuickStep(i)
                        : new QuickStep(i) {
                            @Override
                            int run(Activation call, int pc) {
                                ((Table) call.object(a)).put(b, call.operand(c));
                                return pc + 1;
                            }
                        };
            default -> new QuickStep(i);
        };
    }

    private static Step getDirectField(Instruction i) {
        LuaValue name = i.site().name();
        int slot = i.site().usualSlot();
        return new QuickStep(i) {
            @Override
            int run(Activation call, int pc) {
                LuaValue found = DirectAccess.field(call.values[b], name, slot);
                return found != null ? keep(call, pc, found) : super.run(call, pc);
            }
        };
    }

    private static Step getField(Instruction i, FieldSite site) {
        return new QuickStep(i) {
            @Override
            int run(Activation call, int pc) {
                LuaValue found = site.get(call.values[b]);
                return found != null ? keep(call, pc, found) : super.run(call, pc);
            }
        };
    }

    private static Step index(Instruction i, FieldSite site) {
        return new QuickStep(i) {
            @Override
            int run(Activation call, int pc) {
                Varargs results = Operations.index(call.frame, call.get(b), site);
                return results == null ? DONE : keep(call, pc, Values.first(results));
            }
        };
    }

    private static Step setDirectField(Instruction i) {
        LuaValue name = i.site().name();
        int slot = i.site().usualSlot();
        return new QuickStep(i) {
            @Override
            int run(Activation call, int pc) {
                LuaValue object = call.values[a];
                boolean stored = call.isUnboxed(c)
                        ? DirectAccess.setFieldNumber(object, name, slot, call.numbers[c])
                        : DirectAccess.setField(object, name, slot, call.object(c));
                return stored ? pc + 1 : super.run(call, pc);
            }
        };
    }

    private static Step setField(Instruction i, FieldSite site) {
        return new QuickStep(i) {
            @Override
            int run(Activation call, int pc) {
                LuaValue object = call.values[a];
                boolean stored =
                        call.isUnboxed(c) ? site.setNumber(object, call.numbers[c]) : site.set(object, call.object(c));
                return stored ? pc + 1 : super.run(call, pc);
            }
        };
    }

    private static Step getDirectItem(Instruction i) {
        return new QuickStep(i) {
            @Override
            int run(Activation call, int pc) {
                LuaValue found = DirectAccess.item(call.values[b], call.numbers[c]);
                return found != null ? keep(call, pc, found) : super.run(call, pc);
            }
        };
    }

    private static Step getKey(Instruction i, boolean direct) {
        return new QuickStep(i) {
            @Override
            int run(Activation call, int pc) {
                LuaValue object = call.values[b];
                LuaValue found;
                if (direct) {
                    found = DirectAccess.item(object, call.number(c));
                } else {
                    found = call.isUnboxed(c)
                            ? PlainAccess.getAt(object, call.numbers[c])
                            : PlainAccess.get(object, call.object(c));
                }
                return found != null ? keep(call, pc, found) : super.run(call, pc);
            }
        };
    }

    private static Step setKey(Instruction i, boolean direct) {
        return new QuickStep(i) {
            @Override
            int run(Activation call, int pc) {
                LuaValue object = call.values[a];
                double index = call.number(b);
                boolean stored;
                if (direct) {
                    stored = call.isUnboxed(c)
                            ? DirectAccess.setItemNumber(object, index, call.numbers[c])
                            : DirectAccess.setItem(object, index, call.object(c));
                } else if (Double.isNaN(index)) {
                    stored = PlainAccess.set(object, call.operand(b), call.operand(c));
                } else {
                    stored = PlainAccess.setAt(object, index, call.operand(c));
                }
                return stored ? pc + 1 : super.run(call, pc);
            }
        };
    }

    private static Step construct(Instruction i, Layout layout) {
        if (i.op == Op.NEW_TABLE) {
            return new QuickStep(i) {
                @Override
                int run(Activation call, int pc) {
                    call.setObject(a, new Table(b, layout));
                    return pc + 1;
                }
            };
        }
        return new QuickStep(i) {
            @Override
            int run(Activation call, int pc) {
                ((Table) call.object(a)).initialise(layout, b, call.operand(c));
                return pc + 1;
            }
        };
    }
}
