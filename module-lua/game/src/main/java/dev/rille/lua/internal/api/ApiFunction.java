package dev.rille.lua.internal.api;

import java.util.List;

/** One form of a Lua function. Forms of the same name differ in how many arguments they take. */
public record ApiFunction(String name, String description, List<Parameter> parameters, List<Parameter> results) {}
