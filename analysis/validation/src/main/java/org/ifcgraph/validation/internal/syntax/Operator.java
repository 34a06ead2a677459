package org.ifcgraph.validation.internal.syntax;

/** The binary operators of EXPRESS. */
public enum Operator {
    EQUAL("=", 0),
    NOT_EQUAL("<>", 0),
    LESS("<", 0),
    LESS_OR_EQUAL("<=", 0),
    GREATER(">", 0),
    GREATER_OR_EQUAL(">=", 0),
    SAME(":=:", 0),
    NOT_SAME(":<>:", 0),
    IN("IN", 0),
    PLUS("+", 1),
    MINUS("-", 1),
    OR("OR", 1),
    XOR("XOR", 1),
    TIMES("*", 2),
    DIVIDE("/", 2),
    DIV("DIV", 2),
    MOD("MOD", 2),
    AND("AND", 2),
    /** Joins the parts of an entity value, as in {@code Shape() || Circle(2.0)}. */
    COMBINE("||", 2),
    POWER("**", 3);

    private final String symbol;
    private final int precedence;

    Operator(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    public String symbol() {
        return symbol;
    }

    /** An operator with a higher number binds more tightly. Comparisons have 0. */
    public int precedence() {
        return precedence;
    }
}
